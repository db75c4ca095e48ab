package dev.solstice.render.component;

import dev.solstice.render.http.Outcome;
import dev.solstice.value.Builtin;
import dev.solstice.value.Methods;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A kind of component, and all of it that templates and requests can reach. Declare it as a bean, and fill it there. */
public final class ComponentType<C extends Component> {
    private final String name;
    private final Function<ComponentContext, C> factory;
    private final List<Property<?>> properties = new ArrayList<>();
    private final Map<String, Function<C, Outcome>> handlers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Function<C, @Nullable Object>> members = new LinkedHashMap<>();
    private final Methods<C> methods = new Methods<>();
    private String plugin = "";
    private String description = "";
    private boolean cacheable;

    /** The name is the one that templates write in square brackets. */
    public ComponentType(String name, Function<ComponentContext, C> factory) {
        this.name = name;
        this.factory = factory;
    }

    /** The plugin's folder, such as {@code acme/shop}. The default partials are in {@code components/<name>/} there, in lower case. */
    public ComponentType<C> inPlugin(String folder) {
        plugin = folder;
        return this;
    }

    /** One sentence for the editor's list of components. */
    public ComponentType<C> describedAs(String text) {
        description = text;
        return this;
    }

    /** Lets pages with this component be cached. Say so only if it reads and changes nothing but through its context. */
    public ComponentType<C> cacheable() {
        cacheable = true;
        return this;
    }

    public ComponentType<C> property(Property<?> property) {
        properties.add(property);
        return this;
    }

    /** A method that AJAX requests and forms can call. */
    public ComponentType<C> handler(String handlerName, Function<C, Outcome> handler) {
        if (!handlerName.matches("on[A-Z]\\w*")) {
            throw new IllegalArgumentException("a handler has a name like onSave, not " + handlerName);
        }
        handlers.put(handlerName, handler);
        return this;
    }

    /** A value that markup reads as {@code alias.name}. */
    public ComponentType<C> member(String memberName, Function<C, @Nullable Object> value) {
        members.put(memberName, value);
        return this;
    }

    /** A method that markup and code sections can call. */
    public ComponentType<C> method(String methodName, Methods.Method<C> method) {
        methods.with(methodName, method);
        return this;
    }

    public String description() {
        return description;
    }

    public boolean isCacheable() {
        return cacheable;
    }

    public String name() {
        return name;
    }

    /** Empty for a component of the core. */
    public String plugin() {
        return plugin;
    }

    public List<Property<?>> properties() {
        return Collections.unmodifiableList(properties);
    }

    public Set<String> handlers() {
        return Collections.unmodifiableSet(handlers.keySet());
    }

    public Created<C> create(ComponentContext context) {
        return new Created<>(this, factory.apply(context));
    }

    /** A component together with its type, which knows its members. */
    public record Created<C extends Component>(ComponentType<C> type, C component) {
        public Optional<Outcome> handle(String handler) {
            return Optional.ofNullable(type.handlers.get(handler)).map(found -> found.apply(component));
        }

        public @Nullable Object member(String name) {
            Function<C, @Nullable Object> value = type.members.get(name);
            return value == null ? null : value.apply(component);
        }

        public Builtin.@Nullable Body method(String name) {
            return type.methods.bind(component, name);
        }
    }
}
