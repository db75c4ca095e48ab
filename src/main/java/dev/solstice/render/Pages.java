package dev.solstice.render;

import dev.solstice.config.Database;
import dev.solstice.log.Incident;
import dev.solstice.log.SiteLog;
import dev.solstice.render.http.AjaxException;
import dev.solstice.render.http.HttpException;
import dev.solstice.render.http.Reply;
import dev.solstice.render.http.Visit;
import dev.solstice.render.http.VisitorSession;
import dev.solstice.routing.Router;
import dev.solstice.template.TemplateException;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.ThemeTemplate;
import dev.solstice.validation.ValidationException;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.format.Json;
import dev.solstice.value.format.Urls;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;

/** Answers a visit from one snapshot of a theme. Whatever a theme does, the result is a reply. */
@Service
public class Pages {
    private static final Logger LOG = LoggerFactory.getLogger(Pages.class);
    private static final int NOT_ACCEPTABLE = 406;

    private final Services services;
    private final SiteLog siteLog;

    Pages(Services services, SiteLog siteLog) {
        this.siteLog = siteLog;
        this.services = services;
    }

    public Reply respond(Snapshot theme, Visit visit) {
        VisitorSession session = new VisitorSession(visit);
        Reply reply = guarded(
                () -> new Exchange(services, theme, visit, session),
                exchange -> exchange.run(Urls.decode(visit.path())));
        // A browser asks for missing images between a redirect and its target, and must not use up what was flashed.
        if (reply.status() != 404) {
            session.age();
        }
        return XmlReplies.withoutForbiddenCharacters(reply);
    }

    public Reply notFound(Snapshot theme, Visit visit) {
        return guarded(
                () -> new Exchange(services, theme, visit, new VisitorSession(visit)),
                exchange -> exchange.notFound(false));
    }

    /** One page, whatever was asked for. Its handlers do not run. */
    public Reply standIn(Snapshot theme, Visit visit, ThemeTemplate page) {
        return guarded(
                () -> new Exchange(services, theme, visit, new VisitorSession(visit)),
                exchange -> exchange.run(new Router.Match<>(page, PhpArray.EMPTY), false));
    }

    /** A page that stands in for a failed one gets a new exchange, and with it a new budget. */
    private Reply guarded(Supplier<Exchange> exchanges, Function<Exchange, Reply> page) {
        try {
            return page.apply(exchanges.get());
        } catch (TemplateException failure) {
            Exchange exchange = exchanges.get();
            try {
                return recover(exchange, failure);
            } catch (TemplateException second) {
                log(exchange, second);
                return showsDetail(exchange)
                        ? StatusPages.debug(second.problem(), exchange.theme())
                        : StatusPages.error();
            }
        }
    }

    private Reply recover(Exchange exchange, TemplateException failure) {
        Optional<AjaxRequest> ajax = AjaxRequest.of(exchange.visit(), exchange.input());
        Throwable cause = failure.getCause();
        if (cause instanceof HttpException abort) {
            return aborted(exchange, abort, ajax.isPresent()).withAll(abort.headers());
        }
        if (cause instanceof PhpError error && error.isInstanceOf("ModelNotFoundException")) {
            return aborted(exchange, new HttpException(404, ""), ajax.isPresent());
        }
        if (ajax.isPresent() && cause instanceof ValidationException invalid) {
            return Reply.json(NOT_ACCEPTABLE, Json.encode(ajax.get().describe(invalid), 0));
        }
        if (ajax.isPresent() && cause instanceof AjaxException refusal) {
            return Reply.json(NOT_ACCEPTABLE, String.valueOf(refusal.getMessage()));
        }
        if (ajax.isPresent() && cause instanceof PhpError error && error.isInstanceOf("ApplicationException")) {
            return Reply.html(500, String.valueOf(error.getMessage()));
        }
        if (Database.isOutage(failure)) {
            // The theme is not at fault, and the outage is logged once where it is noticed.
            exchange.visit().reads().noteFailure("the database does not answer");
            return StatusPages.message(503, "Back soon", "This page cannot be shown just now.")
                    .with(HttpHeaders.RETRY_AFTER, "30");
        }
        log(exchange, failure);
        boolean debug = showsDetail(exchange);
        if (ajax.isPresent()) {
            return Reply.html(
                    500,
                    debug
                            ? failure.problem().toString()
                            : cause instanceof PhpError error && error.isDeliberate()
                                    ? String.valueOf(error.getMessage())
                                    : StatusPages.NO_DETAIL);
        }
        return debug
                ? StatusPages.debug(failure.problem(), exchange.theme())
                : exchange.errorPage(500).orElseGet(StatusPages::error);
    }

    private static Reply aborted(Exchange exchange, HttpException abort, boolean ajax) {
        HttpStatus known = HttpStatus.resolve(abort.status());
        String title = known == null ? "Request refused" : known.getReasonPhrase();
        String message = String.valueOf(abort.getMessage());
        if (ajax) {
            return Reply.html(abort.status(), message.isEmpty() ? title : message);
        }
        return abort.status() == 404
                ? exchange.notFound(false)
                : exchange.errorPage(abort.status())
                        .orElseGet(() -> StatusPages.message(abort.status(), title, message));
    }

    private boolean showsDetail(Exchange exchange) {
        return services.properties().debug() || exchange.visit().isPreview();
    }

    private void log(Exchange exchange, TemplateException failure) {
        exchange.visit().reads().noteFailure(failure.problem().toString());
        if (exchange.visit().isPreview() && !failure.isUnexpected()) {
            return;
        }
        siteLog.add(Incident.error(
                Urls.decode(exchange.visit().path()), exchange.theme().name(), failure.problem()));
        String problem = failure.problem().toString().replaceAll("\\p{Cntrl}", " ");
        LOG.error(
                "{} failed in the theme {}: {}",
                exchange.visit().path(),
                exchange.theme().name(),
                problem,
                failure.isUnexpected() ? failure : null);
    }
}
