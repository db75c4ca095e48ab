package dev.solstice.twig.parser;

import dev.solstice.template.Problem;
import dev.solstice.template.Suggestions;
import dev.solstice.twig.lexer.Token;
import dev.solstice.twig.lexer.Tokens;
import dev.solstice.twig.node.Attribute;
import dev.solstice.twig.node.BlockCall;
import dev.solstice.twig.node.BuiltinCall;
import dev.solstice.twig.node.Escaped;
import dev.solstice.twig.node.Include;
import dev.solstice.twig.node.Literal;
import dev.solstice.twig.node.NamedConstant;
import dev.solstice.twig.node.Rendered;
import dev.solstice.twig.runtime.Escaper;
import dev.solstice.twig.runtime.Expr;
import dev.solstice.twig.runtime.Frame;
import dev.solstice.twig.runtime.Template;
import dev.solstice.value.Builtin;
import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Safety;
import dev.solstice.value.Signature;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Binds the names of filters, functions and tests, and their named arguments, while parsing. */
final class Linker {
    private static final int MAX_REPORTED = 100;

    /** Twig's manual names the parameters of {@code range} in one way, and PHP, which Twig asks, in another. */
    private static final Map<String, String> RANGE_SYNONYMS = Map.of("start", "low", "end", "high");

    private final Vocabulary vocabulary;
    private final Tokens tokens;
    private final Consumer<Problem> unknownNames;
    private final Consumer<Problem> ignoredArguments;
    private int reported;

    Linker(Vocabulary vocabulary, Tokens tokens, Consumer<Problem> unknownNames, Consumer<Problem> ignoredArguments) {
        this.vocabulary = vocabulary;
        this.tokens = tokens;
        this.unknownNames = unknownNames;
        this.ignoredArguments = ignoredArguments;
    }

    boolean isTest(String name) {
        return vocabulary.tests().find(name) != null;
    }

    Expr test(Token name, Expr subject, Arguments arguments) {
        if (!name.is("defined")) {
            return call("test", vocabulary.tests(), name, arguments.after(subject));
        }
        bind(name, arguments, "");
        if (subject instanceof Expr.Definable definable) {
            return definable::isDefined;
        }
        throw tokens.error(
                name.line(), "\"is defined\" works only on variables, attributes, blocks, macros and constants");
    }

    Expr filter(Token name, Expr subject, Arguments arguments) {
        Expr call = call("filter", vocabulary.filters(), name, arguments.after(subject));
        if ((name.is("e") || name.is("escape")) && call instanceof BuiltinCall escape) {
            Expr strategy = optional(escape.arguments(), 1, "html");
            Escaper known = strategy instanceof Literal literal ? Escaper.find(Values.toText(literal.value())) : null;
            return known == null ? call : new Escaped(call, known);
        }
        return call;
    }

    /** The functions that need the running template are expressions of their own. */
    Expr function(Token name, Arguments arguments, @Nullable String enclosingBlock) {
        switch (name.text()) {
            case "parent" -> {
                if (enclosingBlock == null) {
                    throw tokens.error(name.line(), "parent() can be used only inside a block");
                }
                bind(name, arguments, "");
                return new Rendered(frame -> frame.parentBlock(enclosingBlock));
            }
            case "block" -> {
                List<Expr> given = bind(name, arguments, "name, template?");
                return new BlockCall(given.get(0), given.size() > 1 ? given.get(1) : null);
            }
            case "attribute" -> {
                List<Expr> given = bind(name, arguments, "variable, attribute, arguments?");
                return new Attribute(given.get(0), given.get(1), optional(given, 2, null), Attribute.Access.ANY);
            }
            case "constant" -> {
                List<Expr> given = bind(name, arguments, "constant, object?");
                return new NamedConstant(given.get(0), optional(given, 1, null));
            }
            case "include" -> {
                // Every template runs in the sandbox, whatever "sandboxed" says.
                List<Expr> given =
                        bind(name, arguments, "template, variables?, with_context?, ignore_missing?, sandboxed?");
                return new Rendered(new Include(
                        Include.named(given.get(0), optional(given, 3, false)),
                        optional(given, 1, PhpArray.EMPTY),
                        optional(given, 2, true)));
            }
            case "source" -> {
                List<Expr> given = bind(name, arguments, "name, ignore_missing?");
                return source(Include.named(given.get(0), optional(given, 1, false)));
            }
            default -> {
                return call("function", vocabulary.functions(), name, arguments);
            }
        }
    }

    private static Expr source(Function<Frame, @Nullable Template> loader) {
        return new Rendered(frame -> {
            Template template = loader.apply(frame);
            frame.write(template == null ? "" : template.source().text());
        });
    }

    private Expr call(String kind, Builtins known, Token name, Arguments arguments) {
        Builtin builtin = known.find(name.text());
        if (builtin != null) {
            return new BuiltinCall(builtin, bind(name, arguments, builtin), tokens.file(), name.line());
        }
        if (reported++ < MAX_REPORTED) {
            unknownNames.accept(new Problem(
                    tokens.file(),
                    name.line(),
                    "unknown " + kind + " " + name.describe() + Suggestions.didYouMean(name.text(), known.names())));
        }
        return Literal.NULL;
    }

    /** For a function that the parser builds itself. The parameters are written as in a {@link Signature}. */
    private List<Expr> bind(Token name, Arguments arguments, String parameters) {
        return bind(
                name, arguments, new Builtin(name.text(), Signature.parse(parameters), Safety.ESCAPED, call -> null));
    }

    /** The arguments in the order of the parameters, after a warning for each that is ignored. */
    private List<Expr> bind(Token name, Arguments arguments, Builtin builtin) {
        List<Expr> arranged = arrange(name, arguments, builtin.required(), builtin.parameters());
        noteIgnored(builtin, arranged, name.line());
        return arranged;
    }

    /** A null only holds the place of an argument, so it gets no warning. */
    private void noteIgnored(Builtin builtin, List<Expr> arguments, int line) {
        for (int index = 0; index < arguments.size(); index++) {
            if (!optional(arguments, index, null).equals(Literal.NULL)) {
                builtin.describeIgnored(index)
                        .ifPresent(warning -> ignoredArguments.accept(new Problem(tokens.file(), line, warning)));
            }
        }
    }

    /** Puts named arguments in their places. Those skipped on the way are {@link Skipped}. */
    private List<Expr> arrange(Token function, Arguments arguments, int required, List<String> parameters) {
        List<Expr> arranged = new ArrayList<>(arguments.positional());
        List<String> keys = parameters.stream().map(Linker::key).toList();
        arguments.named().forEach((name, value) -> {
            int index = keys.indexOf(key(function.is("range") ? RANGE_SYNONYMS.getOrDefault(name, name) : name));
            if (index < 0 || (index < arranged.size() && !(arranged.get(index) instanceof Skipped))) {
                String fault = index < 0
                        ? " has no argument \"" + name + "\"" + Suggestions.didYouMean(name, parameters)
                        : " is given \"" + name + "\" twice";
                throw tokens.error(function.line(), function.describe() + fault);
            }
            arranged.addAll(Collections.nCopies(Math.max(0, index + 1 - arranged.size()), Skipped.ARGUMENT));
            arranged.set(index, value);
        });
        for (int i = 0; i < required; i++) {
            if (i >= arranged.size() || arranged.get(i) instanceof Skipped) {
                throw tokens.error(
                        function.line(), function.describe() + " needs the argument \"" + parameters.get(i) + "\"");
            }
        }
        return List.copyOf(arranged);
    }

    private static Expr optional(List<Expr> given, int index, @Nullable Object fallback) {
        return index < given.size() && !(given.get(index) instanceof Skipped)
                ? given.get(index)
                : new Literal(fallback);
    }

    /** Twig accepts both {@code preserve_keys} and {@code preserveKeys}. */
    private static String key(String parameter) {
        return Texts.lower(parameter.replace("_", ""));
    }

    private enum Skipped implements Expr {
        ARGUMENT;

        @Override
        public Object evaluate(Frame frame) {
            return Call.OMITTED;
        }
    }
}
