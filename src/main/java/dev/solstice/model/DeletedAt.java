package dev.solstice.model;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.hibernate.annotations.AttributeBinderType;

/** On an {@code Instant}: deleting sets it, and queries leave such records out. Unlike Hibernate's soft delete, it can be listed and undone. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
@AttributeBinderType(binder = Filters.TrashBinder.class)
public @interface DeletedAt {}
