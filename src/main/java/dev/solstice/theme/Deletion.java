package dev.solstice.theme;

import dev.solstice.storage.RelativePath;
import dev.solstice.template.SourceText;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import org.springframework.boot.origin.Origin;

/** A row of the database that hides a file in every layer below it. A snapshot never gives one out. */
record Deletion(String theme, RelativePath path) implements ThemeFile {
    @Override
    public Origin origin() {
        return Origin.DATABASE;
    }

    @Override
    public SourceText content() throws IOException {
        throw new NoSuchFileException(path.value());
    }
}
