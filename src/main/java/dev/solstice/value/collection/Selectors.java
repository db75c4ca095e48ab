package dev.solstice.value.collection;

import static java.util.Objects.requireNonNullElse;

import dev.solstice.value.ArrayOps;
import dev.solstice.value.Budget;
import dev.solstice.value.Call;
import dev.solstice.value.Comparison;
import dev.solstice.value.DotPath;
import dev.solstice.value.Limits;
import dev.solstice.value.Methods;
import dev.solstice.value.Orders;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClosure;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Values;
import java.util.Comparator;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The arguments by which a collection's methods pick values and items. */
public final class Selectors {
    private Selectors() {}

    static Function<PhpArray.Entry, @Nullable Object> of(Call call, int index) {
        return of(call.get(index), call.budget());
    }

    /** A closure, a path into each item, or null for the item itself. */
    public static Function<PhpArray.Entry, @Nullable Object> of(@Nullable Object selector) {
        return of(selector, new Budget(Limits.DEFAULT));
    }

    private static Function<PhpArray.Entry, @Nullable Object> of(@Nullable Object selector, Budget budget) {
        if (selector instanceof PhpClosure closure) {
            return entry -> closure.invoke(entry.value(), entry.key());
        }
        return entry -> DotPath.search(entry.value(), selector, () -> null, budget);
    }

    /** A selector whose results become keys, so that an object such as a date stands for its text. */
    public static Function<PhpArray.Entry, @Nullable Object> key(Call call, int index) {
        return of(call, index).andThen(Selectors::asKey);
    }

    static @Nullable Object asKey(@Nullable Object value) {
        return value instanceof PhpObject ? Values.toText(value) : value;
    }

    /** The arguments from {@code first} on select each value and, optionally, its key. */
    public static PhpArray pluck(PhpArray items, Call call, int first) {
        return call.has(first + 1)
                ? ArrayOps.rekey(items, key(call, first + 1), of(call, first))
                : items.map(of(call, first)).toList();
    }

    /** The first argument is a selector, followed by sort flags. It can also be a list of the steps of an order. */
    public static PhpArray sortBy(PhpArray items, Call call, boolean descending) {
        if (call.get(0) instanceof PhpArray steps) {
            // Laravel 9 takes the directions from the steps alone.
            return steps.values().stream()
                    .map(step -> order(Values.wrap(step), call.budget()))
                    .reduce(Comparator::thenComparing)
                    .map(order -> ArrayOps.sort(items, order))
                    .orElse(items);
        }
        PhpArray sortKeys = items.map(of(call, 0));
        Comparator<PhpArray.Entry> order =
                Orders.by(entry -> sortKeys.get(entry.key()), call.integer(1, 0), call.budget());
        return ArrayOps.sort(items, descending ? order.reversed() : order);
    }

    /** A comparing closure, or a path that a direction may follow. Only "asc" and true mean ascending. */
    private static Comparator<PhpArray.Entry> order(PhpArray step, Budget budget) {
        if (step.first() instanceof PhpClosure comparison) {
            return Orders.by(PhpArray.Entry::value, comparison);
        }
        Comparator<PhpArray.Entry> order = Orders.by(of(step.first(), budget), 0, budget);
        Object direction = requireNonNullElse(step.get(1L), true);
        return direction.equals(true) || direction.equals("asc") ? order : order.reversed();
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

    /** A closure, or a value that the item must be identical to. */
    static Predicate<PhpArray.Entry> closureOrIdentical(Call call) {
        return call.get(0) instanceof PhpClosure
                ? condition(call)
                : entry -> Comparison.identical(entry.value(), call.get(0));
    }

    /** Makes a method that gives a new collection out of one that gives its items. */
    static Methods.Method<PhpArray> collecting(BiFunction<PhpArray, Call, PhpArray> items) {
        return (source, call) -> PhpCollection.of(items.apply(source, call), call);
    }
}
