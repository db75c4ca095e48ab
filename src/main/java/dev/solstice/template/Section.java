package dev.solstice.template;

import dev.solstice.value.Texts;

/**
 * One part of a template, exactly as written.
 *
 * @param line where it starts in the file
 */
public record Section(String text, int line) {
    /** Without the white space around it, which is how Winter reads every section. */
    public Section trimmed() {
        String rest = Texts.trim(text, Texts.WHITESPACE, true, false);
        return new Section(Texts.trimEnd(rest), line + LineEnds.count(text, 0, text.length() - rest.length()));
    }
}
