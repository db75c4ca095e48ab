package solstice.blog;

import dev.solstice.render.component.PageContext;
import dev.solstice.value.DotPath;
import dev.solstice.value.Execution;
import dev.solstice.value.Numbers;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import dev.solstice.value.collection.Paginator;
import dev.solstice.value.date.PhpDate;
import dev.solstice.value.format.Urls;
import java.time.Instant;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The blog, for one page that is being made. */
record Reader(Blog blog, PageContext page, Catalogue.Contents catalogue) {
    /** The field of the query string that has the number of a list's page. */
    static final String PAGE_NAME = "page";

    private static final Pattern SORT = Pattern.compile("(title|created_at|updated_at|published_at)(?: (asc|desc))?");
    private static final List<String> SEARCHED = List.of("title", "slug", "excerpt", "content");

    Reader(Blog blog, PageContext page) {
        this(blog, page, blog.catalogueFor(page));
    }

    /** Posts or categories, as objects for templates. */
    PhpArray find(Selection selection) {
        blog.requireDatabase();
        if (selection.kind == Selection.Kind.CATEGORY) {
            return categories(blog.categoryIds(selection).stream());
        }
        return PhpArray.listOf(blog.posts(selection).stream()
                .map(post -> page.execution()
                        .budget()
                        .charge(new PostObject(post, this), (long) post.content.length() + post.contentHtml.length()))
                .toList());
    }

    PhpArray categories(Stream<Long> ids) {
        return PhpArray.listOf(
                ids.flatMap(id -> Stream.ofNullable(catalogue.byId().get(id)))
                        .map(shelf -> new CategoryObject(shelf, this))
                        .toList());
    }

    /** A record's date as templates see it. Carbon is mutable, so each read gets its own. */
    @Nullable PhpDate date(@Nullable Instant moment) {
        return moment == null
                ? null
                : PhpDate.argon(moment.atZone(page.execution().zone()), page.execution());
    }

    /** A record's values as Eloquent's {@code toArray} gives them, with dates in ISO 8601. */
    static PhpArray withDatesAsText(PhpArray values) {
        return values.map(entry -> entry.value() instanceof PhpDate date ? date.jsonText() : entry.value());
    }

    /** A page number of 0 means the one that the query string has under {@code pageName}. */
    Paginator paginate(Selection selection, long perPage, long number, String pageName) {
        long asked = number != 0
                ? number
                : Values.toLong(Urls.parseQuery(page.visit().queryString()).get(pageName));
        int size = (int) Math.max(1, Math.min(perPage, Integer.MAX_VALUE));
        long current = Math.max(1, Math.min(asked, Integer.MAX_VALUE));
        blog.requireDatabase();
        long total = blog.count(selection);
        PhpArray items = (current - 1) * size >= total
                ? PhpArray.EMPTY
                : find(selection.slice((int) (current - 1) * size, size));
        return new Paginator(
                items,
                total,
                size,
                current,
                PhpArray.EMPTY.with("path", page.url(page.visit().path())).with("pageName", pageName));
    }

    /** Winter.Blog's {@code listFrontEnd}, with its options. */
    Paginator list(Selection posts, PhpArray options) {
        Execution execution = page.execution();
        posts.beginScope();
        if (Values.isTrue(DotPath.get(options, "published", true))) {
            posts.visible();
        }
        PhpArray except = Values.wrap(options.get("exceptPost"));
        posts.among(Joint.AND, false, "id", except.filter(post -> Numbers.numeric(post.value()) != null), execution)
                .among(
                        Joint.AND,
                        false,
                        "slug",
                        except.filter(post -> Numbers.numeric(post.value()) == null),
                        execution)
                .mentioning(Joint.AND, Values.toText(options.get("search")), Joint.AND, SEARCHED);
        if (options.get("categories") != null) {
            posts.inCategories(
                    Values.wrap(options.get("categories")).values().stream().map(Values::toLong), execution);
        }
        if (options.get("category") != null) {
            posts.inCategories(
                    Stream.ofNullable(catalogue.byId().get(Values.toLong(options.get("category"))))
                            .flatMap(Catalogue.Shelf::withDescendants)
                            .map(Catalogue.Shelf::id),
                    execution);
        }
        if (Values.isTrue(options.get("exceptCategories"))) {
            posts.related(
                    Joint.AND,
                    false,
                    categories -> categories.among(
                            Joint.AND, true, "slug", Values.wrap(options.get("exceptCategories")), execution));
        }
        String sort = Values.toText(options.get("sort"));
        Matcher column = SORT.matcher(sort);
        if (column.matches()) {
            posts.orderBy(column.group(1), !"asc".equals(column.group(2)));
        } else if (sort.equals("random")) {
            posts.shuffled(execution.random());
        }
        return paginate(
                posts,
                Values.toLong(DotPath.get(options, "perPage", 30L)),
                Values.toLong(DotPath.get(options, "page", 1L)),
                PAGE_NAME);
    }
}
