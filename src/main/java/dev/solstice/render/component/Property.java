package dev.solstice.render.component;

import static java.util.Objects.requireNonNull;

import dev.solstice.value.DotPath;
import dev.solstice.value.Numbers;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.format.Formats;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A setting of a component, with its type.
 *
 * @param fallback the default, as a value of PHP's. Text can name a URL parameter, as {@code {{ :page }}} does.
 * @param reader turns a value into the type, or gives null if it cannot
 * @param description what the editor says about it
 */
public record Property<T>(
        String name, Object fallback, Function<Object, @Nullable T> reader, Kind kind, String description) {
    private static final Pattern PARAMETER = Pattern.compile("\\{\\{\\s*+:([\\w-]++)\\s*+}}");

    /** The types, each as an error message names it. */
    public enum Kind {
        TEXT("text"),
        INTEGER("a whole number"),
        FLAG("true or false"),
        LIST("a list"),
        DICTIONARY("written as %s[key] = value");
        private final String expected;

        Kind(String expected) {
            this.expected = expected;
        }
    }

    public static Property<String> text(String name, String fallback) {
        return new Property<>(
                name, fallback, value -> value instanceof PhpArray ? null : Values.toText(value), Kind.TEXT, "");
    }

    public static Property<Long> integer(String name, long fallback) {
        return new Property<>(
                name,
                fallback,
                value -> Numbers.numeric(value) instanceof Long number ? number : null,
                Kind.INTEGER,
                "");
    }

    public static Property<Boolean> flag(String name, boolean fallback) {
        return new Property<>(name, fallback, value -> Formats.truth(Values.toText(value)), Kind.FLAG, "");
    }

    /** One value, or several written {@code name[] = …}. */
    public static Property<List<String>> list(String name) {
        return new Property<>(
                name,
                PhpArray.EMPTY,
                value -> Values.wrap(value).values().stream()
                        .map(item -> Values.toText(item).strip())
                        .filter(item -> !item.isEmpty())
                        .toList(),
                Kind.LIST,
                "");
    }

    /** Values written {@code name[key] = …}. */
    public static Property<PhpArray> dictionary(String name) {
        return new Property<>(
                name,
                PhpArray.EMPTY,
                value -> Values.isBlank(value) ? PhpArray.EMPTY : Values.items(value),
                Kind.DICTIONARY,
                "");
    }

    /** The URL parameter that a template's settings for the component, or else the default, set it to with {@code {{ :name }}}. */
    public Optional<String> parameterIn(PhpArray settings) {
        Matcher parameter = PARAMETER.matcher(DotPath.get(settings, name, fallback) instanceof String text ? text : "");
        return parameter.matches() ? Optional.of(parameter.group(1)) : Optional.empty();
    }

    public Property<T> describedAs(String text) {
        return new Property<>(name, fallback, reader, kind, text);
    }

    /** Null, which is what an absent URL parameter gives, means the default. So does an empty value that the type cannot hold. */
    public T read(@Nullable Object given) {
        T value = given == null ? null : reader.apply(given);
        if (value == null && Values.isTrue(given)) {
            throw new PhpError("the property \"" + name + "\" must be " + kind.expected.replace("%s", name) + ", not \""
                    + Texts.abbreviate(Values.toText(given)) + "\"");
        }
        return value != null
                ? value
                : requireNonNull(
                        reader.apply(fallback instanceof String text && text.startsWith("{{") ? "" : fallback));
    }
}
