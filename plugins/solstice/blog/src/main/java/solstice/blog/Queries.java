package solstice.blog;

import dev.solstice.render.component.PageContext;
import dev.solstice.render.http.HttpException;
import dev.solstice.value.ArrayOps;
import dev.solstice.value.Call;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClass;
import dev.solstice.value.PhpClosure;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Texts;
import dev.solstice.value.Unsupported;
import dev.solstice.value.Values;
import dev.solstice.value.collection.PhpCollection;
import dev.solstice.value.format.Urls;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The part of Eloquent's query builder that code sections get on {@code Post} and {@code Category}. It only reads. */
record Queries(Selection selection, Reader reader) {
    private static final Methods<Queries> METHODS = new Methods<Queries>()
            .with("query with withCount select", step((self, call) -> {}))
            .with("isPublished", step((self, call) -> self.selection.visible()))
            .with("where", step((self, call) -> self.where("and", call)))
            .with("orWhere", step((self, call) -> self.where("or", call)))
            .with(
                    "whereSlug",
                    step((self, call) -> self.selection.compare("and", "slug", "=", call.string(0), call.execution())))
            .with(
                    "whereNull",
                    step((self, call) -> self.selection.compare("and", call.string(0), "=", null, call.execution())))
            .with(
                    "whereNotNull",
                    step((self, call) -> self.selection.compare("and", call.string(0), "<>", null, call.execution())))
            .with(
                    "whereIn",
                    step((self, call) -> self.selection.among(true, call.string(0), call.array(1), call.execution())))
            .with(
                    "whereNotIn",
                    step((self, call) -> self.selection.among(false, call.string(0), call.array(1), call.execution())))
            .with("has whereHas", step((self, call) -> self.related(true, call)))
            .with("doesntHave whereDoesntHave", step((self, call) -> self.related(false, call)))
            .with(
                    "filterCategories",
                    step((self, call) -> self.selection.inCategories(
                            call.array(0).values().stream().map(Values::toLong), call.execution())))
            .with("searchWhere", step((self, call) -> self.selection.mentioning(call.string(0), call.strings(1))))
            .with(
                    "orderBy",
                    step((self, call) -> self.selection.orderBy(
                            call.string(0), call.string(1).equalsIgnoreCase("desc"))))
            .with(
                    "orderByDesc latest",
                    step((self, call) -> self.selection.orderBy(call.string(0, "created_at"), true)))
            .with("oldest", step((self, call) -> self.selection.orderBy(call.string(0, "created_at"), false)))
            .with("inRandomOrder", step((self, call) -> self.selection.shuffled(call.execution())))
            .with("take limit", step((self, call) -> self.selection.slice(self.selection.offset, call.integer(0, 0))))
            .with("skip offset", step((self, call) -> self.selection.slice(call.integer(0, 0), self.selection.limit)))
            .with("get all", (self, call) -> new PhpCollection(self.reader.find(self.selection)))
            .with(
                    "getNested",
                    (self, call) -> new PhpCollection(
                            CategoryObject.all(self.reader.catalogue().roots(), self.reader, true)))
            .with("first", (self, call) -> self.first())
            .with(
                    "firstOrFail",
                    (self, call) -> Optional.ofNullable(self.first()).orElseThrow(() -> new HttpException(404, "")))
            .with("find", (self, call) -> {
                self.selection.withId(Values.toLong(call.get(0)));
                return self.first();
            })
            .with("count", (self, call) -> self.reader.blog().count(self.selection))
            .with("exists", (self, call) -> self.first() != null)
            .with("pluck", (self, call) -> new PhpCollection(self.column(call)))
            .with("lists", Queries::column)
            .with(
                    "paginate",
                    (self, call) -> self.reader.paginate(
                            self.selection,
                            call.integer(0, 15),
                            Values.toLong(
                                    call.has(1)
                                            ? call.get(1)
                                            : Urls.parseQuery(self.reader
                                                            .page()
                                                            .visit()
                                                            .queryString())
                                                    .get("page"))))
            .with("listFrontEnd", (self, call) -> self.reader.list(self.selection, call.arrayOrEmpty(0)));

    static PhpClass type(String name, Selection.Kind kind, Supplier<Blog> blog) {
        return PhpClass.facade(
                        "Solstice\\Blog\\Models\\" + name,
                        METHODS,
                        call -> new Queries(new Selection(kind), new Reader(blog.get(), PageContext.of(call))))
                .cacheable();
    }

    static PhpObject object(Selection selection, Reader reader) {
        return METHODS.object("Builder", new Queries(selection, reader));
    }

    private static Methods.Method<Queries> step(BiConsumer<Queries, Call> change) {
        return (self, call) -> {
            change.accept(self, call);
            return object(self.selection, self.reader);
        };
    }

    private void where(String joint, Call call) {
        if (call.get(0) instanceof PhpClosure closure) {
            selection.group(joint, inner -> closure.invoke(object(inner, reader)));
        } else if (call.get(0) instanceof PhpArray pairs) {
            selection.group(
                    joint,
                    inner -> pairs.forEach(
                            pair -> inner.compare("and", pair.key().toString(), "=", pair.value(), call.execution())));
        } else {
            selection.compare(
                    joint,
                    call.string(0),
                    call.count() > 2 ? call.string(1) : "=",
                    call.get(call.count() > 2 ? 2 : 1),
                    call.execution());
        }
    }

    private void related(boolean wanted, Call call) {
        if (!call.string(0).equals(selection.kind == Selection.Kind.POST ? "categories" : "posts")) {
            throw new Unsupported("the relation \"" + Texts.abbreviate(call.string(0)) + "\" is not supported");
        }
        selection.related(wanted, inner -> {
            if (inner.kind == Selection.Kind.POST) {
                inner.visible();
            }
            if (call.get(1) instanceof PhpClosure closure) {
                inner.group("and", conditions -> closure.invoke(object(conditions, reader)));
            }
        });
    }

    private @Nullable Object first() {
        return reader.find(selection.slice(selection.offset, 1)).first();
    }

    private PhpArray column(Call call) {
        return ArrayOps.column(reader.find(selection), call.string(0), call.get(1));
    }
}
