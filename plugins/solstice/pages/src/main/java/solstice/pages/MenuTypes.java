package solstice.pages;

import dev.solstice.content.MenuItemType;
import dev.solstice.routing.UrlPattern;
import dev.solstice.theme.TemplateKind;
import dev.solstice.theme.ThemeTemplate;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.format.Urls;
import java.util.List;
import java.util.Optional;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;

/** The kinds of menu item that need no other plugin. */
@Configuration(proxyBeanMethods = false)
class MenuTypes {
    @Bean
    @Order(1)
    MenuItemType staticPageItem() {
        return new MenuItemType(
                "static-page",
                "Page",
                theme -> {
                    PageTree tree = PageTree.of(theme);
                    PhpArray.Builder options = PhpArray.builder();
                    tree.all()
                            .forEach(page ->
                                    options.put(page.name(), "– ".repeat(tree.depthOf(page)) + page.text("title")));
                    return MenuItemType.replacing(PhpArray.EMPTY
                            .with("reference", MenuItemType.choice("Page", options.build()))
                            .with("nesting", MenuItemType.flag("With the pages below it")));
                },
                (page, item) -> {
                    PageTree tree = PageTree.of(page.theme());
                    return tree.named(Values.toText(item.get("reference")))
                            .map(found -> target(
                                    found,
                                    Values.isTrue(item.get("nesting"))
                                            ? targets(tree, tree.below(found.name()))
                                            : List.of()));
                });
    }

    @Bean
    @Order(2)
    MenuItemType cmsPageItem() {
        return new MenuItemType(
                "cms-page",
                "Page of the theme",
                theme -> {
                    PhpArray.Builder options = PhpArray.builder();
                    theme.templates(TemplateKind.PAGE).stream()
                            .filter(page -> page.url()
                                    .filter(UrlPattern::matchesWithoutParameters)
                                    .isPresent())
                            .forEach(page -> options.put(
                                    page.baseFileName(),
                                    page.settings().text("title") + " (" + page.baseFileName() + ")"));
                    return PhpArray.EMPTY.with("reference", MenuItemType.choice("Page", options.build()));
                },
                (page, item) -> Optional.ofNullable(
                                page.theme().template(TemplateKind.PAGE, Values.toText(item.get("reference"))))
                        .flatMap(ThemeTemplate::url)
                        .map(url -> new MenuItemType.Target("", url.link(PhpArray.EMPTY), List.of())));
    }

    @Bean
    @Order(3)
    MenuItemType urlItem() {
        return new MenuItemType(
                "url",
                "Address",
                theme -> PhpArray.EMPTY.with(
                        "url", PhpArray.EMPTY.with("label", "Address").with("required", true)),
                (page, item) -> Optional.empty());
    }

    @Bean
    @Order(4)
    MenuItemType headerItem() {
        return new MenuItemType("header", "Heading", theme -> PhpArray.EMPTY, (page, item) -> Optional.empty());
    }

    @Bean
    @Order(5)
    MenuItemType allStaticPagesItem() {
        return new MenuItemType(
                "all-static-pages",
                "All pages",
                theme -> MenuItemType.replacing(PhpArray.EMPTY),
                (page, item) -> Optional.of(new MenuItemType.Target(
                        "",
                        null,
                        targets(
                                PageTree.of(page.theme()),
                                PageTree.of(page.theme()).top()))));
    }

    private static List<MenuItemType.Target> targets(PageTree tree, List<StaticPage> pages) {
        return pages.stream()
                .filter(StaticPage::isInNavigation)
                .map(page -> target(page, targets(tree, tree.below(page.name()))))
                .toList();
    }

    private static MenuItemType.Target target(StaticPage page, List<MenuItemType.Target> children) {
        return new MenuItemType.Target(page.text("title"), Urls.encode(Texts.lower(page.path()), "/"), children);
    }
}
