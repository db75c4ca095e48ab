package dev.solstice.value.date;

import dev.solstice.value.Texts;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the dates of PHP's {@code strtotime}: the usual written forms, times, zones and relative phrases. */
public final class DateParser {
    private static final int MAX_LENGTH = 200;
    private static final Pattern ZONE = Pattern.compile(
            "\\(?((?:gmt|utc)?[+-]\\d{1,2}(?::?\\d{2})?(?!\\d)|[a-z]+(?:/[a-z_-]+)*(?:(?<=/gmt)\\+\\d+|(?<=/gmt-)\\d+)?)\\)?");

    private DateParser() {}

    /** The date that the text means, taking whatever it leaves out from {@code base}. Null if it cannot be read. */
    public static @Nullable ZonedDateTime parse(String text, ZonedDateTime base) {
        return resolve(text, base, false);
    }

    /** Like {@link #parse}, but a date given without a time keeps the time of {@code base}. */
    public static @Nullable ZonedDateTime modify(String text, ZonedDateTime base) {
        return resolve(text, base, true);
    }

    /** Whether the text names a day of the calendar by itself. "tomorrow" and "30 February 2026" do not. */
    public static boolean isCalendarDate(String text, ZonedDateTime now) {
        DateParts parts = read(text);
        return parts != null && parts.isCalendarDate() && parse(text, now) != null;
    }

    /** The length of time in words such as "1 day 2 hours", or null if they cannot be read. */
    static @Nullable PhpInterval interval(String text) {
        DateParts parts = read(text);
        return parts == null ? null : parts.interval();
    }

    private static @Nullable ZonedDateTime resolve(String text, ZonedDateTime base, boolean modifying) {
        if (text.equals("now")) {
            return base;
        }
        DateParts parts = read(text);
        try {
            return parts == null ? null : parts.resolve(base, modifying);
        } catch (DateTimeException | ArithmeticException outOfRange) {
            return null;
        }
    }

    private static @Nullable DateParts read(String text) {
        if (text.length() > MAX_LENGTH) {
            return null;
        }
        String lower = Texts.lower(text);
        DateParts parts = new DateParts();
        int at = 0;
        while (at >= 0 && at < lower.length()) {
            at = readForm(lower, at, parts);
        }
        return at < 0 ? null : parts;
    }

    /** Returns where the form ends, or -1 if none starts here. */
    private static int readForm(String text, int at, DateParts parts) {
        for (DateForms.Form form : DateForms.ALL) {
            Matcher match = form.pattern().matcher(text).region(at, text.length());
            if (match.lookingAt()) {
                form.action().accept(parts, match);
                return match.end();
            }
        }
        Matcher name = ZONE.matcher(text).region(at, text.length());
        ZoneId zone = name.lookingAt() ? Zones.find(name.group(1)) : null;
        if (zone == null) {
            return -1;
        }
        parts.zone(zone);
        return name.end();
    }
}
