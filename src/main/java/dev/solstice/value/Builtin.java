package dev.solstice.value;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A function that templates can call. As a Twig filter or test, its first parameter is the subject.
 *
 * @param required how many leading parameters must be given
 */
public record Builtin(String name, List<String> parameters, int required, Safety safety, Body body) {
    @FunctionalInterface
    public interface Body {
        @Nullable Object call(Call call);

        /** The same, for a function that may read anything, so that a page that calls it is not cached. */
        default Body unrepeatable(String name) {
            return call -> {
                call.execution().reads().noteUnrepeatable("called " + name);
                return call(call);
            };
        }
    }

    /** Reads a signature such as {@code join(value, glue?, and?)}. Further arguments are always accepted.
     * A parameter written {@code &array} is passed a {@link Slot}. */
    public static Builtin of(String signature, Safety safety, Body body) {
        int open = signature.indexOf('(');
        List<String> declared = Arrays.stream(
                        signature.substring(open + 1, signature.length() - 1).split(",", -1))
                .map(String::strip)
                .filter(parameter -> !parameter.isEmpty())
                .toList();
        int required = (int)
                declared.stream().filter(parameter -> !parameter.endsWith("?")).count();
        List<String> names =
                declared.stream().map(parameter -> parameter.replace("?", "")).toList();
        return new Builtin(signature.substring(0, open), names, required, safety, body);
    }

    /** Runs the function, and charges the execution's budget for what it read and built. */
    public @Nullable Object invoke(Execution execution, @Nullable Object... arguments) {
        Budget budget = execution.budget();
        Object result = body.call(new Call(name, execution, arguments));
        boolean passedThrough = false;
        for (Object argument : arguments) {
            budget.scan(argument);
            passedThrough |= argument == result;
        }
        return passedThrough || result == null ? result : budget.charge(result);
    }

    /** A method, which takes any arguments. */
    public static Builtin method(String name, Body body) {
        return new Builtin(name, List.of(), 0, Safety.ESCAPED, body);
    }

    public boolean takesReference(int index) {
        return index < parameters.size() && parameters.get(index).startsWith("&");
    }

    Builtin unrepeatable() {
        return new Builtin(name, parameters, required, safety, body.unrepeatable(name));
    }
}
