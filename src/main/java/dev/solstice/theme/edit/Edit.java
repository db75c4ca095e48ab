package dev.solstice.theme.edit;

import dev.solstice.storage.RelativePath;
import dev.solstice.template.SourceText;
import java.util.Optional;

/**
 * A change to one file in one place. Empty content means that the file does not exist.
 *
 * @param before what the change takes the place of, which history must have
 * @param baseHash for a row, the hash of the file that it knows to be below it
 * @param note what the revision says besides its action
 */
record Edit(
        RelativePath path,
        Place place,
        Optional<SourceText> before,
        Optional<SourceText> after,
        String baseHash,
        Revision.Action action,
        String note) {
    enum Place {
        DISK,

        ROW,
        /** Only the base hash of the row changes, which is no revision. */
        ROW_REBASED,
        /** The file is written by other means. */
        HISTORY_ONLY,
        /** The row is removed. */
        NO_ROW
    }
}
