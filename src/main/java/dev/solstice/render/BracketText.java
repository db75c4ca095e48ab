package dev.solstice.render;

import dev.solstice.value.Budget;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The variables of content files: {@code {name}}, {@code {?flag}…{/flag}} and {@code {rows}…{/rows}}. A name that was
 * not given stays as written. What a value brings in is not read again, so a visitor's text cannot name a variable.
 */
final class BracketText {
    private static final Pattern TAG = Pattern.compile("\\{([?/]?)([^{}\\s?/][^{}\\s]{0,199})}");

    private BracketText() {}

    static String fill(String text, PhpArray variables, Budget budget) {
        if (variables.isEmpty()) {
            return text;
        }
        StringBuilder filled = new StringBuilder();
        Matcher tag = TAG.matcher(text);
        int at = 0;
        while (tag.find(at)) {
            filled.append(text, at, tag.start());
            at = replace(text, tag, variables, filled, budget);
            budget.expect(filled.length(), 1);
        }
        return budget.charge(filled.append(text, at, text.length()).toString());
    }

    /** Appends what a tag stands for, and returns where to go on reading. */
    private static int replace(String text, Matcher tag, PhpArray variables, StringBuilder filled, Budget budget) {
        budget.step();
        String name = tag.group(2);
        Object value = variables.get(name);
        boolean loop = value instanceof PhpArray && tag.group(1).isEmpty();
        boolean skip = !(value instanceof PhpArray) && tag.group(1).equals("?") && !Values.isTrue(value);
        String closing = "{/" + name + "}";
        if (variables.containsKey(name) && (loop || skip)) {
            budget.scan(text);
            int end = text.indexOf(closing, tag.end());
            if (end >= 0) {
                repeat(
                        text.substring(tag.end(), end),
                        skip ? PhpArray.EMPTY : Values.wrap(value),
                        variables,
                        filled,
                        budget);
                return end + closing.length();
            }
        }
        if (!variables.containsKey(name) || value instanceof PhpArray || skip) {
            filled.append(tag.group());
        } else if (tag.group(1).isEmpty()) {
            filled.append(Values.toText(value));
        }
        return tag.end();
    }

    private static void repeat(String body, PhpArray rows, PhpArray variables, StringBuilder filled, Budget budget) {
        budget.enter();
        try {
            for (Object row : rows.values()) {
                filled.append(fill(
                        body, variables.toBuilder().putAll(Values.wrap(row)).build(), budget));
            }
        } finally {
            budget.leave();
        }
    }
}
