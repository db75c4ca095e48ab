package solstice.blog;

import static java.util.Objects.requireNonNullElse;

import dev.solstice.render.component.PageContext;
import dev.solstice.value.ArrayOps;
import dev.solstice.value.Builtin;
import dev.solstice.value.Call;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClass;
import dev.solstice.value.PhpClosure;
import dev.solstice.value.PhpError;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.collection.Paginator;
import dev.solstice.value.collection.PhpCollection;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The part of Eloquent's query builder that code sections get on {@code Post} and {@code Category}. It only reads. */
record QueryBuilder(Selection selection, Reader reader, List<EagerLoad> loads) implements PhpObject {
    private static final int USUAL_PAGE_SIZE = 15;

    private static final Methods<QueryBuilder> METHODS = new Methods<QueryBuilder>()
            .withAll(WhereMethods.all(), self -> self)
            .with("query newQuery()", (self, call) -> self)
            .with("select(ignored columns?)", (self, call) -> self)
            .with("clone()", (self, call) -> self.copy())
            .with(
                    "with(...relations)",
                    step((self, call) -> self.loads.addAll(EagerLoad.of(call, self.selection.kind, false))))
            .with(
                    "withCount(...relations)",
                    step((self, call) -> self.loads.addAll(EagerLoad.of(call, self.selection.kind, true))))
            .with("when(value, callback, callable default?)", (self, call) -> self.when(true, call))
            .with("unless(value, callback, callable default?)", (self, call) -> self.when(false, call))
            .with("isPublished()", step((self, call) -> self.selection.visible()))
            .with(
                    "filterCategories(categories)",
                    step((self, call) -> self.selection.inCategories(
                            call.array(0).values().stream().map(Values::toLong), call.execution())))
            .with("orderBy(column, direction?)", step(QueryBuilder::orderBy))
            .with("reorder(column?, direction?)", step(QueryBuilder::reorder))
            .with(
                    "orderByDesc latest(column?)",
                    step((self, call) -> self.selection.orderBy(call.string(0, "created_at"), true)))
            .with("oldest(column?)", step((self, call) -> self.selection.orderBy(call.string(0, "created_at"), false)))
            .with(
                    "inRandomOrder(seed?)",
                    step((self, call) -> self.selection.shuffled(
                            call.string(0).isEmpty()
                                    ? call.execution().random()
                                    : new Random(call.string(0).hashCode()))))
            .with("take limit(value)", step(QueryBuilder::limit))
            .with(
                    "skip offset(value)",
                    step((self, call) -> self.selection.slice(call.integer(0, 0), self.selection.limit)))
            .with("get all(ignored columns?)", (self, call) -> new PhpCollection(self.records()))
            .with("getNested()", (self, call) -> new PhpCollection(self.nested(call)))
            .with("first(ignored columns?)", (self, call) -> self.first())
            .with("firstOrFail(ignored columns?)", (self, call) -> self.orFail(self.first(), ""))
            .with("firstWhere(column, operator?, value?, boolean?)", (self, call) -> {
                WhereMethods.where(self, Joint.of(call, 3), call);
                return self.first();
            })
            .with("find(id, ignored columns?)", QueryBuilder::find)
            .with("findMany(ids, ignored columns?)", (self, call) -> self.findMany(call.array(0), call))
            .with("findOrFail(id, ignored columns?)", QueryBuilder::findOrFail)
            .with(
                    "value(column)",
                    (self, call) -> self.first() instanceof PhpObject record ? record.property(call.string(0)) : null)
            .with("count(columns?)", QueryBuilder::count)
            .with("exists()", (self, call) -> self.copy().first() != null)
            .with("doesntExist()", (self, call) -> self.copy().first() == null)
            .with("pluck(column, key?)", (self, call) -> new PhpCollection(self.column(call)))
            .with("lists(column, key?)", QueryBuilder::column)
            .with("paginate(perPage?, currentPage?, columns?, pageName?)", QueryBuilder::paginate)
            .with(
                    "listFrontEnd(options?)",
                    (self, call) -> self.loaded(self.reader.list(self.selection, call.arrayOrEmpty(0))));

    QueryBuilder(Selection selection, Reader reader) {
        this(selection, reader, new ArrayList<>());
    }

    static PhpClass type(Selection.Kind kind, Supplier<Blog> blog) {
        return PhpClass.facade(
                        "Solstice\\Blog\\Models\\" + kind.phpClass,
                        METHODS,
                        call -> new QueryBuilder(new Selection(kind), new Reader(blog.get(), PageContext.of(call))))
                .cacheable();
    }

    /** One id or several, as a list. */
    static PhpArray keys(@Nullable Object ids) {
        return requireNonNullElse(Values.items(ids), PhpArray.list(ids));
    }

    /** The builder that a closure gets for a part of this query. */
    QueryBuilder on(Selection part) {
        return new QueryBuilder(part, reader);
    }

    @Override
    public String className() {
        return "Builder";
    }

    @Override
    public Builtin.@Nullable Body method(String name) {
        return METHODS.bind(this, name);
    }

    @Override
    public QueryBuilder copy() {
        return new QueryBuilder(selection.copy(), reader, new ArrayList<>(loads));
    }

    private static Methods.Method<QueryBuilder> step(BiConsumer<QueryBuilder, Call> change) {
        return (self, call) -> {
            change.accept(self, call);
            return self;
        };
    }

    private Object when(boolean wanted, Call call) {
        Object value = call.get(0) instanceof PhpClosure condition ? condition.invoke(this) : call.get(0);
        int branch = Values.isTrue(value) == wanted ? 1 : 2;
        return call.has(branch) ? requireNonNullElse(call.closure(branch).invoke(this, value), this) : this;
    }

    private void orderBy(Call call) {
        String direction = Texts.lower(call.string(1, "asc"));
        if (!direction.matches("asc|desc")) {
            throw new PhpError("InvalidArgumentException", "Order direction must be \"asc\" or \"desc\".");
        }
        selection.orderBy(call.string(0), direction.equals("desc"));
    }

    private void reorder(Call call) {
        selection.unordered();
        if (call.has(0)) {
            orderBy(call);
        }
    }

    /** As in Eloquent, null lifts the limit, and a negative number leaves it as it is. */
    private void limit(Call call) {
        int count = call.integer(0, Integer.MAX_VALUE);
        if (count >= 0) {
            selection.slice(selection.offset, count);
        }
    }

    private PhpArray records() {
        PhpArray records = reader.find(selection);
        load(records);
        return records;
    }

    private Paginator loaded(Paginator page) {
        load(page.items());
        return page;
    }

    private void load(PhpArray records) {
        for (Object each : records.values()) {
            if (each instanceof PhpObject record) {
                loads.forEach(load -> load.applyTo(record, selection.kind, reader));
            }
        }
    }

    /** The selected categories as a tree. One whose parent is not selected is left out, as in Winter. */
    private PhpArray nested(Call call) {
        if (selection.kind != Selection.Kind.CATEGORY) {
            throw call.error("is only for categories");
        }
        List<Long> ids = reader.blog().categoryIds(selection);
        PhpArray roots = CategoryObject.all(
                reader.catalogue().roots(),
                reader,
                siblings -> siblings.stream()
                        .filter(category -> ids.contains(category.id()))
                        .sorted(Comparator.comparing(category -> ids.indexOf(category.id())))
                        .toList());
        load(CategoryObject.withDescendants(roots));
        return roots;
    }

    private @Nullable Object first() {
        selection.slice(selection.offset, 1);
        return records().first();
    }

    private @Nullable Object find(Call call) {
        PhpArray several = Values.items(call.get(0));
        if (several != null) {
            return findMany(several, call);
        }
        selection.withId(Values.toLong(call.get(0)));
        return first();
    }

    private PhpCollection findMany(PhpArray ids, Call call) {
        selection.among(Joint.AND, true, "id", ids, call.execution());
        return new PhpCollection(records());
    }

    private Object findOrFail(Call call) {
        List<String> ids = keys(call.get(0)).values().stream()
                .map(Values::toText)
                .distinct()
                .toList();
        Object found = find(call);
        boolean someMissing =
                found instanceof PhpCollection several && several.items().size() < ids.size();
        return orFail(someMissing ? null : found, String.join(", ", ids));
    }

    /** Unless code catches the exception, the visitor gets the 404 page. */
    private Object orFail(@Nullable Object found, String ids) {
        if (found == null) {
            throw new PhpError(
                    "ModelNotFoundException",
                    "No query results for model [Winter\\Blog\\Models\\" + selection.kind.phpClass + "]"
                            + (ids.isEmpty() ? "." : " " + Texts.abbreviate(ids)));
        }
        return found;
    }

    /** With a column, only the records that have a value in it count. */
    private long count(Call call) {
        Selection counted = selection.copy().beginScope();
        call.strings(0).stream()
                .filter(column -> !column.equals("*"))
                .forEach(column -> counted.compare(Joint.AND, column, Operator.NOT_EQUAL, null, call.execution()));
        return reader.blog().count(counted);
    }

    private PhpArray column(Call call) {
        return ArrayOps.column(records(), call.string(0), call.get(1));
    }

    /** Takes Winter's order of arguments, or Laravel's: {@code perPage, columns, pageName, currentPage}. */
    private Paginator paginate(Call call) {
        boolean laravelOrder = call.get(1) instanceof PhpArray;
        long perPage = Values.isTrue(call.get(0)) ? call.integer(0, 0) : USUAL_PAGE_SIZE;
        long number = Values.toLong(call.get(laravelOrder ? 3 : 1));
        return loaded(reader.paginate(selection, perPage, number, call.string(laravelOrder ? 2 : 3, Reader.PAGE_NAME)));
    }
}
