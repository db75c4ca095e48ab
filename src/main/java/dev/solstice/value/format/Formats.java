package dev.solstice.value.format;

import dev.solstice.value.Numbers;
import dev.solstice.value.Texts;
import java.net.URL;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Whether text has the form of a number, an address and so on. */
public final class Formats {
    private static final String ATOM = "[\\p{L}\\p{M}\\p{N}!#$%&'*+/=?^_`{|}~-]++";
    private static final String LABEL = "[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}_-]*+(?<!-)";
    private static final String HOST = LABEL + "(?:\\." + LABEL + ")*+";
    private static final Pattern EMAIL = Pattern.compile(ATOM + "(?:\\." + ATOM + ")*+@" + HOST);
    private static final Pattern URL =
            Pattern.compile("(?i)(?!javascript:|data:|vbscript:)[a-z][a-z0-9+.-]*+://(?:[^\\s/?#@]++@)?(?:" + HOST
                    + "\\.?|\\[[\\da-f:.]++])(?::\\d{1,5})?(?:[/?#][^\\s<>\"]*+)?");
    private static final Pattern IPV4 = Pattern.compile("(?:(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)(?:\\.(?!$)|$)){4}");
    private static final Pattern HEXTETS = Pattern.compile("(?:\\p{XDigit}{1,4}(?::\\p{XDigit}{1,4}){0,7})?");
    private static final int LONGEST_EMAIL = 254;

    private Formats() {}

    public static boolean isEmail(String text) {
        return text.length() <= LONGEST_EMAIL && EMAIL.matcher(text).matches();
    }

    public static boolean isUrl(String text) {
        return URL.matcher(text).matches();
    }

    public static boolean isInteger(String text) {
        return Numbers.parse(text) instanceof Long number
                && number.toString().equals(text.strip().replaceFirst("^\\+", ""));
    }

    public static boolean isIpv4(String text) {
        return IPV4.matcher(text).matches();
    }

    public static boolean isIpv6(String text) {
        int tail = text.lastIndexOf(':') + 1;
        String[] halves =
                (tail > 0 && isIpv4(text.substring(tail)) ? text.substring(0, tail) + "0:0" : text).split("::", -1);
        long groups = Arrays.stream(halves)
                .filter(half -> !half.isEmpty())
                .mapToLong(half -> half.split(":", -1).length)
                .sum();
        return Arrays.stream(halves).allMatch(HEXTETS.asMatchPredicate())
                && (halves.length == 1 ? groups == 8 : halves.length == 2 && groups < 8);
    }

    /** What a word such as "on" or "no" means, or null if it is no such word. */
    public static @Nullable Boolean truth(String text) {
        return switch (Texts.lower(text.strip())) {
            case "1", "true", "on", "yes" -> true;
            case "0", "false", "off", "no", "" -> false;
            default -> null;
        };
    }
}
