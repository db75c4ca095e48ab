package dev.solstice.render.facade;

import static java.util.Objects.requireNonNull;

import dev.solstice.render.PageRun;
import dev.solstice.script.runtime.Library;
import dev.solstice.value.Call;
import dev.solstice.value.DotPath;
import dev.solstice.value.Numbers;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClass;
import dev.solstice.value.Values;
import dev.solstice.value.collection.Paginator;
import java.util.List;

/** Laravel's paginators, which take the current page from the request. */
final class PaginationFacades {
    private PaginationFacades() {}

    static void addTo(Library library) {
        for (String name : List.of("Paginator", "LengthAwarePaginator")) {
            // As in Laravel, a default is only for when there is no request, and here there always is one.
            library.add(new PhpClass(name)
                    .method(
                            "resolveCurrentPage(pageName?, default?)",
                            call -> currentPage(call, call.string(0, "page")))
                    .method(
                            "resolveCurrentPath(default?)",
                            call -> PageRun.of(call).links().currentWith(PhpArray.EMPTY, call.budget())));
        }
        requireNonNull(library.findClass("LengthAwarePaginator"))
                .constructor(
                        "items, total, perPage, currentPage?, options?",
                        call -> new Paginator(
                                Values.wrap(call.get(0)),
                                call.integer(1, 0),
                                call.integer(2, 15),
                                call.bool(3, false)
                                        ? Values.toLong(call.get(3))
                                        : currentPage(
                                                call, Values.toText(DotPath.get(call.get(4), "pageName", "page"))),
                                call.arrayOrEmpty(4)))
                .instances(Paginator.METHODS);
    }

    private static long currentPage(Call call, String name) {
        return Numbers.numeric(PageRun.of(call).input().fields().get(name)) instanceof Long page
                        && page >= 1
                        && page <= Integer.MAX_VALUE
                ? page
                : 1;
    }
}
