package dev.solstice.render.http;

import dev.solstice.validation.MessageBag;
import dev.solstice.value.Builtin;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Values;
import org.jspecify.annotations.Nullable;

/**
 * The markup's {@code errors} after {@code withErrors} was given the name of a bag, as a page with two forms does. It has
 * the methods of the default bag, and each named bag as a property: {@code errors.login.first('email')}.
 */
public final class ErrorBags implements PhpObject {
    static final String DEFAULT = "default";

    private static final String NAMED = "_error_bags";

    private static final Methods<ErrorBags> METHODS = new Methods<ErrorBags>()
            .withAll(MessageBag.METHODS, bags -> bags.defaultBag)
            .with("getBag(key)", (bags, call) -> bags.bag(call.string(0)))
            .with(
                    "hasBag(key?)",
                    (bags, call) -> !bags.bag(call.string(0, DEFAULT)).isEmpty());

    private final MessageBag defaultBag;
    private final PhpArray named;

    private ErrorBags(MessageBag defaultBag, PhpArray named) {
        this.defaultBag = defaultBag;
        this.named = named;
    }

    /** The errors that the previous request left in the session. Without named bags, they are a plain {@link MessageBag}. */
    public static PhpObject of(VisitorSession session) {
        MessageBag defaultBag = MessageBag.of(session.get(VisitorSession.ERRORS, null));
        PhpArray named = Values.wrap(session.get(NAMED, null));
        return named.isEmpty() ? defaultBag : new ErrorBags(defaultBag, named);
    }

    static String sessionKey(String bag) {
        return bag.equals(DEFAULT) ? VisitorSession.ERRORS : NAMED + "." + bag;
    }

    private MessageBag bag(String name) {
        return name.equals(DEFAULT) ? defaultBag : MessageBag.of(named.get(name));
    }

    @Override
    public String className() {
        return "ViewErrorBag";
    }

    @Override
    public @Nullable Object property(String name) {
        return name.equals(DEFAULT) || named.containsKey(name) ? bag(name) : null;
    }

    @Override
    public PhpArray items() {
        return defaultBag.items();
    }

    @Override
    public Builtin.@Nullable Body method(String name) {
        return METHODS.bind(this, name);
    }
}
