package dev.solstice.render.facade;

import dev.solstice.render.ComponentInstance;
import dev.solstice.render.ControllerObject;
import dev.solstice.render.PageRun;
import dev.solstice.render.TemplateObject;
import dev.solstice.render.ThemeObject;
import dev.solstice.render.markup.AssetFunctions;
import dev.solstice.script.runtime.Library;
import dev.solstice.theme.TemplateKind;
import dev.solstice.theme.ThemeTemplate;
import dev.solstice.value.Builtin;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClass;
import dev.solstice.value.StdClass;
import dev.solstice.value.collection.PhpCollection;

/** The CMS's own classes: themes, pages, media and the backend. */
final class CmsFacades {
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
                .method("combine(assets)", call -> PageRun.of(call).links().themeOrCombined(call.array(0))));
        library.add(new PhpClass("ImageResizer")
                .method("filterGetUrl(image, width?, height?, options?)", AssetFunctions::resize));
        Methods<PageRun> media = new Methods<PageRun>()
                .with("url getPathUrl", (run, call) -> run.links().media(call.string(0)));
        library.add(PhpClass.facade("MediaLibrary", media, PageRun::of)
                .method("instance()", call -> media.object("MediaLibrary", PageRun.of(call))));
        library.functions().add("mix(path, manifestDirectory?)", AssetFunctions::mix);
        addBackend(library);
    }

    private static void addPages(Library library) {
        Builtin.Body load = call -> {
            ThemeTemplate page = PageRun.of(call).theme().template(TemplateKind.PAGE, call.string(call.count() - 1));
            return page == null ? null : new TemplateObject(page);
        };
        Builtin.Body all = call -> new PhpCollection(call.budget()
                .charge(PhpArray.listOf(PageRun.of(call).theme().templates(TemplateKind.PAGE).stream()
                        .map(TemplateObject::new)
                        .toList())));
        library.add(new PhpClass("Page")
                .method("url(page, params?)", call -> PageRun.of(call).links().page(call, call.string(0), 1))
                .method("find(fileName)", load)
                .method("load(theme, fileName)", load)
                .method("loadCached(theme, fileName)", load)
                .method("all()", all)
                .method("listInTheme(theme?)", all)
                .instances(TemplateObject.METHODS));
    }

    private static void addBackend(Library library) {
        library.add(new PhpClass("Backend")
                .method("uri()", call -> "backend")
                .method("url(path?)", call -> PageRun.of(call).links().backend(call.string(0))));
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
