package dev.solstice.script.parser;

import static java.util.Objects.requireNonNull;

import dev.solstice.script.lexer.PhpToken;
import dev.solstice.script.lexer.PhpTokens;
import dev.solstice.script.node.ArrayValue;
import dev.solstice.script.node.CallArguments;
import dev.solstice.script.node.Callables;
import dev.solstice.script.node.ClassRef;
import dev.solstice.script.node.Constant;
import dev.solstice.script.node.Element;
import dev.solstice.script.node.FunctionCall;
import dev.solstice.script.node.Local;
import dev.solstice.script.node.Match;
import dev.solstice.script.node.Member;
import dev.solstice.script.node.MethodCall;
import dev.solstice.script.runtime.Expression;
import dev.solstice.script.runtime.Location;
import dev.solstice.value.Builtin;
import dev.solstice.value.Constants;
import dev.solstice.value.Numbers;
import dev.solstice.value.PhpClosure;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Reads an operand: a literal, a variable or a name, and the keys, members and calls after it. */
final class PrimaryReader {
    private static final Set<String> RESERVED = Set.of(
            "as",
            "case",
            "catch",
            "default",
            "echo",
            "else",
            "elseif",
            "endfor",
            "endforeach",
            "endif",
            "endswitch",
            "endwhile",
            "finally",
            "for",
            "foreach",
            "if",
            "private",
            "protected",
            "public",
            "return",
            "use",
            "while");

    private final Unit unit;

    PrimaryReader(Unit unit) {
        this.unit = unit;
    }

    Expression chain() {
        PhpTokens tokens = unit.tokens;
        Expression chain = operand();
        while (true) {
            Location location = unit.location();
            if (tokens.accept("[")) {
                chain = new Element(chain, tokens.at("]") ? null : unit.expressions.expression());
                tokens.expect("]");
            } else if (tokens.at("->", "?->")) {
                chain = member(chain, location);
            } else if (tokens.accept("::")) {
                chain = unit.classes.member(new ClassRef(chain, location));
            } else if (tokens.at("(")) {
                Expression callee = chain;
                chain = call(arguments -> Callables.call(callee, arguments, location));
            } else {
                return chain;
            }
        }
    }

    private Expression member(Expression holder, Location location) {
        boolean nullSafe = unit.tokens.next().is("?->") || Member.isNullSafe(holder);
        Member member = new Member(holder, memberName(), nullSafe);
        if (!unit.tokens.at("(")) {
            return member;
        }
        if (holder.equals(ClassReader.THIS)) {
            unit.classes.checkOwnMethod(member.name(), location);
        }
        return call(arguments -> new MethodCall(member, arguments, location));
    }

    Expression memberName() {
        PhpTokens tokens = unit.tokens;
        if (tokens.accept("{")) {
            return enclosed("}");
        }
        return tokens.at(PhpToken.Kind.VARIABLE) ? new Local(tokens.variable()) : new Constant(tokens.name());
    }

    /** Reads the arguments of a call. With {@code (...)} for arguments, the result is a closure that makes the call. */
    Expression call(Function<CallArguments, Expression> maker) {
        PhpTokens tokens = unit.tokens;
        tokens.expect("(");
        if (tokens.peek(1).is(")") && tokens.accept("...")) {
            tokens.next();
            return scope ->
                    (PhpClosure) values -> maker.apply(CallArguments.of(values)).evaluate(scope);
        }
        return maker.apply(new CallArguments(tokens.listUntil(")", () -> {
            String name = tokens.at(PhpToken.Kind.NAME) && tokens.peek(1).is(":") ? tokens.name() : null;
            boolean spread = name == null ? tokens.accept("...") : !tokens.accept(":");
            return new CallArguments.Argument(name, unit.expressions.expression(), spread);
        })));
    }

    private Expression operand() {
        PhpTokens tokens = unit.tokens;
        if (tokens.accept("(")) {
            return enclosed(")");
        }
        if (tokens.accept("[")) {
            return array("]");
        }
        if (tokens.accept("$")) {
            return new Local(tokens.accept("{") ? enclosed("}") : new Local(tokens.variable()));
        }
        if (tokens.accept(PhpToken.INTERPOLATION)) {
            List<Expression> parts = tokens.listUntil(")", unit.expressions::expression);
            return scope -> {
                StringBuilder text = new StringBuilder();
                parts.forEach(part -> text.append(scope.budget().charge(Values.toText(part.evaluate(scope)))));
                return text.toString();
            };
        }
        return switch (tokens.peek().kind()) {
            case STRING -> new Constant(tokens.next().text());
            case NUMBER -> new Constant(number());
            case VARIABLE -> variable(tokens.next().text());
            case NAME -> named(unit.location());
            default -> throw tokens.expected("a value");
        };
    }

    private Expression enclosed(String close) {
        Expression inner = unit.expressions.expression();
        unit.tokens.expect(close);
        return inner;
    }

    private Expression variable(String name) {
        Builtin superglobal = unit.library.superglobals().find(name);
        if (superglobal != null) {
            return scope -> superglobal.invoke(scope.execution());
        }
        if (List.of("_SESSION", "_COOKIE", "_FILES", "_ENV", "GLOBALS").contains(name)) {
            return unit.unsupported(unit.location(), "$" + name);
        }
        return name.equals("this") ? ClassReader.THIS : new Local(name);
    }

    private Number number() {
        String digits = Texts.lower(unit.tokens.peek().text()).replace("_", "");
        int prefix = digits.length() > 1 && digits.charAt(0) == '0' ? "xbo".indexOf(digits.charAt(1)) : -1;
        try {
            Number number = prefix >= 0
                    ? (Number) Long.parseLong(
                            digits.substring(2), List.of(16, 2, 8).get(prefix))
                    : digits.matches("0\\d++")
                            ? (Number) Long.parseLong(digits, 8)
                            : requireNonNull(Numbers.parse(digits));
            unit.tokens.next();
            return number;
        } catch (NumberFormatException e) {
            throw unit.tokens.error(unit.tokens.peek().describe() + " is not a valid number");
        }
    }

    private Expression array(String close) {
        PhpTokens tokens = unit.tokens;
        return new ArrayValue(tokens.listUntil(close, () -> {
            if (tokens.at(",")) {
                return new ArrayValue.Item(null, null, false);
            }
            boolean spread = tokens.accept("...");
            Expression first = item();
            return tokens.accept("=>")
                    ? new ArrayValue.Item(first, item(), false)
                    : new ArrayValue.Item(null, first, spread);
        }));
    }

    private Expression item() {
        boolean byReference = unit.tokens.accept("&");
        Expression value = unit.expressions.expression();
        return byReference ? unit.unsupported(unit.location(), "keeping a reference in an array or a property") : value;
    }

    private Expression named(Location location) {
        PhpTokens tokens = unit.tokens;
        if (tokens.peek(1).is("::")) {
            return unit.classes.staticMember();
        }
        tokens.accept("static");
        if (RESERVED.contains(Texts.lower(tokens.peek().text()))) {
            throw tokens.expected("a value");
        }
        String name = Texts.trim(tokens.name(), "\\", true, false);
        String word = Texts.lower(name);
        return switch (word) {
            case "true", "false" -> new Constant(Boolean.valueOf(word));
            case "null" -> Constant.NULL;
            case "function" -> unit.routines.closure();
            case "fn" -> unit.routines.arrow();
            case "new" -> unit.classes.construction(location);
            case "match" -> match();
            case "array", "list" -> {
                tokens.expect("(");
                yield array(")");
            }
            case "isset" ->
                call(arguments -> scope -> arguments.list().stream()
                        .allMatch(argument -> argument.value().probe(scope) != null));
            case "empty" ->
                call(arguments -> scope -> arguments.list().stream()
                        .noneMatch(argument -> Values.isTrue(argument.value().probe(scope))));
            case "exit", "die" ->
                tokens.at("(")
                        ? call(arguments -> new FunctionCall("exit", arguments, location))
                        : new FunctionCall("exit", CallArguments.NONE, location);
            case "include", "include_once", "require", "require_once", "yield" -> {
                while (!tokens.at(";", ")") && !tokens.at(PhpToken.Kind.END)) {
                    tokens.accept("from", "=>");
                    unit.expressions.expression();
                }
                yield unit.unsupported(location, "\"" + word + "\"");
            }
            default ->
                tokens.at("(")
                        ? function(name, location)
                        : Constants.exists(name)
                                ? new Constant(Constants.get(name))
                                : unit.unsupported(location, "the constant " + name);
        };
    }

    private Expression function(String name, Location location) {
        String key = Texts.lower(name);
        unit.check(location, () -> {
            if (unit.library.findFunction(name) != null
                    || FunctionCall.INTRINSICS.contains(key)
                    || unit.functions.containsKey(key)) {
                return null;
            }
            return unit.methods.containsKey(key)
                    ? name + "() is a method. Call it as $this->" + name + "()"
                    : unit.library.describeUnknownFunction(name);
        });
        return call(arguments -> {
            unit.checkArguments(location, unit.library.findFunction(name), arguments);
            return new FunctionCall(name, arguments, location);
        });
    }

    private Expression match() {
        PhpTokens tokens = unit.tokens;
        tokens.expect("(");
        Expression subject = enclosed(")");
        tokens.expect("{");
        return new Match(subject, tokens.listUntil("}", () -> {
            boolean fallback = tokens.accept("default");
            if (fallback) {
                tokens.expect("=>");
            }
            return new Match.Arm(
                    fallback ? List.of() : tokens.listUntil("=>", unit.expressions::expression),
                    unit.expressions.expression());
        }));
    }
}
