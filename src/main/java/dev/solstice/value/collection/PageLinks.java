package dev.solstice.value.collection;

import static java.util.Objects.requireNonNull;

import dev.solstice.value.Call;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.format.Html;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A paginator's links, in the markup of one of Laravel's views. Bootstrap 3 is the one that Winter themes style. */
final class PageLinks {
    private static final long GAP = 0;
    private static final String PREVIOUS = "&laquo; Previous";
    private static final String NEXT = "Next &raquo;";

    /** A simple view has no page numbers. */
    private record View(boolean bootstrap4, boolean simple) {}

    private static final Logger LOG = LoggerFactory.getLogger(PageLinks.class);
    private static final String DEFAULT_VIEW = "pagination::default";
    private static final Map<String, View> VIEWS = Map.of(
            DEFAULT_VIEW,
            new View(false, false),
            "pagination::bootstrap-4",
            new View(true, false),
            "pagination::simple-default",
            new View(false, true),
            "system::pagination.simple-default",
            new View(false, true),
            "pagination::simple-bootstrap-4",
            new View(true, true));

    private final Paginator pages;
    private final View view;

    private PageLinks(Paginator pages, View view) {
        this.pages = pages;
        this.view = view;
    }

    static String of(Paginator pages) {
        return new PageLinks(pages, requireNonNull(VIEWS.get(DEFAULT_VIEW))).html();
    }

    /** The first argument names the view. As in Laravel, none of these views reads the data that may follow it. */
    static String of(Paginator pages, Call call) {
        View view = VIEWS.get(call.string(0).isEmpty() ? DEFAULT_VIEW : call.string(0));
        if (view == null) {
            LOG.warn(
                    "links() has no view \"{}\", and uses the default. Name one of {}, or loop over linkCollection()",
                    Texts.abbreviate(call.string(0)),
                    new TreeSet<>(VIEWS.keySet()));
            return of(pages);
        }
        return new PageLinks(pages, view).html();
    }

    /** Each link as an array with its {@code url}, its {@code label} and whether it is {@code active}. */
    static PhpArray asData(Paginator pages) {
        PhpArray.Builder links = PhpArray.builder().add(data(pages.neighbour(-1), PREVIOUS, false));
        numbers(pages)
                .forEach(number -> links.add(
                        number == GAP
                                ? data(null, "...", false)
                                : data(pages.url(number), Long.toString(number), number == pages.current)));
        return links.add(data(pages.neighbour(1), NEXT, false)).build();
    }

    private static PhpArray data(@Nullable String url, String label, boolean active) {
        return PhpArray.builder()
                .put("url", url)
                .put("label", label)
                .put("active", active)
                .build();
    }

    private String html() {
        if (!pages.hasPages()) {
            return "";
        }
        return "<nav>\n<ul class=\"pagination\">\n"
                + arrow(pages.neighbour(-1), "prev", PREVIOUS, "&lsaquo;")
                + (view.simple ? "" : numbers(pages).mapToObj(this::number).collect(Collectors.joining()))
                + arrow(pages.neighbour(1), "next", NEXT, "&rsaquo;")
                + "</ul>\n</nav>\n";
    }

    private String number(long number) {
        if (number == GAP) {
            return item("disabled", " aria-disabled=\"true\"", element("span", "", "..."));
        }
        return number == pages.current
                ? item("active", " aria-current=\"page\"", element("span", "", Long.toString(number)))
                : link(pages.url(number), "", Long.toString(number));
    }

    private String arrow(@Nullable String url, String relation, String label, String symbol) {
        String ariaLabel = view.simple ? "" : " aria-label=\"" + label + "\"";
        String text = view.simple ? label : symbol;
        if (url != null) {
            return link(url, " rel=\"" + relation + "\"" + ariaLabel, text);
        }
        return item(
                "disabled",
                " aria-disabled=\"true\"" + ariaLabel,
                element("span", view.simple ? "" : " aria-hidden=\"true\"", text));
    }

    private String link(String url, String attributes, String text) {
        return item("", "", element("a", " href=\"" + Html.escape(url) + "\"" + attributes, text));
    }

    private String item(String state, String attributes, String content) {
        String classes = ((view.bootstrap4 ? "page-item " : "") + state).strip();
        return "<li" + (classes.isEmpty() ? "" : " class=\"" + classes + "\"") + attributes + ">" + content + "</li>\n";
    }

    private String element(String tag, String attributes, String text) {
        return "<" + tag + (view.bootstrap4 ? " class=\"page-link\"" : "") + attributes + ">" + text + "</" + tag + ">";
    }

    /** The first and last two pages and those around the current one, with gaps between. */
    private static LongStream numbers(Paginator pages) {
        long last = pages.lastPage();
        long side = Math.max(0, Math.min(100, Values.toLong(pages.option("onEachSide", "3"))));
        long edge = side + 4;
        if (last < side * 2 + 8) {
            return LongStream.rangeClosed(1, last);
        }

        if (pages.current <= edge) {
            return LongStream.concat(LongStream.rangeClosed(1, edge + side), LongStream.of(GAP, last - 1, last));
        }
        if (pages.current > last - edge) {
            return LongStream.concat(LongStream.of(1, 2, GAP), LongStream.rangeClosed(last - edge - side + 1, last));
        }
        return Stream.of(
                        LongStream.of(1, 2, GAP),
                        LongStream.rangeClosed(pages.current - side, pages.current + side),
                        LongStream.of(GAP, last - 1, last))
                .flatMapToLong(part -> part);
    }
}
