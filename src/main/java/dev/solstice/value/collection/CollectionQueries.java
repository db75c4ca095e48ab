package dev.solstice.value.collection;

import static java.util.Objects.requireNonNullElse;

import dev.solstice.value.Arithmetic;
import dev.solstice.value.ArrayOps;
import dev.solstice.value.ArraySets;
import dev.solstice.value.Budget;
import dev.solstice.value.Call;
import dev.solstice.value.DotPath;
import dev.solstice.value.MersenneTwister;
import dev.solstice.value.Methods;
import dev.solstice.value.Orders;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClosure;
import dev.solstice.value.PhpError;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.format.Json;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The methods of a collection that give something other than a collection. */
final class CollectionQueries {
    static final Methods<PhpArray> METHODS = new Methods<PhpArray>()
            .with("all()", (items, call) -> items)
            .with("toArray()", (items, call) -> unwrap(items, call.budget()))
            .with("toJson(options?)", (items, call) -> Json.encode(items, call.integer(0, 0), call.budget()))
            .with("count()", (items, call) -> (long) items.size())
            .with("isEmpty()", (items, call) -> items.isEmpty())
            .with("isNotEmpty()", (items, call) -> !items.isEmpty())
            .with("containsOneItem()", (items, call) -> items.size() == 1)
            .with(
                    "get(key, default?)",
                    (items, call) -> items.containsKey(call.get(0)) ? items.get(call.get(0)) : call.resolve(1))
            .with(
                    "hasAny(key, ...more)",
                    (items, call) -> call.names(0).stream().anyMatch(items::containsKey))
            .with("has(key, ...more)", (items, call) -> call.names(0).stream().allMatch(items::containsKey))
            .with("first(callback?, default?)", CollectionQueries::first)
            .with("last(callback?, default?)", (items, call) -> first(ArrayOps.reverse(items, true), call))
            .with(
                    "firstWhere(key, operator?, value?)",
                    (items, call) -> items.filter(Selectors.condition(call)).first())
            .with(
                    "firstOrFail(key?, operator?, value?)",
                    (items, call) -> required(items, call).first())
            .with("sole(key?, operator?, value?)", CollectionQueries::sole)
            .with(
                    "value(key, default?)",
                    (items, call) -> DotPath.search(
                            items.filter(Selectors.condition(call.with(call.get(0))))
                                    .first(),
                            call.get(0),
                            () -> call.resolve(1),
                            call.budget()))
            .with(
                    "containsStrict(key, value?)",
                    (items, call) -> items.stream()
                            .anyMatch(
                                    call.count() > 1
                                            ? Selectors.condition(call.with(call.get(0), "===", call.get(1)))
                                            : Selectors.closureOrIdentical(call)))
            .with(
                    "contains some(key, operator?, value?)",
                    (items, call) -> items.stream().anyMatch(Selectors.conditionOrValue(call)))
            .with(
                    "doesntContain(key, operator?, value?)",
                    (items, call) -> items.stream().noneMatch(Selectors.conditionOrValue(call)))
            .with(
                    "every(key, operator?, value?)",
                    (items, call) -> items.stream().allMatch(Selectors.condition(call)))
            .with(
                    "search(value, strict?)",
                    (items, call) -> call.get(0) instanceof PhpClosure
                            ? items.stream()
                                    .filter(Selectors.condition(call))
                                    .findFirst()
                                    .map(PhpArray.Entry::key)
                                    .orElse(false)
                            : requireNonNullElse(
                                    ArrayOps.search(items, call.get(0), call.bool(1, false), call.budget()), false))
            .with("random(number?)", (items, call) -> {
                int number = call.get(0) instanceof PhpClosure closure
                        ? (int) Values.toLong(closure.invoke(new PhpCollection(items)))
                        : call.integer(0, 1);
                PhpArray chosen = ArrayOps.sample(items, number, MersenneTwister.seededOrRandom(call.execution()));
                return call.has(0) ? PhpCollection.of(chosen, call) : chosen.first();
            })
            .with(
                    "reduce(callback, initial?)",
                    (items, call) -> ArrayOps.reduce(
                            items,
                            (carry, entry) -> call.closure(0).invoke(carry, entry.value(), entry.key()),
                            call.get(1),
                            call.budget()))
            .with("sum(mixed callback?)", (items, call) -> ArrayOps.sum(present(items, call)))
            .with("avg average(mixed callback?)", (items, call) -> average(present(items, call)))
            .with("median(key?)", CollectionQueries::median)
            .with("mode(key?)", CollectionQueries::mode)
            .with("min(mixed callback?)", (items, call) -> ArrayOps.extreme(present(items, call), -1, call.budget()))
            .with("max(mixed callback?)", (items, call) -> ArrayOps.extreme(present(items, call), 1, call.budget()))
            .with(
                    "join(glue, finalGlue?)",
                    (items, call) -> Texts.join(
                            items.values(),
                            call.string(0),
                            call.string(call.string(1).isEmpty() ? 0 : 1),
                            call.budget()))
            .with("implode(value, glue?)", CollectionQueries::implode)
            .with("lists(value, key?)", (items, call) -> Selectors.pluck(items, call, 0));

    private CollectionQueries() {}

    private static PhpArray unwrap(PhpArray items, Budget budget) {
        return budget.charge(items.map(
                entry -> entry.value() instanceof PhpCollection inner ? unwrap(inner.items(), budget) : entry.value()));
    }

    private static @Nullable Object first(PhpArray items, Call call) {
        Function<PhpArray.Entry, @Nullable Object> test = Selectors.of(call, 0);
        Optional<PhpArray.Entry> found = items.stream()
                .filter(entry -> !call.has(0) || Values.isTrue(test.apply(entry)))
                .findFirst();
        return found.isPresent() ? found.get().value() : call.resolve(1);
    }

    /** The items that meet the condition, if there is one. There must be some. */
    private static PhpArray required(PhpArray items, Call call) {
        PhpArray found = call.has(0) ? items.filter(Selectors.condition(call)) : items;
        if (found.isEmpty()) {
            throw new PhpError("ItemNotFoundException", "no item was found");
        }
        return found;
    }

    private static @Nullable Object sole(PhpArray items, Call call) {
        PhpArray found = required(items, call);
        if (found.size() > 1) {
            throw new PhpError("MultipleItemsFoundException", found.size() + " items were found.");
        }
        return found.first();
    }

    /** Items that are arrays or objects need a selector before the glue. Fluent strings count as strings. */
    private static String implode(PhpArray items, Call call) {
        boolean selects = call.get(0) instanceof PhpClosure
                || items.first() instanceof PhpArray
                || (items.first() instanceof PhpObject object && !object.isInstanceOf("Stringable"));
        return selects
                ? Texts.join(items.map(Selectors.of(call, 0)).values(), call.string(1), call.budget())
                : Texts.join(items.values(), call.string(0), call.budget());
    }

    private static @Nullable PhpArray mode(PhpArray items, Call call) {
        PhpArray counts = ArraySets.group(items, Selectors.key(call, 0), false)
                .map(group -> (long) Values.wrap(group.value()).size());
        Object highest = ArrayOps.extreme(counts, 1, call.budget());
        return items.isEmpty()
                ? null
                : PhpArray.listOf(counts.filter(count -> Objects.equals(count.value(), highest))
                        .keys());
    }

    /** The selected values that are not null. Unlike in other methods, a closure is given no key. */
    private static PhpArray present(PhpArray items, Call call) {
        PhpArray selected = call.get(0) instanceof PhpClosure closure
                ? items.map(entry -> closure.invoke(entry.value()))
                : items.map(Selectors.of(call, 0));
        return selected.filter(entry -> entry.value() != null);
    }

    private static @Nullable Object average(PhpArray numbers) {
        return numbers.isEmpty() ? null : Arithmetic.divide(ArrayOps.sum(numbers), (long) numbers.size());
    }

    private static @Nullable Object median(PhpArray items, Call call) {
        PhpArray sorted = ArrayOps.sort(present(items, call), Orders.by(PhpArray.Entry::value, 0, call.budget()));
        int middle = sorted.size() / 2;
        return sorted.size() % 2 == 1 ? sorted.valueAt(middle) : average(ArrayOps.slice(sorted, middle - 1, 2, false));
    }
}
