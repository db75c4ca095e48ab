package dev.solstice.value.date;

import dev.solstice.value.PhpError;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** PHP's {@code DateTime::createFromFormat}. */
public final class FormattedDates {
    private static final Map<String, Pattern> FIELDS = Map.of(
            "djmnGHghisy", Pattern.compile("\\d{1,2}"),
            "Y", Pattern.compile("\\d{1,4}"),
            "uv", Pattern.compile("\\d{1,6}"),
            "U", Pattern.compile("-?\\d{1,12}"),
            "DlMF", Pattern.compile("[A-Za-z]{3,9}"),
            "Aa", Pattern.compile("(?i)[ap]m"),
            "S", Pattern.compile("st|nd|rd|th"),
            "eTOPp", Pattern.compile("[+-]\\d\\d:?\\d\\d|[A-Za-z][\\w/]{0,40}"));

    private final Map<Character, String> found = new HashMap<>();

    private FormattedDates() {}

    /** What the format does not mention comes from {@code now}. Null if the text does not fit. */
    public static @Nullable ZonedDateTime parse(String format, String text, ZonedDateTime now) {
        FormattedDates reader = new FormattedDates();
        try {
            return reader.read(format, text)
                    ? reader.assemble(
                            format.contains("!") || format.contains("|")
                                    ? LocalDate.EPOCH.atStartOfDay(now.getZone())
                                    : now)
                    : null;
        } catch (DateTimeException | PhpError unknownName) {
            return null;
        }
    }

    private boolean read(String format, String text) {
        int at = 0;
        for (int i = 0; i < format.length(); i++) {
            char letter = format.charAt(i);
            Optional<Pattern> field = FIELDS.entrySet().stream()
                    .filter(entry -> entry.getKey().indexOf(letter) >= 0)
                    .map(Map.Entry::getValue)
                    .findFirst();
            if (field.isPresent()) {
                Matcher value = field.get().matcher(text).region(at, text.length());
                if (!value.lookingAt()) {
                    return false;
                }
                found.put(letter, value.group());
                at = value.end();
            } else if (letter != '!' && letter != '|') {
                char literal = letter == '\\' && i + 1 < format.length() ? format.charAt(++i) : letter;
                if (at >= text.length() || (text.charAt(at++) != literal && letter != '?')) {
                    return false;
                }
            }
        }
        return at == text.length();
    }

    private @Nullable ZonedDateTime assemble(ZonedDateTime base) {
        if (found.containsKey('U')) {
            return Instant.ofEpochSecond(Long.parseLong(found.get('U'))).atZone(ZoneOffset.UTC);
        }
        int year = text("y")
                .map(Integer::parseInt)
                .map(two -> two + (two < 70 ? 2000 : 1900))
                .orElse(number("Y", base.getYear()));
        int month = text("MF")
                .map(name -> PhpDate.modify(base, "1 " + name).getMonthValue())
                .orElse(number("mn", base.getMonthValue()));
        ZonedDateTime date = PhpDate.withDate(
                base.withZoneSameLocal(text("eTOPp").map(Zones::of).orElse(base.getZone())),
                year,
                month,
                number("dj", base.getDayOfMonth()));
        if (text("GHghis").isEmpty()) {
            return date;
        }
        int hour = text("Aa")
                .map(half -> number("GHgh", 0) % 12 + (half.equalsIgnoreCase("pm") ? 12 : 0))
                .orElse(number("GHgh", 0));
        return PhpDate.withTime(date, hour, number("i", 0), number("s", 0))
                .withNano(text("uv")
                        .map(digits -> Integer.parseInt((digits + "00000000").substring(0, 9)))
                        .orElse(0));
    }

    private Optional<String> text(String letters) {
        return letters.chars()
                .mapToObj(letter -> found.get((char) letter))
                .filter(Objects::nonNull)
                .findFirst();
    }

    private int number(String letters, int fallback) {
        return text(letters).map(Integer::parseInt).orElse(fallback);
    }
}
