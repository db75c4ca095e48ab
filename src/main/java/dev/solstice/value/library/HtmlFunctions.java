package dev.solstice.value.library;

import static dev.solstice.value.Safety.LITERAL;

import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Safety;
import dev.solstice.value.Values;
import dev.solstice.value.format.Html;
import dev.solstice.value.format.HtmlExcerpt;
import java.util.Set;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.safety.Safelist;

/** The {@code html_*} functions that work on text alone. Those that build links need a page. */
final class HtmlFunctions {
    private HtmlFunctions() {}

    static void addTo(Builtins functions) {
        functions.add("html_strip(string)", LITERAL, call -> Html.unescape(Html.stripTags(call.string(0), Set.of())));
        functions.add("html_decode(value)", LITERAL, call -> Html.decodeEntities(call.string(0)));
        functions.add("html_entities(value)", Safety.HTML, call -> Html.encodeEntities(call.string(0)));
        functions.add(
                "html_limit(html, maxLength?, end?)",
                Safety.HTML,
                call -> HtmlExcerpt.of(call.string(0), call.coercedInteger(1, 100), call.coercedString(2, "...")));
        functions.add("html_clean(html)", Safety.HTML, call -> clean(call.string(0)));
        functions.add("html_attributes(attributes)", Safety.HTML, call -> Html.attributes(Values.wrap(call.get(0))));
        functions.add(
                "html_ol(list, attributes?)", Safety.HTML, call -> list("ol", call.array(0), call.arrayOrEmpty(1)));
        functions.add(
                "html_ul(list, attributes?)", Safety.HTML, call -> list("ul", call.array(0), call.arrayOrEmpty(1)));
        functions.add("html_obfuscate(value)", Safety.HTML, call -> obfuscate(call.string(0)));
        functions.add("html_email(email)", Safety.HTML, call -> obfuscate(call.string(0)));
        functions.add("html_mailto(email, title?, attributes?)", Safety.HTML, HtmlFunctions::mailto);
    }

    private static String clean(String html) {
        Safelist harmless = Safelist.relaxed()
                .addTags("hr", "s", "del", "ins", "mark", "abbr", "figure", "figcaption", "section", "article")
                .addAttributes(":all", "class", "id", "title")
                .addAttributes("a", "target", "rel")
                .addProtocols("a", "href", "tel")
                .preserveRelativeLinks(true);
        // Relative links are kept only if they would resolve to an allowed protocol, so there must be a base.
        return Jsoup.clean(html, "https://site.invalid/", harmless, new Document.OutputSettings().prettyPrint(false));
    }

    private static String list(String tag, PhpArray items, PhpArray attributes) {
        if (items.isEmpty()) {
            return "";
        }
        StringBuilder html = new StringBuilder("<" + tag + Html.attributes(attributes) + ">");
        for (PhpArray.Entry item : items) {
            if (item.value() instanceof PhpArray nested) {
                String inner = list(tag, nested, PhpArray.EMPTY);
                html.append(
                        item.key() instanceof String label ? "<li>" + Html.escapeOnce(label) + inner + "</li>" : inner);
            } else {
                html.append("<li>")
                        .append(Html.escapeOnce(Values.toText(item.value())))
                        .append("</li>");
            }
        }
        return html.append("</").append(tag).append('>').toString();
    }

    /** Winter picks each character's disguise at random. A fixed one hides as much, and lets the page be cached. */
    private static String obfuscate(String text) {
        return text.codePoints()
                .mapToObj(point -> point % 2 == 0 ? "&#" + point + ";" : "&#x" + Integer.toHexString(point) + ";")
                .collect(Collectors.joining());
    }

    private static String mailto(Call call) {
        String title = call.bool(1, false) ? Html.encodeEntities(call.string(1)) : obfuscate(call.string(0));
        return "<a href=\"" + obfuscate("mailto:" + call.string(0)) + "\"" + Html.attributes(call.arrayOrEmpty(2)) + ">"
                + title + "</a>";
    }
}
