package solstice.blog;

import dev.solstice.template.Suggestions;
import dev.solstice.value.Execution;
import dev.solstice.value.Texts;
import dev.solstice.value.Unsupported;
import dev.solstice.value.Values;
import dev.solstice.value.date.PhpDate;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A column that a query may name, as the path of its attribute in HQL and the type of its values. */
record QueryColumn(String path, Class<?> type) {
    private static final Map<String, QueryColumn> OF_POSTS = Map.ofEntries(
            column("id", "id", Long.class),
            column("title", "title", String.class),
            column("slug", "slug", String.class),
            column("excerpt", "excerpt", String.class),
            column("content", "content", String.class),
            column("content_html", "contentHtml", String.class),
            column("published", "published", Boolean.class),
            column("published_at", "publishedAt", Instant.class),
            column("created_at", "createdAt", Instant.class),
            column("updated_at", "updatedAt", Instant.class));
    private static final Map<String, QueryColumn> OF_CATEGORIES = Map.ofEntries(
            column("id", "id", Long.class),
            column("name", "name", String.class),
            column("slug", "slug", String.class),
            column("description", "description", String.class),
            column("parent_id", "parent.id", Long.class),
            column("created_at", "createdAt", Instant.class),
            column("updated_at", "updatedAt", Instant.class),
            column("sort_order", "sortOrder", Integer.class),
            column("nest_left", "sortOrder", Integer.class));

    /** Finds a column by Winter's name for it, which may start with its table. */
    static QueryColumn of(Selection.Kind kind, String written) {
        Map<String, QueryColumn> columns = kind == Selection.Kind.POST ? OF_POSTS : OF_CATEGORIES;
        String name = written.substring(written.lastIndexOf('.') + 1).replaceFirst("^category_id$", "id");
        QueryColumn column = columns.get(name);
        if (column == null) {
            throw new Unsupported("the column \"" + Texts.abbreviate(written) + "\" is not supported"
                    + Suggestions.didYouMean(name, columns.keySet()));
        }
        return column;
    }

    /** A PHP value as the column's own type. */
    Object convert(@Nullable Object value, Execution execution) {
        if (type == Instant.class) {
            return PhpDate.read(value, execution).toInstant();
        }
        if (type == Long.class) {
            return Values.toLong(value);
        }
        if (type == Integer.class) {
            return (int) Values.toLong(value);
        }
        if (type == Boolean.class) {
            return Values.isTrue(value);
        }
        return Values.toText(value).replace("\0", "");
    }

    private static Map.Entry<String, QueryColumn> column(String name, String path, Class<?> type) {
        return Map.entry(name, new QueryColumn(path, type));
    }
}
