package dev.solstice.value.format;

import dev.solstice.value.Budget;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One run of PHP's {@code str_replace} or {@code str_ireplace}, which counts what it replaces. */
public final class Replacement {
    private final List<String> searches;
    private final @Nullable Object replacements;
    private final boolean caseSensitive;
    private final Budget budget;
    private long count;

    /** There is one replacement for every search, or an array with one for each. */
    public Replacement(List<String> searches, @Nullable Object replacements, boolean caseSensitive, Budget budget) {
        this.searches = searches;
        this.replacements = replacements;
        this.caseSensitive = caseSensitive;
        this.budget = budget;
    }

    /** The replacement for the search at {@code index}. */
    public static String at(@Nullable Object replacements, int index) {
        if (replacements instanceof PhpArray many) {
            return index < many.size() ? Values.toText(many.valueAt(index)) : "";
        }
        return Values.toText(replacements);
    }

    /** Replaces in a string, or in each string of an array. */
    public Object applyTo(@Nullable Object subject) {
        if (subject instanceof PhpArray subjects) {
            return subjects.map(entry -> budget.charge(applyTo(entry.value())));
        }
        String text = Values.toText(subject);
        for (int i = 0; i < searches.size(); i++) {
            text = replaceAll(text, fold(searches.get(i)), at(replacements, i));
        }
        return text;
    }

    public long count() {
        return count;
    }

    private String replaceAll(String text, String search, String replacement) {
        budget.scan(text);
        String folded = fold(text);
        StringBuilder result = new StringBuilder();
        int from = 0;
        for (int at;
                !search.isEmpty() && (at = Texts.indexOf(folded, search, from, budget)) >= 0;
                from = at + search.length()) {
            budget.expect(result.append(text, from, at).append(replacement).length(), 1);
            count++;
        }
        return result.append(text, from, text.length()).toString();
    }

    private String fold(String text) {
        return caseSensitive ? text : Texts.mapAscii(text, Character::toLowerCase);
    }
}
