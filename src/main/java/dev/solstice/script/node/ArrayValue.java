package dev.solstice.script.node;

import dev.solstice.script.runtime.Expression;
import dev.solstice.script.runtime.Scope;
import dev.solstice.value.Budget;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code [a, k => b, ...c]}. On the left of {@code =} it takes an array apart, and then an item can be left out. */
public record ArrayValue(List<Item> items) implements Expression.Target {
    public record Item(@Nullable Expression key, @Nullable Expression value, boolean spread) {}

    @Override
    public PhpArray evaluate(Scope scope) {
        PhpArray.Builder array = PhpArray.builder();
        for (Item item : items) {
            if (item.value() == null) {
                throw new PhpError("Error", "an array cannot have an empty item");
            }
            if (item.spread()) {
                array.mergeAll(spread(item.value().evaluate(scope), array.size(), scope.budget()));
            } else if (item.key() == null) {
                array.add(item.value().evaluate(scope));
            } else {
                array.put(item.key().evaluate(scope), item.value().evaluate(scope));
            }
        }
        return scope.budget().charge(array.build());
    }

    static PhpArray spread(@Nullable Object value, int before, Budget budget) {
        PhpArray entries = Values.items(value);
        if (entries == null) {
            throw new PhpError("Error", "only an array can be unpacked, not " + Values.typeName(value));
        }
        budget.expect((long) before + entries.size(), PhpArray.ENTRY_BYTES);
        return entries;
    }

    @Override
    public void assign(Scope scope, @Nullable Object value) {
        for (int position = 0; position < items.size(); position++) {
            Item item = items.get(position);
            Expression key = item.key() == null ? new Constant((long) position) : item.key();
            if (item.value() instanceof Expression.Target target) {
                target.assign(
                        scope,
                        Values.items(value) == null ? null : new Element(new Constant(value), key).evaluate(scope));
            } else if (item.value() != null) {
                throw new PhpError("Error", "a list can assign only to variables");
            }
        }
    }
}
