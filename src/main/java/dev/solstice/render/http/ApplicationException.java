package dev.solstice.render.http;

import dev.solstice.value.PhpError;

/** Refuses a request. In an AJAX handler, the visitor is shown the message. */
public final class ApplicationException extends PhpError {
    public ApplicationException(String message) {
        super("ApplicationException", message, 0, null, true);
    }
}
