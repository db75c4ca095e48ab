package solstice.pages;

import dev.solstice.render.component.PageContext;
import dev.solstice.template.Suggestions;
import dev.solstice.template.TemplateDocument;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.TemplateKind;
import dev.solstice.theme.ThemeTemplate;
import dev.solstice.value.DotPath;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.format.Json;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.ParseSettings;
import org.jsoup.parser.Parser;

/** A {@code <figure data-snippet="code">} in a static page stands for a partial that has that {@code snippetCode}, or for a component. */
final class Snippets {
    /** The properties are by name, each with its {@code title}, {@code default} and {@code options}. */
    private record Snippet(String partial, String name, PhpArray properties) {}

    private static final String PROPERTY = "data-property-";

    private final Map<String, Snippet> byCode = new TreeMap<>();

    private Snippets(Snapshot theme) {
        for (ThemeTemplate partial : theme.templates(TemplateKind.PARTIAL)) {
            PhpArray bag = StaticPage.viewBagOf(partial.settings());
            if (bag.get("snippetCode") instanceof String code && !code.isEmpty()) {
                PhpArray properties = PhpArray.EMPTY;
                // Older themes write name|title where newer ones write [name][title].
                for (PhpArray.Entry entry : Values.wrap(bag.get("snippetProperties"))) {
                    properties = DotPath.with(properties, entry.key().toString().replace('|', '.'), entry.value());
                }
                byCode.put(
                        code,
                        new Snippet(
                                partial.fileName(), Values.toText(DotPath.get(bag, "snippetName", code)), properties));
            }
        }
    }

    static Snippets of(Snapshot theme) {
        return theme.derived(Snippets.class, Snippets::new);
    }

    /** The page, with a section for each snippet in the HTML that is a component. */
    static TemplateDocument withComponents(TemplateDocument page, String html) {
        TemplateDocument document = page;
        for (Element figure : figuresIn(html)) {
            String section = figure.attr("data-component") + " " + figure.attr("data-snippet");
            if (section.matches("[\\w\\\\]+ [\\w-]+")) {
                document = document.withSection(section, section);
                for (PhpArray.Entry property : given(figure)) {
                    document =
                            document.withSetting(section, property.key().toString(), Values.toText(property.value()));
                }
            }
        }
        return document;
    }

    static String render(PageContext page, String html) {
        StringBuilder rendered = new StringBuilder();
        int at = 0;
        for (Element figure : figuresIn(html)) {
            rendered.append(html, at, figure.sourceRange().startPos())
                    .append(of(page.theme()).render(page, figure));
            at = figure.endSourceRange().endPos();
        }
        return at == 0 ? html : rendered.append(html, at, html.length()).toString();
    }

    private String render(PageContext page, Element figure) {
        String code = figure.attr("data-snippet");
        if (figure.hasAttr("data-component")) {
            return page.renderComponent(code);
        }
        Snippet snippet = byCode.get(code);
        if (snippet == null) {
            throw new PhpError("no partial has the snippetCode \"" + Texts.abbreviate(code) + "\""
                    + Suggestions.didYouMean(code, byCode.keySet()));
        }
        PhpArray given = given(figure);
        return page.renderPartial(
                snippet.partial(), given.withAll(snippet.properties().map(property -> {
                    Object value = DotPath.get(property.value(), "default", null);
                    for (PhpArray.Entry each : given) {
                        value = each.key()
                                        .toString()
                                        .equalsIgnoreCase(property.key().toString())
                                ? each.value()
                                : value;
                    }
                    return value;
                })));
    }

    /** As the rich-text editor wants them. */
    String toJson() {
        return Json.encode(
                PhpArray.listOf(byCode.entrySet().stream()
                        .map(entry -> PhpArray.EMPTY
                                .with("code", entry.getKey())
                                .with("name", entry.getValue().name())
                                .with(
                                        "properties",
                                        entry.getValue()
                                                .properties()
                                                .map(property -> PhpArray.EMPTY
                                                        .with(
                                                                "name",
                                                                Texts.lower(property.key()
                                                                        .toString()))
                                                        .with(
                                                                "title",
                                                                Values.toText(DotPath.get(
                                                                        property.value(), "title", property.key())))
                                                        .with(
                                                                "default",
                                                                Values.toText(
                                                                        DotPath.get(property.value(), "default", "")))
                                                        .with(
                                                                "options",
                                                                DotPath.get(property.value(), "options", null)
                                                                                instanceof PhpArray options
                                                                        ? options
                                                                        : PhpArray.EMPTY))
                                                .toList()))
                        .toList()),
                0);
    }

    /** The snippets in the order of the text, without any that is inside another or has no end tag. */
    private static List<Element> figuresIn(String html) {
        if (!html.contains("data-snippet")) {
            return List.of();
        }
        Parser parser =
                Parser.htmlParser().settings(new ParseSettings(false, true)).setTrackPosition(true);
        List<Element> candidates = new ArrayList<>(Jsoup.parse(html, parser).select("figure[data-snippet]"));
        candidates.sort(Comparator.comparingInt(figure -> figure.sourceRange().startPos()));
        List<Element> figures = new ArrayList<>();
        int end = 0;
        for (Element figure : candidates) {
            if (figure.sourceRange().startPos() >= end
                    && !figure.endSourceRange().isImplicit()) {
                figures.add(figure);
                end = figure.endSourceRange().endPos();
            }
        }
        return figures;
    }

    private static PhpArray given(Element figure) {
        PhpArray.Builder values = PhpArray.builder();
        figure.attributes().forEach(attribute -> {
            if (attribute.getKey().matches(PROPERTY + "[\\w-]+")
                    && !attribute.getValue().isEmpty()) {
                values.put(attribute.getKey().substring(PROPERTY.length()), attribute.getValue());
            }
        });
        return values.build();
    }
}
