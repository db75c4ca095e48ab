package solstice.search;

import dev.solstice.content.ContentSource;
import dev.solstice.value.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** What an anonymous visitor gets of an item. */
record Visible(String title, String description, String text) {
    private static final int LONGEST_TEXT = 100_000;
    private static final String NEVER = "script, style, template, noscript, svg, nav, form, [hidden], [data-no-search]";
    private static final String PIECES = "p, li, h1, h2, h3, h4, h5, h6, td, th, pre, dt, dd, figcaption";

    /** Empty if the page asks not to be indexed, or shows nothing of the item, as one that asks visitors to sign in does. */
    static Optional<Visible> of(ContentSource.Item item, String html) {
        Document page = Jsoup.parse(html);
        if (!page.select("meta[name=robots][content*=noindex]").isEmpty()) {
            return Optional.empty();
        }
        String description = page.select("meta[name=description]").attr("content");
        page.select(NEVER).remove();
        if (item.texts() == null) {
            return Optional.of(new Visible(
                    item.title().isBlank() ? page.title() : item.title(),
                    description,
                    Texts.substring(mainText(page), 0, LONGEST_TEXT)));
        }
        String shown = squeezed(page.text());
        String text = item.texts().get().stream()
                .flatMap(Visible::piecesOf)
                .filter(piece -> !piece.isBlank() && shown.contains(squeezed(piece)))
                .collect(Collectors.joining(" "));
        return Optional.of(new Visible(item.title(), "", Texts.substring(text, 0, LONGEST_TEXT)))
                .filter(visible -> !text.isEmpty() || shown.contains(squeezed(item.title())));
    }

    private static String mainText(Document page) {
        Element main = page.selectFirst("main, [role=main]");
        Element content = main == null ? page.body() : main;
        content.select(main == null ? "header, footer, aside" : "aside").remove();
        return content.text();
    }

    private static Stream<String> piecesOf(String html) {
        Element body = Jsoup.parseBodyFragment(html).body();
        List<String> pieces = new ArrayList<>();
        for (Element piece : body.select(PIECES)) {
            if (piece.ownerDocument() != null) {
                pieces.add(piece.text());
                piece.remove();
            }
        }
        return Stream.concat(pieces.stream(), Stream.of(body.text()));
    }

    private static String squeezed(String text) {
        return Texts.lower(text).replaceAll("\\s++", "");
    }
}
