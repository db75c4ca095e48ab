package dev.solstice.value.date;

import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import dev.solstice.value.Texts;
import dev.solstice.value.format.PluralRules;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalField;
import java.time.temporal.WeekFields;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How one language writes dates and lengths of time. It is immutable. A language without a {@link LanguageFile} has the
 * JDK's names of months and days, and is English otherwise.
 */
final class DateLanguage {
    private static final Pattern LOCALE = Pattern.compile("[a-z]{2,3}(?:_[a-z\\d]{1,8}){0,3}");
    private static final LanguageFile ENGLISH_FILE = LanguageFile.read("en");

    static final DateLanguage ENGLISH = new DateLanguage(Locale.ENGLISH, ENGLISH_FILE);

    /** The cache is bounded because themes take the locale from the URL. */
    private static final LoadingCache<String, Optional<DateLanguage>> BY_NAME =
            Caffeine.newBuilder().maximumSize(200).build(DateLanguage::load);

    private final Locale locale;
    private final LanguageFile file;
    private final CalendarNames names;

    private DateLanguage(Locale locale, LanguageFile file) {
        this.locale = locale;
        this.file = file;
        this.names = new CalendarNames(locale, file);
    }

    /** The language of a locale such as {@code de}, {@code de-AT} or {@code de_AT.UTF-8}, or null if it is unknown. */
    static @Nullable DateLanguage find(String locale) {
        if (locale.equals("en")) {
            return ENGLISH;
        }
        String name = Texts.lower(locale.split("[.@]", 2)[0]).replace('-', '_');
        return LOCALE.matcher(name).matches() ? BY_NAME.get(name).orElse(null) : null;
    }

    static DateLanguage orEnglish(String locale) {
        return requireNonNullElse(find(locale), ENGLISH);
    }

    private static Optional<DateLanguage> load(String name) {
        LanguageFile file = LanguageFile.read(name);
        for (int end = name.lastIndexOf('_'); end > 0; end = name.lastIndexOf('_', end - 1)) {
            file = file.over(LanguageFile.read(name.substring(0, end)));
        }
        Locale locale = Locale.forLanguageTag(
                file.has("jdk-locale") ? file.list("jdk-locale").get(0) : name.split("_", 2)[0]);
        boolean known =
                file.has("units") || Arrays.asList(Locale.getAvailableLocales()).contains(locale);
        return known ? Optional.of(new DateLanguage(locale, file)) : Optional.empty();
    }

    CalendarNames names() {
        return names;
    }

    WeekFields weekFields() {
        List<String> week = listOrEnglish("week");
        return WeekFields.of(DayOfWeek.valueOf(Texts.upper(week.get(0))), Integer.parseInt(week.get(1)));
    }

    /** The tokens that {@code LT}, {@code LLL} and the like stand for. A small letter shortens the names. */
    String format(String macro) {
        if (macro.startsWith("L")) {
            return listOrEnglish("formats")
                    .get(List.of("LT", "LTS", "L", "LL", "LLL", "LLLL").indexOf(macro));
        }
        if (file.has("formats.short")) {
            return file.list("formats.short").get(macro.length() - 1);
        }
        return format(Texts.upper(macro)).replaceAll("M(MMM|M)|D(D)|d(ddd)", "$1$2$3");
    }

    /** The number as the first, second and so on of a {@code period}, which is "day", "month", "week" or "weekday". */
    String ordinal(long number, String period) {
        String digits = Long.toString(number);
        return choose(file.list("ordinal." + period, "ordinal"), digits, "#").replace("#", digits);
    }

    /** "AM" or "PM", or the part of the day in a language that has more than two. */
    String meridiem(ZonedDateTime date, boolean lowerCase) {
        String time = DateFormat.format(date, "Hi");
        String english = DateFormat.format(date, "A");
        String word = choose(file.list("meridiem"), time, english);
        return lowerCase ? choose(file.list("meridiem.lower"), time, Texts.lower(word)) : word;
    }

    /**
     * A length of time such as "3 days".
     *
     * @param unit counts from 0 for years to 6 for seconds
     * @param style is "units", "short" or "one"
     * @param direction is the phrase that the words go into, such as "ago", or is empty if they stand alone
     */
    String amount(long count, int unit, String style, String direction) {
        if (!file.has("units")) {
            return ENGLISH.amount(count, unit, style, direction);
        }
        List<String> words =
                direction.isEmpty() ? file.list(style) : file.list(style + "." + direction, style + ".relative", style);
        if (words.isEmpty() || (style.equals("one") && count != 1)) {
            return amount(count, unit, "units", direction);
        }
        String[] forms = words.get(unit).split("\\|", -1);
        return forms[Math.min(pluralIndex(count), forms.length - 1)].replace("#", Long.toString(count));
    }

    private int pluralIndex(long count) {
        if (file.has("dual") && count != 1) {
            return count == 2 ? 1 : 2;
        }
        return PluralRules.formIndex(locale.getLanguage(), count);
    }

    /** Puts a length of time into the phrase for "ago", "from-now", "before" or "after". */
    String phrase(String direction, String time) {
        return listOrEnglish("phrases")
                .get(List.of("ago", "from-now", "before", "after").indexOf(direction))
                .replace("#", time);
    }

    /** The word for a day up to two days from today, or "just now" for 0. */
    String nearDay(int daysFromToday) {
        return listOrEnglish("near-days").get(daysFromToday + 2);
    }

    /** The isoFormat in which Carbon's {@code calendar()} writes a day. */
    String calendarFormat(LocalDate today, LocalDate day) {
        String key = "calendar." + CalendarDistance.between(today, day).key();
        TemporalField dayOfWeek = weekFields().dayOfWeek();
        boolean sameWeek = today.with(dayOfWeek, 1).equals(day.with(dayOfWeek, 1));
        List<String> formats = listOrEnglish(sameWeek && file.has(key + ".same-week") ? key + ".same-week" : key);
        return formats.get(formats.size() == 1 ? 0 : day.getDayOfWeek().getValue() - 1);
    }

    /** What stands between the items of a list, and what stands before its last item. */
    List<String> separators() {
        return listOrEnglish("list").stream()
                .map(word -> word.replace('_', ' '))
                .toList();
    }

    private List<String> listOrEnglish(String key) {
        return (file.has(key) ? file : ENGLISH_FILE).list(key);
    }

    /** Each rule is a regular expression, a space and a result. The first rule that matches the digits counts. */
    private static String choose(List<String> rules, String digits, String fallback) {
        return rules.stream()
                .map(rule -> rule.split(" ", 2))
                .filter(rule -> digits.matches(rule[0]))
                .map(rule -> rule[1])
                .findFirst()
                .orElse(fallback);
    }
}
