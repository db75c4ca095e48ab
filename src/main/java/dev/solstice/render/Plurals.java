package dev.solstice.render;

import static java.util.Objects.requireNonNullElse;

import dev.solstice.value.Comparison;
import dev.solstice.value.Texts;
import dev.solstice.value.format.PluralRules;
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
        int index = PluralRules.formIndex(locale, count);
        return forms.get(index < forms.size() ? index : 0);
    }

    private static boolean covers(String from, String to, Number count) {
        return (from.strip().equals("*") || Comparison.compare(count, from) >= 0)
                && (to.strip().equals("*") || Comparison.compare(count, to) <= 0);
    }
}
