package dev.solstice.theme;

import dev.solstice.storage.MediaTypes;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.SourceText;
import java.io.IOException;

/** A file in one layer of a theme. */
public sealed interface ThemeFile permits Asset, SourceFile, Deletion {
    /** Stands for the hash of a file that does not exist. */
    String ABSENT = "";

    /** The layers of one theme, from the top. */
    enum Origin {
        DRAFT,
        DATABASE,
        DISK
    }

    /** The theme whose layer holds it. */
    String theme();

    RelativePath path();

    Origin origin();

    SourceText content() throws IOException;

    /** Whether it is text of a size that can be edited and searched. */
    default boolean isText() {
        return !(this instanceof Asset asset) || (MediaTypes.isText(path()) && asset.size() <= Asset.LARGEST_TEXT);
    }
}
