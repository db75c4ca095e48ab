package dev.solstice.render;

import dev.solstice.account.Actor;
import dev.solstice.render.http.Flash;
import dev.solstice.render.http.Input;
import dev.solstice.render.http.Reply;
import dev.solstice.render.http.ResponseObject;
import dev.solstice.render.http.Visit;
import dev.solstice.render.http.VisitorSession;
import dev.solstice.routing.Router;
import dev.solstice.template.TemplateException;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.ThemeTemplate;
import dev.solstice.value.Budget;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One request and what has been decided about its response. A page that runs another shares this with it. */
public final class Exchange {
    private final Services services;
    private final Snapshot theme;
    private final Visit visit;
    private final Input input;
    private final VisitorSession session;
    private final Translator translator;
    private final Budget budget;
    private final Flash flash;
    private Reply decided = new Reply(200, "", Map.of());

    Exchange(Services services, Snapshot theme, Visit visit, VisitorSession session) {
        this.services = services;
        this.theme = theme;
        this.visit = visit;
        this.session = session;
        this.input = new Input(visit);
        this.translator = new Translator(
                theme, visit.site().locale(), services.properties().fallbackLocale(), services.plugins());
        this.budget = new Budget(services.properties().limits().forRender());
        this.flash = new Flash(session, budget);
    }

    /** The page at a decoded path, or the theme's page for what is not found. */
    Reply run(String url) {
        String path = Texts.trim(url, "/", true, true);
        boolean reserved = path.equals("404")
                || (path.equals("error") && !services.properties().debug());
        return services.pageSources().stream()
                .flatMap(source -> source.find(theme, path).stream())
                .findFirst()
                .map(page -> new Router.Match<>(page, PhpArray.EMPTY))
                .or(() -> route(path))
                .filter(match -> !reserved
                        && (!match.target().isHidden() || visit.signedInAs().isPresent()))
                .map(match -> run(match, true))
                .orElseGet(() -> notFound(true));
    }

    /** As in Winter, the page's handlers work, so that its layout's forms do. */
    Reply notFound(boolean withHandlers) {
        setStatus(withHandlers && AjaxRequest.of(visit, input).isPresent() ? 200 : 404);
        return route("404").map(match -> run(match, withHandlers)).orElseGet(StatusPages::notFound);
    }

    Optional<Reply> errorPage(int status) {
        setStatus(status);
        return route("error").map(match -> run(match, false));
    }

    private Optional<Router.Match<ThemeTemplate>> route(String path) {
        return theme.router()
                .find(
                        path,
                        budget,
                        (page, failure) -> TemplateException.at(
                                page.path(), page.settings().lineOf("url"), failure));
    }

    Reply run(Router.Match<ThemeTemplate> match, boolean withHandlers) {
        try {
            Reply reply = visit.site()
                    .acting(Actor.NOBODY)
                    .run(() -> new PageRun(this, match).cycle().respond(withHandlers));
            return reply.withHeadersOf(decided);
        } catch (RuntimeException | StackOverflowError failure) {
            throw TemplateException.at(match.target().path(), 1, failure);
        }
    }

    public int status() {
        return decided.status();
    }

    public void setStatus(int status) {
        decided = decided.withStatus(status);
    }

    public void setHeader(String name, String value) {
        decided = decided.with(name, value);
    }

    /** Gives a header one value or a PHP array of them, either in place of those that it had or after them. */
    public void setHeader(String name, @Nullable Object values, boolean replace) {
        decided = decided.with(name, values, replace);
    }

    public ResponseObject response(Reply reply) {
        return new ResponseObject(reply, session, input);
    }

    public Services services() {
        return services;
    }

    public Snapshot theme() {
        return theme;
    }

    public Visit visit() {
        return visit;
    }

    public Input input() {
        return input;
    }

    public VisitorSession session() {
        return session;
    }

    public Flash flash() {
        return flash;
    }

    public Translator translator() {
        return translator;
    }

    Budget budget() {
        return budget;
    }
}
