package dev.solstice.validation;

import dev.solstice.value.Comparison;
import dev.solstice.value.DotPath;
import dev.solstice.value.Execution;
import dev.solstice.value.Numbers;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.Texts;
import dev.solstice.value.UploadedFile;
import dev.solstice.value.Values;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One value as one rule sees it.
 *
 * @param rule the rule that is being checked
 * @param rules all the rules of this field
 * @param booleans the names of the fields that have the rule "boolean"
 */
record Field(
        String name,
        PhpArray data,
        WrittenRule rule,
        List<WrittenRule> rules,
        Set<String> booleans,
        Execution execution) {
    List<String> arguments() {
        return rule.arguments();
    }

    boolean hasRule(String wanted) {
        return rules.stream().anyMatch(other -> other.name().equals(wanted));
    }

    /** True if a numeric text is measured by its value rather than by its length. */
    boolean numeric() {
        return hasRule("numeric") || hasRule("integer") || (comparesSizes() && Numbers.numeric(value()) != null);
    }

    boolean comparesSizes() {
        return rule.name().matches("[gl]te?");
    }

    @Nullable Object value() {
        return valueOf(name);
    }

    @Nullable Object valueOf(String path) {
        return DotPath.get(data, path, null);
    }

    boolean isPresent() {
        return DotPath.has(data, name);
    }

    /** True if only implicit rules, such as {@code required}, apply to the value. */
    boolean isEmpty() {
        return !isPresent()
                || (value() == null ? hasRule("nullable") : Values.isText(value()) && Values.isBlank(value()));
    }

    boolean isFilled(String path) {
        return !Values.isBlank(valueOf(path));
    }

    String argument(int index) {
        if (index >= arguments().size()) {
            throw new PhpError(
                    "InvalidArgumentException",
                    "a validation rule of \"" + name + "\" needs " + (index + 1) + " parameters");
        }
        return arguments().get(index);
    }

    /** Whether the value is text or a number that passes the test. */
    boolean text(Predicate<String> test) {
        return (Values.isText(value()) || value() instanceof Number) && test.test(Values.toText(value()));
    }

    boolean file(Predicate<UploadedFile> test) {
        return value() instanceof UploadedFile file && test.test(file);
    }

    /** What size rules measure: "numeric", "file", "string" or "array". */
    String measure() {
        if (numeric()) {
            return "numeric";
        }
        if (value() instanceof UploadedFile) {
            return "file";
        }
        return value() instanceof PhpArray ? "array" : "string";
    }

    /** A number's value, a file's kilobytes, a string's characters or an array's items. */
    Number sizeOf(@Nullable Object value) {
        Number number = numeric() ? Numbers.numeric(value) : null;
        if (number != null) {
            return number;
        }
        if (value instanceof UploadedFile file) {
            return file.size() / 1024.0;
        }
        return (long) (value instanceof PhpArray array ? array.size() : Texts.length(Values.toText(value)));
    }

    /** An argument that names another field stands for that field's size. */
    Number bound(int index) {
        Number literal = Numbers.parse(argument(index));
        return literal != null ? literal : sizeOf(valueOf(argument(index)));
    }

    int compareSize(int index) {
        return Comparison.compare(sizeOf(value()), bound(index));
    }
}
