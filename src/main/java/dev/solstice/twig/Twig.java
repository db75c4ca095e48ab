package dev.solstice.twig;

import dev.solstice.template.Section;
import dev.solstice.twig.lexer.Lexer;
import dev.solstice.twig.library.CoreLibrary;
import dev.solstice.twig.parser.Parser;
import dev.solstice.twig.parser.Vocabulary;
import dev.solstice.twig.runtime.Template;
import dev.solstice.twig.tag.CoreTags;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Compiles Twig markup. Immutable, like the templates it makes. */
public final class Twig {
    private final Vocabulary vocabulary = new Vocabulary();

    /** The extension adds its tags, filters and functions to Twig's own, and may replace them. */
    public Twig(Consumer<Vocabulary> extension) {
        CoreTags.addTo(vocabulary);
        CoreLibrary.addTo(vocabulary);
        extension.accept(vocabulary);
    }

    /**
     * Compiles a template.
     *
     * @param file the name that errors give
     * @throws TemplateException for a syntax error
     */
    public Template compile(String file, Section markup) {
        return compile(file, markup, UnaryOperator.identity());
    }

    /** For markup whose output is not plain HTML: {@code afterEscaping} gets each printed value that was escaped. */
    public Template compile(String file, Section markup, UnaryOperator<String> afterEscaping) {
        return new Parser(vocabulary, Lexer.tokenize(file, markup), afterEscaping).template(markup);
    }

    /** What markup can use. */
    public Vocabulary vocabulary() {
        return vocabulary;
    }
}
