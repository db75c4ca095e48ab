package solstice.blog;

import dev.solstice.model.Records;
import dev.solstice.value.Execution;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Unsupported;
import jakarta.persistence.EntityManager;
import jakarta.persistence.TypedQuery;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A query for posts or categories, put together from Winter's column names. Only listed names become HQL, and values never do. */
final class Selection {
    enum Kind {
        POST("BlogPost", "Post", "categories"),
        CATEGORY("BlogCategory", "Category", "posts");

        final String entity;
        final String phpClass;

        /** The name of its relation to the other kind. */
        final String relation;

        Kind(String entity, String phpClass, String relation) {
            this.entity = entity;
            this.phpClass = phpClass;
            this.relation = relation;
        }

        Kind other() {
            return this == POST ? CATEGORY : POST;
        }
    }

    /** The time from one moment to another, with both included. */
    record Span(Instant first, Instant last) {}

    private static final int MOST_VALUES = 2000;
    private static final int MOST_CONDITIONS = 100;
    private static final int MOST_WORDS = 10;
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

    /** The categories of a post, or the posts of a category that visitors can see. */
    static Selection relationOf(Kind owner, long id) {
        Selection related = new Selection(owner.other()).related(Joint.AND, true, record -> record.withId(id));
        related.fixed = (owner == Kind.CATEGORY ? related.visible() : related).conditions();
        related.where.setLength(0);
        return owner == Kind.CATEGORY ? related.orderBy("published_at", true) : related.orderBy("name", false);
    }

    Selection copy() {
        Selection copy = new Selection(kind, alias, new ArrayList<>(values)).slice(offset, limit);
        copy.order.addAll(order);
        copy.where.append(where);
        copy.fixed = fixed;
        copy.conditions = conditions;
        return copy;
    }

    Selection withId(long id) {
        return add(Joint.AND, path("id") + " = " + bind(id));
    }

    Selection withSlugInAnyCase(String slug) {
        return add(Joint.AND, "lower(" + path("slug") + ") = lower(" + bind(slug.replace("\0", "")) + ")");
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

    /** The scope of the posts that visitors can see. */
    Selection visible() {
        return beginScope()
                .add(Joint.AND, path("published") + " and " + path("published_at") + " <= " + bind(Instant.now()));
    }

    /** The scope of the posts that are in any of these categories. */
    Selection inCategories(Stream<Long> ids, Execution execution) {
        PhpArray wanted = PhpArray.listOf(ids.toList());
        return beginScope()
                .related(Joint.AND, true, categories -> categories.among(Joint.AND, true, "id", wanted, execution));
    }

    Selection compare(Joint joint, String column, Operator operator, @Nullable Object value, Execution execution) {
        if (value == null) {
            return add(joint, path(column) + (operator == Operator.EQUAL ? " is null" : " is not null"));
        }
        return add(joint, path(column) + " " + operator.hql + " " + bind(column, value, execution));
    }

    Selection among(Joint joint, boolean wanted, String column, PhpArray options, Execution execution) {
        if (options.isEmpty()) {
            return add(joint, wanted ? "1 = 0" : "1 = 1");
        }
        String list = options.values().stream()
                .map(option -> bind(column, option, execution))
                .collect(Collectors.joining(", "));
        return add(joint, path(column) + (wanted ? " in (" : " not in (") + list + ")");
    }

    /** The column's moment must be in one of the spans. */
    Selection during(Joint joint, String column, List<Span> spans) {
        String anySpan = spans.stream()
                .map(span -> path(column) + " between " + bind(span.first()) + " and " + bind(span.last()))
                .collect(Collectors.joining(" or "));
        return add(joint, spans.isEmpty() ? "1 = 0" : anySpan);
    }

    /** One of the columns must contain all the words of the text, or any of them. */
    Selection mentioning(Joint joint, String text, Joint betweenWords, List<String> columns) {
        List<String> words =
                Arrays.stream(text.strip().split("\\s+", -1)).limit(MOST_WORDS).toList();
        return group(
                joint,
                any -> columns.forEach(column -> any.group(
                        Joint.OR, inColumn -> words.forEach(word -> inColumn.containing(betweenWords, column, word)))));
    }

    /** An empty text adds no condition. */
    Selection containing(Joint joint, String column, String text) {
        return text.isEmpty()
                ? this
                : add(
                        joint,
                        path(column) + " ilike " + bind(Records.containing(text)) + " escape '" + Records.ESCAPE + "'");
    }

    Selection group(Joint joint, Consumer<Selection> inner) {
        return group(joint, true, inner);
    }

    /** Conditions in brackets, which must hold or must not. As in Eloquent, a group without any is left out. */
    Selection group(Joint joint, boolean wanted, Consumer<Selection> inner) {
        Selection group = new Selection(kind, alias, values);
        inner.accept(group);
        return group.where.isEmpty() ? this : add(joint, (wanted ? "(" : "not (") + group.where + ")");
    }

    /** Posts that have such a category or have none, or categories that have such a post or have none. */
    Selection related(Joint joint, boolean wanted, Consumer<Selection> inner) {
        return add(joint, path("id") + (wanted ? " in " : " not in ") + "(select " + linkedId() + links(inner) + ")");
    }

    /** Like {@link #related}, for records that have a certain number of such others. */
    Selection relatedCount(Joint joint, Operator operator, long count, Consumer<Selection> inner) {
        String counted = "(select count(*)" + links(inner) + " and " + linkedId() + " = " + path("id") + ")";
        return add(joint, counted + " " + operator.hql + " " + bind(count));
    }

    Selection orderBy(String column, boolean descending) {
        order.add(path(column) + (descending ? " desc" : " asc"));
        return this;
    }

    Selection unordered() {
        order.clear();
        return this;
    }

    Selection shuffled(RandomGenerator random) {
        // Databases have no function for chance in common, so the ids are scrambled with a random factor.
        order.add("mod(" + path("id") + " * " + random.nextLong(1_000_000, 1_000_000_000) + "L, 1000003)");
        return this;
    }

    Selection slice(int first, int count) {
        offset = Math.max(0, first);
        limit = Math.max(0, count);
        return this;
    }

    List<Long> ids(EntityManager entities, int most) {
        String sort = Stream.concat(order.stream().distinct(), Stream.of(tieBreaker()))
                .collect(Collectors.joining(", "));
        return query(entities, "r.id", " order by " + sort, Long.class)
                .setFirstResult(offset)
                .setMaxResults(Math.min(limit, most))
                .getResultList();
    }

    long count(EntityManager entities) {
        return query(entities, "count(*)", "", Long.class).getSingleResult();
    }

    /** The moments that a column has, earliest first. */
    List<Instant> moments(EntityManager entities, String column) {
        return query(entities, "distinct " + path(column), " order by " + path(column), Instant.class)
                .getResultList()
                .stream()
                .filter(Objects::nonNull)
                .toList();
    }

    /** Ties are in the order of the ids, so that no record is on two pages. */
    private String tieBreaker() {
        if (order.isEmpty()) {
            return kind == Kind.CATEGORY ? "r.sortOrder, r.id" : "r.id";
        }
        return order.get(0).endsWith(" asc") ? "r.id" : "r.id desc";
    }

    private <T> TypedQuery<T> query(EntityManager entities, String what, String rest, Class<T> type) {
        TypedQuery<T> query = entities.createQuery(
                "select " + what + " from " + kind.entity + " r where " + conditions() + rest, type);
        IntStream.range(0, values.size()).forEach(place -> query.setParameter("v" + place, values.get(place)));
        return query.setHint("jakarta.persistence.query.timeout", TIMEOUT_MILLIS);
    }

    /** The {@code from} and {@code where} of a subquery for the links to such records of the other kind. */
    private String links(Consumer<Selection> inner) {
        Selection other = new Selection(kind.other(), alias + "r", values);
        inner.accept(other);
        String post = kind == Kind.POST ? alias + "o" : other.alias;
        String category = kind == Kind.POST ? other.alias : alias + "o";
        return " from BlogPost " + post + " join " + post + ".categories " + category + " where (" + other.conditions()
                + ")";
    }

    /** This record's id in the subquery of {@link #links}. */
    private String linkedId() {
        return alias + "o.id";
    }

    private String conditions() {
        String added = where.isEmpty() ? "1 = 1" : where.toString();
        return fixed.isEmpty() ? added : "(" + fixed + ") and (" + added + ")";
    }

    private Selection add(Joint joint, String condition) {
        if (++conditions > MOST_CONDITIONS) {
            throw new Unsupported("a query can have at most " + MOST_CONDITIONS + " conditions");
        }
        where.append(where.isEmpty() ? "" : " " + joint + " ")
                .append('(')
                .append(condition)
                .append(')');
        return this;
    }

    private String bind(String column, @Nullable Object value, Execution execution) {
        return bind(QueryColumn.of(kind, column).convert(value, execution));
    }

    private String bind(Object value) {
        if (values.size() == MOST_VALUES) {
            throw new Unsupported("a query can have at most " + MOST_VALUES + " values");
        }
        values.add(value);
        return ":v" + (values.size() - 1);
    }

    private String path(String column) {
        return alias + "." + QueryColumn.of(kind, column).path();
    }
}
