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

    /** The template's top level. Its imports are the only ones that a block or macro sees besides its own. */
    private final ParseContext root;

    private final Map<String, MacroSource> templates = new HashMap<>();
    private final Map<String, ImportedMacro> macros = new HashMap<>();
    private @Nullable Escaper escaper = Escaper.HTML;
    private @Nullable String block;
    private boolean topLevel = true;
    private int firstTopLevelOutput;

    ParseContext(Template.Builder template) {
        this.template = template;
        this.root = this;
        templates.put("_self", MacroSource.self(template));
    }

    private ParseContext(ParseContext outer, @Nullable String block) {
        this.template = outer.template;
        this.root = outer.root;
        this.escaper = outer.escaper;
        this.block = block;
        this.topLevel = false;
    }

    /** For the body of a block, or of a macro if {@code name} is null. */
    public ParseContext definition(@Nullable String name) {
        return new ParseContext(this, name);
    }

    /** For the body of an {@code embed}, which is a template of its own. */
    public static ParseContext embedded(Template.Builder embedded) {
        return new ParseContext(embedded);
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

    @Nullable MacroSource importedTemplate(String alias) {
        return templates.getOrDefault(alias, root.templates.get(alias));
    }

    @Nullable ImportedMacro importedMacro(String alias) {
        return macros.getOrDefault(alias, root.macros.get(alias));
    }

    public void importTemplate(String alias, MacroSource source) {
        templates.put(alias, source);
    }

    public void importMacro(String alias, MacroSource source, String name) {
        macros.put(alias, new ImportedMacro(source, name));
    }
}
