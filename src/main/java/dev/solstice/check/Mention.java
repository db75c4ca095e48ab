package dev.solstice.check;

import java.util.List;

/**
 * Something that a template names in so many words. A name that is worked out while rendering cannot be checked.
 *
 * @param names one, except for a bundle
 * @param optional whether the template copes without it
 */
record Mention(Kind kind, List<String> names, int line, boolean optional) {
    enum Kind {
        PARTIAL,
        CONTENT,
        PAGE,
        ASSET,
        BUNDLE,
        COMPONENT,
        ADDED_COMPONENT,
        HANDLER
    }

    Mention(Kind kind, String name, int line) {
        this(kind, List.of(name), line, false);
    }

    String name() {
        return names.get(0);
    }
}
