package dev.solstice.check;

import dev.solstice.asset.AssetException;
import dev.solstice.asset.Combiner;
import dev.solstice.check.Finding.Code;
import dev.solstice.config.Plugins;
import dev.solstice.render.component.ComponentRegistry;
import dev.solstice.template.Problem;
import dev.solstice.template.Settings;
import dev.solstice.theme.Manifest;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.SourceFile;
import dev.solstice.theme.TemplateKind;
import dev.solstice.theme.ThemeFile;
import dev.solstice.theme.ThemeTemplate;
import dev.solstice.value.Values;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/** Finds what is wrong with a theme, or with one of its templates, without running any of it. */
@Service
public class ThemeChecker {
    private static final Comparator<Finding> BY_PLACE = Comparator.<Finding, String>comparing(
                    finding -> finding.problem().file())
            .thenComparingInt(finding -> finding.problem().line());

    private final ComponentRegistry components;
    private final Combiner combiner;
    private final Plugins plugins;

    ThemeChecker(ComponentRegistry components, Combiner combiner, Plugins plugins) {
        this.components = components;
        this.combiner = combiner;
        this.plugins = plugins;
    }

    /** Everything that the theme has or inherits. This compiles its LESS and SCSS, which can take seconds. */
    public List<Finding> check(Snapshot theme) {
        TemplateCheck templates = new TemplateCheck(theme, components, combiner);
        Arrays.stream(TemplateKind.values())
                .flatMap(kind -> theme.templates(kind).stream())
                .forEach(templates::check);
        return sorted(Stream.of(
                        theme.problems().stream().map(problem -> new Finding(problem, Code.MANIFEST)),
                        theme.manifests().stream().flatMap(this::missingPlugins),
                        theme.files().flatMap(ThemeChecker::brokenData),
                        theme.files().flatMap(ThemeChecker::doubtfulEncoding),
                        templates.findings().stream(),
                        templates.bundles().entrySet().stream()
                                .flatMap(bundle -> brokenBundle(theme, bundle.getKey(), bundle.getValue())))
                .flatMap(Function.identity()));
    }

    public List<Finding> check(Snapshot theme, ThemeTemplate template) {
        TemplateCheck check = new TemplateCheck(theme, components, combiner);
        check.check(template);
        return sorted(Stream.concat(check.findings().stream(), doubtfulEncoding(template.file())));
    }

    /** The names of the components that the theme needs, and that are not installed. */
    public List<String> missingComponents(Snapshot theme) {
        return Stream.of(TemplateKind.PAGE, TemplateKind.LAYOUT, TemplateKind.PARTIAL)
                .flatMap(kind -> theme.templates(kind).stream())
                .flatMap(template -> template.settings().components().stream())
                .filter(declared -> !declared.isSoft())
                .map(Settings.Component::name)
                .filter(name -> components.find(name).isEmpty())
                .distinct()
                .sorted()
                .toList();
    }

    private static List<Finding> sorted(Stream<Finding> findings) {
        return findings.distinct().sorted(BY_PLACE).toList();
    }

    private Stream<Finding> missingPlugins(Manifest manifest) {
        return Values.wrap(manifest.values().get("require")).stream()
                .map(entry -> Values.toText(entry.key() instanceof String ? entry.key() : entry.value()))
                .filter(code -> !code.isBlank() && !plugins.has(code))
                .map(code -> new Finding(
                        manifest.problemAtText(
                                code, "the theme requires the plugin " + code + ", which is not installed"),
                        Code.MISSING_PLUGIN));
    }

    private static Stream<Finding> doubtfulEncoding(ThemeFile file) {
        return file instanceof SourceFile source
                ? source.source().doubt(file.path().value()).stream()
                        .map(problem -> new Finding(problem, Code.ENCODING))
                : Stream.empty();
    }

    private static Stream<Finding> brokenData(ThemeFile file) {
        return (file.path().isIn("lang") || file.path().isIn("meta/menus")) && file instanceof SourceFile source
                ? source.errors().stream().map(problem -> new Finding(problem, Code.SYNTAX))
                : Stream.empty();
    }

    private Stream<Finding> brokenBundle(Snapshot theme, List<String> paths, Problem place) {
        try {
            combiner.build(theme, paths);
            return Stream.empty();
        } catch (AssetException e) {
            boolean inTheme = theme.file(e.problem().file()) != null;
            return Stream.of(new Finding(
                    inTheme ? e.problem() : new Problem(place.file(), place.line(), String.valueOf(e.getMessage())),
                    Code.BROKEN_ASSET));
        }
    }
}
