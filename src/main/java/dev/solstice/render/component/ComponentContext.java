package dev.solstice.render.component;

import dev.solstice.render.http.Flash;
import dev.solstice.render.http.Input;
import dev.solstice.render.http.VisitorSession;
import dev.solstice.value.PhpArray;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a component can ask of the page that it is on. */
public interface ComponentContext {
    /** The property's value as the template gives it, or its default. */
    <T> T get(Property<T> property);

    /** The name that the template knows this use by. */
    String alias();

    /** Gives the markup a variable. The value is one of PHP's: see {@link dev.solstice.value}. */
    void setVariable(String name, @Nullable Object value);

    /** Like {@link #setVariable}, and markup can read the value as {@code alias.name} too. */
    void share(String name, @Nullable Object value);

    PhpArray urlParameters();

    Input input();

    VisitorSession session();

    Flash flash();

    PageContext page();

    /** The URL parameter that the property is set to with {@code {{ :name }}}, if it is. */
    Optional<String> parameterOf(Property<?> property);

    /** A name that starts with {@code @} is one of the component's own partials. */
    String renderPartial(String name, PhpArray variables);

    /** Adds to {@code {% styles %}}. A relative path is inside the component's plugin, or else the theme. Several are combined. */
    void addCss(List<String> paths, PhpArray attributes);

    /** Like {@link #addCss}, for {@code {% scripts %}}. */
    void addJs(List<String> paths, PhpArray attributes);
}
