package dev.solstice.form;

import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import org.jspecify.annotations.Nullable;

/** Looks up what a definition gives as a key. The result is a line, an array of them, or null if it is no key. */
@FunctionalInterface
public interface Language {
    @Nullable Object find(String key);

    /** The settings of a field, with a type that forms know in place of a plugin's. */
    default PhpArray expand(PhpArray field) {
        return field;
    }

    default String translate(@Nullable Object keyOrText) {
        String text = keyOrText instanceof PhpArray ? "" : Values.toText(keyOrText);
        return !text.isEmpty() && find(text) instanceof String line ? line : text;
    }
}
