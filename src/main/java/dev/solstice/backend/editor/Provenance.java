package dev.solstice.backend.editor;

import dev.solstice.storage.RelativePath;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.SourceFile;
import dev.solstice.theme.StoredFile;
import dev.solstice.theme.ThemeFile;
import dev.solstice.theme.edit.Overlay;

/**
 * Which layer a file comes from.
 *
 * @param inheritedFrom the theme that has it, or "" if it is this one
 * @param overrides whether deleting it would bring back a parent's file
 * @param hidesChange whether it is a row, and the file under it has changed
 */
record Provenance(
        String inheritedFrom,
        boolean draft,
        boolean stored,
        boolean overrides,
        boolean hidesChange,
        boolean removable) {
    static final Provenance NONE = new Provenance("", false, false, false, false, false);

    static Provenance of(Snapshot theme, ThemeFile file, boolean usesDatabase) {
        boolean own = file.theme().equals(theme.name());
        boolean draft = file.origin() == ThemeFile.Origin.DRAFT;
        return new Provenance(
                own ? "" : file.theme(),
                draft,
                file.origin() == ThemeFile.Origin.DATABASE,
                own && !usesDatabase && theme.inherited(file.path()) != null,
                hidesChange(theme, file.path()),
                !draft && (own || usesDatabase));
    }

    static boolean hidesChange(Snapshot theme, RelativePath path) {
        StoredFile row = theme.rows().get(path.value());
        boolean unreadable = theme.below(path) instanceof SourceFile below
                && below.unreadable().isPresent();
        return row != null && (unreadable || Overlay.of(theme, row).hidesChange());
    }
}
