package dev.solstice.backup;

import dev.solstice.value.Texts;
import java.net.URI;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Names a file's entry in an archive, also if Java cannot decode the file's name. */
final class EntryNames {
    private static final char UNDECODABLE = '\uFFFD';

    private EntryNames() {}

    /** A name that is not UTF-8 is percent-encoded, so that two such names stay apart. */
    static String of(Path file, Consumer<String> warnings) {
        String name = String.valueOf(file.getFileName());
        if (name.indexOf(UNDECODABLE) < 0) {
            return name;
        }
        // A path's URI has the bytes of its name, whatever the locale.
        URI address = file.toUri();
        String asUtf8 = lastSegment(address.getPath());
        if (asUtf8.indexOf(UNDECODABLE) < 0) {
            return asUtf8;
        }
        String encoded = lastSegment(address.getRawPath());
        warnings.accept("The name of " + file + " is not UTF-8, so the backup calls it " + encoded + ".");
        return encoded;
    }

    private static String lastSegment(String path) {
        String trimmed = Texts.trim(path, "/", false, true);
        return trimmed.substring(trimmed.lastIndexOf('/') + 1);
    }
}
