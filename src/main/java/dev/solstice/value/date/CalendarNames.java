package dev.solstice.value.date;

import dev.solstice.value.Texts;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A language's names of months and days. They are the JDK's, unless the language's file has its own. */
final class CalendarNames {
    enum Width {
        FULL("", TextStyle.FULL),
        SHORT(".short", TextStyle.SHORT),
        /** About two letters. Only days have such names. */
        MINIMAL(".min", TextStyle.SHORT);

        private final String keySuffix;
        private final TextStyle style;

        Width(String keySuffix, TextStyle style) {
            this.keySuffix = keySuffix;
            this.style = style;
        }
    }

    /** An isoFormat in which the month's name follows the day's number. */
    private static final String MONTH_AFTER_DAY = "D[oD]?\\.?(?:\\[[^]\\[]*+]|\\s)++MMM|L{2}|l{2}";

    private final Locale locale;
    private final LanguageFile file;
    private final Pattern inflectingFormat;

    CalendarNames(Locale locale, LanguageFile file) {
        this.locale = locale;
        this.file = file;
        this.inflectingFormat = Pattern.compile(
                file.has("months.inflected-in")
                        ? file.list("months.inflected-in").get(0)
                        : MONTH_AFTER_DAY);
    }

    /** True if a month's name is inflected in that isoFormat, as it is beside a day's number in many languages. */
    boolean inflectsMonthIn(String format) {
        DateFormat.requireShort(format);
        return inflectingFormat.matcher(format).find();
    }

    String day(DayOfWeek day, Width width) {
        String key = "days" + width.keySuffix;
        if (width == Width.MINIMAL && !file.has(key)) {
            return day(day, Width.SHORT);
        }
        return file.has(key) ? file.list(key).get(day.getValue() - 1) : day.getDisplayName(width.style, locale);
    }

    String month(Month month, Width width, boolean inflected) {
        String key = "months" + width.keySuffix;
        List<String> own = inflected ? file.list(key + ".inflected", key) : file.list(key);
        if (!own.isEmpty()) {
            return own.get(month.getValue() - 1);
        }
        return month.getDisplayName(inflected ? width.style : width.style.asStandalone(), locale);
    }

    /** Replaces the names of months and days in a text with the English ones, so that it can be parsed. */
    String toEnglish(String text) {
        Map<String, String> english = new HashMap<>();
        for (Width width : List.of(Width.SHORT, Width.FULL)) {
            Function<Enum<?>, String> inEnglish =
                    name -> width == Width.FULL ? name.name() : name.name().substring(0, 3);
            Arrays.stream(DayOfWeek.values()).forEach(day -> english.put(fold(day(day, width)), inEnglish.apply(day)));
            for (Month month : Month.values()) {
                english.put(fold(month(month, width, false)), inEnglish.apply(month));
                english.put(fold(month(month, width, true)), inEnglish.apply(month));
            }
        }
        String longestFirst = english.keySet().stream()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .map(Pattern::quote)
                .collect(Collectors.joining("|"));
        return Pattern.compile("(?iu)(?<![\\pL\\pM])(?:" + longestFirst + ")(?![\\pL\\pM])")
                .matcher(text)
                .replaceAll(name -> english.getOrDefault(fold(name.group()), "$0"));
    }

    private static String fold(String name) {
        return Texts.lower(name.endsWith(".") ? name.substring(0, name.length() - 1) : name);
    }
}
