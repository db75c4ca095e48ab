package dev.solstice.theme.edit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Guesses the code page of file names that are not UTF-8. A ZIP file does not record it: Windows uses that of its own
 * language. Names are too short for a charset detector, so each reading gets a cost for how unlikely its characters and
 * their neighbours are in a word, and the cheapest wins.
 */
final class CodePageGuess {
    private static final Charset JAPANESE = Charset.forName("windows-31j");

    /** The handicap makes a rarer code page need more evidence. */
    private record Candidate(Charset charset, int handicap) {
        long cost(List<byte[]> names) {
            return handicap
                    + names.stream()
                            .mapToLong(name -> costOfName(name, charset))
                            .sum();
        }
    }

    /** Of equally likely readings, the earlier one wins. */
    private static final List<Candidate> CANDIDATES = List.of(
            new Candidate(Charset.forName("IBM437"), 0),
            new Candidate(Charset.forName("IBM866"), 0),
            new Candidate(JAPANESE, 0),
            new Candidate(Charset.forName("IBM850"), 2),
            new Candidate(Charset.forName("windows-1252"), 3),
            new Candidate(Charset.forName("IBM852"), 3),
            new Candidate(Charset.forName("GBK"), 2));

    private static final String COMMON_ACCENTED = "äöüßéèêàìáíóúñçãõåøæąćęłńśźżčěřšžůýőű";
    private static final String ACCENTED = "[\\p{IsLatin}&&[^\\p{ASCII}ªºƒ\\uFF00-\\uFFEF]]";

    /** The cost of box drawing, mathematical signs, and bytes that the code page does not have. */
    private static final int NOT_A_LETTER = 12;

    private static final Map<Pattern, Integer> UNLIKELY_NEIGHBOURS = Map.of(
            // Latin and Cyrillic letters in one word.
            Pattern.compile("[A-Za-z](?=\\p{IsCyrillic})|\\p{IsCyrillic}(?=[A-Za-z])"), 8,
            // A capital after a small letter, unless both are ASCII.
            Pattern.compile("\\p{Ll}(?=[\\p{Lu}&&\\P{ASCII}])|[\\p{Ll}&&\\P{ASCII}](?=[A-Z])"), 5,
            // The second byte of a two-byte character, read on its own.
            Pattern.compile("\\P{ASCII}[\\\\^`{|}~@\\[\\]]"), 5,
            // An ideograph that touches a Latin word.
            Pattern.compile("[A-Za-z](?=\\p{IsHan})|\\p{IsHan}(?=[A-Za-z])"), 3,
            // Accents in a row.
            Pattern.compile(ACCENTED + "(?=" + ACCENTED + ")"), 2);

    private static final Pattern ACCENTED_LETTER = Pattern.compile(ACCENTED);
    private static final Pattern RUSSIAN_LETTER = Pattern.compile("[А-яЁёЄєЇї№]");
    private static final Pattern KANA = Pattern.compile("[\\u3000-\\u3002\\u3005\\u300C-\\u3011\\u3041-\\u30FC（）]");

    /** Phonetic signs, ancient scripts, Braille, rare ideographs, and code points that are no characters. */
    private static final Pattern RARE_IN_UNICODE = Pattern.compile(
            "[\\u0260-\\u02AF\\u0370-\\u037F\\u0800-\\u08FF\\u1880-\\u1BFF\\u2800-\\u2BFF\\u3400-\\u4DFF\\p{Co}[\\p{Cn}&&[\\u0080-\\uFFFF]]]");

    private CodePageGuess() {}

    static Charset of(List<byte[]> names) {
        return Collections.min(CANDIDATES, Comparator.comparingLong(candidate -> candidate.cost(names)))
                .charset();
    }

    static boolean isValidUtf8(byte[] name) {
        return Arrays.equals(name, new String(name, UTF_8).getBytes(UTF_8));
    }

    /** A short name in a code page can be valid UTF-8 by chance, and then mostly reads as characters that nobody uses. */
    static boolean isLikelyUtf8(byte[] name) {
        return isValidUtf8(name)
                && !RARE_IN_UNICODE.matcher(new String(name, UTF_8)).find();
    }

    /** True if the name reads as nothing but ASCII and letters in that code page. */
    static boolean readsAsWords(byte[] name, Charset codePage) {
        return new String(name, codePage)
                .codePoints()
                .allMatch(letter -> costOfLetter(letter, codePage) < NOT_A_LETTER);
    }

    private static long costOfName(byte[] bytes, Charset codePage) {
        String name = new String(bytes, codePage);
        return name.codePoints()
                        .mapToLong(letter -> costOfLetter(letter, codePage))
                        .sum()
                + UNLIKELY_NEIGHBOURS.entrySet().stream()
                        .mapToLong(pair -> pair.getKey().matcher(name).results().count() * pair.getValue())
                        .sum();
    }

    private static int costOfLetter(int codePoint, Charset codePage) {
        if (codePoint < 128) {
            return 0;
        }
        String letter = Character.toString(codePoint);
        if (RUSSIAN_LETTER.matcher(letter).matches()) {
            return 1;
        }
        int capital = Character.isUpperCase(codePoint) ? 1 : 0;
        if (COMMON_ACCENTED.indexOf(Character.toLowerCase(codePoint)) >= 0) {
            return 1 + capital;
        }
        if (ACCENTED_LETTER.matcher(letter).matches()) {
            return 4 + capital;
        }
        if (KANA.matcher(letter).matches()) {
            return 2;
        }
        if (Character.isIdeographic(codePoint)) {
            return isCommonIdeograph(letter, codePage) ? 2 : 9;
        }
        return NOT_A_LETTER;
    }

    /** Both standards put the ideographs of everyday use into a first level, which is a range of first bytes. */
    private static boolean isCommonIdeograph(String letter, Charset codePage) {
        byte[] bytes = letter.getBytes(codePage);
        int first = Byte.toUnsignedInt(bytes[0]);
        if (codePage.equals(JAPANESE)) {
            return first <= 0x98;
        }
        return first >= 0xB0 && first <= 0xD7 && Byte.toUnsignedInt(bytes[bytes.length - 1]) > 0xA0;
    }
}
