package dev.solstice.routing;

import dev.solstice.value.PhpError;
import dev.solstice.value.Texts;
import dev.solstice.value.format.Pcre;
import java.text.Normalizer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The part of a URL pattern between two slashes. */
sealed interface Segment {
    /** Matches its text in any letter case. */
    record Literal(String text, String folded) implements Segment {}

    /** Written {@code :name}, then {@code ?} and a default, then {@code *}, then {@code |} and a regular expression. */
    record Parameter(
            String name,
            boolean optional,
            String fallback,
            boolean wildcard,
            @Nullable Pcre constraint) implements Segment {}

    /** Reads a segment. One with a mistake is read as well as it can be, and the mistake is reported. */
    static Segment parse(String text, Consumer<String> mistakes) {
        if (!text.startsWith(":")) {
            return new Literal(text, fold(text));
        }
        String[] headAndRegex = text.substring(1).split("\\|", 2);
        boolean wildcard = headAndRegex[0].contains("*");
        String[] nameAndDefault = headAndRegex[0].replace("*", "").split("\\?", 2);
        if (nameAndDefault[0].isBlank()) {
            mistakes.accept("the parameter \"" + text + "\" has no name");
        }
        Pcre constraint = null;
        try {
            constraint = headAndRegex.length < 2 || headAndRegex[1].isEmpty() ? null : Pcre.bare(headAndRegex[1]);
        } catch (PhpError e) {
            mistakes.accept(String.valueOf(e.getMessage()));
        }
        boolean optional = nameAndDefault.length > 1;
        return new Parameter(nameAndDefault[0], optional, optional ? nameAndDefault[1] : "", wildcard, constraint);
    }

    /** The form in which literal segments are compared: lower case, with accents composed. */
    static String fold(String text) {
        return Normalizer.normalize(Texts.lower(text), Normalizer.Form.NFC);
    }
}
