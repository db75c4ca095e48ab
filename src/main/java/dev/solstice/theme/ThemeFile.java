package dev.solstice.theme;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.solstice.storage.RelativePath;
import dev.solstice.template.SourceText;
import dev.solstice.value.Bytes;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Collectors;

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

    /** A key for the database, made of exactly these names. */
    static String key(Object... names) {
        return Bytes.sha256(Arrays.stream(names)
                .map(Object::toString)
                .collect(Collectors.joining("/"))
                .getBytes(UTF_8));
    }
}
