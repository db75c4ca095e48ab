package dev.solstice.twig.parser;

import dev.solstice.twig.lexer.Token;
import dev.solstice.twig.lexer.Tokens;
import dev.solstice.twig.node.ArrayLiteral;
import dev.solstice.twig.node.Arrow;
import dev.solstice.twig.node.Attribute;
import dev.solstice.twig.node.Choice;
import dev.solstice.twig.node.Implicit;
import dev.solstice.twig.node.Literal;
import dev.solstice.twig.node.MacroCall;
import dev.solstice.twig.node.MacroSource;
import dev.solstice.twig.node.Operator;
import dev.solstice.twig.node.Signed;
import dev.solstice.twig.node.Variable;
import dev.solstice.twig.runtime.Expr;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Parses expressions by precedence climbing. */
final class ExpressionParser {
    private static final int NOT_PRECEDENCE = 50;
    private static final int TEST_PRECEDENCE = 100;
    private static final int SIGN_PRECEDENCE = 500;
    private static final Set<String> TESTS_WITH_BARE_ARGUMENT = Set.of("same as", "divisible by");
    private static final Map<String, Operator> OPERATORS =
            Arrays.stream(Operator.values()).collect(Collectors.toMap(Operator::spelling, Function.identity()));

    private final Tokens tokens;
    private final Supplier<ParseContext> context;
    private final Linker linker;
    private final LiteralParser literals;

    ExpressionParser(Tokens tokens, Supplier<ParseContext> context, Linker linker) {
        this.tokens = tokens;
        this.context = context;
        this.linker = linker;
        this.literals = new LiteralParser(tokens, this::expression);
    }

    Expr expression() {
        Expr result = binary(0);
        while (tokens.accept("?")) {
            if (tokens.accept(":")) {
                result = new Choice.Elvis(result, tokens.nested(this::expression));
            } else {
                Expr then = tokens.nested(this::expression);
                result = new Choice.Conditional(
                        result, then, tokens.accept(":") ? tokens.nested(this::expression) : new Literal(""));
            }
        }
        return result;
    }

    private Expr binary(int precedence) {
        Expr left = tokens.nested(this::operand);
        // In {% partial 'list' matches=3 %}, the word before the equals sign is not an operator.
        while (!tokens.peek(1).is("=") || tokens.at(Token.Kind.SYMBOL)) {
            Operator operator = operator();
            if (precedence <= TEST_PRECEDENCE && tokens.accept("is")) {
                left = tokens.accept("not") ? not(test(left)) : test(left);
            } else if (operator != null && operator.precedence() >= precedence) {
                tokens.accept(operator.spelling().split(" "));
                left = operator.apply(
                        left, tokens.nested(() -> atArrow() ? arrow() : binary(operator.rightPrecedence())));
            } else {
                break;
            }
        }
        return left;
    }

    private @Nullable Operator operator() {
        Token first = tokens.peek();
        Operator twoWords = tokens.peek(1).kind() == Token.Kind.NAME
                ? OPERATORS.get(first.text() + " " + tokens.peek(1).text())
                : null;
        return first.is(first.text()) ? (twoWords != null ? twoWords : OPERATORS.get(first.text())) : null;
    }

    private static Expr not(Expr operand) {
        return frame -> !Values.isTrue(operand.evaluate(frame));
    }

    private Expr operand() {
        if (tokens.accept("not")) {
            return not(binary(NOT_PRECEDENCE));
        }
        if (tokens.peek().is("-") || tokens.peek().is("+")) {
            return new Signed(tokens.next().is("-") ? -1 : 1, binary(SIGN_PRECEDENCE));
        }
        return postfix(primary());
    }

    private Expr primary() {
        if (tokens.accept("(")) {
            Expr inner = expression();
            tokens.expect(")");
            return inner;
        }
        Expr literal = literals.next();
        if (literal != null) {
            return literal;
        }
        if (tokens.peek().is("=")) {
            throw tokens.error("unexpected \"=\". To compare strictly, write \"is same as(value)\"");
        }
        return named(tokens.expect(Token.Kind.NAME, "a value"));
    }

    private Expr named(Token name) {
        ParseContext scope = context.get();
        ParseContext.ImportedMacro macro = scope.importedMacro(name.text());
        boolean askedIfDefined = tokens.peek().is("is")
                && tokens.peek(tokens.peek(1).is("not") ? 2 : 1).is("defined");
        if (macro != null && (tokens.peek().is("(") || askedIfDefined)) {
            return new MacroCall(macro.source(), macro.name(), positionalArguments());
        }
        if (tokens.peek().is("(")) {
            return linker.function(name, arguments(), scope.block());
        }

        return switch (name.text()) {
            case "_self" -> new Implicit(name.text(), new Literal(tokens.file()));
            case "_charset" -> new Implicit(name.text(), new Literal("UTF-8"));
            case "_context" ->
                new Implicit(
                        name.text(),
                        frame -> frame.budget().charge(frame.variables().snapshot()));
            default -> new Variable(name.text());
        };
    }

    private Expr postfix(Expr start) {
        Expr result = start;
        while (true) {
            if (tokens.accept(".")) {
                result = member(result);
            } else if (tokens.accept("[")) {
                result = subscript(result);
            } else if (tokens.accept("|")) {
                result = filters(result);
            } else {
                return result;
            }
        }
    }

    private Expr member(Expr target) {
        String variable = target instanceof Variable plain
                ? plain.name()
                : target instanceof Implicit implicit ? implicit.name() : "";
        MacroSource imported = context.get().importedTemplate(variable);
        if (imported != null) {
            return new MacroCall(imported, tokens.name(), positionalArguments());
        }
        Object member =
                tokens.at(Token.Kind.NUMBER) ? PhpArray.key(tokens.next().text()) : tokens.name();
        Attribute.Access access = tokens.peek().is("(") ? Attribute.Access.METHOD : Attribute.Access.ANY;
        return new Attribute(target, new Literal(member), positionalArguments(), access);
    }

    private Expr subscript(Expr target) {
        Expr index = tokens.peek().is(":") ? new Literal(0L) : expression();
        if (!tokens.accept(":")) {
            tokens.expect("]");
            return new Attribute(target, index, Literal.NULL, Attribute.Access.INDEX);
        }
        Expr length = tokens.peek().is("]") ? Literal.NULL : expression();
        tokens.expect("]");
        return linker.filter(new Token(Token.Kind.NAME, "slice", tokens.line()), target, Arguments.of(index, length));
    }

    Expr filters(Expr input) {
        Expr result = input;
        do {
            result = linker.filter(tokens.expect(Token.Kind.NAME, "the name of a filter"), result, arguments());
        } while (tokens.accept("|"));
        return result;
    }

    private Expr test(Expr subject) {
        Token name = tokens.expect(Token.Kind.NAME, "the name of a test");
        if (tokens.at(Token.Kind.NAME)
                && linker.isTest(name.text() + " " + tokens.peek().text())) {
            name = new Token(Token.Kind.NAME, name.text() + " " + tokens.next().text(), name.line());
        }
        boolean bare =
                TESTS_WITH_BARE_ARGUMENT.contains(name.text()) && !tokens.peek().is("(");
        return linker.test(name, subject, bare ? Arguments.of(operand()) : arguments());
    }

    /** Reads the arguments in parentheses, if there are any. */
    private Arguments arguments() {
        if (!tokens.accept("(")) {
            return Arguments.NONE;
        }
        Arguments arguments = new Arguments(new ArrayList<>(), new LinkedHashMap<>());
        tokens.commaSeparated(")", () -> {
            if (tokens.at(Token.Kind.NAME)
                    && (tokens.peek(1).is("=") || tokens.peek(1).is(":"))) {
                String name = tokens.name();
                tokens.next();
                if (arguments.named().put(name, argument()) != null) {
                    throw tokens.error("the argument \"" + name + "\" is given twice");
                }
            } else if (arguments.named().isEmpty()) {
                arguments.positional().add(argument());
            } else {
                throw tokens.error("an argument without a name cannot follow a named one");
            }
        });
        return arguments;
    }

    private ArrayLiteral positionalArguments() {
        Arguments arguments = arguments();
        if (!arguments.named().isEmpty()) {
            throw tokens.error("macros and methods do not take named arguments");
        }
        return arguments.asList();
    }

    private Expr argument() {
        return atArrow() ? arrow() : expression();
    }

    private boolean atArrow() {
        if (!tokens.peek().is("(")) {
            return tokens.at(Token.Kind.NAME) && tokens.peek(1).is("=>");
        }
        int ahead = 1;
        while (tokens.peek(ahead).kind() == Token.Kind.NAME
                || tokens.peek(ahead).is(",")) {
            ahead++;
        }
        return tokens.peek(ahead).is(")") && tokens.peek(ahead + 1).is("=>");
    }

    private Expr arrow() {
        List<String> parameters = new ArrayList<>();
        if (tokens.accept("(")) {
            tokens.commaSeparated(")", () -> parameters.add(tokens.name()));
        } else {
            parameters.add(tokens.name());
        }
        tokens.expect("=>");
        return new Arrow(List.copyOf(parameters), expression());
    }
}
