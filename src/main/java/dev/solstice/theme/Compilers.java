package dev.solstice.theme;

import dev.solstice.config.SolsticeProperties;
import dev.solstice.script.Script;
import dev.solstice.template.Section;
import dev.solstice.twig.Twig;
import dev.solstice.twig.runtime.Template;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;

/** What turns the text of a theme's files into something that runs. Each is asked for late, so that what plugins add to it can depend on themes. */
@Component
record Compilers(
        ObjectProvider<Twig> twig,
        ObjectProvider<Script> scripts,
        ObjectProvider<MarkupRewriter> rewriters,
        SolsticeProperties properties) {
    Template compile(TemplateKind kind, String file, Section markup) {
        Section rewritten = markup;
        for (MarkupRewriter rewriter : rewriters) {
            rewritten = new Section(rewriter.rewrite(kind, file, rewritten), markup.line());
        }
        return twig.getObject().compile(file, rewritten);
    }

    Script script() {
        return scripts.getObject();
    }
}
