package dev.solstice.model;

import static java.util.Objects.requireNonNull;

import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.hibernate.Hibernate;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** A field of a {@link Model}. */
record Attribute(Field field) {
    String name() {
        return field.getName();
    }

    Class<?> type() {
        return ClassUtils.resolvePrimitiveIfNecessary(field.getType());
    }

    boolean isCollection() {
        return Collection.class.isAssignableFrom(type());
    }

    /** The type of its items if it is a collection, and otherwise its own. */
    Class<?> itemType() {
        return isCollection()
                ? ResolvableType.forField(field).asCollection().getGeneric().toClass()
                : type();
    }

    boolean isRelation() {
        return Model.class.isAssignableFrom(itemType());
    }

    boolean has(Class<? extends Annotation> annotation) {
        return field.isAnnotationPresent(annotation);
    }

    <A extends Annotation> A annotation(Class<A> annotation) {
        return requireNonNull(field.getAnnotation(annotation));
    }

    @Nullable Object get(Object model) {
        return ReflectionUtils.getField(field, Hibernate.unproxy(model));
    }

    /** Its items, its one value, or nothing. */
    List<?> items(Object model) {
        Object value = get(model);
        return value instanceof Collection<?> items
                ? List.copyOf(items)
                : Stream.ofNullable(value).toList();
    }

    void set(Object model, @Nullable Object value) {
        ReflectionUtils.setField(
                field,
                Hibernate.unproxy(model),
                DefaultConversionService.getSharedInstance().convert(value, field.getType()));
    }

    /** A collection is changed in place, as Hibernate wants it. */
    @SuppressWarnings("unchecked") // The items have been converted to itemType().
    void setItems(Object model, List<?> items) {
        Collection<Object> collection = (Collection<Object>) requireNonNull(get(model), name());
        collection.clear();
        collection.addAll(items);
    }
}
