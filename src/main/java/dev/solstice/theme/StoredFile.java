package dev.solstice.theme;

import dev.solstice.storage.RelativePath;
import java.time.Instant;

/**
 * A row of the database that overrides a file, or hides it.
 *
 * @param hash that of its content, or {@link ThemeFile#ABSENT} for a deletion
 * @param baseHash that of the file which it hid when it was made
 */
public record StoredFile(ThemeFile file, String hash, String baseHash, Instant modified) {
    public RelativePath path() {
        return file.path();
    }

    public boolean isDeletion() {
        return file instanceof Deletion;
    }
}
