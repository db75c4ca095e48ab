package dev.solstice.render;

import static java.util.Objects.requireNonNullElse;

import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.Comparison;
import dev.solstice.value.Markup;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Safety;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.format.Html;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code trans} and {@code transchoice}. A key that has no translation is its own message. */
final class TranslationFilters {
    private static final Pattern CONDITION = Pattern.compile("[\\[{]([^\\[\\]{},]*)(?:,([^\\[\\]{}]*))?[\\]}]");

    private TranslationFilters() {}

    static void addTo(Builtins filters) {
        filters.add(
                "trans(key, replace?, locale?)",
                Safety.DECIDED,
                call -> fill(call, call.string(0), call.arrayOrEmpty(1)));
        filters.add("transchoice(key, number, replace?, locale?)", Safety.DECIDED, call -> {
            PhpArray items = Values.items(call.get(1));
            Number count = items != null ? (Number) (long) items.size() : call.number(1);
            return fill(
                    call, choose(call.string(0), count), call.arrayOrEmpty(2).with("count", count));
        });
    }

    /** A message that its author wrote may hold HTML. The values put into it are escaped unless they are safe too. */
    private static Object fill(Call call, String message, PhpArray values) {
        boolean safe = call.get(0) instanceof Markup;
        PhpArray.Builder replacements = PhpArray.builder();
        for (PhpArray.Entry entry : values) {
            boolean escape = safe && !(entry.value() instanceof Markup);
            for (UnaryOperator<String> letterCase :
                    List.<UnaryOperator<String>>of(Texts::upperFirst, Texts::upper, UnaryOperator.identity())) {
                String value = letterCase.apply(Values.toText(entry.value()));
                replacements.put(":" + letterCase.apply(entry.key().toString()), escape ? Html.escape(value) : value);
            }
        }
        String text = Texts.translate(message, replacements.build(), call.budget());
        return safe ? new Markup(text) : text;
    }

    /** Picks from {@code one|many}, or by conditions as in <code>{0} none|[1,*] some</code>. */
    private static String choose(String message, Number count) {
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
        return forms.get(count.doubleValue() == 1 || forms.size() == 1 ? 0 : 1);
    }

    private static boolean covers(String from, String to, Number count) {
        return (from.strip().equals("*") || Comparison.compare(count, from) >= 0)
                && (to.strip().equals("*") || Comparison.compare(count, to) <= 0);
    }
}
