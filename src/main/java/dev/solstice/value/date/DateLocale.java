package dev.solstice.value.date;

import dev.solstice.value.Execution;
import dev.solstice.value.Texts;
import java.util.Arrays;
import java.util.stream.Collectors;

/**
 * The locale that Carbon's dates use in one request, unless a date has its own. It is English until it is set. It is
 * not thread-safe.
 */
public final class DateLocale {
    private String name = "en";
    private String fallback = "en";

    public static DateLocale of(Execution execution) {
        return execution.state(DateLocale.class, DateLocale::new);
    }

    /** Changes the locale. If its language is unknown, dates are written in the fallback's. */
    public void set(String locale) {
        name = canonical(locale);
    }

    public void setFallback(String locale) {
        fallback = canonical(locale);
    }

    public String name() {
        return name;
    }

    String fallback() {
        return fallback;
    }

    DateLanguage language() {
        DateLanguage language = DateLanguage.find(name);
        return language != null ? language : DateLanguage.orEnglish(fallback);
    }

    /** The locale as Carbon spells it, such as {@code pt_BR} or {@code sr_Latn}. */
    static String canonical(String locale) {
        String[] parts = Texts.lower(locale).split("[_-]", -1);
        return parts[0]
                + Arrays.stream(parts)
                        .skip(1)
                        .map(part -> "_" + (part.length() < 3 ? Texts.upper(part) : Texts.upperFirst(part)))
                        .collect(Collectors.joining());
    }
}
