package dev.solstice.twig.runtime;

import dev.solstice.template.TemplateException;
import dev.solstice.value.PhpError;
import io.pebbletemplates.pebble.template.Hierarchy;
import io.pebbletemplates.pebble.template.PebbleTemplateImpl;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A template and its ancestors, in the Pebble {@link Hierarchy} that resolves blocks. Ancestors join one at a time,
 * since the name of each may depend on what the templates before it set. Blocks borrowed with {@code use} form levels
 * of their own, between a template and its parent.
 */
final class Lineage {
    private record Level(Template template, Map<String, Body> blocks, PebbleTemplateImpl pebble) {}

    final Hierarchy hierarchy;

    private final Rendering rendering;
    private final List<Level> levels = new ArrayList<>(1);
    private final List<Template> generations = new ArrayList<>(1);

    Lineage(Rendering rendering, Template template) {
        this.rendering = rendering;
        this.hierarchy = new Hierarchy(template.pebble);
        add(template);
    }

    /** Generation 0 is the template itself, 1 its parent, and so on. Null past the last. */
    @Nullable Template generation(int index, Frame frame) {
        Template oldest = generations.get(generations.size() - 1);
        Template.Parent parent = oldest.parent;
        if (index == generations.size() && parent != null) {
            try {
                Template ancestor = rendering.load(parent.name().evaluate(frame));
                if (generations.contains(ancestor)) {
                    throw new PhpError(ancestor.file() + " extends itself");
                }
                add(ancestor);
            } catch (RuntimeException failure) {
                throw TemplateException.at(oldest.file(), parent.line(), failure);
            }
        }
        return index < generations.size() ? generations.get(index) : null;
    }

    /** Whether any template has the block. With a level given, only those above it count. */
    boolean defines(String block, @Nullable PebbleTemplateImpl above, Frame frame) {
        boolean counts = above == null;
        for (int i = 0; i < levels.size() || generation(generations.size(), frame) != null; i++) {
            if (counts && levels.get(i).blocks().containsKey(block)) {
                return true;
            }
            counts |= levels.get(i).pebble().equals(above);
        }
        return false;
    }

    private void add(Template template) {
        template.requireKnownNames();
        generations.add(template);
        add(new Level(template, template.blocks, template.pebble));
        if (!template.traits.isEmpty()) {
            borrowed(template).forEach(this::add);
        }
    }

    private void add(Level level) {
        if (!levels.isEmpty()) {
            hierarchy.pushAncestor(level.pebble());
        }
        levels.add(level);
    }

    /** The levels for a template's {@code use} tags. The last one wins, so it comes first. */
    private List<Level> borrowed(Template template) {
        List<Level> borrowed = new ArrayList<>();
        for (Template.Trait trait : template.traits) {
            try {
                rendering.nest(() -> borrowed.addAll(0, levelsOf(trait)));
            } catch (RuntimeException failure) {
                throw TemplateException.at(template.file(), trait.line(), failure);
            }
        }
        return borrowed;
    }

    private List<Level> levelsOf(Template.Trait trait) {
        Template used = rendering.load(trait.name());
        used.requireKnownNames();
        List<Level> inner = borrowed(used);
        Map<String, Body> blocks = new HashMap<>(used.blocks);
        inner.forEach(level -> level.blocks().forEach(blocks::putIfAbsent));
        Map<String, Body> visible = new HashMap<>(blocks);
        visible.keySet().removeAll(trait.renames().keySet());
        trait.renames().forEach((name, alias) -> {
            Body body = blocks.get(name);
            if (body == null) {
                throw new PhpError("block \"" + name + "\" is not defined in " + used.file());
            }
            visible.put(alias, body);
        });
        // A block that is only passed on stays at its own level, so that parent() goes on from there.
        visible.keySet()
                .removeIf(name ->
                        !used.blocks.containsKey(name) && !trait.renames().containsValue(name));
        return Stream.concat(Stream.of(new Level(used, visible, used.withBlocks(visible))), inner.stream())
                .toList();
    }
}
