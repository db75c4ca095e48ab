package dev.solstice.value;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The parameters that a {@link Builtin} or a method declares. They are written with commas between them:
 *
 * <pre>{@code
 * string               required
 * length?              optional
 * &matches?            passed by reference, as a Slot
 * ...values            any number of further arguments
 * &...arrays           the same, each passed by reference
 * callback              a function, which code may also give by name, as in 'trim'
 * callable default?    the same, under another name than "callback"
 * mixed callback       a plain value, despite its name
 * ignored encoding?    accepted, but without effect
 * }</pre>
 *
 * <p>{@code theme:check} warns of a call that gives an ignored argument, or more arguments than are declared.
 */
public record Signature(List<Parameter> parameters) {
    /** The signature of a function that has not declared its parameters, and may read any argument. */
    public static final Signature ANY = parse("...arguments");

    public enum Kind {
        VALUE,
        CALLABLE,
        REFERENCE,
        VARIADIC,
        VARIADIC_REFERENCE,
        IGNORED;

        boolean isVariadic() {
            return this == VARIADIC || this == VARIADIC_REFERENCE;
        }
    }

    public record Parameter(String name, Kind kind, boolean required) {
        static Parameter parse(String written) {
            String name = written.replaceFirst("^(?:[&.]++|\\w++ )", "");
            String modifier = written.substring(0, written.length() - name.length());
            String bareName = name.replace("?", "");
            Kind kind = switch (modifier.strip()) {
                case "" -> bareName.equals("callback") ? Kind.CALLABLE : Kind.VALUE;
                case "mixed" -> Kind.VALUE;
                case "callable" -> Kind.CALLABLE;
                case "&" -> Kind.REFERENCE;
                case "..." -> Kind.VARIADIC;
                case "&..." -> Kind.VARIADIC_REFERENCE;
                case "ignored" -> Kind.IGNORED;
                default -> throw new IllegalArgumentException("unknown modifier in the parameter \"" + written + "\"");
            };
            return new Parameter(bareName, kind, !kind.isVariadic() && !name.endsWith("?"));
        }
    }

    public Signature {
        parameters = List.copyOf(parameters);
    }

    /** Reads what stands between the parentheses of a declaration. */
    public static Signature parse(String parameters) {
        return new Signature(Arrays.stream(parameters.split(",", -1))
                .map(String::strip)
                .filter(parameter -> !parameter.isEmpty())
                .map(Parameter::parse)
                .toList());
    }

    /** Reads the parameters of a whole declaration, such as {@code join(value, glue?)}. */
    static Signature ofDeclaration(String declaration) {
        return parse(declaration.substring(declaration.indexOf('(') + 1, declaration.length() - 1));
    }

    /** The position of the parameter with that name, or -1. */
    public int indexOf(String name) {
        return parameters.stream().map(Parameter::name).toList().indexOf(name);
    }

    /** Whether the argument at that position goes to a parameter of that kind. */
    public boolean is(int index, Kind kind) {
        int position = isVariadic() ? Math.min(index, parameters.size() - 1) : index;
        return position >= 0
                && position < parameters.size()
                && parameters.get(position).kind() == kind;
    }

    private boolean isVariadic() {
        return !parameters.isEmpty()
                && parameters.get(parameters.size() - 1).kind().isVariadic();
    }

    /** A warning about the argument at that position, if {@code function} ignores it. */
    public Optional<String> describeIgnored(String function, int index) {
        if (is(index, Kind.IGNORED)) {
            return Optional.of("\"" + function + "\" ignores its argument \""
                    + parameters.get(index).name() + "\", so the result may differ from Winter's");
        }
        int last = parameters.size() - 1;
        if (index <= last || isVariadic()) {
            return Optional.empty();
        }
        return Optional.of(
                parameters.isEmpty()
                        ? "\"" + function + "\" takes no arguments, and ignores those given"
                        : "\"" + function + "\" ignores the arguments after \""
                                + parameters.get(last).name() + "\"");
    }
}
