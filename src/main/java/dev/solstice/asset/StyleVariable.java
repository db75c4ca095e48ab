package dev.solstice.asset;

import dev.solstice.theme.Snapshot;
import dev.solstice.value.Values;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A theme's setting as a variable of LESS or SCSS. A value that could be more than a value is passed as text. */
public record StyleVariable(String name, String value) {
    private static final Pattern NAME = Pattern.compile("[\\w-]++");
    private static final Pattern PLAIN =
            Pattern.compile("(?:[\\w #.,%+-]|\\([\\w .,%/+-]*+\\)|'[\\w .-]*+'|\"[\\w .-]*+\")++");

    static Stream<StyleVariable> of(Snapshot theme) {
        return theme.assetVariables().stream()
                .map(variable -> new StyleVariable(
                        variable.key().toString(),
                        Values.toText(variable.value()).strip()))
                .filter(variable -> NAME.matcher(variable.name).matches());
    }

    /** Whether the text can be nothing but a value in a style sheet. */
    public static boolean isPlain(String value) {
        return PLAIN.matcher(value).matches();
    }

    boolean isEmpty() {
        return value.isEmpty();
    }

    String toLess() {
        return "@" + name + ": " + (isPlain(value) ? value : "~" + quoted()) + ";";
    }

    String toScss() {
        return "$" + name + ": " + (isEmpty() ? "null" : isPlain(value) ? value : "unquote(" + quoted() + ")") + ";";
    }

    private String quoted() {
        return '"' + value.replaceAll("\\s", " ").replaceAll("[\"\\\\{]", "\\\\$0") + '"';
    }
}
