package dev.solstice.value.collection;

import static java.util.Objects.requireNonNullElse;

import dev.solstice.value.Arithmetic;
import dev.solstice.value.ArrayOps;
import dev.solstice.value.ArraySets;
import dev.solstice.value.Builtin;
import dev.solstice.value.Call;
import dev.solstice.value.DotPath;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClass;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.format.Json;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Laravel's {@code Collection}: an array with methods. Most give a new collection, and a few change this one. */
public final class PhpCollection implements PhpObject {
    static final Methods<PhpCollection> METHODS = new Methods<PhpCollection>()
            .withAll(CollectionQueries.METHODS, PhpCollection::items)
            .withAll(CollectionFilters.METHODS, PhpCollection::items)
            .withAll(CollectionTransforms.METHODS, PhpCollection::items)
            .with(
                    "push add",
                    (self, call) -> self.become(
                            ArrayOps.reduce(
                                    call.rest(0),
                                    (items, entry) -> Values.wrap(items).plus(entry.value()),
                                    self.items),
                            call))
            .with("put", (self, call) -> self.become(self.items.with(call.get(0), call.get(1)), call))
            .with(
                    "prepend",
                    (self, call) -> self.become(
                            call.has(1)
                                    ? Arithmetic.add(PhpArray.EMPTY.with(call.get(1), call.get(0)), self.items)
                                    : ArraySets.merge(PhpArray.list(call.get(0)), self.items),
                            call))
            .with("forget", (self, call) -> self.become(CollectionFilters.byKeys(self.items, call, false), call))
            .with("transform", (self, call) -> self.become(self.items.map(Selectors.of(call, 0)), call))
            .with("pop", (self, call) -> self.giveUp(self.items.last(), ArrayOps.slice(self.items, 0, -1, true)))
            .with("shift", (self, call) -> self.giveUp(self.items.first(), ArrayOps.slice(self.items, 1, null, false)))
            .with(
                    "pull",
                    (self, call) -> self.giveUp(
                            DotPath.get(self.items, call.string(0), call.get(1)), self.items.without(call.get(0))))
            .with("each", (self, call) -> {
                for (PhpArray.Entry entry : self.items) {
                    if (Objects.equals(call.closure(0).invoke(entry.value(), entry.key()), false)) {
                        break;
                    }
                }
                return self;
            })
            .with("pipe", (self, call) -> call.closure(0).invoke(self))
            .with("when", (self, call) -> self.branch(call, call.bool(0, false)))
            .with("unless", (self, call) -> self.branch(call, !call.bool(0, false)));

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
        PhpArray next = Values.wrap(changed);
        call.budget().copied(next);
        items = call.budget().charge(next, (long) Math.max(0, next.size() - items.size()) * PhpArray.ENTRY_BYTES);
        return this;
    }

    private @Nullable Object giveUp(@Nullable Object value, PhpArray rest) {
        items = rest;
        return value;
    }

    private Object branch(Call call, boolean condition) {
        int index = condition ? 1 : 2;
        return requireNonNullElse(call.has(index) ? call.closure(index).invoke(this, call.get(0)) : null, this);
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
