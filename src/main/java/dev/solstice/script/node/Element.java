package dev.solstice.script.node;

import dev.solstice.script.runtime.Expression;
import dev.solstice.script.runtime.Scope;
import dev.solstice.value.Budget;
import dev.solstice.value.Bytes;
import dev.solstice.value.Cell;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Slot;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import org.jspecify.annotations.Nullable;

/** {@code holder[key]}, or {@code holder[]} if there is no key. */
public record Element(Expression holder, @Nullable Expression key) implements Expression.Place {
    @Override
    public @Nullable Object evaluate(Scope scope) {
        Object container = holder.evaluate(scope);
        if (key == null) {
            throw new PhpError("Error", "[] can be written to, but not read");
        }
        Object index = PhpArray.key(key.evaluate(scope));
        Object value = read(container, index, scope.budget());
        boolean found = value != null
                || (container instanceof PhpArray array
                        ? array.containsKey(index)
                        : container instanceof PhpObject || (container == null && Member.isNullSafe(holder)));
        if (!found) {
            throw new PhpError(
                    "undefined key \"" + Texts.abbreviate(index.toString()) + "\" in " + Values.typeName(container));
        }
        return value;
    }

    @Override
    public @Nullable Object probe(Scope scope) {
        Object container = holder.probe(scope);
        return key == null ? null : read(container, PhpArray.key(key.evaluate(scope)), scope.budget());
    }

    static @Nullable Object read(@Nullable Object container, Object index, Budget budget) {
        if (container instanceof PhpArray array) {
            return array.get(index);
        }
        if (container instanceof PhpObject object) {
            return budget.hold(object.offset(index));
        }
        if (!Values.isText(container) || !(index instanceof Long offset)) {
            return null;
        }
        budget.scan(container);
        String raw = budget.textViews().bytes(Values.toText(container)).text();
        long at = offset < 0 ? raw.length() + offset : offset;
        return at < 0 || at >= raw.length() ? null : Bytes.text(raw.substring((int) at, (int) at + 1));
    }

    @Override
    public Slot slot(Scope scope) {
        Slot above = holder instanceof Expression.Place place
                ? place.slot(scope)
                : new Cell(scope.budget(), holder.evaluate(scope));
        return new ElementSlot(above, key == null ? null : PhpArray.key(key.evaluate(scope)), scope.budget());
    }
}
