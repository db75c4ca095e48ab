package dev.solstice.validation;

import dev.solstice.value.Builtin;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.Values;
import org.jspecify.annotations.Nullable;

/** Input was refused. In an AJAX handler, the browser shows each message at its field. */
public final class ValidationException extends PhpError {
    public static final Methods<ValidationException> METHODS = new Methods<ValidationException>()
            .withAll(PhpError.METHODS, failure -> failure)
            .with("getErrors", (failure, call) -> failure.errors)
            .with("getFields errors", (failure, call) -> failure.fields());

    private final transient MessageBag errors;

    public ValidationException(MessageBag errors) {
        super("ValidationException", Values.toText(errors.items().first()), 0, null, true);
        this.errors = errors;
    }

    public ValidationException(String field, String message) {
        this(new MessageBag(PhpArray.EMPTY.with(field, message)));
    }

    /** A list of messages for each field. */
    public PhpArray fields() {
        return errors.export();
    }

    @Override
    public Builtin.@Nullable Body method(String name) {
        return METHODS.bind(this, name);
    }
}
