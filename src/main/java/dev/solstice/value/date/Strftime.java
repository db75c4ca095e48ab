package dev.solstice.value.date;

import dev.solstice.value.Call;
import dev.solstice.value.Execution;
import dev.solstice.value.Values;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * PHP's {@code strftime}, in the locale that {@code setlocale} chose for one execution. Nothing else depends on that
 * locale.
 */
public final class Strftime {
    private static final long LC_TIME = 2;
    private static final long LC_ALL = 6;
    private static final Pattern CONVERSION = Pattern.compile("%(-?)([a-zA-Z%])");

    private String locale = "C";

    private Strftime() {}

    public static Strftime of(Execution execution) {
        return execution.state(Strftime.class, Strftime::new);
    }

    /** {@code setlocale(category, ...locales)}. It returns the first locale that is known, or false if none is. */
    Object setLocale(Call call) {
        boolean forTime = List.of(LC_TIME, LC_ALL).contains(Values.toLong(call.get(0)));
        for (String wanted : call.names(1)) {
            if (wanted.equals("0")) {
                return forTime ? locale : "C";
            }
            if (wanted.matches("(?:C|POSIX|)(?:\\..*)?") || DateLanguage.find(wanted) != null) {
                String chosen = wanted.isEmpty() ? "C" : wanted;
                locale = forTime ? chosen : locale;
                return chosen;
            }
        }
        return false;
    }

    public String format(ZonedDateTime date, String format) {
        DateFormat.requireShort(format);
        IsoFormat iso = new IsoFormat(date, DateLanguage.orEnglish(locale));
        boolean inflected = iso.language()
                .names()
                .inflectsMonthIn(format.replaceAll("%-?[de]", "D").replaceAll("%[bBh]", "MMM"));
        return CONVERSION.matcher(format).replaceAll(match -> {
            String text = convert(iso, match.group(2).charAt(0), inflected);
            return Matcher.quoteReplacement(match.group(1).isEmpty() ? text : text.replaceFirst("^[0 ]+(?=\\d)", ""));
        });
    }

    private String convert(IsoFormat iso, char letter, boolean inflected) {
        ZonedDateTime date = iso.date();
        boolean posix = DateLanguage.find(locale) == null;
        return switch (letter) {
            case 'e' -> "%2s".formatted(date.getDayOfMonth());
            case 'k' -> "%2s".formatted(date.getHour());
            case 'l' -> "%2s".formatted(iso.format("h"));
            case 'C' -> DateFormat.pad(date.getYear() / 100, 2);
            case 'g' -> iso.format("GGGG").substring(2);
            case 'U' ->
                DateFormat.pad((date.getDayOfYear() + 6 - date.getDayOfWeek().getValue() % 7) / 7, 2);
            case 'W' ->
                DateFormat.pad((date.getDayOfYear() + 7 - date.getDayOfWeek().getValue()) / 7, 2);
            case 'c' -> format(date, posix ? "%a %b %e %T %Y" : "%a %d %b %Y %X %Z");
            case 'x' -> iso.format(posix ? "MM/DD/YY" : "L");
            case 'X' -> iso.format(posix ? "HH:mm:ss" : "LTS");
            default -> iso.format(tokensOf(letter), inflected);
        };
    }

    private static String tokensOf(char letter) {
        return switch (letter) {
            case 'a' -> "ddd";
            case 'A' -> "dddd";
            case 'b', 'h' -> "MMM";
            case 'B' -> "MMMM";
            case 'd' -> "DD";
            case 'j' -> "DDDD";
            case 'u' -> "E";
            case 'w' -> "d";
            case 'V' -> "WW";
            case 'm' -> "MM";
            case 'G' -> "GGGG";
            case 'y' -> "YY";
            case 'Y' -> "Y";
            case 'H' -> "HH";
            case 'I' -> "hh";
            case 'M' -> "mm";
            case 'S' -> "ss";
            case 'p' -> "A";
            case 'P' -> "a";
            case 'r' -> "hh:mm:ss A";
            case 'R' -> "HH:mm";
            case 'T' -> "HH:mm:ss";
            case 'D' -> "MM/DD/YY";
            case 'F' -> "YYYY-MM-DD";
            case 's' -> "X";
            case 'z' -> "ZZ";
            case 'Z' -> "z";
            case 'n' -> "\n";
            case 't' -> "\t";
            case '%' -> "%";
            default -> "[%" + letter + "]";
        };
    }
}
