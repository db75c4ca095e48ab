package dev.solstice.render.http;

import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.format.Json;

/** Fails an AJAX request, yet sends data and updates elements as a successful one does. */
public final class AjaxException extends PhpError {
    private final transient PhpArray contents;

    public AjaxException(PhpArray contents) {
        super("AjaxException", Json.encode(contents, 0), 0, null, true);
        this.contents = contents;
    }

    public PhpArray contents() {
        return contents;
    }
}
