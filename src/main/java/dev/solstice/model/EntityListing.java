package dev.solstice.model;

import static java.util.Objects.requireNonNull;

import dev.solstice.account.Acting;
import dev.solstice.validation.ValidationException;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import jakarta.persistence.Convert;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Transient;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Order;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import jakarta.persistence.criteria.Subquery;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hibernate.query.criteria.HibernateCriteriaBuilder;
import org.hibernate.query.criteria.JpaCriteriaQuery;

/** Reads an entity's records for a list. Related records are fetched in batches, so the number of queries does not grow with the rows. */
final class EntityListing {
    private static final int MOST_CHOICES = 1000;
    private static final List<String> USUAL_TITLES = List.of("name", "title", "id");

    private final ModelType type;
    private final EntitySources.Parts parts;
    private final EntityManager entities;

    EntityListing(ModelType type, EntitySources.Parts parts) {
        this.type = type;
        this.parts = parts;
        this.entities = parts.queries().entities();
    }

    /** Whether the database has the field's value, in a form that it can compare. */
    boolean isColumn(String field) {
        return type.find(field)
                .filter(attribute -> !attribute.isCollection()
                        && !attribute.isRelation()
                        && attribute.type() != PhpArray.class
                        && Stream.of(Transient.class, Convert.class, Hashed.class)
                                .noneMatch(attribute::has))
                .isPresent();
    }

    RecordSource.Slice find(RecordQuery query) {
        if (query.isPlain() && type.first(Tree.Parent.class).isPresent()) {
            List<? extends Trees.Node<?>> all = nodes(type);
            List<? extends Trees.Node<?>> shown =
                    all.stream().skip(query.offset()).limit(query.limit()).toList();
            return new RecordSource.Slice(rows(shown, query), all.size());
        }
        return query.trash()
                ? parts.queries().withTrashed(() -> select(type.javaType(), query))
                : select(type.javaType(), query);
    }

    Optional<RecordSource.Choices> choices(Attribute attribute, String titleField) {
        PhpArray.Builder options = PhpArray.builder();
        if (attribute.itemType().isEnum()) {
            Arrays.stream(attribute.itemType().getEnumConstants())
                    .map(constant -> ((Enum<?>) constant).name())
                    .forEach(name ->
                            options.put(name, Texts.upperFirst(Texts.lower(name).replace('_', ' '))));
        } else if (attribute.isRelation()) {
            nodes(ModelType.of(attribute.itemType()))
                    .forEach(node -> options.put(
                            node.model().id(), "– ".repeat(node.depth()) + titleOf(node.model(), titleField)));
        } else {
            return Optional.empty();
        }
        return Optional.of(new RecordSource.Choices(options.build(), attribute.isCollection()));
    }

    private List<? extends Trees.Node<?>> nodes(ModelType kind) {
        return kind.first(Tree.Parent.class).isPresent()
                ? parts.trees().roots(kind.javaType()).stream()
                        .flatMap(Trees.Node::flatten)
                        .toList()
                : flat(parts.queries()
                        .select(kind.javaType(), (builder, root) -> builder.conjunction())
                        .setMaxResults(MOST_CHOICES)
                        .getResultList());
    }

    private <T extends Model> RecordSource.Slice select(Class<T> entity, RecordQuery query) {
        HibernateCriteriaBuilder builder = (HibernateCriteriaBuilder) entities.getCriteriaBuilder();
        // Only the ids are sorted, since a database would carry whole rows through that.
        JpaCriteriaQuery<Long> select = builder.createQuery(Long.class);
        Root<T> root = select.from(entity);
        List<Predicate> all = new ArrayList<>();
        query.words()
                .forEach(word -> all.add(builder.or(query.columns().stream()
                        .filter(column -> column.searchable() && isColumn(column.field()))
                        .map(column -> mentions(builder, root, type.require(column.field()), word))
                        .toArray(Predicate[]::new))));
        query.conditions().forEach(condition -> all.add(holds(builder, select, root, condition)));
        if (query.trash()) {
            all.add(type.first(DeletedAt.class)
                    .<Predicate>map(deletedAt -> root.get(deletedAt.name()).isNotNull())
                    .orElseGet(builder::disjunction));
        }
        select.where(all);
        long total = entities.createQuery(select.select(builder.count())).getSingleResult();
        String sort = isColumn(query.sort())
                ? query.sort()
                : type.first(SortOrder.class).map(Attribute::name).orElse("id");
        select.select(root.get("id"))
                .orderBy(Stream.of(sort, "id")
                        .distinct()
                        .map(root::get)
                        .<Order>map(path -> query.descending() ? builder.desc(path) : builder.asc(path))
                        .toList());
        return new RecordSource.Slice(
                rows(
                        flat(parts.queries()
                                .byIds(
                                        entity,
                                        entities.createQuery(select)
                                                .setFirstResult(query.offset())
                                                .setMaxResults(query.limit())
                                                .getResultList())),
                        query),
                total);
    }

    private static Predicate mentions(
            HibernateCriteriaBuilder builder, Root<?> root, Attribute attribute, String word) {
        Expression<String> text = attribute.type() == String.class
                ? root.get(attribute.name())
                : root.get(attribute.name()).cast(String.class);
        return builder.ilike(text, Records.containing(word), Records.ESCAPE);
    }

    @SuppressWarnings("unchecked") // The value has been converted to the attribute's own type.
    private Predicate holds(
            HibernateCriteriaBuilder builder,
            JpaCriteriaQuery<?> select,
            Root<?> root,
            RecordQuery.Condition condition) {
        Attribute attribute = type.require(condition.field());
        Object value;
        try {
            value = requireNonNull(FormValues.read(
                    attribute, condition.value(), Acting.current().zone(), parts.records()));
        } catch (ValidationException noSuchValue) {
            return builder.disjunction();
        }
        String name = attribute.name();
        return switch (condition.test()) {
            case IS ->
                attribute.isCollection()
                        ? root.get("id").in(having(builder, select.subquery(Long.class), name, value))
                        : builder.equal(root.get(name), value);
            case FROM -> builder.greaterThanOrEqualTo(root.<Comparable<Object>>get(name), (Comparable<Object>) value);
            case BEFORE -> builder.lessThan(root.<Comparable<Object>>get(name), (Comparable<Object>) value);
        };
    }

    private Subquery<Long> having(
            HibernateCriteriaBuilder builder, Subquery<Long> ids, String collection, Object item) {
        Root<?> owner = ids.from(type.javaType());
        return ids.select(owner.get("id")).where(builder.equal(owner.join(collection), item));
    }

    private List<RecordSource.Row> rows(List<? extends Trees.Node<?>> nodes, RecordQuery query) {
        boolean hasExtras = query.columns().stream()
                .anyMatch(column -> type.find(column.field()).isEmpty());
        Map<Long, PhpArray> extras = hasExtras
                ? parts.extras().of(nodes.stream().<Model>map(Trees.Node::model).toList())
                : Map.of();
        return nodes.stream()
                .map(node -> {
                    Model model = node.model();
                    PhpArray.Builder values = extras.getOrDefault(model.id(), PhpArray.EMPTY).toBuilder();
                    query.columns()
                            .forEach(column -> type.find(column.field())
                                    .filter(attribute -> !attribute.has(Hashed.class))
                                    .ifPresent(attribute -> values.put(
                                            column.field(),
                                            FormValues.of(
                                                    attribute.isRelation()
                                                            ? attribute.items(model).stream()
                                                                    .filter(related -> !Trash.holds(related))
                                                                    .map(related -> titleOf(
                                                                            (Model) related, column.titleField()))
                                                                    .toList()
                                                            : attribute.get(model),
                                                    Acting.current().zone()))));
                    return new RecordSource.Row(
                            String.valueOf(model.id()), "", values.build(), node.depth(), Trash.holds(model));
                })
                .toList();
    }

    private static <T extends Model> List<Trees.Node<T>> flat(List<T> models) {
        return models.stream()
                .map(model -> new Trees.Node<>(model, 0, List.of()))
                .toList();
    }

    static String titleOf(Model model, String titleField) {
        String field = !titleField.isEmpty()
                ? titleField
                : USUAL_TITLES.stream()
                        .filter(name -> ModelType.of(model).find(name).isPresent())
                        .findFirst()
                        .orElseThrow();
        return Objects.toString(ModelType.read(model, field), "");
    }
}
