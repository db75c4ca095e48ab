package dev.solstice.theme;

import dev.solstice.template.Problem;
import java.util.List;
import java.util.Optional;

/** The outcome of a change to a file. Unless it is {@link Done}, nothing was written. */
public sealed interface WriteResult {
    /** The {@code theme} is as it stands afterwards. */
    record Done(Snapshot theme) implements WriteResult {}

    /** The file is not as the writer last saw it. It is empty if the file is gone. */
    record Conflict(Optional<ThemeTemplate> current) implements WriteResult {}

    /** The new content cannot be parsed. */
    record Invalid(List<Problem> problems) implements WriteResult {}

    /** The actor lacks a permission, the change is not possible, or the disk did not take it. */
    record Refused(String reason) implements WriteResult {}
}
