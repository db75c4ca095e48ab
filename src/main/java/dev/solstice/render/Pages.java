package dev.solstice.render;

import dev.solstice.config.SolsticeProperties;
import dev.solstice.routing.Router;
import dev.solstice.template.TemplateException;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.ThemeTemplate;
import dev.solstice.value.Budget;
import dev.solstice.value.Limits;
import dev.solstice.value.Texts;
import dev.solstice.value.format.Urls;
import java.util.Optional;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;

/** Answers a visit from a theme: with the page that its path routes to, the theme's {@code /404}, or its {@code /error}. */
@Service
public class Pages {
    private static final Logger LOG = LoggerFactory.getLogger(Pages.class);

    private final SolsticeProperties properties;
    private final Limits limits;

    Pages(SolsticeProperties properties) {
        this.properties = properties;
        this.limits = properties.limits().forRender();
    }

    public Reply respond(Snapshot theme, Visit visit) {
        return guarded(theme, visit, () -> {
            Budget budget = new Budget(limits);
            String path = Texts.trim(Urls.decode(visit.path()), "/", true, true);
            boolean reserved = path.equals("404") || (path.equals("error") && !properties.debug());
            return route(theme, path, budget)
                    .filter(match -> !reserved && (!match.target().isHidden() || visit.isSignedIn()))
                    .map(match -> new Reply(200, render(theme, visit, match, budget)))
                    .orElseGet(() -> notFound(theme, visit));
        });
    }

    public Reply notFound(Snapshot theme, Visit visit) {
        return guarded(theme, visit, () -> special(theme, visit, "404", 404).orElseGet(StatusPages::notFound));
    }

    private Reply guarded(Snapshot theme, Visit visit, Supplier<Reply> reply) {
        try {
            return reply.get();
        } catch (TemplateException failure) {
            log(theme, visit, failure);
            return properties.debug() ? StatusPages.debug(failure.problem(), theme) : error(theme, visit);
        }
    }

    private Reply error(Snapshot theme, Visit visit) {
        try {
            return special(theme, visit, "error", 500).orElseGet(StatusPages::error);
        } catch (TemplateException failure) {
            log(theme, visit, failure);
            return StatusPages.error();
        }
    }

    /** The theme's page for a status. It has a budget of its own, since the page before it may have spent the first. */
    private Optional<Reply> special(Snapshot theme, Visit visit, String path, int status) {
        Budget budget = new Budget(limits);
        return route(theme, path, budget).map(match -> new Reply(status, render(theme, visit, match, budget)));
    }

    private static Optional<Router.Match<ThemeTemplate>> route(Snapshot theme, String path, Budget budget) {
        return theme.router()
                .find(
                        path,
                        budget,
                        (page, failure) -> TemplateException.at(
                                page.path(), page.settings().lineOf("url"), failure));
    }

    private String render(Snapshot theme, Visit visit, Router.Match<ThemeTemplate> match, Budget budget) {
        return new PageRun(theme, visit, match, properties, budget).render();
    }

    /** A theme's mistake is one line. Only a fault in Solstice itself earns a stack trace. */
    private static void log(Snapshot theme, Visit visit, TemplateException failure) {
        String problem = failure.problem().toString().replaceAll("\\p{Cntrl}", " ");
        LOG.error(
                "{} failed in the theme {}: {}",
                visit.path(),
                theme.name(),
                problem,
                failure.isUnexpected() ? failure : null);
    }
}
