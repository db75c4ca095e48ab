package dev.solstice.backend;

import dev.solstice.account.Permission;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets a controller or one of its routes be reached with any one of the permissions, or with any permission at all if
 * none is named. A route that has neither this nor {@link Unguarded} is refused. Services check each change again.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Needs {
    Permission[] value() default {};

    /** The codes of plugins' permissions. */
    String[] codes() default {};

    /** For whoever may change some of a theme's files. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.TYPE, ElementType.METHOD})
    @Needs({
        Permission.PAGES,
        Permission.LAYOUTS,
        Permission.PARTIALS,
        Permission.CONTENT,
        Permission.ASSETS,
        Permission.THEMES
    })
    @interface Editing {}

    /** For signing in, and for a user's own profile. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE)
    @interface Unguarded {}
}
