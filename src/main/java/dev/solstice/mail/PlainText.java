package dev.solstice.mail;

import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** The text of a mail's HTML, for readers that show no other. */
final class PlainText {
    private PlainText() {}

    static String of(String html) {
        Element body = Jsoup.parseBodyFragment(html).body();
        body.select("a[href]").stream()
                .filter(link -> !link.attr("href").endsWith(link.text()))
                .forEach(link -> link.appendText(" (" + link.attr("href") + ")"));
        body.select("li").forEach(item -> item.prependText("- "));
        body.select("p, h1, h2, h3, h4, table, blockquote").forEach(block -> block.appendText("\n\n"));
        return body.wholeText().replaceAll("\\n(?:\\h*+\\n)++", "\n\n").strip();
    }
}
