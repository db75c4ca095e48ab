package dev.solstice.backend;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A message at the top of a screen.
 *
 * @param tone "success" or "error"
 */
record Notice(String tone, String text) implements Serializable {
    static final String ATTRIBUTE = "notice";

    static Notice success(String text) {
        return new Notice("success", text);
    }

    static Notice error(@Nullable String text) {
        return new Notice("error", String.valueOf(text));
    }
}
