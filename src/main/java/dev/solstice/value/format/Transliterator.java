package dev.solstice.value.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.anyascii.AnyAscii;
import dev.solstice.value.Texts;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Spells text in ASCII as Winter does for one language. Slugs end up in URLs, so a site that moves here needs the same
 * ones, odd spellings included. {@code slugs/spellings.txt} lists them. Immutable.
 */
public final class Transliterator {
    /** The most characters that are spelled together. */
    private static final int LONGEST_SEQUENCE = 6;

    private static final Map<String, List<String>> GROUPS = readGroups();
    private static final Map<String, String> COMMON_SPELLINGS = commonSpellings();

    private final Map<String, String> ownSpellings;
    private final boolean spellsEveryScript;

    private Transliterator(Map<String, String> ownSpellings, boolean spellsEveryScript) {
        this.ownSpellings = ownSpellings;
        this.spellsEveryScript = spellsEveryScript;
    }

    /** The language is a code such as {@code de}, {@code de-DE} or {@code de_AT}. */
    public static Transliterator of(String language) {
        String code = Texts.lower(language).replace('-', '_').replaceFirst("^([a-z]+)_\\1$", "$1");
        if (group("known").contains(code)) {
            return new Transliterator(Map.of(), false);
        }
        Map<String, String> own = spellings("language " + code);
        return own.isEmpty() ? new Transliterator(spellings("unknown"), true) : new Transliterator(own, false);
    }

    public String toAscii(String text) {
        StringBuilder ascii = new StringBuilder(text.length());
        int at = 0;
        while (at < text.length()) {
            at = text.charAt(at) < 0x80 ? appendAscii(text, at, ascii) : appendSpelling(text, at, ascii);
        }
        return ascii.toString();
    }

    private static int appendAscii(String text, int at, StringBuilder ascii) {
        char character = text.charAt(at);
        if (character == '\n' || character == '\r' || character == '\t') {
            ascii.append(' ');
        } else if (!Character.isISOControl(character)) {
            ascii.append(character);
        }
        return at + 1;
    }

    /** Spells the longest sequence that has a spelling, and returns the position after it. */
    private int appendSpelling(String text, int at, StringBuilder ascii) {
        for (int end = Math.min(text.length(), at + LONGEST_SEQUENCE); end > at; end--) {
            String spelling = find(text.substring(at, end));
            if (spelling != null) {
                ascii.append(spelling);
                return end;
            }
        }
        int codePoint = text.codePointAt(at);
        if (spellsEveryScript) {
            ascii.append(spellAnyScript(codePoint));
        }
        return at + Character.charCount(codePoint);
    }

    private static String spellAnyScript(int codePoint) {
        String spelling = AnyAscii.transliterate(codePoint);
        // AnyAscii gives an emoji a name between colons, where Winter drops it.
        if (spelling.length() > 2 && spelling.startsWith(":")) {
            return "";
        }
        return Character.isIdeographic(codePoint) ? spelling + " " : spelling;
    }

    private @Nullable String find(String sequence) {
        return ownSpellings.getOrDefault(sequence, COMMON_SPELLINGS.get(sequence));
    }

    private static Map<String, String> commonSpellings() {
        Map<String, String> common = spellings("all");
        codePoints("anyascii").forEach(point -> common.put(Character.toString(point), AnyAscii.transliterate(point)));
        codePoints("spaces").forEach(point -> common.put(Character.toString(point), " "));
        return common;
    }

    /** Reads a group of entries such as {@code ä=ae}. */
    private static Map<String, String> spellings(String name) {
        Map<String, String> spellings = new HashMap<>();
        for (String entry : group(name)) {
            String[] textAndSpelling = entry.split("=", 2);
            spellings.put(textAndSpelling[0], textAndSpelling[1]);
        }
        return spellings;
    }

    /** Reads a group of entries such as {@code 00AB} and {@code 00C0-00C5}. */
    private static IntStream codePoints(String name) {
        return group(name).stream()
                .map(range -> range.split("-", 2))
                .flatMapToInt(bounds -> IntStream.rangeClosed(
                        Integer.parseInt(bounds[0], 16), Integer.parseInt(bounds[bounds.length - 1], 16)));
    }

    private static List<String> group(String name) {
        return GROUPS.getOrDefault(name, List.of());
    }

    private static Map<String, List<String>> readGroups() {
        Map<String, List<String>> groups = new HashMap<>();
        try (InputStream file = requireNonNull(Transliterator.class.getResourceAsStream("/slugs/spellings.txt"))) {
            new String(file.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                    .map(line -> line.split(": ", 2))
                    .forEach(nameAndEntries -> groups.computeIfAbsent(nameAndEntries[0], name -> new ArrayList<>())
                            .addAll(List.of(nameAndEntries[1].split(" "))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return groups;
    }
}
