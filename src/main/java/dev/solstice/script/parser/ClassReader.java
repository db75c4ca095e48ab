package dev.solstice.script.parser;

import dev.solstice.script.lexer.PhpToken;
import dev.solstice.script.lexer.PhpTokens;
import dev.solstice.script.node.CallArguments;
import dev.solstice.script.node.ClassRef;
import dev.solstice.script.node.Constant;
import dev.solstice.script.node.Local;
import dev.solstice.script.node.Member;
import dev.solstice.script.node.MethodCall;
import dev.solstice.script.runtime.Expression;
import dev.solstice.script.runtime.Library;
import dev.solstice.script.runtime.Location;
import dev.solstice.script.runtime.Routine;
import dev.solstice.script.runtime.Scope;
import dev.solstice.template.Suggestions;
import dev.solstice.value.Builtin;
import dev.solstice.value.PhpClass;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the uses of classes: {@code new}, {@code ::} and {@code instanceof}. */
final class ClassReader {
    static final Expression THIS = Scope::instance;

    private final Unit unit;

    ClassReader(Unit unit) {
        this.unit = unit;
    }

    /** A class's name, or a variable that holds one. */
    ClassRef reference() {
        Location location = unit.location();
        return new ClassRef(
                unit.tokens.at(PhpToken.Kind.VARIABLE)
                        ? new Local(unit.tokens.variable())
                        : new Constant(unit.className(unit.tokens.name())),
                location);
    }

    Expression construction(Location location) {
        if (unit.tokens.at("class")) {
            unit.tokens.skipBlock();
            return unit.unsupported(location, "an anonymous class");
        }
        ClassRef type = reference();
        check(type, known -> known.findConstructor() == null ? ClassRef.describeNoConstructor(known) : null);
        if (!unit.tokens.at("(")) {
            return type.construct(CallArguments.NONE);
        }
        return unit.primaries.call(arguments -> {
            checkArguments(type, PhpClass::findConstructor, arguments);
            return type.construct(arguments);
        });
    }

    /** {@code Name::member}. */
    Expression staticMember() {
        boolean own = unit.tokens.at("self", "static");
        ClassRef type = reference();
        unit.tokens.expect("::");
        return own ? ownMember(type.location()) : member(type);
    }

    /** What follows the {@code ::}. */
    Expression member(ClassRef type) {
        PhpTokens tokens = unit.tokens;
        if (tokens.accept("class")) {
            return type.name();
        }
        Expression name = unit.primaries.memberName();
        String known = name instanceof Constant constant ? Values.toText(constant.value()) : null;
        if (tokens.at("(")) {
            check(
                    type,
                    found -> known == null || found.findMethod(known) != null
                            ? null
                            : Library.describeUnknownMethod(found.name(), known, found.staticMethods()));
            return unit.primaries.call(arguments -> {
                checkArguments(type, found -> known == null ? null : found.findMethod(known), arguments);
                return type.call(name, arguments);
            });
        }
        if (known == null) {
            return unit.unsupported(type.location(), "a static property");
        }
        check(type, found -> found.findConstant(known) == null ? ClassRef.describeNoConstant(found, known) : null);
        return type.constant(known);
    }

    /** A code section has one instance at a time, so its static members are that instance's. */
    private Expression ownMember(Location location) {
        PhpTokens tokens = unit.tokens;
        if (tokens.at(PhpToken.Kind.VARIABLE)) {
            return new Member(THIS, new Constant(tokens.variable()), false);
        }
        String name = tokens.name();
        if (tokens.at("(")) {
            checkOwnMethod(new Constant(name), location);
            return unit.primaries.call(
                    arguments -> new MethodCall(new Member(THIS, new Constant(name), false), arguments, location));
        }
        String missing = "the constant self::" + name + " is not defined";
        unit.check(location, () -> unit.constants.containsKey(name) ? null : missing);
        return scope -> {
            Expression value = scope.instance().program().constants().get(name);
            if (value == null) {
                throw location.unsupported(missing);
            }
            return value.evaluate(scope);
        };
    }

    void checkOwnMethod(Expression name, Location location) {
        if (name instanceof Constant constant && constant.value() instanceof String method) {
            unit.check(
                    location,
                    () -> unit.methods.containsKey(Texts.lower(method))
                                    || unit.library.inheritedMethods().contains(method)
                            ? null
                            : "the method $this->" + method + "() is not defined"
                                    + Suggestions.didYouMean(
                                            method,
                                            Stream.concat(
                                                            unit.methods.values().stream()
                                                                    .map(Routine::name),
                                                            unit.library.inheritedMethods().stream())
                                                    .toList()));
        }
    }

    private void checkArguments(ClassRef type, Function<PhpClass, @Nullable Builtin> member, CallArguments arguments) {
        if (type.name() instanceof Constant constant && constant.value() instanceof String name) {
            PhpClass known = unit.library.findClass(name);
            unit.checkArguments(type.location(), known == null ? null : member.apply(known), arguments);
        }
    }

    private void check(ClassRef type, Function<PhpClass, @Nullable String> fault) {
        if (type.name() instanceof Constant constant && constant.value() instanceof String name) {
            PhpClass known = unit.library.findClass(name);
            unit.check(
                    type.location(),
                    () -> known == null ? unit.library.describeUnknownClass(name) : fault.apply(known));
        }
    }
}
