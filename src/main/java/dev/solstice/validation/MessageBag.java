package dev.solstice.validation;

import dev.solstice.value.Builtin;
import dev.solstice.value.Call;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import org.jspecify.annotations.Nullable;

/** Messages by the field that they are about. */
public final class MessageBag implements PhpObject {
    public static final Methods<MessageBag> METHODS = new Methods<MessageBag>()
            .with("all", (bag, call) -> formatted(bag.items(), call, 0))
            .with("get", (bag, call) -> formatted(bag.about(call.string(0)), call, 1))
            .with(
                    "first",
                    (bag, call) ->
                            Values.toText(formatted(call.has(0) ? bag.about(call.string(0)) : bag.items(), call, 1)
                                    .first()))
            .with(
                    "has",
                    (bag, call) -> !bag.isEmpty()
                            && call.strings(0).stream()
                                    .noneMatch(key -> bag.about(key).isEmpty()))
            .with(
                    "hasAny",
                    (bag, call) -> call.names(0).stream()
                            .anyMatch(key -> !bag.about(key).isEmpty()))
            .with("any isNotEmpty", (bag, call) -> !bag.isEmpty())
            .with("isEmpty", (bag, call) -> bag.isEmpty())
            .with("count", (bag, call) -> (long) bag.items().size())
            .with("keys", (bag, call) -> PhpArray.listOf(bag.byField.keys()))
            .with("messages getMessages toArray", (bag, call) -> bag.byField)
            .with("add", (bag, call) -> bag.add(call.string(0), call.budget().charge(call.string(1))));

    private PhpArray byField;

    /** Each field has one message or a list of them. */
    public MessageBag(PhpArray messages) {
        this.byField = messages.map(field -> Values.wrap(field.value()).map(message -> Values.toText(message.value())));
    }

    /** The messages of a validator, of another bag, or of an array. */
    public static MessageBag of(@Nullable Object source) {
        return source instanceof Validator validator
                ? validator.errors()
                : source instanceof MessageBag bag ? bag : new MessageBag(Values.wrap(source));
    }

    MessageBag add(String field, String message) {
        byField = byField.with(field, Values.wrap(byField.get(field)).plus(message));
        return this;
    }

    public boolean isEmpty() {
        return byField.isEmpty();
    }

    private PhpArray about(String key) {
        return key.endsWith("*")
                ? new MessageBag(byField.filter(
                                field -> field.key().toString().startsWith(key.substring(0, key.length() - 1))))
                        .items()
                : Values.wrap(byField.get(key));
    }

    private static PhpArray formatted(PhpArray messages, Call call, int format) {
        return messages.map(message -> Texts.replace(
                call.string(format, ":message"), ":message", Values.toText(message.value()), call.budget()));
    }

    @Override
    public String className() {
        return "MessageBag";
    }

    @Override
    public PhpArray items() {
        return PhpArray.listOf(byField.values().stream()
                .flatMap(messages -> Values.wrap(messages).values().stream())
                .toList());
    }

    @Override
    public PhpArray export() {
        return byField;
    }

    @Override
    public Builtin.@Nullable Body method(String name) {
        return METHODS.bind(this, name);
    }
}
