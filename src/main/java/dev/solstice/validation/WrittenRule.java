package dev.solstice.validation;

import dev.solstice.value.Budget;
import dev.solstice.value.Values;
import dev.solstice.value.php.CsvLine;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A rule as a field's list has it, such as {@code in:"Bath, UK",Rome}. */
record WrittenRule(String name, List<String> arguments) {
    /** The rules whose arguments can name other fields. */
    private static final Pattern DEPENDENT =
            Pattern.compile("required_.+|same|different|[gl]te?|(?:after|before)(?:_or_equal)?|date_equals");

    /** As in Laravel, the arguments are a line of CSV, unless the rule takes a regular expression. */
    static WrittenRule parse(String text, Budget budget) {
        String name = Validator.nameOf(text);
        String[] parts = text.split(":", 2);
        if (parts.length < 2) {
            return new WrittenRule(name, List.of());
        }
        if (name.endsWith("regex")) {
            return new WrittenRule(name, List.of(parts[1]));
        }
        List<String> arguments = new CsvLine(parts[1], ',', '"', "\\")
                .fields(budget).values().stream().map(Values::toText).toList();
        return new WrittenRule(name, arguments);
    }

    /**
     * The rule for one of the fields that a pattern stands for. For {@code rows.2.to} of {@code rows.*.to}, the argument
     * {@code rows.*.from} becomes {@code rows.2.from}.
     */
    WrittenRule forField(String field, String pattern) {
        if (!pattern.contains("*") || !DEPENDENT.matcher(name).matches()) {
            return this;
        }
        return new WrittenRule(
                name,
                arguments.stream()
                        .map(argument -> fillKeys(argument, field, pattern))
                        .toList());
    }

    private static String fillKeys(String argument, String field, String pattern) {
        String[] keys = field.split("\\.", -1);
        String[] steps = pattern.split("\\.", -1);
        String filled = argument;
        for (int i = 0; i < steps.length; i++) {
            if (steps[i].equals("*")) {
                filled = filled.replaceFirst("\\*", Matcher.quoteReplacement(keys[i]));
            }
        }
        return filled;
    }
}
