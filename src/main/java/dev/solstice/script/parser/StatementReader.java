package dev.solstice.script.parser;

import dev.solstice.script.lexer.PhpToken;
import dev.solstice.script.lexer.PhpTokens;
import dev.solstice.script.node.Assignments;
import dev.solstice.script.node.Constant;
import dev.solstice.script.runtime.Expression;
import dev.solstice.script.runtime.Location;
import dev.solstice.script.runtime.Scope;
import dev.solstice.script.runtime.Step;
import dev.solstice.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads statements and blocks. Those that choose and repeat are in {@link ControlReader}. */
final class StatementReader {
    private final Unit unit;
    private final ControlReader control;

    StatementReader(Unit unit) {
        this.unit = unit;
        this.control = new ControlReader(unit);
    }

    Step functionBody() {
        return control.outsideLoops(this::block);
    }

    Step block() {
        unit.tokens.expect("{");
        Step body = until("}");
        unit.tokens.expect("}");
        return body;
    }

    /** Statements up to one of these words, which is left unread, or to the end of the code. */
    Step until(String... ends) {
        List<Step> steps = new ArrayList<>();
        while (!unit.tokens.at(ends) && !unit.tokens.at(PhpToken.Kind.END)) {
            steps.add(statement());
        }
        return scope -> {
            for (Step step : steps) {
                Step.Jump jump = step.run(scope);
                if (jump != null) {
                    return jump;
                }
            }
            return null;
        };
    }

    Step statement() {
        Location location = unit.location();
        Step step = unit.tokens.nested(() -> read(location));
        return scope -> {
            try {
                scope.budget().step();
                int mark = scope.budget().mark();
                Step.Jump jump = step.run(scope);
                scope.budget().release(mark, jump instanceof Step.Return returned ? returned.value() : null);
                return jump;
            } catch (RuntimeException | StackOverflowError failure) {
                throw location.locate(failure);
            }
        };
    }

    private Step read(Location location) {
        PhpTokens tokens = unit.tokens;
        if (tokens.accept(";") || unit.importReader.accept()) {
            return Step.NOTHING;
        }
        if (tokens.at("{")) {
            return block();
        }
        if (tokens.at(PhpToken.Kind.HTML)) {
            return echo(List.of(new Constant(tokens.next().text())));
        }
        Step step = tokens.at(PhpToken.Kind.NAME) ? byKeyword(location) : null;
        return step != null ? step : ended(perform(unit.expressions.expression()));
    }

    private @Nullable Step byKeyword(Location location) {
        PhpTokens tokens = unit.tokens;
        PhpToken.Kind second = tokens.peek(1).kind();
        if (tokens.accept("return")) {
            Expression value = tokens.at(";") ? Constant.NULL : unit.expressions.expression();
            return ended(scope -> new Step.Return(value.evaluate(scope)));
        }
        if (tokens.accept("echo")) {
            return echo(tokens.listUntil(";", unit.expressions::expression));
        }
        if (tokens.accept("unset")) {
            tokens.expect("(");
            List<Expression.Place> places =
                    tokens.listUntil(")", () -> unit.expressions.place(unit.expressions.expression()));
            return ended(action(scope -> places.forEach(place -> Assignments.unset(place, scope))));
        }
        if (second == PhpToken.Kind.VARIABLE && tokens.accept("static")) {
            return staticVariables();
        }
        if (second == PhpToken.Kind.NAME && tokens.accept("function")) {
            unit.routines.declare(unit.functions, true);
            return Step.NOTHING;
        }
        if (second == PhpToken.Kind.NAME && tokens.at("class", "interface", "trait", "enum", "abstract", "final")) {
            tokens.skipBlock();
            return perform(unit.unsupported(location, "declaring a class"));
        }
        if (tokens.at("global", "goto", "namespace", "declare")
                || (tokens.peek(1).is(":") && !tokens.at("else", "default"))) {
            return skipped(location);
        }
        return control.read();
    }

    /** Types are always converted, so {@code declare} has nothing to do. The others cannot run. */
    private Step skipped(Location location) {
        PhpTokens tokens = unit.tokens;
        PhpToken word = tokens.next();
        if (tokens.accept(":")) {
            return Step.NOTHING;
        }
        while (!tokens.at(PhpToken.Kind.END) && !tokens.at(";")) {
            tokens.next();
        }
        return ended(word.is("declare") ? Step.NOTHING : perform(unit.unsupported(location, word.describe())));
    }

    private Step staticVariables() {
        Object declaration = new Object();
        List<Map.Entry<String, Expression>> variables = unit.tokens.listUntil(
                ";",
                () -> Map.entry(
                        unit.tokens.variable(),
                        unit.tokens.accept("=") ? unit.expressions.expression() : Constant.NULL));
        return action(scope -> variables.forEach(variable -> scope.bind(
                variable.getKey(),
                scope.instance()
                        .staticVariable(
                                List.of(declaration, variable.getKey()),
                                () -> variable.getValue().evaluate(scope)))));
    }

    private Step ended(Step step) {
        unit.tokens.expect(";");
        return step;
    }

    private static Step echo(List<Expression> values) {
        return action(
                scope -> values.forEach(value -> scope.execution().echo().write(Values.toText(value.evaluate(scope)))));
    }

    private static Step perform(Expression expression) {
        return action(expression::perform);
    }

    private static Step action(Consumer<Scope> action) {
        return scope -> {
            action.accept(scope);
            return null;
        };
    }
}
