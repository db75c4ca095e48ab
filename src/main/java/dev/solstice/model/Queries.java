package dev.solstice.model;

import jakarta.persistence.EntityManager;
import jakarta.persistence.FlushModeType;
import jakarta.persistence.TypedQuery;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hibernate.Hibernate;
import org.springframework.stereotype.Component;

/** The few queries that behaviours share. They do not flush, since a record is looked around before it is fit to store. */
@Component
class Queries {
    @FunctionalInterface
    interface Where {
        Predicate of(CriteriaBuilder builder, Root<?> root);
    }

    private final EntityManager entities;

    Queries(EntityManager entities) {
        this.entities = entities;
    }

    EntityManager entities() {
        return entities;
    }

    /** In their sort order if they have one, and else oldest first. */
    <T extends Model> TypedQuery<T> select(Class<T> type, Where where) {
        CriteriaBuilder builder = entities.getCriteriaBuilder();
        CriteriaQuery<T> query = builder.createQuery(type);
        Root<T> root = query.from(type);
        query.where(where.of(builder, root))
                .orderBy(Stream.concat(
                                ModelType.of(type).first(SortOrder.class).map(Attribute::name).stream(),
                                Stream.of("id"))
                        .map(name -> builder.asc(root.get(name)))
                        .toList());
        return entities.createQuery(query).setFlushMode(FlushModeType.COMMIT);
    }

    /** Never proxies, whose fields are empty. */
    <T extends Model> List<T> list(Class<T> type, Where where) {
        return select(type, where).getResultList().stream()
                .map(model -> Hibernate.unproxy(model, type))
                .toList();
    }

    <T extends Model> List<T> all(Class<T> type) {
        return list(type, (builder, root) -> builder.conjunction());
    }

    <T extends Model> List<T> byIds(Class<T> type, List<Long> ids) {
        return ids.isEmpty()
                ? List.of()
                : list(type, (builder, root) -> root.get("id").in(ids)).stream()
                        .sorted(Comparator.comparing(model -> ids.indexOf(model.id())))
                        .toList();
    }

    /** The records besides this one that have a value in an attribute. */
    List<? extends Model> others(Model model, Attribute attribute, Object value) {
        return list(
                ModelType.of(model).javaType(),
                (builder, root) -> builder.and(
                        builder.equal(root.get(attribute.name()), value),
                        builder.notEqual(root.get("id"), model.id())));
    }

    long greatest(ModelType type, Attribute attribute) {
        CriteriaBuilder builder = entities.getCriteriaBuilder();
        CriteriaQuery<Number> query = builder.createQuery(Number.class);
        query.select(builder.max(query.from(type.javaType()).get(attribute.name())));
        Number greatest =
                entities.createQuery(query).setFlushMode(FlushModeType.COMMIT).getSingleResult();
        return greatest == null ? 0 : greatest.longValue();
    }

    /** Hibernate refuses to write an unordered list of records while a filter of their type is on. */
    void flush() {
        withTrashed(() -> onAllSites(() -> {
            entities.flush();
            return this;
        }));
    }

    <T> T withTrashed(Supplier<T> work) {
        return Filters.without(Filters.TRASH, entities, work);
    }

    <T> T onAllSites(Supplier<T> work) {
        return Filters.without(Filters.SITE, entities, work);
    }
}
