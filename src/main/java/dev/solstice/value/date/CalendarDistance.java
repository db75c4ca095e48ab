package dev.solstice.value.date;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/** How far a day is from today, as Carbon's {@code calendar()} tells days apart. */
enum CalendarDistance {
    LAST_WEEK("lastWeek"),
    YESTERDAY("lastDay"),
    TODAY("sameDay"),
    TOMORROW("nextDay"),
    NEXT_WEEK("nextWeek"),
    FAR("sameElse");

    private final String key;

    CalendarDistance(String key) {
        this.key = key;
    }

    static CalendarDistance between(LocalDate today, LocalDate day) {
        long days = ChronoUnit.DAYS.between(today, day);
        if (Math.abs(days) > 6) {
            return FAR;
        }
        return switch ((int) days) {
            case -1 -> YESTERDAY;
            case 0 -> TODAY;
            case 1 -> TOMORROW;
            default -> days < 0 ? LAST_WEEK : NEXT_WEEK;
        };
    }

    /** Carbon's name for it. */
    String key() {
        return key;
    }
}
