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
import dev.solstice.value.date.DateParser;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One value as one rule sees it. */
record Field(String name, PhpArray data, List<String> arguments, boolean numeric, Execution execution) {
    @Nullable Object value() {
        return valueOf(name);
    }

    @Nullable Object valueOf(String path) {
        return DotPath.get(data, path, null);
    }

    boolean isPresent() {
        return DotPath.has(data, name);
    }

    boolean isFilled(String path) {
        return !Values.isBlank(valueOf(path));
    }

    String argument(int index) {
        if (index >= arguments.size()) {
            throw new PhpError(
                    "InvalidArgumentException",
                    "a validation rule of \"" + name + "\" needs " + (index + 1) + " parameters");
        }
        return arguments.get(index);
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
        return numeric
                ? "numeric"
                : value() instanceof UploadedFile ? "file" : value() instanceof PhpArray ? "array" : "string";
    }

    /** A number's value, a file's kilobytes, a string's characters or an array's items. */
    Number sizeOf(@Nullable Object value) {
        Number number = numeric ? Numbers.numeric(value) : null;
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

    @Nullable ZonedDateTime date(@Nullable Object value) {
        return Values.isBlank(value) || !Values.isText(value)
                ? null
                : DateParser.parse(Values.toText(value), execution.now());
    }
}
