package dev.solstice.script.parser;

import dev.solstice.script.lexer.PhpToken;
import dev.solstice.script.lexer.PhpTokens;
import dev.solstice.script.node.ClassRef;
import dev.solstice.script.node.Constant;
import dev.solstice.script.node.Local;
import dev.solstice.script.node.Loops;
import dev.solstice.script.node.Try;
import dev.solstice.script.runtime.Expression;
import dev.solstice.script.runtime.Step;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads the statements that choose, repeat and jump, with braces or in the alternative syntax. */
final class ControlReader {
    private final Unit unit;
    private int loops;

    ControlReader(Unit unit) {
        this.unit = unit;
    }

    /** Null if no such statement starts here. */
    @Nullable Step read() {
        PhpTokens tokens = unit.tokens;
        if (!tokens.at("if", "while", "do", "for", "foreach", "switch", "break", "continue", "try")) {
            return null;
        }
        return switch (Texts.lower(tokens.next().text())) {
            case "if" -> conditional();
            case "while" -> Loops.repeat(Constant.NULL, condition(), Constant.NULL, loopBody("endwhile"), true);
            case "do" -> doWhile();
            case "for" -> forLoop();
            case "foreach" -> forEach();
            case "switch" -> inLoop(this::cases);
            case "break" -> leave(false);
            case "continue" -> leave(true);
            default -> attempt();
        };
    }

    Step outsideLoops(Supplier<Step> body) {
        return withLoops(0, body);
    }

    private Step inLoop(Supplier<Step> body) {
        return withLoops(loops + 1, body);
    }

    private Step withLoops(int count, Supplier<Step> body) {
        int outer = loops;
        loops = count;
        Step step = body.get();
        loops = outer;
        return step;
    }

    private Expression condition() {
        unit.tokens.expect("(");
        Expression condition = unit.expressions.expression();
        unit.tokens.expect(")");
        return condition;
    }

    private Step conditional() {
        PhpTokens tokens = unit.tokens;
        List<Map.Entry<Expression, Step>> branches = new ArrayList<>();
        boolean alternative = false;
        do {
            Expression condition = condition();
            alternative = tokens.accept(":");
            branches.add(Map.entry(
                    condition,
                    alternative ? unit.statements.until("elseif", "else", "endif") : unit.statements.statement()));
        } while (continues("elseif", alternative));
        if (continues("else", alternative)) {
            branches.add(Map.entry(
                    new Constant(true),
                    tokens.accept(":") ? unit.statements.until("endif") : unit.statements.statement()));
        }
        if (alternative) {
            end("endif");
        }
        return scope -> {
            for (Map.Entry<Expression, Step> branch : branches) {
                if (Values.isTrue(branch.getKey().evaluate(scope))) {
                    return branch.getValue().run(scope);
                }
            }
            return null;
        };
    }

    /** An {@code else:} after an {@code if} with braces belongs to an outer one. */
    private boolean continues(String word, boolean alternative) {
        return (alternative || !unit.tokens.peek(1).is(":")) && unit.tokens.accept(word);
    }

    private Step loopBody(String endWord) {
        return inLoop(() -> {
            if (!unit.tokens.accept(":")) {
                return unit.statements.statement();
            }
            Step body = unit.statements.until(endWord);
            end(endWord);
            return body;
        });
    }

    private void end(String word) {
        unit.tokens.expect(word);
        unit.tokens.expect(";");
    }

    private Step doWhile() {
        Step body = inLoop(unit.statements::statement);
        unit.tokens.expect("while");
        Expression condition = condition();
        unit.tokens.expect(";");
        return Loops.repeat(Constant.NULL, condition, Constant.NULL, body, false);
    }

    private Step forLoop() {
        unit.tokens.expect("(");
        return Loops.repeat(sequence(";"), sequence(";"), sequence(")"), loopBody("endfor"), true);
    }

    /** Its value is the last expression's, or true if there is none. */
    private Expression sequence(String close) {
        List<Expression> parts = unit.tokens.listUntil(close, unit.expressions::expression);
        return scope -> {
            Object value = true;
            for (Expression part : parts) {
                value = part.evaluate(scope);
            }
            return value;
        };
    }

    private Step forEach() {
        PhpTokens tokens = unit.tokens;
        tokens.expect("(");
        Expression source = unit.expressions.expression();
        tokens.expect("as");
        Expression.Target key = null;
        if (tokens.peek(1).is("=>")) {
            key = new Local(tokens.variable());
            tokens.next();
        }
        boolean byReference = tokens.accept("&");
        Expression.Target value =
                byReference ? new Local(tokens.variable()) : unit.expressions.target(unit.expressions.expression());
        tokens.expect(")");
        return Loops.each(source, key, value, byReference, loopBody("endforeach"));
    }

    private Step cases() {
        PhpTokens tokens = unit.tokens;
        Expression subject = condition();
        String close = tokens.accept(":") ? "endswitch" : "}";
        if (close.equals("}")) {
            tokens.expect("{");
        }
        tokens.accept(";");
        List<Loops.Case> cases = new ArrayList<>();
        while (!tokens.accept(close)) {
            Expression test = null;
            if (!tokens.accept("default")) {
                tokens.expect("case");
                test = unit.expressions.expression();
            }
            if (!tokens.accept(";")) {
                tokens.expect(":");
            }
            cases.add(new Loops.Case(test, unit.statements.until("case", "default", close)));
        }
        return Loops.choose(subject, cases);
    }

    private Step leave(boolean resumes) {
        PhpTokens tokens = unit.tokens;
        long levels =
                tokens.at(PhpToken.Kind.NUMBER) ? Values.toLong(tokens.next().text()) : 1;
        if (levels < 1 || levels > loops) {
            throw tokens.error("there is no loop here to " + (resumes ? "continue" : "break out of"));
        }
        tokens.expect(";");
        Step.Leave leave = new Step.Leave((int) levels, resumes);
        return scope -> leave;
    }

    private Step attempt() {
        PhpTokens tokens = unit.tokens;
        Step body = unit.statements.block();
        List<Try.Catch> catches = new ArrayList<>();
        while (tokens.accept("catch")) {
            tokens.expect("(");
            List<ClassRef> types = new ArrayList<>();
            do {
                types.add(new ClassRef(new Constant(unit.className(tokens.name())), unit.location()));
            } while (tokens.accept("|"));
            String variable = tokens.at(")") ? null : tokens.variable();
            tokens.expect(")");
            catches.add(new Try.Catch(types, variable, unit.statements.block()));
        }
        if (catches.isEmpty() && !tokens.at("finally")) {
            throw tokens.expected("\"catch\" or \"finally\"");
        }
        return new Try(body, catches, tokens.accept("finally") ? unit.statements.block() : Step.NOTHING);
    }
}
