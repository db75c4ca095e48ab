package solstice.collections;

import static java.util.Objects.requireNonNull;

import dev.solstice.model.MemorySource;
import dev.solstice.model.RecordQuery;
import dev.solstice.model.RecordSource;
import dev.solstice.render.component.ComponentContext;
import dev.solstice.render.component.PageContext;
import dev.solstice.render.component.Property;
import dev.solstice.render.http.HttpException;
import dev.solstice.value.ArrayOps;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import dev.solstice.value.collection.Paginator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** What {@code collectionList} and {@code collectionEntry} do. */
final class EntryComponents {
    static final Property<String> COLLECTION =
            Property.text("collection", "").describedAs("Its name in the theme's manifest.");
    static final Property<String> SLUG =
            Property.text("slug", "{{ :slug }}").describedAs("The slug of the entry to show.");
    static final Property<PhpArray> WHERE =
            Property.dictionary("where").describedAs("The value that each of these fields must have.");
    static final Property<String> FILTER_FIELD =
            Property.text("filterField", "").describedAs("One more field to filter by.");
    static final Property<String> FILTER_VALUE = Property.text("filterValue", "")
            .describedAs("Its value, which can be a URL parameter. If it is empty, nothing is filtered.");
    static final Property<String> SORT =
            Property.text("sortOrder", "").describedAs("A field, with desc after it for the largest first.");
    static final Property<Long> PER_PAGE =
            Property.integer("perPage", 20).describedAs("How many entries a page of the list has.");
    static final Property<String> PAGE =
            Property.text("pageNumber", "{{ :page }}").describedAs("Which page of the list to show.");

    private EntryComponents() {}

    static void list(ComponentContext context) {
        PhpArray where = context.get(FILTER_VALUE).isEmpty()
                ? context.get(WHERE)
                : context.get(WHERE).with(context.get(FILTER_FIELD), context.get(FILTER_VALUE));
        PhpArray all = select(context.page(), context.get(COLLECTION), where, context.get(SORT));
        int size = (int) Math.max(1, Math.min(context.get(PER_PAGE), Integer.MAX_VALUE));
        String asked = context.get(PAGE).isEmpty() && all.size() > size
                ? Values.toText(context.input().query().get("page"))
                : context.get(PAGE);
        long number = Math.max(1, Math.min(Values.toLong(asked), Integer.MAX_VALUE));
        if (number > 1 && (number - 1) * size >= all.size()) {
            throw new HttpException(404, "");
        }
        context.share(
                "entries",
                new Paginator(
                        ArrayOps.slice(all, (int) (number - 1) * size, size, false),
                        all.size(),
                        size,
                        number,
                        PhpArray.EMPTY.with(
                                "path",
                                context.page().url(context.page().visit().path()))));
    }

    static void show(ComponentContext context) {
        context.share(
                "entry",
                Optional.ofNullable(EntryObject.find(context.page(), context.get(COLLECTION), context.get(SLUG)))
                        .orElseThrow(() -> new HttpException(404, "")));
    }

    /** An empty order means the collection's own {@code sort}, or else that of the slugs. */
    static PhpArray select(PageContext page, String collection, PhpArray where, String order) {
        ContentType type = ContentType.require(page.theme(), collection);
        String[] sort = (order.isBlank() ? Values.toText(type.settings().get("sort")) : order)
                .strip()
                .split("\\s+", -1);
        List<RecordQuery.Condition> conditions = where.stream()
                .map(pair -> new RecordQuery.Condition(
                        pair.key().toString(),
                        RecordQuery.Test.IS,
                        Objects.equals(pair.value(), false) ? "0" : Values.toText(pair.value())))
                .toList();
        List<RecordSource.Row> rows = type.visible()
                .map(entry -> new RecordSource.Row(entry.path().baseName(), "", entry.data(), 0, false))
                .toList();
        return page.execution()
                .budget()
                .charge(PhpArray.listOf(MemorySource.select(
                                rows,
                                new RecordQuery(
                                        List.of(),
                                        List.of(),
                                        conditions,
                                        sort[0],
                                        sort[sort.length - 1].equalsIgnoreCase("desc"),
                                        false,
                                        0,
                                        Integer.MAX_VALUE))
                        .rows()
                        .stream()
                        .map(row -> new EntryObject(
                                type, requireNonNull(type.entries().get(row.id())), page))
                        .toList()));
    }
}
