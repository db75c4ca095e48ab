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
import dev.solstice.value.ValueHolder;
import dev.solstice.value.Values;
import dev.solstice.value.format.Json;
import dev.solstice.value.format.Urls;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One page of a longer list, as Laravel's {@code LengthAwarePaginator}. It has its collection's methods too. */
public final class Paginator implements PhpObject, ValueHolder {
    public static final Methods<Paginator> METHODS = new Methods<Paginator>()
            .with("items()", (self, call) -> self.items())
            .with("getCollection()", (self, call) -> self.page)
            .with("total()", (self, call) -> self.total)
            .with("perPage()", (self, call) -> self.perPage)
            .with("currentPage()", (self, call) -> self.current)
            .with("lastPage()", (self, call) -> self.lastPage())
            .with("firstItem()", (self, call) -> self.position(1))
            .with("lastItem()", (self, call) -> self.position(self.items().size()))
            .with("hasPages()", (self, call) -> self.hasPages())
            .with("hasMorePages()", (self, call) -> self.current < self.lastPage())
            .with("onFirstPage()", (self, call) -> self.current <= 1)
            .with("onLastPage()", (self, call) -> self.current >= self.lastPage())
            .with("url(page)", (self, call) -> self.url(call.integer(0, 1)))
            .with("previousPageUrl()", (self, call) -> self.neighbour(-1))
            .with("nextPageUrl()", (self, call) -> self.neighbour(1))
            .with(
                    "getUrlRange(start, end)",
                    (self, call) -> ArrayOps.rekey(
                            ArrayOps.range(call),
                            PhpArray.Entry::value,
                            entry -> call.budget().charge(self.url(Values.toLong(entry.value())))))
            .with("path()", (self, call) -> self.option("path", "/"))
            .with("getPageName()", (self, call) -> self.option("pageName", "page"))
            .with("withPath setPath(path)", (self, call) -> self.set("path", call.string(0)))
            .with("setPageName(name)", (self, call) -> self.set("pageName", call.string(0)))
            .with(
                    "fragment(fragment?)",
                    (self, call) -> call.has(0) ? self.set("fragment", call.string(0)) : self.options.get("fragment"))
            .with("onEachSide(count)", (self, call) -> self.set("onEachSide", (long) Math.min(100, call.integer(0, 3))))
            .with("appends(key, value?)", (self, call) -> call.has(0) ? self.append(call.pairs(0)) : self)
            .with(
                    "withQueryString()",
                    (self, call) -> self.append(
                            call.execution().host(RequestQuery.class).queryFields()))
            .with(
                    "through(callback)",
                    (self, call) -> self.show(PhpCollection.of(self.items().map(Selectors.of(call, 0)), call)))
            .with("setCollection(collection)", (self, call) -> self.show(PhpCollection.of(call)))
            .with("links render(view?, data?)", (self, call) -> new Markup(PageLinks.of(self, call)))
            .with("toHtml()", (self, call) -> new Markup(self.text()))
            .with("linkCollection()", (self, call) -> PhpCollection.of(PageLinks.asData(self), call))
            .with("toJson(options?)", (self, call) -> Json.encode(self.export(), call.integer(0, 0), call.budget()))
            .with("toArray()", (self, call) -> self.export());

    final long current;

    private final long total;
    private final long perPage;
    private PhpCollection page;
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

    /** The page number is left out, since each link sets its own. */
    private Paginator append(PhpArray fields) {
        return set("query", Values.wrap(options.get("query")).withAll(fields.without(option("pageName", "page"))));
    }

    private Paginator show(PhpCollection items) {
        page = items;
        return this;
    }

    private Paginator set(String option, Object value) {
        options = options.with(option, value);
        return this;
    }

    private @Nullable Long position(int onPage) {
        return items().isEmpty() ? null : (current - 1) * perPage + onPage;
    }

    @Override
    public void forEachValue(Consumer<@Nullable Object> visitor) {
        visitor.accept(page);
        visitor.accept(options);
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
                .put("links", PageLinks.asData(this))
                .put("next_page_url", neighbour(1))
                .put("path", option("path", "/"))
                .put("per_page", perPage)
                .put("prev_page_url", neighbour(-1))
                .put("to", position(items().size()))
                .put("total", total)
                .build();
    }
}
