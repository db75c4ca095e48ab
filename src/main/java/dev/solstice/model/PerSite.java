package dev.solstice.model;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.hibernate.annotations.AttributeBinderType;

/** On a string that gets the code of the current site. Queries see only the current site's records. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
@AttributeBinderType(binder = Filters.SiteBinder.class)
public @interface PerSite {
    /** On a string that a record shares with its copies on other sites, to which {@link Propagated} values are copied. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.FIELD)
    @interface Link {
        /** Whether a save makes the copies that are missing, and deleting one deletes all. */
        boolean sync() default false;
    }
}
