package dev.solstice.value.collection;

import static java.util.Objects.requireNonNullElse;

import dev.solstice.value.Arithmetic;
import dev.solstice.value.ArrayOps;
import dev.solstice.value.Budget;
import dev.solstice.value.Call;
import dev.solstice.value.Methods;
import dev.solstice.value.Orders;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClosure;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.format.Json;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The methods of a collection that give something other than a collection. */
final class CollectionQueries {
    static final Methods<PhpArray> METHODS = new Methods<PhpArray>()
            .with("all", (items, call) -> items)
            .with("toArray", (items, call) -> unwrap(items, call.budget()))
            .with("toJson", (items, call) -> Json.encode(items, call.integer(0, 0), call.budget()))
            .with("count", (items, call) -> (long) items.size())
            .with("isEmpty", (items, call) -> items.isEmpty())
            .with("isNotEmpty", (items, call) -> !items.isEmpty())
            .with("get", (items, call) -> items.containsKey(call.get(0)) ? items.get(call.get(0)) : call.get(1))
            .with("has", (items, call) -> call.names(0).stream().allMatch(items::containsKey))
            .with("first", CollectionQueries::first)
            .with("last", (items, call) -> first(ArrayOps.reverse(items, true), call))
            .with(
                    "firstWhere",
                    (items, call) -> items.filter(Selectors.condition(call)).first())
            .with("contains some", (items, call) -> items.stream().anyMatch(Selectors.conditionOrValue(call)))
            .with("doesntContain", (items, call) -> items.stream().noneMatch(Selectors.conditionOrValue(call)))
            .with("every", (items, call) -> items.stream().allMatch(Selectors.condition(call)))
            .with(
                    "search",
                    (items, call) -> call.get(0) instanceof PhpClosure
                            ? items.stream()
                                    .filter(Selectors.condition(call))
                                    .findFirst()
                                    .map(PhpArray.Entry::key)
                                    .orElse(false)
                            : requireNonNullElse(
                                    ArrayOps.search(items, call.get(0), call.bool(1, false), call.budget()), false))
            .with("random", (items, call) -> {
                PhpArray chosen = ArrayOps.sample(
                        items, call.integer(0, 1), call.execution().random());
                return call.has(0) ? PhpCollection.of(chosen, call) : chosen.first();
            })
            .with(
                    "reduce",
                    (items, call) -> ArrayOps.reduce(
                            items,
                            (carry, entry) -> call.closure(0).invoke(carry, entry.value(), entry.key()),
                            call.get(1)))
            .with("sum", (items, call) -> ArrayOps.sum(present(items, call)))
            .with("avg average", (items, call) -> average(present(items, call)))
            .with("median", CollectionQueries::median)
            .with("min", (items, call) -> ArrayOps.extreme(present(items, call), -1, call.budget()))
            .with("max", (items, call) -> ArrayOps.extreme(present(items, call), 1, call.budget()))
            .with(
                    "join",
                    (items, call) ->
                            Texts.join(items.values(), call.string(0), call.string(1, call.string(0)), call.budget()))
            .with(
                    "implode",
                    (items, call) -> call.get(0) instanceof PhpClosure
                                    || items.first() instanceof PhpArray
                                    || items.first() instanceof PhpObject
                            ? Texts.join(items.map(Selectors.of(call, 0)).values(), call.string(1), call.budget())
                            : Texts.join(items.values(), call.string(0), call.budget()))
            .with("lists", (items, call) -> CollectionTransforms.pluck(items, call));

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
        return found.isPresent() ? found.get().value() : call.get(1);
    }

    private static PhpArray present(PhpArray items, Call call) {
        return items.map(Selectors.of(call, 0)).filter(entry -> entry.value() != null);
    }

    private static @Nullable Object average(PhpArray numbers) {
        return numbers.isEmpty() ? null : Arithmetic.divide(ArrayOps.sum(numbers), (long) numbers.size());
    }

    private static @Nullable Object median(PhpArray items, Call call) {
        PhpArray sorted = ArrayOps.sort(present(items, call), Orders.by(PhpArray.Entry::value, 0, call.budget()));
        return average(ArrayOps.slice(sorted, (sorted.size() - 1) / 2, 2 - sorted.size() % 2, false));
    }
}
