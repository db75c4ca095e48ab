package dev.solstice.twig.runtime;

import static java.util.Objects.requireNonNull;

import dev.solstice.template.Problem;
import dev.solstice.template.Section;
import dev.solstice.template.TemplateException;
import io.pebbletemplates.pebble.template.Block;
import io.pebbletemplates.pebble.template.EvaluationContextImpl;
import io.pebbletemplates.pebble.template.PebbleTemplateImpl;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Compiled markup. It names other templates but holds none, so any number of themes and renders can share it. */
public final class Template {
    /** What {@code extends} says, and where. */
    public record Parent(Expr name, int line) {}

    /** What {@code use} says: the template whose blocks to borrow, and new names for some of them. */
    public record Trait(String name, Map<String, String> renames, int line) {}

    /** A parameter that is not given takes its default, which may be null. */
    public record Macro(Map<String, Expr> parameters, Body body) {}

    final Body body;
    final @Nullable Parent parent;
    final List<Trait> traits;
    final Map<String, Body> blocks;
    final Map<String, Macro> macros;
    final PebbleTemplateImpl pebble;

    private final String file;
    private final Section source;
    private final List<Problem> unknownNames;
    private final List<Problem> ignoredArguments;

    private Template(
            Builder builder, Section source, Body body, List<Problem> unknownNames, List<Problem> ignoredArguments) {
        this.file = builder.file;
        this.source = source;
        this.body = body;
        this.parent = builder.parent;
        this.traits = List.copyOf(builder.traits);
        this.blocks = Map.copyOf(builder.blocks);
        this.macros = Map.copyOf(builder.macros);
        this.unknownNames = List.copyOf(unknownNames);
        this.ignoredArguments = ignoredArguments.stream().distinct().toList();
        this.pebble = withBlocks(blocks);
    }

    public String file() {
        return file;
    }

    public Section source() {
        return source;
    }

    /**
     * The filters, functions and tests it uses that do not exist. The template parses, and so may be saved, but as in
     * Twig it cannot be rendered.
     */
    public List<Problem> unknownNames() {
        return unknownNames;
    }

    /** The arguments that it gives to filters, functions and tests, and that have no effect. */
    public List<Problem> ignoredArguments() {
        return ignoredArguments;
    }

    void requireKnownNames() {
        if (!unknownNames.isEmpty()) {
            throw new TemplateException(unknownNames.get(0));
        }
    }

    /** Pebble's form of this template. It needs no engine, because each render resolves names in its own theme. */
    PebbleTemplateImpl withBlocks(Map<String, Body> bodies) {
        PebbleTemplateImpl template = new PebbleTemplateImpl(null, body.node, file);
        bodies.forEach((name, blockBody) -> template.registerBlock(new NamedBlock(name, blockBody)));
        return template;
    }

    private record NamedBlock(String name, Body body) implements Block {
        @Override
        public String getName() {
            return name;
        }

        @Override
        public void evaluate(PebbleTemplateImpl self, Writer writer, EvaluationContextImpl context) {
            Frame.of(context).runBlock(self, body);
        }
    }

    /** What the parser has found so far. It is also how {@code _self} refers to a template that is not finished yet. */
    public static final class Builder {
        private final String file;
        private final List<Trait> traits = new ArrayList<>();
        private final Map<String, Body> blocks = new HashMap<>();
        private final Map<String, Macro> macros = new HashMap<>();
        private @Nullable Parent parent;
        private @Nullable Template built;

        public Builder(String file) {
            this.file = file;
        }

        public boolean hasParent() {
            return parent != null;
        }

        public void parent(Parent parent) {
            this.parent = parent;
        }

        public void trait(Trait trait) {
            traits.add(trait);
        }

        /** Returns false if the block was already defined. */
        public boolean block(String name, Body body) {
            return blocks.putIfAbsent(name, body) == null;
        }

        public void macro(String name, Macro macro) {
            macros.put(name, macro);
        }

        public Template build(Section source, Body body, List<Problem> unknownNames, List<Problem> ignoredArguments) {
            built = new Template(this, source, body, unknownNames, ignoredArguments);
            return built;
        }

        /** For use while rendering, when parsing is over. */
        public Template built() {
            return requireNonNull(built);
        }
    }
}
