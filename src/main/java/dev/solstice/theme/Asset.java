package dev.solstice.theme;

import dev.solstice.storage.Folder;
import dev.solstice.storage.RelativePath;
import java.io.IOException;
import java.nio.file.Path;

/** A file that stays on disk until it is asked for. Its {@code version} changes when the file does. */
public record Asset(String theme, RelativePath path, Folder folder, String version) implements ThemeFile {
    /** The real path, checked afresh: the file may have been replaced by a link since it was listed. */
    public Path locate() throws IOException {
        return folder.existing(path);
    }
}
