package dev.solstice.twig.runtime;

import dev.solstice.value.ArrayOps;
import dev.solstice.value.Budget;
import dev.solstice.value.Execution;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.Texts;
import io.pebbletemplates.pebble.node.RenderableNode;
import io.pebbletemplates.pebble.template.EvaluationContextImpl;
import io.pebbletemplates.pebble.template.Hierarchy;
import io.pebbletemplates.pebble.template.PebbleTemplateImpl;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One template being rendered, with its ancestors. Expressions and statements reach the render through it. */
public final class Frame {
    private final Rendering rendering;
    private final Lineage lineage;
    private final Context context;

    /** The level of the lineage whose code is running. Pebble's hierarchy points at the same one. */
    private PebbleTemplateImpl self;

    public Frame(Rendering rendering, Template template) {
        this.rendering = rendering;
        this.lineage = new Lineage(rendering, template);
        this.self = template.pebble;
        this.context = new Context(this, self, rendering.variables, lineage.hierarchy);
    }

    static Frame of(EvaluationContextImpl context) {
        return ((Context) context).frame;
    }

    public Rendering rendering() {
        return rendering;
    }

    public Execution execution() {
        return rendering.execution();
    }

    public Budget budget() {
        return rendering.execution().budget();
    }

    public Variables variables() {
        return rendering.variables;
    }

    public void write(String text) {
        rendering.write(text);
    }

    public String capture(Statement statement) {
        return rendering.capture(() -> statement.execute(this));
    }

    /** Runs each generation's top level for what it sets and imports. Only the oldest one's output counts. */
    void display() {
        int index = 0;
        for (Template template = lineage.generation(0, this);
                template != null;
                template = lineage.generation(++index, this)) {
            while (!self.equals(template.pebble)) {
                self = lineage.hierarchy.getParent();
                lineage.hierarchy.ascend();
            }
            if (template.parent == null) {
                template.body.execute(this);
            } else {
                capture(template.body);
            }
        }
    }

    public boolean hasBlock(String name) {
        return lineage.defines(name, null, this);
    }

    /** Prints the youngest definition of a block. */
    public void block(String name) {
        if (!hasBlock(name)) {
            throw new PhpError("block \"" + Texts.abbreviate(name) + "\" does not exist in " + self.getName());
        }
        block(self, name, false);
    }

    /** Prints the definition that the running block overrides. */
    public void parentBlock(String name) {
        if (!lineage.defines(name, self, this)) {
            throw new PhpError("no parent of " + self.getName() + " has a block \"" + name + "\"");
        }
        PebbleTemplateImpl parent = lineage.hierarchy.getParent();
        lineage.hierarchy.ascend();
        block(parent, name, true);
        lineage.hierarchy.descend();
    }

    private void block(PebbleTemplateImpl from, String name, boolean ignoreOverrides) {
        try {
            from.block(rendering.output, context, name, ignoreOverrides);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void runBlock(PebbleTemplateImpl owner, Body body) {
        PebbleTemplateImpl caller = self;
        self = owner;
        rendering.nest(() -> variables().within(Variables.Scoping.ISOLATED, PhpArray.EMPTY, () -> body.execute(this)));
        self = caller;
    }

    /** The template, of this one and its ancestors, that defines a macro. */
    private @Nullable Template ownerOf(String macro) {
        int index = 0;
        Template template = lineage.generation(0, this);
        while (template != null && !template.macros.containsKey(macro)) {
            template = lineage.generation(++index, this);
        }
        return template;
    }

    public boolean hasMacro(String name) {
        return ownerOf(name) != null;
    }

    /** Calls a macro of this template. Arguments beyond its parameters go into {@code varargs}. */
    public String callMacro(String name, PhpArray arguments) {
        Template owner = ownerOf(name);
        Template.Macro macro = owner == null ? null : owner.macros.get(name);
        if (macro == null) {
            throw new PhpError("macro \"" + name + "\" is not defined in " + self.getName());
        }
        PhpArray.Builder bound = PhpArray.builder();
        macro.parameters()
                .forEach((parameter, fallback) -> bound.put(
                        parameter,
                        bound.size() < arguments.size() ? arguments.valueAt(bound.size()) : fallback.evaluate(this)));
        PhpArray macroVariables = bound.put(
                        "varargs", ArrayOps.slice(arguments, macro.parameters().size(), null, false))
                .build();
        return capture(frame -> rendering.nest(() -> variables()
                .within(
                        Variables.Scoping.SEALED,
                        macroVariables,
                        () -> macro.body().execute(frame))));
    }

    void render(RenderableNode node) {
        try {
            node.render(self, rendering.output, context);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Carries the frame through Pebble's nodes. Pebble's extensions, caches and size limit are not used. */
    private static final class Context extends EvaluationContextImpl {
        final Frame frame;

        Context(Frame frame, PebbleTemplateImpl self, Variables variables, Hierarchy hierarchy) {
            super(self, false, Locale.ROOT, -1, null, null, null, List.of(), Map.of(), variables, hierarchy, null);
            this.frame = frame;
        }
    }
}
