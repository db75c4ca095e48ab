package dev.solstice.theme;

import dev.solstice.template.Section;

/** A bean that turns a plugin's own syntax into Twig before a template is compiled. It must keep each line on its number. */
@FunctionalInterface
public interface MarkupRewriter {
    /** The file is for errors, which are {@link TemplateException}s. */
    String rewrite(TemplateKind kind, String file, Section markup);
}
