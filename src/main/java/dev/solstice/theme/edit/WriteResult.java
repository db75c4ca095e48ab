package dev.solstice.theme.edit;

import dev.solstice.config.Refusal;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.Problem;
import dev.solstice.template.SourceText;
import java.util.List;
import java.util.Optional;

/** The outcome of a change. Unless it is {@link Done}, nothing was written. One that is not allowed is a {@link Refusal}. */
public sealed interface WriteResult {
    record Done() implements WriteResult {}

    /** The file is not as the caller last saw it. It is empty here if it does not exist. */
    record Conflict(RelativePath path, Optional<SourceText> current) implements WriteResult {}

    record Invalid(List<Problem> problems) implements WriteResult {}
}
