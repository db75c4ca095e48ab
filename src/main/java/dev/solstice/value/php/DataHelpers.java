package dev.solstice.value.php;

import static java.util.Objects.requireNonNullElse;

import dev.solstice.value.Budget;
import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.DotPath;
import dev.solstice.value.NestedArray;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Laravel's {@code data_} helpers, whose paths lead through arrays and objects and may have wildcards. */
final class DataHelpers {
    private DataHelpers() {}

    static void addTo(Builtins functions) {
        functions.add(
                "data_get(target, key, default?)",
                call -> DotPath.search(call.get(0), call.get(1), () -> call.resolve(2), call.budget()));
        functions.add("data_set(&target, key, value, overwrite?)", call -> set(call, call.coercedBool(3, true)));
        functions.add("data_fill(&target, key, value)", call -> set(call, false));
    }

    private static Object set(Call call, boolean overwrite) {
        List<String> steps = DotPath.steps(requireNonNullElse(call.get(1), ""));
        if (steps.isEmpty() || steps.size() > NestedArray.MAX_DEPTH) {
            throw call.invalid("needs a path of 1 to " + NestedArray.MAX_DEPTH + " steps");
        }
        Object changed = new Assignment(call.get(2), overwrite, call.budget()).applyTo(call.get(0), steps);
        call.set(0, changed);
        return changed;
    }

    private record Assignment(@Nullable Object value, boolean overwrite, Budget budget) {
        /** An object is changed where it is. An array is copied, and anything else gives way to a new one. */
        Object applyTo(@Nullable Object target, List<String> steps) {
            String key = steps.get(0);
            List<String> rest = steps.subList(1, steps.size());
            if (target instanceof PhpObject object && !key.equals(DotPath.WILDCARD)) {
                store(object, key, next(object.hasProperty(key), object.property(key), rest));
                return object;
            }
            if (target instanceof PhpObject object) {
                Values.wrap(object.items()).forEach(item -> store(object, item.key(), next(true, item.value(), rest)));
                return object;
            }
            PhpArray array = target instanceof PhpArray given ? given : PhpArray.EMPTY;
            return key.equals(DotPath.WILDCARD)
                    ? budget.charge(array.map(item -> next(true, item.value(), rest)))
                    : array.with(key, next(array.containsKey(key), array.get(key), rest));
        }

        private void store(PhpObject object, Object key, @Nullable Object member) {
            object.setOffset(key, member);
            budget.store(object, key, member);
        }

        private @Nullable Object next(boolean exists, @Nullable Object old, List<String> rest) {
            budget.step();
            if (!rest.isEmpty()) {
                return applyTo(old, rest);
            }
            return overwrite || !exists ? value : old;
        }
    }
}
