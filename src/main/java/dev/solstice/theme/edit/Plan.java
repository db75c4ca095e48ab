package dev.solstice.theme.edit;

import java.util.List;

/** What one change is made of, worked out from the theme as it is while nobody else can write. */
sealed interface Plan {
    /** The {@code alongside} work is part of the same transaction. */
    record Apply(List<Edit> edits, Runnable alongside) implements Plan {
        Apply(List<Edit> edits) {
            this(edits, () -> {});
        }
    }

    record Stop(WriteResult result) implements Plan {}
}
