package dev.solstice.theme.edit;

import dev.solstice.storage.RelativePath;
import java.time.Instant;

/**
 * One step in a file's history. Ids rise with time across all themes.
 *
 * @param removes whether the file was gone afterwards. Its content is then what was removed.
 * @param author "" for content that was found on disk
 */
public record Revision(
        long id,
        String theme,
        RelativePath path,
        Action action,
        boolean removes,
        String note,
        String author,
        Instant at,
        String hash) {
    public enum Action {
        FOUND,
        CREATE,
        EDIT,
        RENAME,
        DELETE,
        RESTORE,
        PUBLISH,
        SYNC,
        RESET,
        IMPORT
    }
}
