package dev.solstice.twig.runtime;

import dev.solstice.template.TemplateException;
import org.jspecify.annotations.Nullable;

/** Resolves the names in {@code include}, {@code extends}, {@code import} and their kin. */
public interface TemplateLoader {
    /** Returns null if there is no such template, and throws a {@link TemplateException} if it is broken. */
    @Nullable Template find(String name);

    /** The error for a name that {@link #find} did not find. */
    String describeMissing(String name);
}
