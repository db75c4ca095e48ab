package dev.solstice.render.facade;

import dev.solstice.render.ComponentInstance;
import dev.solstice.render.ControllerObject;
import dev.solstice.render.Links;
import dev.solstice.render.PageRun;
import dev.solstice.render.TemplateObject;
import dev.solstice.render.ThemeObject;
import dev.solstice.render.component.ComponentRegistry;
import dev.solstice.render.component.ComponentType;
import dev.solstice.render.markup.AssetFunctions;
import dev.solstice.render.markup.LinkFunctions;
import dev.solstice.script.runtime.Library;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.TemplateKind;
import dev.solstice.theme.ThemeTemplate;
import dev.solstice.value.Builtin;
import dev.solstice.value.Call;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClass;
import dev.solstice.value.StdClass;
import dev.solstice.value.Values;
import dev.solstice.value.collection.PhpCollection;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The CMS's own classes: themes, pages, components and the backend. */
final class CmsFacades {
    /** Components have no PHP classes here, so where Winter gives a class name, these give the component's own name. */
    private static final Methods<ComponentRegistry> COMPONENT_MANAGER = new Methods<ComponentRegistry>()
            .with("instance()", (registry, call) -> CmsFacades.COMPONENT_MANAGER.object("ComponentManager", registry))
            .with(
                    "hasComponent(name)",
                    (registry, call) -> registry.find(call.string(0)).isPresent())
            .with(
                    "resolve(name)",
                    (registry, call) -> registry.find(call.string(0))
                            .map(ComponentType::name)
                            .orElse(null))
            .with("listComponents()", (registry, call) -> byName(registry, ComponentType::name))
            .with(
                    "listComponentDetails()",
                    (registry, call) -> byName(
                            registry,
                            type -> PhpArray.EMPTY.with("name", type.name()).with("description", type.description())));

    private CmsFacades() {}

    static void addTo(Library library) {
        addPages(library);
        library.add(new PhpClass("Theme")
                .method("getActiveTheme()", call -> PageRun.of(call).themeObject())
                .method("getEditTheme()", call -> PageRun.of(call).themeObject())
                .method("getActiveThemeCode()", call -> PageRun.of(call).theme().name())
                .instances(ThemeObject.METHODS));
        library.add(new PhpClass("Controller")
                .method("getController()", call -> new ControllerObject(PageRun.of(call)))
                .instances(ControllerObject.METHODS));
        library.add(new PhpClass("Router").instances(ControllerObject.ROUTER));
        library.add(new PhpClass("ComponentBase").instances(ComponentInstance.METHODS));
        library.add(new PhpClass("Cms")
                .method("url(path?)", call -> PageRun.of(call).links().to(call.string(0))));
        library.add(new PhpClass("CombineAssets")
                .method(
                        "combine(assets, ignored localPath?)",
                        call -> PageRun.of(call).links().themeOrCombined(call.array(0))));
        library.add(new PhpClass("ImageResizer")
                .method("filterGetUrl(image, width?, height?, options?)", AssetFunctions::resize));
        library.add(PhpClass.facade(
                "ComponentManager",
                COMPONENT_MANAGER,
                call -> PageRun.of(call).exchange().services().components()));
        library.functions().add("mix(path, manifestDirectory?)", AssetFunctions::mix);
        addBackend(library);
    }

    private static PhpArray byName(ComponentRegistry registry, Function<ComponentType<?>, Object> value) {
        PhpArray.Builder components = PhpArray.builder();
        registry.all().forEach(type -> components.put(type.name(), value.apply(type)));
        return components.build();
    }

    /** The page's own theme, which is the only one that the call's first argument may name. */
    private static Snapshot themeOf(Call call) {
        Snapshot theme = PageRun.of(call).theme();
        if (Values.isText(call.get(0)) && !call.string(0).equals(theme.name())) {
            throw call.unsupported("another theme than the active one");
        }
        return theme;
    }

    private static @Nullable TemplateObject page(Snapshot theme, String fileName) {
        ThemeTemplate page = theme.template(TemplateKind.PAGE, fileName);
        return page == null ? null : new TemplateObject(page);
    }

    private static void addPages(Library library) {
        Builtin.Body load = call -> page(themeOf(call), call.string(1));
        Builtin.Body all = call -> new PhpCollection(call.budget()
                .charge(PhpArray.listOf(themeOf(call).templates(TemplateKind.PAGE).stream()
                        .map(TemplateObject::new)
                        .toList())));
        library.add(new PhpClass("Page")
                .method("url(page, params?)", call -> PageRun.of(call).links().page(call, call.string(0), 1))
                .method("find(fileName)", call -> page(PageRun.of(call).theme(), call.string(0)))
                .method("load(theme, fileName)", load)
                .method("loadCached(theme, fileName)", load)
                .method("all()", all)
                .method("listInTheme(theme?, skipCache?)", all)
                .instances(TemplateObject.METHODS));
    }

    private static void addBackend(Library library) {
        library.add(new PhpClass("Backend")
                .method("uri()", call -> "backend")
                .method(
                        "url(path?, parameters?, secure?)",
                        call -> Links.withScheme(
                                PageRun.of(call).links().backend(LinkFunctions.pathOf(call)), call.get(2))));
        Builtin.Body user = call -> PageRun.of(call)
                .visit()
                .signedInAs()
                .map(login -> new StdClass(PhpArray.builder()
                        .put("login", login)
                        .put("full_name", login)
                        .build()))
                .orElse(null);
        library.add(new PhpClass("BackendAuth")
                .method("check()", call -> PageRun.of(call).visit().signedInAs().isPresent())
                .method("getUser()", user)
                .method("user()", user));
        library.add(new PhpClass("BrandSetting")
                .method(
                        "get(key, default?)",
                        call -> call.string(0).equals("app_name")
                                ? PageRun.of(call)
                                        .exchange()
                                        .services()
                                        .properties()
                                        .name()
                                : call.get(1))
                .method("getLogo()", call -> null)
                .method("getFavicon()", call -> null));
        library.add(new PhpClass("System")
                .method(
                        "checkDebugMode()",
                        call -> PageRun.of(call)
                                .exchange()
                                .services()
                                .properties()
                                .debug()));
    }
}
