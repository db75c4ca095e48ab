package dev.solstice.theme.edit;

import dev.solstice.template.SourceText;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.StoredFile;
import java.util.Optional;

/** A row of the database beside the file that it hides. Either is empty where the file does not exist. */
public record Overlay(StoredFile row, Optional<SourceText> stored, Optional<SourceText> below) {
    public static Overlay of(Snapshot theme, StoredFile row) {
        return new Overlay(
                row,
                Contents.of(row).map(theme::decode),
                Contents.of(theme.below(row.path())).map(theme::decode));
    }

    public boolean differs() {
        return !stored.equals(below);
    }

    /** Whether the file has changed since the row was made, so that the row hides a deploy. */
    public boolean hidesChange() {
        return differs() && !Contents.hash(below).equals(row.baseHash());
    }
}
