package dev.solstice.model;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** On a string that no other record may have. Whenever it is empty, it is made from other attributes, with a number if needed. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Slug {
    /** Names such as {@code title} or {@code family.name}. */
    String[] from();
}
