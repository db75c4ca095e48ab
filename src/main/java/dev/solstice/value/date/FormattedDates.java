package dev.solstice.value.date;

import dev.solstice.value.PhpError;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAdjusters;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** PHP's {@code DateTime::createFromFormat}. */
public final class FormattedDates {
    /** What each letter of a format reads. Any other character stands for itself. */
    private static final Map<Character, Pattern> FIELDS = new HashMap<>();

    static {
        field("djmnGH", "\\d{1,2}");
        field("gh", "1[0-2]|0\\d|\\d(?!\\d)");
        field("isy", "\\d{2}");
        field("zv", "\\d{1,3}");
        field("Y", "\\d{1,4}");
        field("u", "\\d{1,6}");
        field("U", "[+-]?\\d{1,12}");
        field("Dl", "(?i)" + DateForms.WEEKDAY);
        field("MF", "(?i)" + DateForms.MONTH);
        field("Aa", "(?i)[ap](?:m|\\.m\\.)");
        field("S", "(?i)st|nd|rd|th");
        field("eTOPp", "(?:GMT)?[+-]\\d\\d?(?::?\\d\\d)?|[A-Za-z][\\w/+-]{0,40}");
        field(" ", "[ \\t]*+");
        field("#", "[;:/.,()-]");
        field("?", "(?s).");
        field("*", "(?s).[^ \\t.,:;/\\d-]*+");
        field("+", "(?s).*+");
        field("!|", "");
    }

    private final Map<Character, String> found = new HashMap<>();

    private FormattedDates() {}

    private static void field(String letters, String regex) {
        Pattern pattern = Pattern.compile(regex);
        letters.chars().forEach(letter -> FIELDS.put((char) letter, pattern));
    }

    /** What the format does not mention comes from {@code now}. Null if the text does not fit. */
    public static @Nullable ZonedDateTime parse(String format, String text, ZonedDateTime now) {
        FormattedDates reader = new FormattedDates();
        try {
            return reader.read(format, text) ? reader.assemble(now) : null;
        } catch (DateTimeException | PhpError outOfRange) {
            return null;
        }
    }

    /** True if the text is exactly what that format gives for some date. */
    public static boolean fits(String format, String text, ZoneId zone) {
        ZonedDateTime date = parse("!" + format, text, Instant.EPOCH.atZone(zone));
        return date != null && DateFormat.format(date, format).equals(text);
    }

    private boolean read(String format, String text) {
        int at = 0;
        for (int i = 0; i < format.length(); i++) {
            char letter = format.charAt(i);
            Pattern field = FIELDS.get(letter);
            if (field == null) {
                char literal = letter == '\\' && i + 1 < format.length() ? format.charAt(++i) : letter;
                if (at >= text.length() || text.charAt(at++) != literal) {
                    return false;
                }
                continue;
            }
            Matcher value = field.matcher(text).region(at, text.length());
            if (!value.lookingAt()) {
                return false;
            }
            if (letter == '!') {
                found.clear();
            }
            found.put(letter, value.group());
            at = value.end();
        }
        return at == text.length();
    }

    private ZonedDateTime assemble(ZonedDateTime now) {
        int nanos = text("uv")
                .map(digits -> Integer.parseInt((digits + "00000000").substring(0, 9)))
                .orElse(0);
        if (found.containsKey('U')) {
            return Instant.ofEpochSecond(Long.parseLong(found.get('U')), nanos).atZone(ZoneOffset.UTC);
        }
        ZoneId zone = text("eTOPp").map(Zones::of).orElse(now.getZone());
        ZonedDateTime base =
                text("!|").isPresent() ? LocalDate.EPOCH.atStartOfDay(zone) : now.withZoneSameInstant(zone);
        ZonedDateTime date = onDate(base);
        if (text("GHghisuv").isEmpty()) {
            return date;
        }
        int hour = text("Aa")
                .map(half -> number("GHgh", 0) % 12 + (Character.toLowerCase(half.charAt(0)) == 'p' ? 12 : 0))
                .orElse(number("GHgh", 0));
        return PhpDate.withTime(date, hour, number("i", 0), number("s", 0)).withNano(nanos);
    }

    private ZonedDateTime onDate(ZonedDateTime base) {
        int year = text("y").map(Integer::parseInt).map(DateParts::fullYear).orElse(number("Y", base.getYear()));
        if (found.containsKey('z')) {
            return PhpDate.withDate(base, year, 1, number("z", 0) + 1);
        }
        int month = text("MF").map(DateForms::month).orElse(number("mn", base.getMonthValue()));
        ZonedDateTime date = PhpDate.withDate(base, year, month, number("dj", base.getDayOfMonth()));
        return text("Dl")
                .map(name -> date.with(TemporalAdjusters.nextOrSame(DateForms.weekday(name))))
                .orElse(date);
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
