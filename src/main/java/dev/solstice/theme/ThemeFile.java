package dev.solstice.theme;

import dev.solstice.storage.RelativePath;

/** A file in one layer of a theme. */
public sealed interface ThemeFile permits Asset, SourceFile {
    /** The theme that holds it, which may be an ancestor of the one it was found through. */
    String theme();

    RelativePath path();
}
