package solstice.pages;

import dev.solstice.content.ContentSource;
import dev.solstice.render.component.PageSource;
import dev.solstice.template.Section;
import dev.solstice.template.TemplateDocument;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.SourceReader;
import dev.solstice.theme.TemplateKind;
import dev.solstice.theme.ThemeTemplate;
import dev.solstice.theme.Website;
import dev.solstice.value.Reads;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/** Serves each static page as an ordinary page made from it, and lists them for search. */
@Service
class ServedPages implements PageSource, ContentSource {
    private static final List<String> SETTINGS =
            List.of("title", "layout", "meta_title", "meta_description", "is_hidden");

    private final SourceReader reader;

    ServedPages(SourceReader reader) {
        this.reader = reader;
    }

    @Override
    public Optional<ThemeTemplate> find(Snapshot theme, String path) {
        PageTree tree = PageTree.of(theme);
        return tree.at(path).map(page -> tree.served(page, this::asPage));
    }

    @Override
    public List<String> paths(Snapshot theme) {
        return visible(theme).map(StaticPage::path).toList();
    }

    @Override
    public List<Item> items(Website site, Snapshot theme, Reads reads) {
        return visible(theme)
                .map(page -> new Item(
                        page.path(),
                        page.text("title"),
                        "pages",
                        "Page",
                        page.file().file().modified(),
                        page.file(),
                        null))
                .toList();
    }

    private static Stream<StaticPage> visible(Snapshot theme) {
        return PageTree.of(theme)
                .all()
                .filter(page -> !page.is("is_hidden") && !page.text("url").isBlank());
    }

    /** Its markup is the placeholders, which are Twig and stay on their lines if they can, and then the content. */
    private ThemeTemplate asPage(StaticPage page) {
        if (!page.file().errors().isEmpty()) {
            // The same faulty settings give the same error, and before any part of the page has run.
            return reader.template(
                    TemplateKind.PAGE,
                    page.file().file().path(),
                    page.file().document().settings().text() + "==\n");
        }
        TemplateDocument document = new TemplateDocument("")
                .withSetting("", "url", page.path())
                .withSetting("", "id", page.name().replace('/', '-'));
        for (String key : SETTINGS) {
            document = page.viewBag().containsKey(key) ? document.withSetting("", key, page.text(key)) : document;
        }
        Section placeholders = page.file().document().code();
        document = Snippets.withComponents(document, placeholders.text() + page.markup());
        String padding = "\n".repeat((int)
                Math.max(0, placeholders.line() - 1 - document.text().lines().count()));
        String twig =
                StaticPage.PUT.matcher(placeholders.text()).replaceAll("$1{% apply snippets %}$3{% endapply %}$4");
        return reader.template(
                TemplateKind.PAGE,
                page.file().file().path(),
                document.withMarkup(padding + "{% set _ %}" + twig + "{% endset %}{{ staticPageContent() }}")
                        .text());
    }
}
