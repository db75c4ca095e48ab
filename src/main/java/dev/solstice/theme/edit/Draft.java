package dev.solstice.theme.edit;

import dev.solstice.storage.RelativePath;
import dev.solstice.template.SourceText;
import java.time.Instant;
import java.util.Optional;

/** An unpublished version of a file. Its {@code base} is the file that it started from, and is empty for a new one. */
public record Draft(RelativePath path, SourceText content, Optional<SourceText> base, Instant modified) {
    /** Whether publishing it would undo someone else's change. */
    public boolean conflictsWith(Optional<SourceText> current) {
        return !current.equals(base) && !current.equals(Optional.of(content));
    }
}
