package dev.solstice.theme.edit;

import static java.util.Objects.requireNonNull;

import dev.solstice.config.Refusal;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.SourceText;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.StoredFile;
import dev.solstice.theme.ThemeFile;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads files for a change, where one that is absent is empty and one that cannot be read is a refusal. */
public final class Contents {
    private Contents() {}

    public static Optional<SourceText> of(@Nullable ThemeFile file) {
        try {
            return file == null ? Optional.empty() : Optional.of(file.content());
        } catch (IOException e) {
            throw Refusal.disk(requireNonNull(file).path() + " cannot be used here", e);
        }
    }

    public static Optional<SourceText> of(Snapshot theme, RelativePath path) {
        return of(theme.file(path.value()));
    }

    public static Optional<SourceText> of(StoredFile row) {
        return of(row.isDeletion() ? null : row.file());
    }

    public static String hash(Optional<SourceText> content) {
        return content.map(SourceText::hash).orElse(ThemeFile.ABSENT);
    }
}
