package dev.solstice.twig.runtime;

import dev.solstice.template.TemplateException;
import dev.solstice.value.Execution;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.Values;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One render: its output, variables and budget. Used by a single thread. */
public final class Rendering {
    final Output output;
    final Variables variables;

    private final Execution execution;
    private final TemplateLoader loader;
    private final Map<Object, Template> imports = new HashMap<>();

    /** The {@code globals} are visible everywhere, even in macros. */
    public Rendering(Execution execution, TemplateLoader loader, PhpArray globals) {
        this.execution = execution;
        this.loader = loader;
        this.output = new Output(execution.budget());
        this.variables = new Variables(globals, execution.budget());
        execution.budget().keep(variables);
    }

    public Execution execution() {
        return execution;
    }

    /** Renders a template that sees only these variables and the globals. */
    public String render(Template template, PhpArray templateVariables) {
        return output.capture(() -> display(template, Variables.Scoping.SEALED, templateVariables));
    }

    /** Renders a template into the output. */
    public void display(Template template, Variables.Scoping scoping, PhpArray templateVariables) {
        nest(() -> variables.within(scoping, templateVariables, () -> {
            try {
                new Frame(this, template).display();
            } catch (RuntimeException | StackOverflowError failure) {
                throw TemplateException.at(template.file(), template.source().line(), failure);
            }
        }));
    }

    public PhpArray visibleVariables() {
        return variables.snapshot();
    }

    public void write(String text) {
        output.write(text);
    }

    /** Returns what the action writes, instead of printing it. */
    public String capture(Runnable action) {
        return execution.budget().charge(output.capture(action));
    }

    /** The first template that exists of a name or a list of names. */
    public @Nullable Template find(@Nullable Object names) {
        for (Object name : Values.wrap(names).values()) {
            execution.budget().scan(name);
            Template template = loader.find(Values.toText(name));
            if (template != null) {
                return template;
            }
        }
        return null;
    }

    public Template load(@Nullable Object names) {
        Template template = find(names);
        if (template == null) {
            PhpArray tried = Values.wrap(names);
            throw new PhpError(
                    loader.describeMissing(tried.isEmpty() ? "" : Values.toText(tried.valueAt(tried.size() - 1))));
        }
        return template;
    }

    /** The template that each {@code import} tag loaded when it last ran. */
    public Map<Object, Template> imports() {
        return imports;
    }

    void nest(Runnable action) {
        execution.budget().enter();
        try {
            action.run();
        } finally {
            execution.budget().leave();
        }
    }
}
