package dev.solstice.script.parser;

import dev.solstice.script.lexer.PhpToken;
import dev.solstice.script.lexer.PhpTokens;
import dev.solstice.script.node.Infix;
import dev.solstice.script.node.Lambda;
import dev.solstice.script.runtime.Expression;
import dev.solstice.script.runtime.Library;
import dev.solstice.script.runtime.Routine;
import dev.solstice.script.runtime.Step;
import dev.solstice.value.Texts;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Reads functions: declared ones, closures and arrow functions. */
final class RoutineReader {
    private static final String CLOSURE = "{closure}";

    private final Unit unit;

    RoutineReader(Unit unit) {
        this.unit = unit;
    }

    /** Reads what follows the word {@code function}, and puts it in the table. */
    void declare(Map<String, Routine> table, boolean isPublic) {
        unit.tokens.accept("&");
        if (table.containsKey(Texts.lower(unit.tokens.peek().text()))) {
            throw unit.tokens.error("the function " + unit.tokens.peek().describe() + " is declared twice");
        }
        String name = unit.tokens.name();
        table.put(
                Texts.lower(name),
                new Routine(
                        name, unit.location(), parameters(), returnType(), unit.statements.functionBody(), isPublic));
    }

    Expression closure() {
        PhpTokens tokens = unit.tokens;
        tokens.accept("&");
        List<Routine.Parameter> parameters = parameters();
        List<Lambda.Capture> captures = List.of();
        if (tokens.accept("use")) {
            tokens.expect("(");
            captures = tokens.listUntil(")", () -> {
                boolean byReference = tokens.accept("&");
                return new Lambda.Capture(tokens.variable(), byReference);
            });
        }
        return new Lambda(
                new Routine(CLOSURE, unit.location(), parameters, returnType(), unit.statements.functionBody(), true),
                captures,
                false);
    }

    Expression arrow() {
        List<Routine.Parameter> parameters = parameters();
        String type = returnType();
        unit.tokens.expect("=>");
        Expression body = unit.expressions.expression(Infix.ASSIGNMENT);
        return new Lambda(
                new Routine(
                        CLOSURE,
                        unit.location(),
                        parameters,
                        type,
                        scope -> new Step.Return(body.evaluate(scope)),
                        true),
                List.of(),
                true);
    }

    private List<Routine.Parameter> parameters() {
        PhpTokens tokens = unit.tokens;
        tokens.expect("(");
        return tokens.listUntil(")", () -> {
            String type = type();
            boolean byReference = tokens.accept("&");
            boolean variadic = tokens.accept("...");
            return new Routine.Parameter(
                    tokens.variable(),
                    type,
                    tokens.accept("=") ? unit.expressions.expression() : null,
                    byReference,
                    variadic);
        });
    }

    private String returnType() {
        return unit.tokens.accept(":") ? type() : "";
    }

    /** A type declaration as {@link Routine} keeps it, or "" if there is none here. */
    String type() {
        PhpTokens tokens = unit.tokens;
        StringJoiner type = new StringJoiner("|");
        if (tokens.accept("?")) {
            type.add("null");
        }
        for (boolean more = tokens.at(PhpToken.Kind.NAME); more; more = tokens.accept("|")) {
            type.add(Library.shortName(unit.className(tokens.name())));
        }
        return type.toString();
    }
}
