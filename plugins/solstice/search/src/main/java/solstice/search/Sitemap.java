package solstice.search;

import dev.solstice.content.ContentSource;
import dev.solstice.render.component.ComponentContext;
import dev.solstice.render.component.PageSource;
import dev.solstice.render.http.Reply;
import dev.solstice.storage.RelativePath;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.SourceReader;
import dev.solstice.theme.TemplateKind;
import dev.solstice.theme.ThemeTemplate;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.format.Html;
import dev.solstice.value.format.Urls;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.springframework.stereotype.Service;

/** {@code /sitemap.xml}, unless the theme has a page for that very address. */
@Service
class Sitemap implements PageSource {
    private static final String PATH = "sitemap.xml";
    private static final String NAMESPACE = " xmlns=\"http://www.sitemaps.org/schemas/sitemap/0.9\">\n";

    /** The protocol's limit for one file. */
    private static final int MOST = 50_000;

    /** Half a sitemap is of no use, to a crawler or to an export. */
    private static final Duration PATIENCE = Duration.ofSeconds(45);

    private final ThemeTemplate page;

    Sitemap(SourceReader reader) {
        this.page = reader.template(
                TemplateKind.PAGE,
                new RelativePath("plugins/solstice/search/sitemap.htm"),
                "url = /" + PATH + "\n[sitemap]\n==\n");
    }

    @Override
    public Optional<ThemeTemplate> find(Snapshot theme, String path) {
        return path.equals(PATH) && !hasOwn(theme) ? Optional.of(page) : Optional.empty();
    }

    @Override
    public List<String> paths(Snapshot theme) {
        return List.of("/" + PATH);
    }

    private static boolean hasOwn(Snapshot theme) {
        return theme.templates(TemplateKind.PAGE).stream()
                .anyMatch(each -> Texts.trim(each.settings().text("url").strip(), "/", true, true)
                        .equalsIgnoreCase(PATH));
    }

    static Reply answer(ComponentContext context, Indexes indexes) {
        Indexes.View view = indexes.wholeViewFor(context.page(), PATIENCE);
        if (!view.complete()) {
            return Reply.html(503, "The sitemap is being built.").with("Retry-After", "60");
        }
        List<ContentSource.Item> items = view.index().orElseThrow().items();
        long part = items.size() > MOST
                ? Math.max(0, Math.min(Values.toLong(context.input().query().get("part")), MOST))
                : 1;
        UnaryOperator<String> location =
                path -> "<loc>" + Html.escape(context.page().visit().baseUrl() + path) + "</loc>";
        String xml = part == 0
                ? IntStream.rangeClosed(1, (items.size() + MOST - 1) / MOST)
                        .mapToObj(
                                number -> "<sitemap>" + location.apply("/" + PATH + "?part=" + number) + "</sitemap>\n")
                        .collect(Collectors.joining("", "<sitemapindex" + NAMESPACE, "</sitemapindex>\n"))
                : items.stream()
                        .skip((part - 1) * MOST)
                        .limit(MOST)
                        .map(item -> "<url>" + location.apply(Urls.encode(item.path(), "/")) + "<lastmod>"
                                + item.modified().truncatedTo(ChronoUnit.SECONDS) + "</lastmod></url>\n")
                        .collect(Collectors.joining("", "<urlset" + NAMESPACE, "</urlset>\n"));
        return Reply.html(200, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + xml)
                .with("Content-Type", "application/xml; charset=UTF-8");
    }
}
