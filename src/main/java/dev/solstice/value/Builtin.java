package dev.solstice.value;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A function that templates can call. As a Twig filter or test, its first parameter is the subject.
 */
public record Builtin(String name, Signature signature, Safety safety, Body body) {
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

    /** The body of a method, with the parameters that its {@link Methods} declared for it. */
    record DeclaredBody(Signature signature, Body body) implements Body {
        @Override
        public @Nullable Object call(Call call) {
            return body.call(call);
        }
    }

    /** A function that takes any further arguments, and needs the first {@code required} of its parameters. */
    public Builtin(String name, List<String> parameters, int required, Safety safety, Body body) {
        this(name, variadic(parameters, required), safety, body);
    }

    private static Signature variadic(List<String> parameters, int required) {
        return Signature.parse(IntStream.range(0, parameters.size())
                        .mapToObj(index -> parameters.get(index) + (index < required ? "," : "?,"))
                        .collect(Collectors.joining())
                + "...arguments");
    }

    /** Reads a declaration such as {@code join(value, glue?, and?)}. {@link Signature} explains the parameters. */
    public static Builtin of(String signature, Safety safety, Body body) {
        return new Builtin(
                signature.substring(0, signature.indexOf('(')), Signature.ofDeclaration(signature), safety, body);
    }

    /** The names that arguments can be given by. One that is passed by reference starts with {@code &}. */
    public List<String> parameters() {
        return signature.parameters().stream()
                .filter(parameter -> !parameter.kind().isVariadic())
                .map(parameter -> (parameter.kind() == Signature.Kind.REFERENCE ? "&" : "") + parameter.name())
                .toList();
    }

    /** How many leading parameters must be given. */
    public int required() {
        int required = 0;
        for (Signature.Parameter parameter : signature.parameters()) {
            required += parameter.required() ? 1 : 0;
        }
        return required;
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

    /** A method. It takes any arguments, unless its {@link Methods} declared its parameters. */
    public static Builtin method(String name, Body body) {
        return new Builtin(
                name,
                body instanceof DeclaredBody declared ? declared.signature() : Signature.ANY,
                Safety.ESCAPED,
                body);
    }

    public boolean takesReference(int index) {
        return signature.is(index, Signature.Kind.REFERENCE) || signature.is(index, Signature.Kind.VARIADIC_REFERENCE);
    }

    /** A warning about the argument at that position, if the function ignores it. */
    public Optional<String> describeIgnored(int index) {
        return signature.describeIgnored(name, index);
    }

    Builtin renamed(String newName) {
        return new Builtin(newName, signature, safety, body);
    }

    Builtin unrepeatable() {
        return new Builtin(name, signature, safety, body.unrepeatable(name));
    }
}
