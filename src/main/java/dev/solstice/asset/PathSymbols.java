package dev.solstice.asset;

import java.util.Map;
import java.util.Optional;

/** Winter's short ways to write a path from the site's root: {@code ~/}, {@code $/} for plugins and {@code #/} for themes. */
public final class PathSymbols {
    private static final Map<Character, String> FOLDERS = Map.of('~', "", '$', "plugins", '#', "themes");

    private PathSymbols() {}

    /** Empty for a path that starts with no symbol. */
    public static Optional<String> expand(String path) {
        return path.length() > 1 && path.charAt(1) == '/'
                ? Optional.ofNullable(FOLDERS.get(path.charAt(0))).map(folder -> folder + path.substring(1))
                : Optional.empty();
    }
}
