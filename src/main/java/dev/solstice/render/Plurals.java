package dev.solstice.render;

import static java.util.Objects.requireNonNullElse;

import dev.solstice.value.Comparison;
import dev.solstice.value.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Chooses among the forms of a message such as {@code {0} none|one cup|:count cups}. */
final class Plurals {
    private static final Pattern CONDITION = Pattern.compile("[\\[{]([^\\[\\]{},]*)(?:,([^\\[\\]{}]*))?[\\]}]");

    private Plurals() {}

    static String choose(String message, Number count, String locale) {
        List<String> forms = new ArrayList<>();
        for (String form : message.split("\\|", -1)) {
            Matcher condition = CONDITION.matcher(form);
            boolean conditional = condition.lookingAt();
            if (conditional
                    && covers(condition.group(1), requireNonNullElse(condition.group(2), condition.group(1)), count)) {
                return Texts.trim(form.substring(condition.end()));
            }
            forms.add(conditional ? form.substring(condition.end()) : form);
        }
        int index = index(
                Texts.lower(locale.split("[_-]", 2)[0]),
                count.doubleValue(),
                count.longValue() % 10,
                count.longValue() % 100);
        return forms.get(index < forms.size() ? index : 0);
    }

    private static boolean covers(String from, String to, Number count) {
        return (from.strip().equals("*") || Comparison.compare(count, from) >= 0)
                && (to.strip().equals("*") || Comparison.compare(count, to) <= 0);
    }

    private static int index(String language, double count, long units, long lastTwo) {
        boolean few = units >= 2 && units <= 4 && lastTwo / 10 != 1;
        boolean endsInOne = units == 1 && lastTwo != 11;
        return switch (language) {
            case "az", "id", "ja", "ka", "km", "ko", "ms", "th", "tr", "vi", "zh" -> 0;
            case "am", "fil", "fr", "hi", "hy" -> count == 0 || count == 1 ? 0 : 1;
            case "be", "bs", "hr", "ru", "sr", "uk" -> endsInOne ? 0 : few ? 1 : 2;
            case "cs", "sk" -> count == 1 ? 0 : count >= 2 && count <= 4 ? 1 : 2;
            case "pl" -> count == 1 ? 0 : few ? 1 : 2;
            case "lt" -> endsInOne ? 0 : units >= 2 && lastTwo / 10 != 1 ? 1 : 2;
            case "lv" -> count == 0 ? 0 : endsInOne ? 1 : 2;
            case "ro" -> count == 1 ? 0 : count == 0 || (lastTwo > 0 && lastTwo < 20) ? 1 : 2;
            case "sl" -> lastTwo == 1 ? 0 : lastTwo == 2 ? 1 : lastTwo == 3 || lastTwo == 4 ? 2 : 3;
            case "ar" ->
                count <= 2 ? (int) Math.max(0, count) : lastTwo >= 3 && lastTwo <= 10 ? 3 : lastTwo >= 11 ? 4 : 5;
            default -> count == 1 ? 0 : 1;
        };
    }
}
