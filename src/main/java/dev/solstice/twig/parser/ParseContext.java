package dev.solstice.twig.parser;

import dev.solstice.twig.node.MacroSource;
import dev.solstice.twig.runtime.Escaper;
import dev.solstice.twig.runtime.Template;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the place in a template means for the code written there. Tags change it for the length of their bodies. */
public final class ParseContext {
    /** A name brought in by {@code from}. */
    record ImportedMacro(MacroSource source, String name) {}

    final Template.Builder template;
    final Map<String, MacroSource> templates;
    final Map<String, ImportedMacro> macros;

    private @Nullable Escaper escaper = Escaper.HTML;
    private @Nullable String block;
    private boolean topLevel = true;
    private int firstTopLevelOutput;

    ParseContext(Template.Builder template) {
        this.template = template;
        this.templates = new HashMap<>(Map.of("_self", MacroSource.self(template)));
        this.macros = new HashMap<>();
    }

    /** A context that starts as a copy, so that its imports do not get out. */
    private ParseContext(ParseContext outer, Template.Builder template) {
        this.template = template;
        this.templates = new HashMap<>(outer.templates);
        this.macros = new HashMap<>(outer.macros);
        this.escaper = outer.escaper;
    }

    /** For the body of a block, or of a macro if {@code name} is null. */
    public ParseContext definition(@Nullable String name) {
        ParseContext inner = new ParseContext(this, template);
        inner.block = name;
        inner.topLevel = false;
        return inner;
    }

    /** For the body of an {@code embed}, which is a template of its own. */
    public ParseContext embedded(Template.Builder embedded) {
        ParseContext inner = new ParseContext(this, embedded);
        inner.escaper = Escaper.HTML;
        return inner;
    }

    public Template.Builder template() {
        return template;
    }

    /** Null where automatic escaping is off. */
    public @Nullable Escaper escaper() {
        return escaper;
    }

    public <T> T escaping(@Nullable Escaper inner, Supplier<T> body) {
        Escaper outer = escaper;
        escaper = inner;
        T result = body.get();
        escaper = outer;
        return result;
    }

    /** Whether this is outside any block, macro or capture: where a template that extends another may print nothing. */
    public boolean isTopLevel() {
        return topLevel;
    }

    public <T> T capturing(Supplier<T> body) {
        boolean outer = topLevel;
        topLevel = false;
        T result = body.get();
        topLevel = outer;
        return result;
    }

    /** Notes that something is printed here, which is an error if the template turns out to extend another. */
    public void notePrinting(int line) {
        if (topLevel && firstTopLevelOutput == 0) {
            firstTopLevelOutput = line;
        }
    }

    /** The line, or 0 if there is none. */
    int firstTopLevelOutput() {
        return firstTopLevelOutput;
    }

    @Nullable String block() {
        return block;
    }

    public void importTemplate(String alias, MacroSource source) {
        templates.put(alias, source);
    }

    public void importMacro(String alias, MacroSource source, String name) {
        macros.put(alias, new ImportedMacro(source, name));
    }
}
