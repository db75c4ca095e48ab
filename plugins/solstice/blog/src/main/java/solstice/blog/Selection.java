package solstice.blog;

import dev.solstice.model.Records;
import dev.solstice.template.Suggestions;
import dev.solstice.value.Execution;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.Unsupported;
import dev.solstice.value.Values;
import dev.solstice.value.date.PhpDate;
import jakarta.persistence.EntityManager;
import jakarta.persistence.TypedQuery;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A query for posts or categories, put together from Winter's column names. Only listed names become HQL, and values never do. */
final class Selection {
    enum Kind {
        POST("BlogPost"),
        CATEGORY("BlogCategory");

        private final String entity;

        Kind(String entity) {
            this.entity = entity;
        }

        private Map<String, Class<?>> columns() {
            return this == POST ? POST_COLUMNS : CATEGORY_COLUMNS;
        }
    }

    private static final Map<String, Class<?>> POST_COLUMNS = Map.of(
            "id",
            Long.class,
            "title",
            String.class,
            "slug",
            String.class,
            "excerpt",
            String.class,
            "content",
            String.class,
            "content_html",
            String.class,
            "published",
            Boolean.class,
            "published_at",
            Instant.class,
            "created_at",
            Instant.class,
            "updated_at",
            Instant.class);

    private static final Map<String, Class<?>> CATEGORY_COLUMNS = Map.of(
            "id",
            Long.class,
            "name",
            String.class,
            "slug",
            String.class,
            "description",
            String.class,
            "parent_id",
            Long.class,
            "sort_order",
            Integer.class);

    private static final Set<String> OPERATORS = Set.of("=", "<>", "!=", "<", "<=", ">", ">=", "like", "not like");
    private static final Pattern WORD_START = Pattern.compile("_(.)");
    private static final int MOST_VALUES = 2000;
    private static final int MOST_CONDITIONS = 100;
    private static final int TIMEOUT_MILLIS = 5000;

    final Kind kind;
    int offset;
    int limit = Integer.MAX_VALUE;

    private final String alias;
    private final List<Object> values;
    private final List<String> order = new ArrayList<>();
    private final StringBuilder where = new StringBuilder();
    /** Conditions that hold whatever is added later, even with "or". */
    private String fixed = "";

    private int conditions;

    Selection(Kind kind) {
        this(kind, "r", new ArrayList<>());
    }

    private Selection(Kind kind, String alias, List<Object> values) {
        this.kind = kind;
        this.alias = alias;
        this.values = values;
    }

    Selection withId(long id) {
        return add("and", path("id") + " = " + bind(id));
    }

    /**
     * Puts the conditions so far in brackets, as Eloquent does when a scope is applied. Otherwise a scope after
     * {@code a or b} would only limit {@code b}.
     */
    Selection beginScope() {
        if (!where.isEmpty()) {
            where.insert(0, '(').append(')');
        }
        return this;
    }

    /** Makes the conditions so far those of a relation, which no later "or" can get past. */
    Selection asRelation() {
        fixed = conditions();
        where.setLength(0);
        return this;
    }

    /** The scope of the posts that visitors can see. */
    Selection visible() {
        return beginScope()
                .add("and", path("published") + " and " + path("published_at") + " <= " + bind(Instant.now()));
    }

    /** The joint is "and" or "or". */
    Selection compare(String joint, String column, String operator, @Nullable Object value, Execution execution) {
        String sign = Texts.lower(operator);
        if (!OPERATORS.contains(sign)) {
            throw new Unsupported("the operator \"" + Texts.abbreviate(operator) + "\" is not supported");
        }
        if (value == null) {
            return add(joint, path(column) + (sign.equals("=") ? " is null" : " is not null"));
        }
        return add(
                joint,
                path(column) + " " + sign.replace("like", "ilike") + " " + bind(convert(column, value, execution)));
    }

    Selection among(boolean wanted, String column, PhpArray options, Execution execution) {
        String list = options.values().stream()
                .map(option -> bind(convert(column, option, execution)))
                .collect(Collectors.joining(", "));
        return add(
                "and",
                options.isEmpty()
                        ? (wanted ? "1 = 0" : "1 = 1")
                        : path(column) + (wanted ? " in (" : " not in (") + list + ")");
    }

    /** Each word must be in one of the columns. */
    Selection mentioning(String words, List<String> columns) {
        Arrays.stream(words.strip().split("\\s+", -1))
                .filter(word -> !word.isEmpty())
                .limit(10)
                .map(word -> bind(Records.containing(word)))
                .forEach(word -> add(
                        "and",
                        columns.stream()
                                .map(column -> path(column) + " ilike " + word + " escape '" + Records.ESCAPE + "'")
                                .collect(Collectors.joining(" or "))));
        return this;
    }

    /** Conditions that stand in brackets together. As in Eloquent, a group without any is left out. */
    Selection group(String joint, Consumer<Selection> inner) {
        Selection group = new Selection(kind, alias, values);
        inner.accept(group);
        return group.where.isEmpty() ? this : add(joint, group.conditions());
    }

    /** Posts that have such a category or have none, or categories that have such a post or have none. */
    Selection related(boolean wanted, Consumer<Selection> inner) {
        Selection other = new Selection(kind == Kind.POST ? Kind.CATEGORY : Kind.POST, alias + "r", values);
        inner.accept(other);
        String own = other.alias + "o";
        String join = kind == Kind.POST
                ? "BlogPost " + own + " join " + own + ".categories " + other.alias
                : "BlogPost " + other.alias + " join " + other.alias + ".categories " + own;
        return add(
                "and",
                alias + ".id" + (wanted ? "" : " not") + " in (select " + own + ".id from " + join + " where "
                        + other.conditions() + ")");
    }

    /** The scope of the posts that are in any of these categories. */
    Selection inCategories(Stream<Long> ids, Execution execution) {
        return beginScope()
                .related(true, categories -> categories.among(true, "id", PhpArray.listOf(ids.toList()), execution));
    }

    Selection orderBy(String column, boolean descending) {
        order.add(path(column) + (descending ? " desc" : " asc"));
        return this;
    }

    Selection shuffled(Execution execution) {
        // Databases have no function for chance in common, so the ids are scrambled with a random factor.
        order.add("mod(" + path("id") + " * " + execution.random().nextLong(1_000_000, 1_000_000_000) + "L, 1000003)");
        return this;
    }

    Selection slice(int first, int count) {
        offset = Math.max(0, first);
        limit = Math.max(0, count);
        return this;
    }

    /** Ties are in the order of the ids, so that no record is on two pages. */
    List<Long> ids(EntityManager entities, int most) {
        String last = order.isEmpty() && kind == Kind.CATEGORY
                ? "r.sortOrder, r.id"
                : order.isEmpty() || order.get(0).endsWith(" asc") ? "r.id" : "r.id desc";
        String sort = Stream.concat(order.stream().distinct(), Stream.of(last)).collect(Collectors.joining(", "));
        return query(entities, "r.id", " order by " + sort)
                .setFirstResult(offset)
                .setMaxResults(Math.min(limit, most))
                .getResultList();
    }

    long count(EntityManager entities) {
        return query(entities, "count(*)", "").getSingleResult();
    }

    private TypedQuery<Long> query(EntityManager entities, String what, String rest) {
        TypedQuery<Long> query = entities.createQuery(
                "select " + what + " from " + kind.entity + " r where " + conditions() + rest, Long.class);
        IntStream.range(0, values.size()).forEach(place -> query.setParameter("v" + place, values.get(place)));
        return query.setHint("jakarta.persistence.query.timeout", TIMEOUT_MILLIS);
    }

    private String conditions() {
        String added = where.isEmpty() ? "1 = 1" : where.toString();
        return fixed.isEmpty() ? added : "(" + fixed + ") and (" + added + ")";
    }

    private Selection add(String joint, String condition) {
        if (++conditions > MOST_CONDITIONS) {
            throw new Unsupported("a query can have at most " + MOST_CONDITIONS + " conditions");
        }
        where.append(where.isEmpty() ? "" : " " + joint + " ")
                .append('(')
                .append(condition)
                .append(')');
        return this;
    }

    private String bind(Object value) {
        if (values.size() == MOST_VALUES) {
            throw new Unsupported("a query can have at most " + MOST_VALUES + " values");
        }
        values.add(value);
        return ":v" + (values.size() - 1);
    }

    private String path(String column) {
        String name = known(column);
        return alias + "."
                + (name.equals("parent_id")
                        ? "parent.id"
                        : WORD_START.matcher(name).replaceAll(start -> Texts.upper(start.group(1))));
    }

    /** Without the table that Winter's queries may name. */
    private String known(String column) {
        String name = column.substring(column.lastIndexOf('.') + 1)
                .replaceFirst("^nest_left$", "sort_order")
                .replaceFirst("^category_id$", "id");
        if (!kind.columns().containsKey(name)) {
            throw new Unsupported("the column \"" + Texts.abbreviate(column) + "\" is not supported"
                    + Suggestions.didYouMean(name, kind.columns().keySet()));
        }
        return name;
    }

    private Object convert(String column, @Nullable Object value, Execution execution) {
        Class<?> type = kind.columns().get(known(column));
        if (type == Instant.class) {
            return (value instanceof PhpDate date ? date.moment() : PhpDate.read(value, execution)).toInstant();
        }
        if (type == Long.class || type == Integer.class) {
            return type == Long.class ? (Object) Values.toLong(value) : (Object) (int) Values.toLong(value);
        }
        return type == Boolean.class
                ? (Object) Values.isTrue(value)
                : Values.toText(value).replace("\0", "");
    }
}
