package dev.solstice.template;

import java.util.regex.Pattern;

/**
 * The characters that are ordinary text to Winter, but that SnakeYAML refuses or takes for line ends. They come in with
 * text that is pasted from a word processor. While a file is parsed, private-use characters stand in for them.
 */
final class YamlCharacters {
    private static final Pattern SPECIAL =
            Pattern.compile("[\\x01-\\x08\\x0B\\x0C\\x0E-\\x1F\\x7F-\\x9F\\u2028\\u2029\\uFFFE\\uFFFF]");

    private static final int OFFSET = 0x10_0000;
    private static final Pattern STAND_IN = Pattern.compile("[\\x{100001}-\\x{10FFFF}]");

    private YamlCharacters() {}

    static boolean occurIn(String text) {
        return SPECIAL.matcher(text).find();
    }

    static String mask(String yaml) {
        return SPECIAL.matcher(yaml)
                .replaceAll(found -> Character.toString(found.group().charAt(0) + OFFSET));
    }

    static String unmask(String scalar) {
        return STAND_IN.matcher(scalar).replaceAll(found -> {
            String original = Character.toString(found.group().codePointAt(0) - OFFSET);
            return occurIn(original) ? original : found.group();
        });
    }
}
