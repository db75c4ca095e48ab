package dev.solstice.render;

import dev.solstice.render.component.ComponentContext;
import dev.solstice.render.component.ComponentType;
import dev.solstice.render.component.CoreComponents;
import dev.solstice.render.component.PageContext;
import dev.solstice.render.component.Property;
import dev.solstice.render.http.Flash;
import dev.solstice.render.http.Input;
import dev.solstice.render.http.Outcome;
import dev.solstice.render.http.VisitorSession;
import dev.solstice.script.runtime.Location;
import dev.solstice.value.Builtin;
import dev.solstice.value.DotPath;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpObject;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/** A component on a page, as templates see it and as it sees the page. */
public final class ComponentInstance implements PhpObject, ComponentContext {
    public static final Methods<ComponentInstance> METHODS = new Methods<ComponentInstance>()
            .with(
                    "property",
                    (self, call) -> self.values.containsKey(call.get(0)) ? self.values.get(call.get(0)) : call.get(1))
            .with("getProperties", (self, call) -> self.values)
            .with("setProperty", (self, call) -> self.setProperties(call.pairs(0)))
            .with("setProperties", (self, call) -> self.setProperties(call.array(0)))
            .with("propertyName", (self, call) -> DotPath.get(self.external, call.string(0), call.get(1)))
            .with(
                    "paramName",
                    (self, call) -> self.external.get(call.get(0)) instanceof String name && name.startsWith(":")
                            ? name.substring(1)
                            : call.get(1))
            .with("renderPartial", (self, call) -> self.renderPartial(call.string(0), call.arrayOrEmpty(1)))
            .with("onRun", (self, call) -> self.returned(self.run()));

    private final PageRun page;
    private final ComponentType<?> type;
    private final String alias;
    private final PhpArray external;
    private final Location location;
    private final Supplier<ComponentType.Created<?>> created;
    private PhpArray values;
    private String id;
    private PhpArray shared = PhpArray.EMPTY;

    ComponentInstance(
            PageRun page, ComponentType<?> type, String alias, PhpArray given, PhpArray external, Location location) {

        this.page = page;
        this.type = type;
        this.alias = alias;
        this.id = alias;
        this.values = given;
        this.external = external;
        this.location = location;
        this.created = SingletonSupplier.of(() -> type.create(this));
    }

    ComponentType<?> type() {
        return type;
    }

    void init() {
        located(() -> {
            created.get().component().init();
            return this;
        });
    }

    Outcome run() {
        return located(() -> created.get().component().onRun());
    }

    /** The {@code number} makes its {@code id} unique on the page. */
    Optional<String> beforeRender(PhpArray properties, int number) {
        id = alias + number;
        setProperties(properties);
        return located(() -> created.get().component().onRender());
    }

    Optional<Outcome> handle(String handler) {
        if (type.handlers().contains(handler)) {
            page.components().setCurrent(this);
        }
        return located(() -> created.get().handle(handler));
    }

    /** A failure in Java is reported at the line that declares the component. */
    private <T> T located(Supplier<T> work) {
        try {
            return work.get();
        } catch (RuntimeException failure) {
            throw location.locate(failure);
        }
    }

    private PhpArray setProperties(PhpArray changed) {
        values = values.withAll(changed);
        return values;
    }

    private @Nullable Object returned(Outcome outcome) {
        return ControllerObject.returned(page, outcome);
    }

    @Override
    public String className() {
        return "ComponentBase";
    }

    @Override
    public boolean hasProperty(String name) {
        return property(name) != null || (isViewBag() && values.containsKey(name));
    }

    @Override
    public @Nullable Object property(String name) {
        Object member = isViewBag()
                ? values.get(name)
                : shared.containsKey(name) ? shared.get(name) : created.get().member(name);
        return member != null
                ? member
                : switch (name) {
                    case "alias" -> alias;
                    case "id" -> isViewBag() ? null : id;
                    case "name" -> isViewBag() ? null : type.name();
                    default -> null;
                };
    }

    @Override
    public void setProperty(String name, @Nullable Object value) {
        values = values.with(name, value);
    }

    @Override
    public Builtin.@Nullable Body method(String name) {
        if (type.handlers().contains(name)) {

            return call -> returned(handle(name).orElseThrow());
        }
        Builtin.Body own = created.get().method(name);
        return own != null ? own : METHODS.bind(this, name);
    }

    @Override
    public String text() {
        return alias;
    }

    @Override
    public PhpArray export() {
        return values;
    }

    private boolean isViewBag() {
        return type.name().equals(CoreComponents.VIEW_BAG);
    }

    @Override
    public <T> T get(Property<T> property) {
        return property.read(values.get(property.name()));
    }

    @Override
    public String alias() {
        return alias;
    }

    @Override
    public void setVariable(String name, @Nullable Object value) {
        page.setVariable(name, value);
    }

    @Override
    public void share(String name, @Nullable Object value) {
        shared = shared.with(name, value);
        setVariable(name, value);
    }

    @Override
    public PhpArray urlParameters() {
        return page.parameters();
    }

    @Override
    public Input input() {
        return page.input();
    }

    @Override
    public VisitorSession session() {
        return page.exchange().session();
    }

    @Override
    public Flash flash() {
        return page.exchange().flash();
    }

    @Override
    public PageContext page() {
        return page;
    }

    @Override
    public Optional<String> parameterOf(Property<?> property) {
        return external.get(property.name()) instanceof String name && name.startsWith(":")
                ? Optional.of(name.substring(1))
                : Optional.empty();
    }

    @Override
    public String renderPartial(String name, PhpArray variables) {
        return page.partials().capture(name.startsWith("@") ? alias + "::" + name.substring(1) : name, variables);
    }

    @Override
    public void addCss(List<String> paths, PhpArray attributes) {
        inject(InjectedAssets.Kind.CSS, paths, attributes);
    }

    @Override
    public void addJs(List<String> paths, PhpArray attributes) {
        inject(InjectedAssets.Kind.JS, paths, attributes);
    }

    private void inject(InjectedAssets.Kind kind, List<String> paths, PhpArray attributes) {
        List<String> own = paths.stream()
                .map(path ->
                        type.plugin().isEmpty() || !Links.isRelative(path) ? path : "$/" + type.plugin() + "/" + path)
                .toList();
        if (!own.isEmpty()) {
            boolean single = own.size() == 1 && !type.plugin().isEmpty();
            page.assets().add(kind, page.links().injected(single ? own.get(0) : PhpArray.listOf(own)), attributes);
        }
    }
}
