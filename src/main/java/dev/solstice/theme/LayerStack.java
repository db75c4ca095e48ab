package dev.solstice.theme;

import dev.solstice.template.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The layers of a theme from the top down: its own, its ancestors', then the fallback theme's and its ancestors'.
 *
 * @param problems broken manifests, missing parents and cycles. The stack goes as far as it can.
 */
record LayerStack(List<Layer> layers, List<Problem> problems) {
    static LayerStack of(Layer top, String fallback, Function<String, @Nullable Layer> layerOf) {
        LayerStack stack = new LayerStack(new ArrayList<>(), new ArrayList<>());
        stack.descend(top, layerOf);
        Layer fallbackLayer = fallback.isEmpty() ? null : layerOf.apply(fallback);
        if (fallbackLayer != null) {
            stack.descend(fallbackLayer, layerOf);
        }
        if (top.manifest.file().isEmpty() && top.files.keySet().stream().noneMatch(path -> path.startsWith("pages/"))) {
            stack.problems.add(new Problem(Manifest.YAML, 1, "the folder has neither this file nor any pages"));
        }
        return new LayerStack(List.copyOf(stack.layers), List.copyOf(stack.problems));
    }

    private void descend(Layer start, Function<String, @Nullable Layer> layerOf) {
        List<String> chain = new ArrayList<>();
        Layer layer = start;
        while (layer != null && !layers.contains(layer)) {
            layers.add(layer);
            chain.add(layer.theme);
            layer = parentOf(layer, chain, layerOf);
        }
    }

    private @Nullable Layer parentOf(Layer layer, List<String> chain, Function<String, @Nullable Layer> layerOf) {
        layer.manifest.problem().ifPresent(problem -> report(layer, problem));
        String name = layer.manifest.parent().orElse(null);
        if (name == null) {
            return null;
        }
        if (chain.contains(name)) {
            report(
                    layer,
                    layer.manifest.problemAt(
                            "parent", "the parents form a cycle: " + String.join(" > ", chain) + " > " + name));
            return null;
        }
        Layer parent = layerOf.apply(name);
        if (parent == null) {
            report(layer, layer.manifest.problemAt("parent", "the parent theme \"" + name + "\" is not installed"));
        }
        return parent;
    }

    private void report(Layer layer, Problem problem) {
        String where = layers.indexOf(layer) == 0 ? "" : "in the theme " + layer.theme + ", ";
        problems.add(new Problem(problem.file(), problem.line(), where + problem.message()));
    }
}
