package dev.solstice.model;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The columns of a tree. {@link Parent} makes one. The others are optional, and are kept current for your own queries. */
public final class Tree {
    private Tree() {}

    /** On a {@code @ManyToOne} to the same entity. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.FIELD)
    public @interface Parent {}

    /** With {@link Right}, the bounds of a nested set. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.FIELD)
    public @interface Left {}

    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.FIELD)
    public @interface Right {}

    /** It is 0 for a root. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.FIELD)
    public @interface Depth {}

    /** The ids from the root down, such as {@code 1/2/3}. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.FIELD)
    public @interface Path {}

    /** The {@link Slug}s from the root down, such as {@code drinks/tea}. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.FIELD)
    public @interface FullSlug {}
}
