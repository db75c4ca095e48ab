package dev.solstice.render.http;

import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Values;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a handler or a step of the life cycle gives back. During the life cycle, anything but {@link #NONE} ends the page. */
public sealed interface Outcome {
    Outcome NONE = new None();

    record None() implements Outcome {}

    /** The page's HTML, or the {@code result} of an AJAX request. */
    record Text(String text) implements Outcome {}

    /** JSON. For an AJAX request, a key that is a selector, such as {@code #list}, updates that element. */
    record Data(PhpArray values) implements Outcome {}

    record Respond(Reply reply) implements Outcome {}

    static Outcome redirect(String url) {
        return new Respond(Reply.redirect(302, url));
    }

    /** What a value that PHP returned means. */
    static Outcome of(@Nullable Object value) {
        if (value instanceof ResponseObject response) {
            return new Respond(response.reply());
        }
        if (!Values.isTrue(value) || Objects.equals(value, true)) {
            return NONE;
        }
        return value instanceof PhpArray array
                ? new Data(array)
                : value instanceof PhpObject object ? new Data(object.export()) : new Text(Values.toText(value));
    }
}
