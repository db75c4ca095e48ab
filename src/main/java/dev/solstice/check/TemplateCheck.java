package dev.solstice.check;

import dev.solstice.asset.Combiner;
import dev.solstice.check.Finding.Code;
import dev.solstice.render.Links;
import dev.solstice.render.Partials;
import dev.solstice.render.component.ComponentRegistry;
import dev.solstice.render.component.ComponentType;
import dev.solstice.render.component.Property;
import dev.solstice.render.component.Resources;
import dev.solstice.template.Problem;
import dev.solstice.template.Settings;
import dev.solstice.template.Suggestions;
import dev.solstice.template.TemplateException;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.TemplateKind;
import dev.solstice.theme.ThemeTemplate;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.Values;
import dev.solstice.value.format.Urls;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.function.SingletonSupplier;

/** Checks templates against the rest of their theme. */
final class TemplateCheck {
    private final Snapshot theme;
    private final ComponentRegistry registry;
    private final Combiner combiner;
    private final Supplier<Abilities> anywhere;
    private final Supplier<Map<String, List<ThemeTemplate>>> pagesByUrl;
    private final List<Finding> findings = new ArrayList<>();
    private final Map<List<String>, Problem> bundles = new LinkedHashMap<>();

    TemplateCheck(Snapshot theme, ComponentRegistry registry, Combiner combiner) {
        this.theme = theme;
        this.registry = registry;
        this.combiner = combiner;
        this.anywhere = SingletonSupplier.of(() -> new Abilities(
                Stream.of(TemplateKind.PAGE, TemplateKind.LAYOUT, TemplateKind.PARTIAL)
                        .flatMap(kind -> theme.templates(kind).stream()),
                registry));
        this.pagesByUrl = SingletonSupplier.of(() -> theme.templates(TemplateKind.PAGE).stream()
                .filter(page -> page.url().isPresent())
                .collect(Collectors.groupingBy(page -> page.url().orElseThrow().shape())));
    }

    List<Finding> findings() {
        return findings;
    }

    /** The lists of files that were piped to {@code |theme}, each with the first place where it was. */
    Map<List<String>, Problem> bundles() {
        return bundles;
    }

    void check(ThemeTemplate template) {
        template.errors().forEach(error -> findings.add(new Finding(error, codeOf(error))));
        if (template.kind() == TemplateKind.CONTENT
                || !template.settings().problems().isEmpty()) {
            return;
        }
        if (template.kind() == TemplateKind.PAGE) {
            checkPage(template);
        }
        template.settings().components().forEach(component -> checkComponent(template, component));
        ifParsed(template::markup, markup -> {
            markup.unknownNames().forEach(problem -> findings.add(new Finding(problem, Code.UNKNOWN_NAME)));
            markup.ignoredArguments().forEach(problem -> findings.add(new Finding(problem, Code.IGNORED_ARGUMENT)));
            MarkupMentions.of(template).forEach(mention -> checkMention(template, mention));
        });
        ifParsed(template::code, program -> {
            CodeMentions code = new CodeMentions(template);
            Stream.of(
                            program.unsupported().stream(),
                            code.unknownRules(template.path()),
                            code.openedFiles(template.path()))
                    .flatMap(problems -> problems)
                    .map(problem -> new Finding(problem, Code.UNSUPPORTED_PHP))
                    .forEach(finding -> findings.add(code.isGuarded() ? finding.asWarning() : finding));
            Stream.concat(program.ignoredArguments().stream(), code.ignoredRuleParameters(template.path()))
                    .forEach(problem -> findings.add(new Finding(problem, Code.IGNORED_ARGUMENT)));
            code.mentions().forEach(mention -> checkMention(template, mention));
        });
    }

    /** The parsers say what kind of error they met only in its first words, which {@code ThemeCheckerTest} holds them to. */
    private static Code codeOf(Problem error) {
        if (error.message().startsWith("bad URL")) {
            return Code.BAD_URL;
        }
        return error.message().startsWith("unknown tag") ? Code.UNKNOWN_NAME : Code.SYNTAX;
    }

    /** A section that does not parse has been reported, and the other can still be checked. */
    private static <T> void ifParsed(Supplier<T> section, Consumer<T> check) {
        T parsed;
        try {
            parsed = section.get();
        } catch (TemplateException reported) {
            return;
        }
        check.accept(parsed);
    }

    private void checkPage(ThemeTemplate page) {
        Settings settings = page.settings();
        if (settings.text("title").isBlank()) {
            report(page, settings.lineOf("title"), Code.MISSING_TITLE, "the page has no title");
        }
        if (!settings.text("layout").isEmpty()
                && theme.template(TemplateKind.LAYOUT, settings.text("layout")) == null) {
            report(
                    page,
                    settings.lineOf("layout"),
                    Code.MISSING_LAYOUT,
                    theme.describeMissing(TemplateKind.LAYOUT, settings.text("layout")));
        }
        if (page.url().isEmpty()) {
            report(page, 1, Code.MISSING_URL, "the page has no url, so nobody can visit it");
            return;
        }
        // A child theme may take over an address from its parent under any file name.
        pagesByUrl.get().getOrDefault(page.url().get().shape(), List.of()).stream()
                .filter(other -> !other.path().equals(page.path())
                        && other.file().theme().equals(page.file().theme()))
                .findFirst()
                .ifPresent(other -> report(
                        page,
                        settings.lineOf("url"),
                        Code.DUPLICATE_URL,
                        other.path() + " has the same url, so only one of them can be visited"));
    }

    private void checkComponent(ThemeTemplate template, Settings.Component declared) {
        ComponentType<?> type = registry.find(declared.name()).orElse(null);
        if (type == null) {
            if (!declared.isSoft()) {
                add(
                        template,
                        declared.line(),
                        Code.UNKNOWN_COMPONENT,
                        registry.describeUnknown(declared.name()),
                        registry.isOptional(declared.name()));
            }
            return;
        }
        PhpArray given = declared.properties()
                .filter(property -> !Values.toText(property.value()).startsWith("{{"));
        for (Property<?> property : type.properties()) {
            try {
                property.read(given.get(property.name()));
            } catch (PhpError e) {
                report(template, declared.line(), Code.BAD_PROPERTY, String.valueOf(e.getMessage()));
            }
        }
        if (type.name().equals("resources")) {
            Resources.FILES.forEach(kind -> checkBundle(
                    template,
                    declared.line(),
                    kind.locate(
                            kind.property().read(given.get(kind.property().name())),
                            path -> theme.file(path) != null)));
        }
    }

    private void checkMention(ThemeTemplate template, Mention mention) {
        BiConsumer<Code, String> fault =
                (code, message) -> add(template, mention.line(), code, message, mention.optional());
        if (mention.kind() != Mention.Kind.BUNDLE && mention.name().isEmpty()) {
            return;
        }
        switch (mention.kind()) {
            case PARTIAL ->
                missing(TemplateKind.PARTIAL, mention)
                        .filter(message -> !Partials.isComponents(mention.name()))
                        .ifPresent(message -> fault.accept(Code.MISSING_PARTIAL, message));
            case CONTENT ->
                missing(TemplateKind.CONTENT, mention)
                        .ifPresent(message -> fault.accept(Code.MISSING_CONTENT, message));
            case PAGE ->
                missing(TemplateKind.PAGE, mention).ifPresent(message -> fault.accept(Code.MISSING_PAGE, message));
            case ASSET -> checkAsset(template, mention);
            case BUNDLE -> checkBundle(template, mention.line(), mention.names());
            case HANDLER ->
                abilitiesOf(template)
                        .faultOfHandler(mention.name())
                        .ifPresent(message -> fault.accept(Code.UNKNOWN_HANDLER, message));
            case COMPONENT ->
                abilitiesOf(template)
                        .faultOfAlias(mention.name())
                        .ifPresent(message -> add(template, mention.line(), Code.UNKNOWN_COMPONENT, message, true));
            case ADDED_COMPONENT -> {
                if (registry.find(mention.name()).isEmpty() && !mention.name().startsWith("@")) {
                    fault.accept(Code.UNKNOWN_COMPONENT, registry.describeUnknown(mention.name()));
                }
            }
        }
    }

    private Optional<String> missing(TemplateKind kind, Mention mention) {
        return theme.template(kind, mention.name()) == null
                ? Optional.of(theme.describeMissing(kind, mention.name()))
                : Optional.empty();
    }

    /** A page has its own and its layout's. A layout or a partial can be used with any page. */
    private Abilities abilitiesOf(ThemeTemplate template) {
        return template.kind() != TemplateKind.PAGE
                ? anywhere.get()
                : new Abilities(
                        Stream.concat(
                                Stream.of(template),
                                Stream.ofNullable(theme.template(
                                        TemplateKind.LAYOUT, template.settings().text("layout")))),
                        registry);
    }

    /** A path that is only the start of one, such as a folder, is taken to be completed elsewhere. */
    private void checkAsset(ThemeTemplate template, Mention mention) {
        String path = Urls.decode(mention.name().split("[?#]", 2)[0]);
        if (Links.isRelative(path)
                && !path.startsWith("../")
                && theme.file(path) == null
                && theme.files().noneMatch(file -> file.path().value().startsWith(path))) {
            reportAsset(template, mention.line(), path);
        }
    }

    private void checkBundle(ThemeTemplate template, int line, List<String> paths) {
        combiner.resolve(theme, paths).missing().forEach(path -> reportAsset(template, line, path));
        bundles.putIfAbsent(paths, new Problem(template.path(), line, ""));
    }

    private void reportAsset(ThemeTemplate template, int line, String path) {
        report(
                template,
                line,
                Code.MISSING_ASSET,
                "asset \"" + path + "\" not found"
                        + Suggestions.didYouMean(
                                path,
                                theme.files().map(file -> file.path().value()).toList()));
    }

    private void report(ThemeTemplate template, int line, Code code, String message) {
        add(template, line, code, message, false);
    }

    private void add(ThemeTemplate template, int line, Code code, String message, boolean harmless) {
        Finding finding = new Finding(new Problem(template.path(), line, message), code);
        findings.add(harmless ? finding.asWarning() : finding);
    }
}
