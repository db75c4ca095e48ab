package dev.solstice.render.markup;

import static dev.solstice.value.Safety.INHERITED;

import dev.solstice.render.Links;
import dev.solstice.render.PageRun;
import dev.solstice.value.Arithmetic;
import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Safety;
import dev.solstice.value.format.Html;
import dev.solstice.value.format.Urls;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The filters and functions that give addresses. */
public final class LinkFunctions {
    private LinkFunctions() {}

    static void addTo(Builtins filters, Builtins functions) {
        filters.add(
                "page(name, parameters?, routePersistence?)",
                Safety.HTML,
                call -> links(call).page(call, call.bool(0, false) ? call.string(0) : "", 1));
        filters.add("theme(url)", INHERITED, call -> links(call).themeOrCombined(call.get(0)));
        filters.add("app(url)", call -> links(call).to(call.string(0)));
        filters.add("asset(file)", call -> links(call).asset(call.string(0)));
        filters.add("media(file)", call -> links(call).media(call.string(0)));
        List.of("app", "asset", "media").forEach(name -> functions.alias(name, filters, name));

        functions.add("url(path?, parameters?, secure?)", Safety.HTML, call -> to(call, call.get(2)));
        functions.alias("url_to", functions, "url");
        functions.add("secure_url(path, parameters?)", Safety.HTML, call -> to(call, true));
        functions.alias("url_secure", functions, "secure_url");
        functions.add("url_asset(path, secure?)", INHERITED, call -> asset(call, 1));
        functions.add("secure_asset(path)", INHERITED, call -> links(call).asset(call.string(0), true));
        functions.alias("url_secure_asset", functions, "secure_asset");
        functions.add("url_current()", Safety.HTML, call -> links(call).current());
        functions.add("url_full()", Safety.HTML, call -> links(call).full(call.budget()));
        functions.add(
                "url_previous(fallback?)", Safety.HTML, call -> links(call).previous(call.string(0)));
        addElements(functions);
    }

    private static void addElements(Builtins functions) {
        functions.add(
                "html_link(url, title?, attributes?, secure?)",
                Safety.HTML,
                call -> anchor(links(call).to(call.string(0), call.get(3)), call));
        functions.alias("link_to", functions, "html_link");
        functions.add(
                "html_secure_link(url, title?, attributes?)",
                Safety.HTML,
                call -> anchor(links(call).to(call.string(0), true), call));
        functions.add(
                "html_link_asset(url, title?, attributes?, secure?)",
                Safety.HTML,
                call -> anchor(links(call).to(asset(call, 3)), call));
        functions.alias("link_to_asset", functions, "html_link_asset");
        functions.add(
                "html_script(url, attributes?, secure?)",
                Safety.HTML,
                call -> "<script" + Html.attributes(call.arrayOrEmpty(1).with("src", asset(call, 2))) + "></script>\n");
        functions.add("html_style(url, attributes?, secure?)", Safety.HTML, LinkFunctions::style);
        functions.add(
                "html_image(url, alt?, attributes?, secure?)",
                Safety.HTML,
                call -> "<img src=\"" + Html.escapeOnce(asset(call, 3)) + "\""
                        + Html.attributes(call.arrayOrEmpty(2).with("alt", call.get(1))) + ">");
    }

    private static Links links(Call call) {
        return PageRun.of(call).links();
    }

    private static String asset(Call call, int secureAt) {
        return links(call).asset(call.string(0), call.get(secureAt));
    }

    /** The address of the call's first argument, with its second as further segments. */
    public static String to(Call call, @Nullable Object secure) {
        return links(call).to(pathOf(call), secure);
    }

    /** The call's first argument, with its second as further segments. */
    public static String pathOf(Call call) {
        String[] pathAndRest = call.string(0).split("(?=[?#])", 2);
        String extra = call.strings(1).stream()
                .map(segment -> "/" + Urls.encode(segment))
                .collect(Collectors.joining());
        return extra.isEmpty()
                ? call.string(0)
                : pathAndRest[0] + extra + (pathAndRest.length > 1 ? pathAndRest[1] : "");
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
        return "<link" + Html.attributes(attributes.with("href", asset(call, 2))) + ">\n";
    }
}
