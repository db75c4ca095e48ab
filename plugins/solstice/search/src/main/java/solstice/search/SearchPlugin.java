package solstice.search;

import dev.solstice.content.ContentSource;
import dev.solstice.render.component.Component;
import dev.solstice.render.component.ComponentType;
import dev.solstice.render.http.Outcome;
import dev.solstice.routing.UrlPattern;
import dev.solstice.theme.TemplateKind;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.format.Urls;
import java.util.List;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Configuration(proxyBeanMethods = false)
class SearchPlugin {
    @Bean
    ComponentType<SearchComponent> search(Indexes indexes, List<ContentSource.Scorer> scorers) {
        ComponentType<SearchComponent> type = new ComponentType<>(
                        "search", context -> new SearchComponent(context, indexes, scorers))
                .inPlugin("solstice/search")
                .cacheable()
                .describedAs("A search form and its results.")
                .handler("onSearch", SearchComponent::onRun);
        List.of(
                        SearchComponent.PARAMETER,
                        SearchComponent.PER_PAGE,
                        SearchComponent.FUZZY,
                        SearchComponent.WEIGHTS,
                        SearchComponent.GROUPS,
                        SearchComponent.PER_GROUP,
                        SearchComponent.LABELS,
                        SearchComponent.EXCERPT)
                .forEach(type::property);
        return type;
    }

    @Bean
    ComponentType<Component> sitemap(Indexes indexes) {
        return new ComponentType<Component>("sitemap", context -> new Component() {
                    @Override
                    public Outcome onRun() {
                        return new Outcome.Respond(Sitemap.answer(context, indexes));
                    }
                })
                .cacheable()
                .describedAs("Makes its page the XML sitemap.");
    }

    /** The theme's own pages that need no parameter. It comes first, so that a static page at the same address replaces one. */
    @Bean
    @Order(0)
    ContentSource themePages() {
        return (site, theme, reads) -> theme.templates(TemplateKind.PAGE).stream()
                .filter(page -> !page.isHidden())
                .flatMap(page -> page
                        .url()
                        .filter(UrlPattern::matchesWithoutParameters)
                        .map(url -> "/" + Texts.trim(Urls.decode(url.link(PhpArray.EMPTY)), "/", true, true))
                        .filter(path -> !path.matches("/404|/error"))
                        .map(path -> new ContentSource.Item(
                                path,
                                page.settings().text("title"),
                                "pages",
                                "Page",
                                page.file().modified(),
                                page,
                                null))
                        .stream())
                .toList();
    }

    @Bean
    Rebuild searchRebuildCommand(Indexes indexes) {
        return new Rebuild(indexes);
    }

    @Command(name = "search:rebuild", description = "Makes every running server build its search index anew.")
    static final class Rebuild implements Runnable {
        private final Indexes indexes;

        @Spec
        private CommandSpec command = CommandSpec.create();

        Rebuild(Indexes indexes) {
            this.indexes = indexes;
        }

        @Override
        public void run() {
            indexes.rebuild();
            command.commandLine().getOut().println("Every running server now builds its search index anew.");
        }
    }
}
