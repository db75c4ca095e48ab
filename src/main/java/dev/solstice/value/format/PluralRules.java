package dev.solstice.value.format;

import dev.solstice.value.Texts;

/** Which of a word's forms a language uses for a count. The forms are in the order that Laravel lists them. */
public final class PluralRules {
    private PluralRules() {}

    public static int formIndex(String locale, Number number) {
        double count = number.doubleValue();
        long units = number.longValue() % 10;
        long lastTwo = number.longValue() % 100;
        boolean teen = lastTwo / 10 == 1;
        boolean endsInOne = units == 1 && !teen;
        boolean endsInFew = units >= 2 && units <= 4 && !teen;
        return switch (Texts.lower(locale.split("[_-]", 2)[0])) {
            case "az", "id", "ja", "ka", "km", "ko", "ms", "th", "tr", "vi", "zh" -> 0;
            case "am", "fil", "fr", "hi", "hy" -> firstTrue(count == 0 || count == 1);
            case "be", "bs", "hr", "ru", "sr", "uk" -> firstTrue(endsInOne, endsInFew);
            case "cs", "sk" -> firstTrue(count == 1, count >= 2 && count <= 4);
            case "pl" -> firstTrue(count == 1, endsInFew);
            case "lt" -> firstTrue(endsInOne, units >= 2 && !teen);
            case "lv" -> firstTrue(count == 0, endsInOne);
            case "mk" -> firstTrue(units == 1);
            case "ro" -> firstTrue(count == 1, count == 0 || (lastTwo > 0 && lastTwo < 20));
            case "sl" -> firstTrue(lastTwo == 1, lastTwo == 2, lastTwo == 3 || lastTwo == 4);
            case "ar" -> firstTrue(count <= 0, count == 1, count == 2, lastTwo >= 3 && lastTwo <= 10, lastTwo >= 11);
            default -> firstTrue(count == 1);
        };
    }

    /** The index of the first condition that holds, or the number of conditions if none does. */
    private static int firstTrue(boolean... conditions) {
        int index = 0;
        while (index < conditions.length && !conditions[index]) {
            index++;
        }
        return index;
    }
}
