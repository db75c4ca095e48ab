package dev.solstice.value.collection;

import static java.util.Objects.requireNonNullElse;

import dev.solstice.value.ArrayOps;
import dev.solstice.value.Budget;
import dev.solstice.value.Builtin;
import dev.solstice.value.Limits;
import dev.solstice.value.Markup;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.format.Urls;
import org.jspecify.annotations.Nullable;

/** One page of a longer list, as Laravel's {@code LengthAwarePaginator}. It has its collection's methods too. */
public final class Paginator implements PhpObject {
    public static final Methods<Paginator> METHODS = new Methods<Paginator>()
            .with("items", (self, call) -> self.items())
            .with("getCollection", (self, call) -> self.page)
            .with("total", (self, call) -> self.total)
            .with("perPage", (self, call) -> self.perPage)
            .with("currentPage", (self, call) -> self.current)
            .with("lastPage", (self, call) -> self.lastPage())
            .with("firstItem", (self, call) -> self.position(1))
            .with("lastItem", (self, call) -> self.position(self.items().size()))
            .with("hasPages", (self, call) -> self.hasPages())
            .with("hasMorePages", (self, call) -> self.current < self.lastPage())
            .with("onFirstPage", (self, call) -> self.current <= 1)
            .with("onLastPage", (self, call) -> self.current >= self.lastPage())
            .with("url", (self, call) -> self.url(call.integer(0, 1)))
            .with("previousPageUrl", (self, call) -> self.neighbour(-1))
            .with("nextPageUrl", (self, call) -> self.neighbour(1))
            .with(
                    "getUrlRange",
                    (self, call) -> ArrayOps.rekey(
                            ArrayOps.range(call),
                            PhpArray.Entry::value,
                            entry -> call.budget().charge(self.url(Values.toLong(entry.value())))))
            .with("path", (self, call) -> self.option("path", "/"))
            .with("getPageName", (self, call) -> self.option("pageName", "page"))
            .with("withPath setPath", (self, call) -> self.set("path", call.string(0)))
            .with("setPageName", (self, call) -> self.set("pageName", call.string(0)))
            .with("fragment", (self, call) -> self.set("fragment", call.string(0)))
            .with("onEachSide", (self, call) -> self.set("onEachSide", (long) Math.min(100, call.integer(0, 3))))
            .with(
                    "appends",
                    (self, call) -> self.set(
                            "query",
                            Values.wrap(self.options.get("query"))
                                    .withAll(call.has(0) ? call.pairs(0) : PhpArray.EMPTY)))
            .with("links render", (self, call) -> new Markup(PageLinks.of(self)))
            .with("toArray", (self, call) -> self.export());

    final long current;

    private final PhpCollection page;
    private final long total;
    private final long perPage;
    private PhpArray options;

    /** The options are Laravel's: {@code path}, {@code query}, {@code fragment} and {@code pageName}. */
    public Paginator(PhpArray items, long total, long perPage, long current, PhpArray options) {
        this.page = new PhpCollection(items);
        this.total = total;
        this.perPage = Math.max(1, perPage);
        this.current = Math.max(1, current);
        this.options = options;
    }

    public long lastPage() {
        return Math.max(1, (total + perPage - 1) / perPage);
    }

    boolean hasPages() {
        return current > 1 || current < lastPage();
    }

    String url(long number) {
        String path = option("path", "/");
        String fragment = option("fragment", "");
        PhpArray query = Values.wrap(options.get("query")).with(option("pageName", "page"), Math.max(1, number));
        return (path.equals("/") ? path : Texts.trim(path, "/", false, true))
                + (path.contains("?") ? "&" : "?")
                + Urls.buildQuery(query, new Budget(Limits.DEFAULT))
                + (fragment.isEmpty() ? "" : "#" + fragment);
    }

    @Nullable String neighbour(int direction) {
        return (direction < 0 ? current > 1 : current < lastPage()) ? url(current + direction) : null;
    }

    String option(String name, String fallback) {
        return Values.toText(requireNonNullElse(options.get(name), fallback));
    }

    private Paginator set(String option, Object value) {
        options = options.with(option, value);
        return this;
    }

    private @Nullable Long position(int onPage) {
        return items().isEmpty() ? null : (current - 1) * perPage + onPage;
    }

    @Override
    public String className() {
        return "LengthAwarePaginator";
    }

    @Override
    public PhpArray items() {
        return page.items();
    }

    @Override
    public @Nullable Object property(String name) {
        return page.property(name);
    }

    @Override
    public Builtin.@Nullable Body method(String name) {
        Builtin.Body own = METHODS.bind(this, name);
        return own != null ? own : page.method(name);
    }

    @Override
    public String text() {
        return PageLinks.of(this);
    }

    @Override
    public PhpArray export() {
        return PhpArray.builder()
                .put("current_page", current)
                .put("data", items())
                .put("first_page_url", url(1))
                .put("from", position(1))
                .put("last_page", lastPage())
                .put("last_page_url", url(lastPage()))
                .put("next_page_url", neighbour(1))
                .put("path", option("path", "/"))
                .put("per_page", perPage)
                .put("prev_page_url", neighbour(-1))
                .put("to", position(items().size()))
                .put("total", total)
                .build();
    }
}
