package dev.solstice.value.collection;

import dev.solstice.value.Arithmetic;
import dev.solstice.value.ArrayOps;
import dev.solstice.value.ArraySets;
import dev.solstice.value.Builtin;
import dev.solstice.value.Call;
import dev.solstice.value.DotPath;
import dev.solstice.value.Execution;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClass;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Texts;
import dev.solstice.value.ValueHolder;
import dev.solstice.value.Values;
import dev.solstice.value.format.Json;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Laravel's {@code Collection}: an array with methods. Most give a new collection, and a few change this one. */
public final class PhpCollection implements PhpObject, ValueHolder {
    static final Methods<PhpCollection> METHODS = new Methods<PhpCollection>()
            .withAll(CollectionQueries.METHODS, PhpCollection::items)
            .withAll(CollectionFilters.METHODS, PhpCollection::items)
            .withAll(CollectionTransforms.METHODS, PhpCollection::items)
            .withAll(CollectionOrders.METHODS, PhpCollection::items)
            .withAll(CollectionGroups.METHODS, PhpCollection::items)
            .withAll(Conditions.methods((PhpCollection self) -> self.items.isEmpty()), self -> self)
            .with("push(...values)", PhpCollection::push)
            .with("add(item)", PhpCollection::push)
            .with(
                    "put(key, value)",
                    (self, call) -> self.become(
                            call.has(0) ? self.items.with(call.get(0), call.get(1)) : self.items.plus(call.get(1)),
                            call))
            .with("getOrPut(key, value)", (self, call) -> {
                if (!self.items.containsKey(call.get(0))) {
                    Object value = call.resolve(1);
                    self.become(self.items.with(call.get(0), value), call);
                }
                return self.items.get(call.get(0));
            })
            .with(
                    "prepend(value, key?)",
                    (self, call) -> self.become(
                            call.has(1)
                                    ? Arithmetic.add(PhpArray.EMPTY.with(call.get(1), call.get(0)), self.items)
                                    : ArraySets.merge(PhpArray.list(call.get(0)), self.items),
                            call))
            .with("forget(keys)", (self, call) -> self.become(CollectionFilters.without(self.items, call), call))
            .with("transform(callback)", (self, call) -> self.become(self.items.map(Selectors.of(call, 0)), call))
            .with("pop(count?)", (self, call) -> self.remove(call, true))
            .with("shift(count?)", (self, call) -> self.remove(call, false))
            .with("pull(key, default?)", PhpCollection::pull)
            .with("splice(offset, length?, replacement?)", (self, call) -> {
                ArraySets.Splice splice = ArraySets.splice(
                        self.items, call.integer(0, 0), call.integerOrNull(1), Values.wrap(call.get(2)));
                self.become(splice.result(), call);
                return of(splice.removed(), call);
            })
            .with(
                    "each(callback)",
                    (self, call) -> self.each(entry -> call.closure(0).invoke(entry.value(), entry.key())))
            .with("eachSpread(callback)", (self, call) -> self.each(entry -> CollectionTransforms.spread(entry, call)))
            .with("pipe(callback)", (self, call) -> call.closure(0).invoke(self));

    private PhpArray items;

    public PhpCollection(PhpArray items) {
        this.items = items;
    }

    /** {@code collect(value)}. */
    public static PhpCollection of(Call call) {
        return of(Values.wrap(call.get(0)), call);
    }

    static PhpCollection of(PhpArray items, Call call) {
        return new PhpCollection(call.budget().charge(items));
    }

    public static PhpClass type() {
        return new PhpClass("Collection")
                .constructor("items?", PhpCollection::of)
                .method("make(items?)", PhpCollection::of)
                .method("wrap(value)", PhpCollection::of)
                .method("empty()", call -> of(PhpArray.EMPTY, call))
                .method(
                        "unwrap(value)",
                        call -> call.get(0) instanceof PhpCollection collection ? collection.items : call.get(0))
                .method("range(from, to)", call -> of(ArrayOps.range(call), call))
                .method(
                        "times(number, callback?)",
                        call -> of(
                                call.integer(0, 0) < 1
                                        ? PhpArray.EMPTY
                                        : ArrayOps.range(1L, call.number(0), 1L, call.budget())
                                                .map(Selectors.of(call, 1)),
                                call))
                .instances(METHODS);
    }

    private PhpCollection become(@Nullable Object changed, Call call) {
        items = Values.wrap(changed);
        call.budget().spend(items, 0);
        return this;
    }

    /** Takes items from one end: the item itself if one is asked for, and otherwise a collection in the order taken. */
    private @Nullable Object remove(Call call, boolean fromEnd) {
        int count = call.integer(0, 1);
        PhpArray.Builder taken = PhpArray.builder();
        while (taken.size() < count && !items.isEmpty()) {
            call.budget().step();
            taken.add(fromEnd ? items.last() : items.first());
            items = fromEnd ? items.withoutLast() : items.withoutFirst();
            if (!fromEnd && !items.isList()) {
                call.budget().copied(items);
            }
        }
        return count == 1 ? taken.build().first() : of(taken.build(), call);
    }

    private PhpCollection push(Call call) {
        return become(CollectionTransforms.append(items, call.rest(0)), call);
    }

    private @Nullable Object pull(Call call) {
        if (!DotPath.has(items, call.string(0))) {
            return call.resolve(1);
        }
        Object value = DotPath.get(items, call.string(0), null);
        items = DotPath.without(items, call.string(0));
        return value;
    }

    /** Visits the items until a visit gives false. */
    private PhpCollection each(Function<PhpArray.Entry, @Nullable Object> visit) {
        for (PhpArray.Entry entry : items) {
            if (Objects.equals(visit.apply(entry), false)) {
                break;
            }
        }
        return this;
    }

    @Override
    public void forEachValue(Consumer<@Nullable Object> visitor) {
        visitor.accept(items);
    }

    @Override
    public String className() {
        return "Collection";
    }

    @Override
    public boolean isInstanceOf(String name) {
        return List.of("collection", "countable", "traversable", "arrayaccess", "arrayable")
                .contains(Texts.lower(name));
    }

    @Override
    public PhpArray items() {
        return items;
    }

    @Override
    public @Nullable Object property(String name) {
        return items.get(name);
    }

    @Override
    public @Nullable Object magicProperty(String name, Execution execution) {
        return HigherOrderProxy.METHODS.contains(name) ? new HigherOrderProxy(this, name, execution) : null;
    }

    @Override
    public void setOffset(@Nullable Object key, @Nullable Object value) {
        items = key == null ? items.plus(value) : items.with(key, value);
    }

    @Override
    public void unsetOffset(Object key) {
        items = items.without(key);
    }

    @Override
    public Builtin.@Nullable Body method(String name) {
        return METHODS.bind(this, name);
    }

    @Override
    public String text() {
        return Json.encode(items, 0);
    }

    @Override
    public PhpCollection copy() {
        return new PhpCollection(items);
    }
}
