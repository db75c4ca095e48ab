package dev.solstice.value.library;

import dev.solstice.value.Builtins;

/** The door to this package. */
public final class Helpers {
    private Helpers() {}

    public static void addTo(Builtins functions) {
        CaseFunctions.addTo(functions);
        SearchFunctions.addTo(functions);
        EditFunctions.addTo(functions);
        ExcerptFunctions.addTo(functions);
        ArrayFunctions.addTo(functions);
        HtmlFunctions.addTo(functions);
        MarkdownFunctions.addTo(functions);
    }
}
