package dev.solstice.twig.node;

import dev.solstice.twig.runtime.Expr;
import dev.solstice.twig.runtime.Frame;
import dev.solstice.twig.runtime.Statement;
import dev.solstice.twig.runtime.Template;
import java.util.function.Function;

/** Where an {@code import} or {@code from} tag takes its macros from. Each tag has one, and they compare by identity. */
public final class MacroSource implements Statement {
    private final Function<Frame, Template> loader;

    private MacroSource(Function<Frame, Template> loader) {
        this.loader = loader;
    }

    public static MacroSource named(Expr name) {
        return new MacroSource(frame -> frame.rendering().load(name.evaluate(frame)));
    }

    public static MacroSource self(Template.Builder template) {
        return new MacroSource(frame -> template.built());
    }

    /** Runs the tag, which fixes the template even if the variables in its name change afterwards. */
    @Override
    public void execute(Frame frame) {
        frame.rendering().imports().put(this, loader.apply(frame));
    }

    /** The tag may not have run: that is so at the top of a file whose macros are only called. */
    Frame open(Frame caller) {
        Template imported = caller.rendering().imports().get(this);
        return new Frame(caller.rendering(), imported == null ? loader.apply(caller) : imported);
    }
}
