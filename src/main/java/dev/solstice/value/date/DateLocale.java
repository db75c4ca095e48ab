package dev.solstice.value.date;

import dev.solstice.value.Execution;

/** The locale that Carbon's dates use in one execution, unless a date has its own. It is English until it is set. */
public final class DateLocale {
    private String name = "en";

    public static DateLocale of(Execution execution) {
        return execution.state(DateLocale.class, DateLocale::new);
    }

    public void set(String locale) {
        name = locale;
    }

    public String name() {
        return name;
    }
}
