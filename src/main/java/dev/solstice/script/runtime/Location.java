package dev.solstice.script.runtime;

import dev.solstice.template.TemplateException;

/** A place in the code, for errors. */
public record Location(String file, int line) {
    /** An error that no {@code catch} can hide, so that nothing unsupported is ever skipped in silence. */
    public TemplateException unsupported(String message) {
        return new TemplateException(file, line, message);
    }

    public TemplateException locate(Throwable failure) {
        return TemplateException.at(file, line, failure);
    }
}
