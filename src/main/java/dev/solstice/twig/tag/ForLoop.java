package dev.solstice.twig.tag;

import static java.util.Objects.requireNonNullElse;

import dev.solstice.twig.lexer.Token;
import dev.solstice.twig.lexer.Tokens;
import dev.solstice.twig.parser.Parser;
import dev.solstice.twig.runtime.Body;
import dev.solstice.twig.runtime.Expr;
import dev.solstice.twig.runtime.Frame;
import dev.solstice.twig.runtime.Statement;
import dev.solstice.twig.runtime.Variables;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpObject;
import dev.solstice.value.ValueHolder;
import dev.solstice.value.Values;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@code for}, with the {@code if} clause that Twig 3 dropped: {@code loop} counts only the items that pass it. */
record ForLoop(
        @Nullable String keyName,
        String valueName,
        Expr sequence,
        @Nullable Expr condition,
        Body body,
        Statement otherwise)
        implements Statement {
    static Statement parse(Parser parser, Token name) {
        Tokens tokens = parser.tokens();
        String first = VariableTags.assignable(tokens);
        String second = tokens.accept(",") ? VariableTags.assignable(tokens) : null;
        tokens.expect("in");
        Expr sequence = parser.expression();
        Expr condition = tokens.accept("if") ? parser.expression() : null;
        Body body = parser.bodyUntil(name, "else", "endfor");
        return new ForLoop(
                second == null ? null : first,
                second == null ? first : second,
                sequence,
                condition,
                body,
                FlowTags.elseBranch(parser, name));
    }

    @Override
    public void execute(Frame frame) {
        PhpArray items = requireNonNullElse(Values.items(sequence.evaluate(frame)), PhpArray.EMPTY);
        PhpArray outer = frame.variables().snapshot();
        frame.budget().copied(outer);
        frame.budget().hold(items);
        int mark = frame.budget().mark();
        frame.variables().within(Variables.Scoping.LOOP, PhpArray.EMPTY, () -> {
            int passed = 0;
            for (PhpArray.Entry item : items) {
                frame.budget().release(mark, null);
                frame.budget().step();
                frame.variables().put(requireNonNullElse(keyName, "_key"), item.key());
                frame.variables().put(valueName, item.value());
                frame.variables().put("loop", new Loop(passed, condition == null ? items.size() : -1, outer));
                if (condition == null || Values.isTrue(condition.evaluate(frame))) {
                    body.execute(frame);
                    passed++;
                }
            }
            if (passed == 0) {
                otherwise.execute(frame);
            }
        });
    }

    /** With a condition the length is not known ahead, which is written as -1, and what depends on it is undefined. */
    private record Loop(long index, long length, PhpArray parent) implements PhpObject, ValueHolder {
        private static final List<String> MEMBERS =
                List.of("parent", "index0", "index", "first", "revindex0", "revindex", "length", "last");

        @Override
        public String className() {
            return "array";
        }

        @Override
        public @Nullable Object property(String name) {
            return switch (name) {
                case "index" -> index + 1;
                case "index0" -> index;
                case "first" -> index == 0;
                case "parent" -> parent;
                default -> length < 0 ? null : countedFromTheEnd(name);
            };
        }

        private @Nullable Object countedFromTheEnd(String name) {
            return switch (name) {
                case "length" -> length;
                case "last" -> index == length - 1;
                case "revindex" -> length - index;
                case "revindex0" -> length - index - 1;
                default -> null;
            };
        }

        @Override
        public PhpArray items() {
            PhpArray.Builder members = PhpArray.builder();
            MEMBERS.stream().filter(this::hasProperty).forEach(name -> members.put(name, property(name)));
            return members.build();
        }

        @Override
        public void forEachValue(Consumer<@Nullable Object> visitor) {
            visitor.accept(parent);
        }
    }
}
