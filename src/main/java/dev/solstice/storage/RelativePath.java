package dev.solstice.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.solstice.value.Texts;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A path inside some folder, with forward slashes. It has no way up, and names nothing hidden. */
public record RelativePath(String value) implements Comparable<RelativePath> {
    private static final int MAX_LENGTH = 1000;
    private static final int MAX_NAME_BYTES = 255;

    /** @throws IllegalArgumentException with a message for the user, if it is not such a path */
    public RelativePath {
        String fault = fault(value);
        if (fault != null) {
            throw new IllegalArgumentException("\"" + Texts.abbreviate(value) + "\" cannot be a file's path: " + fault);
        }
    }

    public static Optional<RelativePath> parse(String path) {
        return fault(path) == null ? Optional.of(new RelativePath(path)) : Optional.empty();
    }

    private static @Nullable String fault(String path) {
        if (path.length() > MAX_LENGTH) {
            return "it is longer than " + MAX_LENGTH + " characters";
        }
        if (path.chars().anyMatch(c -> c == '\\' || Character.isISOControl(c))) {
            return "it holds a backslash or a control character";
        }
        for (String name : path.split("/", -1)) {
            if (name.isBlank() || name.startsWith(".")) {
                return "no part of it may be empty or start with a dot";
            }
            if (name.getBytes(UTF_8).length > MAX_NAME_BYTES) {
                return "a part of it is longer than " + MAX_NAME_BYTES + " bytes";
            }
        }
        return null;
    }

    public boolean isIn(String folder) {
        return value.startsWith(folder + "/");
    }

    public String fileName() {
        return value.substring(value.lastIndexOf('/') + 1);
    }

    /** The folder that it is in, which is empty at the top. */
    public String parent() {
        return value.substring(0, Math.max(0, value.lastIndexOf('/')));
    }

    /** The file's name without its extension. */
    public String baseName() {
        return fileName().replaceFirst("\\.[^.]*$", "");
    }

    /** In lower case and without the dot. Empty if there is none. */
    public String extension() {
        String name = fileName();
        return name.contains(".") ? Texts.lower(name.substring(name.lastIndexOf('.') + 1)) : "";
    }

    @Override
    public int compareTo(RelativePath other) {
        return value.compareTo(other.value);
    }

    @Override
    public String toString() {
        return value;
    }
}
