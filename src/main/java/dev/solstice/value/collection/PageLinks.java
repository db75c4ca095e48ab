package dev.solstice.value.collection;

import dev.solstice.value.Values;
import dev.solstice.value.format.Html;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** A paginator's links, in the Bootstrap 3 markup that Winter themes style. */
final class PageLinks {
    private static final long GAP = 0;

    private PageLinks() {}

    static String of(Paginator pages) {
        if (!pages.hasPages()) {
            return "";
        }
        StringBuilder html = new StringBuilder("<nav>\n<ul class=\"pagination\">\n");
        html.append(arrow(pages.neighbour(-1), "prev", "&laquo; Previous", "&lsaquo;"));
        numbers(pages)
                .forEach(number -> html.append(
                        number == GAP
                                ? "<li class=\"disabled\" aria-disabled=\"true\"><span>...</span></li>\n"
                                : number == pages.current
                                        ? "<li class=\"active\" aria-current=\"page\"><span>" + number
                                                + "</span></li>\n"
                                        : "<li><a href=\"" + Html.escape(pages.url(number)) + "\">" + number
                                                + "</a></li>\n"));
        return html.append(arrow(pages.neighbour(1), "next", "Next &raquo;", "&rsaquo;"))
                .append("</ul>\n</nav>\n")
                .toString();
    }

    private static String arrow(@Nullable String url, String relation, String label, String symbol) {
        return url == null
                ? "<li class=\"disabled\" aria-disabled=\"true\" aria-label=\"%s\"><span aria-hidden=\"true\">%s</span></li>\n"
                        .formatted(label, symbol)
                : "<li><a href=\"%s\" rel=\"%s\" aria-label=\"%s\">%s</a></li>\n"
                        .formatted(Html.escape(url), relation, label, symbol);
    }

    /** The first and last two pages and those around the current one, with gaps between. */
    private static LongStream numbers(Paginator pages) {
        long last = pages.lastPage();
        long side = Math.max(0, Math.min(100, Values.toLong(pages.option("onEachSide", "3"))));
        long edge = side + 4;
        if (last < side * 2 + 8) {
            return LongStream.rangeClosed(1, last);
        }
        boolean nearStart = pages.current <= edge;
        boolean nearEnd = !nearStart && pages.current > last - edge;
        LongStream middle = LongStream.rangeClosed(
                nearStart ? 1 : nearEnd ? last - edge - side + 1 : pages.current - side,
                nearStart ? edge + side : nearEnd ? last : pages.current + side);
        return LongStream.concat(
                LongStream.concat(nearStart ? LongStream.empty() : LongStream.of(1, 2, GAP), middle),
                nearEnd ? LongStream.empty() : LongStream.of(GAP, last - 1, last));
    }
}
