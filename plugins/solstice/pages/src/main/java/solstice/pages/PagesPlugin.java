package solstice.pages;

import dev.solstice.form.FormWidget;
import dev.solstice.render.component.Component;
import dev.solstice.render.component.ComponentContext;
import dev.solstice.render.component.ComponentType;
import dev.solstice.render.component.MarkupFunction;
import dev.solstice.render.component.PageContext;
import dev.solstice.theme.MarkupRewriter;
import dev.solstice.theme.TemplateKind;
import dev.solstice.value.ArrayOps;
import dev.solstice.value.Builtin;
import dev.solstice.value.Call;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClass;
import dev.solstice.value.StdClass;
import dev.solstice.value.collection.PhpCollection;
import dev.solstice.value.format.Urls;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class PagesPlugin {
    @Bean
    ComponentType<PageComponent> staticPage() {
        return type("staticPage", "Makes a layout one for static pages.", PageComponent::new)
                .property(PageComponent.USE_CONTENT)
                .property(PageComponent.DEFAULT)
                .member("pageObject", self -> self.page().orElse(null))
                .method("page", (self, call) -> self.page().orElse(null))
                .method(
                        "parent",
                        (self, call) -> self.page().map(PageObject::parent).orElse(null))
                .method(
                        "children",
                        (self, call) -> self.page().map(PageObject::children).orElse(null))
                .method(
                        "content",
                        (self, call) -> PageComponent.content(self.context().page()));
    }

    @Bean
    ComponentType<MenuComponent> staticMenu(Menus menus) {
        return type("staticMenu", "A menu, with the current page marked.", context -> new MenuComponent(context, menus))
                .property(MenuComponent.CODE)
                .method("menuItems", (self, call) -> self.items())
                .method("totalItems", (self, call) -> MenuComponent.count(self.items()))
                .method("resetMenu", (self, call) -> {
                    PhpArray items = self.load(call.string(0));
                    PageContext.of(call).setVariable("menuItems", items);
                    return items;
                });
    }

    @Bean
    ComponentType<Component> staticBreadcrumbs() {
        return type(
                "staticBreadcrumbs",
                "The static pages above the current one.",
                context -> Component.running(() -> {
                    PageContext page = context.page();
                    List<StaticPage> trail = Stream.iterate(
                                    PageTree.current(page),
                                    Optional::isPresent,
                                    each -> each.flatMap(PageTree.of(page.theme())::parentOf))
                            .flatMap(Optional::stream)
                            .toList();
                    context.share(
                            "breadcrumbs",
                            ArrayOps.reverse(
                                    PhpArray.listOf(trail.stream()
                                            .filter(StaticPage::isInNavigation)
                                            .map(each -> new StdClass(Menus.reference(
                                                    each.text("title"),
                                                    urlOf(page, each),
                                                    each.equals(trail.get(0)),
                                                    PhpArray.EMPTY)))
                                            .toList()),
                                    false));
                }));
    }

    @Bean
    ComponentType<Component> childPages() {
        return type(
                "childPages",
                "The static pages below the current one.",
                context -> Component.running(() -> context.share(
                        "pages",
                        PhpArray.listOf(PageTree.current(context.page()).stream()
                                .flatMap(page -> PageTree.of(context.page().theme()).below(page.name()).stream())
                                .map(child -> child.viewBag()
                                        .with("viewBag", child.viewBag())
                                        .with("page", new PageObject(child, context.page())))
                                .toList()))));
    }

    @Bean
    MarkupFunction staticPageFilter() {
        return MarkupFunction.filter("staticPage(name)", PagesPlugin::urlOf).cacheable();
    }

    @Bean
    MarkupFunction snippetsFilter() {
        return MarkupFunction.filter("snippets(html)", call -> Snippets.render(PageContext.of(call), call.string(0)))
                .givingHtml()
                .cacheable();
    }

    @Bean
    MarkupFunction staticPageContentFunction() {
        return MarkupFunction.function("staticPageContent()", call -> PageComponent.content(PageContext.of(call)))
                .givingHtml()
                .cacheable();
    }

    @Bean
    MarkupRewriter layoutFields() {
        return (kind, file, markup) -> kind == TemplateKind.LAYOUT ? LayoutFields.toTwig(markup.text()) : markup.text();
    }

    @Bean
    PhpClass staticPageClass() {
        Builtin.Body all =
                call -> new PhpCollection(PageObject.all(treeOf(call).all().toList(), PageContext.of(call)));
        return new PhpClass("Solstice\\Pages\\Classes\\Page")
                .cacheable()
                .method("find(name)", call -> find(call, 0))
                .method("load(theme, name)", call -> find(call, 1))
                .method("loadCached(theme, name)", call -> find(call, 1))
                .method("url(name)", PagesPlugin::urlOf)
                .method("all()", all)
                .method("listInTheme(theme, skipCache?)", all);
    }

    @Bean
    FormWidget menuItemsWidget(MenuRecords records, Menus menus) {
        return new FormWidget("menuitems", field -> records.itemsField(field, menus.types()));
    }

    private static @Nullable PageObject find(Call call, int argument) {
        return treeOf(call)
                .named(call.string(argument))
                .map(page -> new PageObject(page, PageContext.of(call)))
                .orElse(null);
    }

    private static @Nullable String urlOf(Call call) {
        return treeOf(call)
                .named(call.string(0))
                .map(page -> urlOf(PageContext.of(call), page))
                .orElse(null);
    }

    private static String urlOf(PageContext context, StaticPage page) {
        return Menus.addressOf(context, Urls.encode(page.path(), "/"));
    }

    private static PageTree treeOf(Call call) {
        return PageTree.of(PageContext.of(call).theme());
    }

    private static <C extends Component> ComponentType<C> type(
            String name, String description, Function<ComponentContext, C> factory) {
        return new ComponentType<>(name, factory)
                .inPlugin("solstice/pages")
                .cacheable()
                .describedAs(description);
    }
}
