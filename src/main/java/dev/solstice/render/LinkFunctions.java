package dev.solstice.render;

import static dev.solstice.value.Safety.INHERITED;

import dev.solstice.template.SourceText;
import dev.solstice.value.Arithmetic;
import dev.solstice.value.ArrayOps;
import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.Comparison;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Safety;
import dev.solstice.value.Texts;
import dev.solstice.value.format.Html;
import dev.solstice.value.format.Urls;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The filters and functions that give addresses. */
final class LinkFunctions {
    private LinkFunctions() {}

    static void addTo(Builtins filters, Builtins functions) {
        filters.add(
                "page(name, parameters?, routePersistence?)",
                Safety.HTML,
                call -> page(call, call.bool(0, false) ? call.string(0) : "", 1));
        filters.add("theme(url)", INHERITED, LinkFunctions::theme);
        filters.add("app(url)", call -> links(call).to(call.string(0)));
        filters.add("asset(file)", call -> links(call).asset(call.string(0)));
        filters.add("media(file)", call -> links(call).media(call.string(0)));
        List.of("app", "asset", "media").forEach(name -> functions.alias(name, filters, name));

        functions.add("url(path?, parameters?, secure?)", Safety.HTML, call -> secureIf(call.bool(2, false), to(call)));
        functions.alias("url_to", functions, "url");
        functions.add("secure_url(path, parameters?)", Safety.HTML, call -> secureIf(true, to(call)));
        functions.alias("url_secure", functions, "secure_url");
        functions.add(
                "url_asset(path, secure?)",
                INHERITED,
                call -> secureIf(call.bool(1, false), links(call).asset(call.string(0))));
        functions.add(
                "secure_asset(path)",
                INHERITED,
                call -> secureIf(true, links(call).asset(call.string(0))));
        functions.alias("url_secure_asset", functions, "secure_asset");
        functions.add("url_current()", Safety.HTML, call -> links(call).current());
        functions.add("url_full()", Safety.HTML, LinkFunctions::full);
        functions.add("url_previous(fallback?)", Safety.HTML, LinkFunctions::previous);
        addElements(functions);
    }

    private static void addElements(Builtins functions) {
        functions.add(
                "html_link(url, title?, attributes?)",
                Safety.HTML,
                call -> anchor(links(call).to(call.string(0)), call));
        functions.alias("link_to", functions, "html_link");
        functions.add(
                "html_secure_link(url, title?, attributes?)",
                Safety.HTML,
                call -> anchor(secureIf(true, links(call).to(call.string(0))), call));
        functions.add(
                "html_link_asset(url, title?, attributes?)",
                Safety.HTML,
                call -> anchor(links(call).to(links(call).asset(call.string(0))), call));
        functions.alias("link_to_asset", functions, "html_link_asset");
        functions.add(
                "html_script(url, attributes?)",
                Safety.HTML,
                call -> "<script"
                        + Html.attributes(
                                call.arrayOrEmpty(1).with("src", links(call).asset(call.string(0)))) + "></script>\n");
        functions.add("html_style(url, attributes?)", Safety.HTML, LinkFunctions::style);
        functions.add(
                "html_image(url, alt?, attributes?)",
                Safety.HTML,
                call -> "<img src=\"" + Html.escapeOnce(links(call).asset(call.string(0))) + "\""
                        + Html.attributes(call.arrayOrEmpty(2).with("alt", call.get(1))) + ">");
    }

    private static Links links(Call call) {
        return PageRun.of(call).links();
    }

    /** The parameters are at {@code first} and the persistence flag after them. A flag alone may take their place. */
    static @Nullable String page(Call call, String name, int first) {
        boolean persistent = call.get(first) instanceof Boolean flag ? flag : call.bool(first + 1, true);
        return links(call)
                .page(name, call.get(first) instanceof PhpArray parameters ? parameters : PhpArray.EMPTY, persistent);
    }

    /** A list of files stands for their combination, which is named by a hash of the list. */
    static String theme(Call call) {
        if (call.get(0) instanceof PhpArray) {
            return links(call)
                    .asset("combine/"
                            + SourceText.of(String.join("\n", call.strings(0)))
                                    .hash()
                                    .substring(0, 32));
        }
        return links(call).theme(call.string(0));
    }

    private static String to(Call call) {
        String[] pathAndRest = call.string(0).split("(?=[?#])", 2);
        String extra = call.strings(1).stream()
                .map(segment -> "/" + Urls.encode(segment))
                .collect(Collectors.joining());
        return links(call)
                .to(
                        extra.isEmpty()
                                ? call.string(0)
                                : pathAndRest[0] + extra + (pathAndRest.length > 1 ? pathAndRest[1] : ""));
    }

    private static String secureIf(boolean secure, String url) {
        return secure ? url.replaceFirst("^http://", "https://") : url;
    }

    private static String full(Call call) {
        PhpArray sorted =
                ArrayOps.sort(PageRun.of(call).input().query(), (a, b) -> Comparison.compare(a.key(), b.key()));
        String current = links(call).current();
        return sorted.isEmpty()
                ? Texts.trim(current, "/", false, true)
                : current + "?" + Urls.buildQuery(sorted, call.budget());
    }

    private static String previous(Call call) {
        String referrer = PageRun.of(call).visit().header("Referer");
        return links(call).to(referrer.matches("(?i)https?://.*") ? referrer : call.string(0));
    }

    private static String anchor(String url, Call call) {
        String title = call.has(1) && !Objects.equals(call.get(1), false) ? call.string(1) : url;
        return "<a href=\"" + url + "\"" + Html.attributes(call.arrayOrEmpty(2)) + ">" + Html.encodeEntities(title)
                + "</a>";
    }

    private static String style(Call call) {
        PhpArray defaults = PhpArray.builder()
                .put("media", "all")
                .put("type", "text/css")
                .put("rel", "stylesheet")
                .build();
        PhpArray attributes = (PhpArray) Arithmetic.add(call.arrayOrEmpty(1), defaults);
        return "<link" + Html.attributes(attributes.with("href", links(call).asset(call.string(0)))) + ">\n";
    }
}
