package dev.solstice.script.node;

import dev.solstice.script.runtime.Expression;
import dev.solstice.script.runtime.Instance;
import dev.solstice.script.runtime.Location;
import dev.solstice.script.runtime.Routine;
import dev.solstice.script.runtime.Scope;
import dev.solstice.value.Builtin;
import dev.solstice.value.Call;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Signature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The arguments written in a call. */
public record CallArguments(List<Argument> list) {
    public record Argument(@Nullable String name, Expression value, boolean spread) {}

    public static final CallArguments NONE = new CallArguments(List.of());

    /** Calls a function that was written in PHP. */
    @Nullable Object pass(Routine routine, Instance instance, Consumer<Scope> capture, Scope scope) {
        return routine.call(instance, evaluate(scope, routine::takesReference), capture);
    }

    /** Calls a function or static method of the library. */
    @Nullable Object pass(Builtin builtin, Scope scope, Location location) {
        return pass(builtin, null, scope, location);
    }

    /** Calls a method that the library gives an object. */
    @Nullable Object pass(Builtin builtin, @Nullable PhpObject receiver, Scope scope, Location location) {
        PhpArray given = evaluate(scope, builtin::takesReference);
        List<@Nullable Object> values = new ArrayList<>();
        for (PhpArray.Entry entry : given) {
            int index = entry.key() instanceof Long position
                    ? position.intValue()
                    : builtin.parameters().indexOf(entry.key().toString());
            if (index < 0) {
                throw location.unsupported(
                        "the named argument \"" + entry.key() + "\" of " + builtin.name() + "() is not supported");
            }
            values.addAll(Collections.nCopies(Math.max(0, index + 1 - values.size()), Call.OMITTED));
            boolean callback = entry.value() != null && builtin.signature().is(index, Signature.Kind.CALLABLE);
            values.set(index, callback ? Callables.of(entry.value(), scope, location) : entry.value());
        }
        int firstMissing = values.contains(Call.OMITTED) ? values.indexOf(Call.OMITTED) : values.size();
        if (firstMissing < builtin.required()) {
            throw new PhpError(
                    "ArgumentCountError",
                    builtin.name() + "() needs the argument $"
                            + builtin.parameters().get(firstMissing));
        }
        try {
            return scope.execution().call(builtin, receiver, values.toArray());
        } catch (RuntimeException failure) {
            throw location.locate(failure);
        }
    }

    /** The argument of a call that has just one, given by position, or else null. */
    @Nullable Expression onlyValue() {
        if (list.size() != 1) {
            return null;
        }
        Argument only = list.get(0);
        return only.name() == null && !only.spread() ? only.value() : null;
    }

    /** Warnings about those of the arguments that the function ignores. A null only holds a place, so it gets none. */
    public List<String> describeIgnoredBy(Builtin builtin) {
        List<String> warnings = new ArrayList<>();
        for (int position = 0; position < list.size(); position++) {
            Argument argument = list.get(position);
            if (!argument.spread() && !argument.value().equals(Constant.NULL)) {
                int index =
                        argument.name() == null ? position : builtin.signature().indexOf(argument.name());
                builtin.describeIgnored(index).ifPresent(warnings::add);
            }
        }
        return warnings;
    }

    /** The values by position or name, with a slot for each that is wanted by reference. */
    PhpArray evaluate(Scope scope, IntPredicate byReference) {
        PhpArray.Builder values = PhpArray.builder();
        for (Argument argument : list) {
            Expression value = argument.value();
            if (argument.spread()) {
                values.mergeAll(ArrayValue.spread(value.evaluate(scope), values.size(), scope.budget()));
            } else if (argument.name() != null) {
                values.put(argument.name(), value.evaluate(scope));
            } else if (byReference.test(values.size()) && value instanceof Expression.Place place) {
                values.add(place.slot(scope));
            } else {
                values.add(value.evaluate(scope));
            }
        }
        return values.build();
    }

    public static CallArguments of(@Nullable Object... values) {
        return new CallArguments(Arrays.stream(values)
                .map(value -> new Argument(null, new Constant(value), false))
                .toList());
    }
}
