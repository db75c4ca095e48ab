package dev.solstice.theme;

import dev.solstice.template.CodePages;
import dev.solstice.template.Problem;
import dev.solstice.template.Suggestions;
import dev.solstice.value.PhpArray;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Follows a theme's parents to make its {@link LayerStack}. Where a manifest is at fault, it takes the parent from the
 * last version of that manifest that worked, so that a typo does not take the inherited pages off the site.
 */
final class LayerStackBuilder {
    private final Function<String, @Nullable Layer> layerOf;
    private final Map<String, Manifest> lastGood;
    private final List<Layer> layers = new ArrayList<>();
    private final List<Layer> sound = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();
    private final List<Problem> outages = new ArrayList<>();

    LayerStackBuilder(Function<String, @Nullable Layer> layerOf, Map<String, Manifest> lastGood) {
        this.layerOf = layerOf;
        this.lastGood = lastGood;
    }

    LayerStack build(Layer top, String fallback) {
        descend(top);
        int generations = layers.size();
        // A fault in the fallback theme is reported, but does not stop the theme above it.
        Optional<Problem> outage = outages.stream().findFirst();
        Layer fallbackLayer = fallback.isEmpty() ? null : layerOf.apply(fallback);
        if (fallbackLayer != null) {
            descend(fallbackLayer);
        }
        if (top.manifest.file().isEmpty() && top.files.keySet().stream().noneMatch(path -> path.startsWith("pages/"))) {
            problems.add(new Problem(Manifest.YAML, 1, "the folder has neither this file nor any pages"));
        }
        return new LayerStack(List.copyOf(layers), generations, List.copyOf(problems), outage, List.copyOf(sound));
    }

    private void descend(Layer start) {
        List<String> chain = new ArrayList<>();
        Layer layer = start;
        while (layer != null && !layers.contains(layer)) {
            layers.add(layer);
            chain.add(layer.theme);
            reportUnreadable(layer);
            layer = parentOf(layer, chain);
        }
    }

    private void reportUnreadable(Layer layer) {
        for (Problem unreadable : layer.disk.unreadable()) {
            Problem reported = report(layer, unreadable);
            if (FolderContents.holdsTemplates(unreadable.file())) {
                outages.add(reported);
            }
        }
    }

    private Optional<Problem> faultOfEncoding(Layer layer) {
        String name = layer.manifest.text(Manifest.LEGACY_ENCODING);
        if (name.isEmpty()) {
            return lostByAccident(Manifest.LEGACY_ENCODING, layer);
        }
        if (CodePages.find(name).isEmpty()) {
            return Optional.of(layer.manifest.problemAt(Manifest.LEGACY_ENCODING, CodePages.describeUnknown(name)));
        }
        return Optional.empty();
    }

    private @Nullable Layer parentOf(Layer layer, List<String> chain) {
        Manifest manifest = layer.manifest;
        Problem fault = manifest.problem().or(() -> faultOfParent(layer, chain)).orElse(null);
        if (fault == null) {
            faultOfEncoding(layer).ifPresentOrElse(problem -> report(layer, problem), () -> sound.add(layer));
            return manifest.parent().map(layerOf).orElse(null);
        }
        Problem reported = report(layer, fault);
        Manifest earlier = lastGood.get(layer.theme);
        Optional<String> name = (earlier == null ? manifest : earlier).parent();
        Layer parent = name.map(layerOf).orElse(null);
        boolean hasParent = name.isPresent() || (earlier == null && mayHaveParent(manifest));
        if (parent == null && hasParent) {
            outages.add(reported);
        }
        return parent;
    }

    /** A manifest that parses and is at fault has always tried to name a parent. */
    private static boolean mayHaveParent(Manifest faulty) {
        return faulty.problem().isEmpty() || faulty.mentionsParent();
    }

    private Optional<Problem> faultOfParent(Layer layer, List<String> chain) {
        Manifest manifest = layer.manifest;
        String name = manifest.parent().orElse(null);
        if (manifest.values().get("parent") instanceof PhpArray several && !several.isEmpty()) {
            return Optional.of(manifest.problemAt("parent", "parent must be the name of one theme, not a list"));
        }
        if (name == null) {
            return misspeltParentKey(manifest).or(() -> lostByAccident("parent", layer));
        }
        if (chain.contains(name)) {
            return Optional.of(manifest.problemAt(
                    "parent", "the parents form a cycle: " + String.join(" > ", chain) + " > " + name));
        }
        if (layerOf.apply(name) == null) {
            return Optional.of(manifest.problemAt("parent", "the parent theme \"" + name + "\" is not installed"));
        }
        return Optional.empty();
    }

    /** A key such as {@code parnet} whose value is an installed theme. */
    private Optional<Problem> misspeltParentKey(Manifest manifest) {
        if (manifest.values().containsKey("parent")) {
            return Optional.empty();
        }
        for (PhpArray.Entry entry : manifest.values()) {
            String key = entry.key().toString();
            String suggestion = Suggestions.didYouMean(key, List.of("parent"));
            if (!suggestion.isEmpty() && layerOf.apply(manifest.text(key)) != null) {
                return Optional.of(manifest.problemAtText(key, "\"" + key + "\" is not a known key" + suggestion));
            }
        }
        return Optional.empty();
    }

    private Optional<Problem> lostByAccident(String key, Layer layer) {
        return LostKeys.explain(key, layer.manifest.file().orElse(null), lastGood.get(layer.theme));
    }

    private Problem report(Layer layer, Problem problem) {
        String where = layers.indexOf(layer) == 0 ? "" : "in the theme " + layer.theme + ", ";
        Problem reported = new Problem(problem.file(), problem.line(), where + problem.message());
        problems.add(reported);
        return reported;
    }
}
