package dev.solstice.value.collection;

import dev.solstice.value.Call;
import dev.solstice.value.Comparison;
import dev.solstice.value.DotPath;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClosure;
import dev.solstice.value.Values;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The arguments by which a collection's methods pick values and items. */
public final class Selectors {
    private Selectors() {}

    static Function<PhpArray.Entry, @Nullable Object> of(Call call, int index) {
        return of(call.get(index));
    }

    /** A closure, a path into each item, or null for the item itself. */
    public static Function<PhpArray.Entry, @Nullable Object> of(@Nullable Object selector) {
        if (selector instanceof PhpClosure closure) {
            return entry -> closure.invoke(entry.value(), entry.key());
        }
        return selector == null
                ? PhpArray.Entry::value
                : entry -> DotPath.get(entry.value(), Values.toText(selector), null);
    }

    /** A closure; a path; a path and a value; or a path, an operator and a value. */
    static Predicate<PhpArray.Entry> condition(Call call) {
        Function<PhpArray.Entry, @Nullable Object> selector = of(call, 0);
        if (call.count() < 2) {
            return entry -> Values.isTrue(selector.apply(entry));
        }
        String operator = call.count() > 2 ? call.string(1) : "=";
        Object wanted = call.get(call.count() > 2 ? 2 : 1);
        return entry -> {
            Object value = selector.apply(entry);
            call.budget().scan(value);
            return switch (operator) {
                case "!=", "<>" -> !Comparison.equal(value, wanted);
                case "<" -> Comparison.compare(value, wanted) < 0;
                case ">" -> Comparison.compare(wanted, value) < 0;
                case "<=" -> Comparison.compare(value, wanted) <= 0;
                case ">=" -> Comparison.compare(wanted, value) <= 0;
                case "===" -> Comparison.identical(value, wanted);
                case "!==" -> !Comparison.identical(value, wanted);
                default -> Comparison.equal(value, wanted);
            };
        };
    }

    /** Like {@link #condition}, but a lone argument that is no closure is a value to look for. */
    static Predicate<PhpArray.Entry> conditionOrValue(Call call) {
        return call.count() == 1 && !(call.get(0) instanceof PhpClosure)
                ? entry -> Comparison.equal(entry.value(), call.get(0))
                : condition(call);
    }

    /** Makes a method that gives a new collection out of one that gives its items. */
    static Methods.Method<PhpArray> collecting(BiFunction<PhpArray, Call, PhpArray> items) {
        return (source, call) -> PhpCollection.of(items.apply(source, call), call);
    }

    static PhpArray nested(PhpArray groups, Call call) {
        return groups.map(group -> PhpCollection.of(Values.wrap(group.value()), call));
    }
}
