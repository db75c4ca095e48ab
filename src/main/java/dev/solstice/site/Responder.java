package dev.solstice.site;

import dev.solstice.asset.AssetException;
import dev.solstice.asset.PublicFiles;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.log.Incident;
import dev.solstice.log.SiteLog;
import dev.solstice.render.Pages;
import dev.solstice.render.StatusPages;
import dev.solstice.render.XmlReplies;
import dev.solstice.render.http.CookieJar;
import dev.solstice.render.http.Reply;
import dev.solstice.render.http.Visit;
import dev.solstice.template.Problem;
import dev.solstice.theme.Snapshot;
import dev.solstice.value.format.Urls;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/** Answers a visit from one theme, with a file or a page. */
@Component
class Responder {
    private static final Set<String> READING_METHODS = Set.of("GET", "HEAD", "OPTIONS");

    private final Pages pages;
    private final PublicFiles files;
    private final Maintenance maintenance;
    private final SiteLog log;
    private final PageCache cache;
    private final CookiePolicy cookiePolicy;
    private final boolean debug;

    Responder(
            Pages pages,
            PublicFiles files,
            Maintenance maintenance,
            PageCache cache,
            SiteLog log,
            CookiePolicy cookiePolicy,
            SolsticeProperties properties) {
        this.pages = pages;
        this.files = files;
        this.maintenance = maintenance;
        this.log = log;
        this.cache = cache;
        this.cookiePolicy = cookiePolicy;
        this.debug = properties.debug();
    }

    /** Empty if the answer was a file, which has been sent. */
    Optional<Reply> answer(HttpVisit visit, @Nullable Snapshot theme, HttpServletResponse response) throws IOException {
        return fileOrPage(visit, theme, response)
                .map(reply -> visit.withQueuedCookies(withoutReservedCookies(reply, visit)));
    }

    private Optional<Reply> fileOrPage(HttpVisit visit, @Nullable Snapshot theme, HttpServletResponse response)
            throws IOException {
        boolean reading = isReading(visit);
        try {
            if (reading
                    && PublicFiles.covers(visit.path())
                    && files.send(Urls.decode(visit.path()), theme, visit.request(), response)) {
                return Optional.empty();
            }
        } catch (AssetException e) {
            note(visit, Incident.error(visit.path(), theme == null ? "" : theme.name(), e.problem()));
            return Optional.of(StatusPages.message(
                    e.status(),
                    "This file cannot be built",
                    debug || visit.isPreview() ? String.valueOf(e.getMessage()) : "The server's log has the cause."));
        }
        if (theme == null) {
            return Optional.of(StatusPages.message(
                    503, "No theme is active", "Choose one in the backend, or with the theme:use command."));
        }
        Optional<Reply> closed = maintenance.replyTo(visit, theme);
        if (closed.isPresent()) {
            return closed;
        }
        if (!reading || visit.method().equals("OPTIONS")) {
            return Optional.of(reading ? page(visit, theme) : write(visit, theme));
        }
        return cache.answer(visit, theme, response, asked -> page(asked, theme));
    }

    /** True for a missing page, a failed one, and a sitemap or feed, which would list only some pages. */
    private static boolean mayLackInheritedFiles(Reply reply) {
        return reply.status() == 404 || reply.status() == 500 || XmlReplies.isXml(reply);
    }

    /** A 404 for the pages that are missing would make search engines forget them. */
    private Reply unavailable(Visit visit, Snapshot theme, Problem outage) {
        note(visit, Incident.error(visit.path(), theme.name(), outage));
        String cause = debug || visit.isPreview() ? outage.toString() : "The server's log has the cause.";
        return StatusPages.message(503, "The site's theme is broken", cause).with(HttpHeaders.RETRY_AFTER, "60");
    }

    static boolean isReading(Visit visit) {
        return READING_METHODS.contains(visit.method());
    }

    private Reply write(HttpVisit visit, Snapshot theme) throws IOException {
        if (visit.isCrossOrigin()) {
            return StatusPages.message(403, "Request refused", "This form was sent from another site.");
        }
        try {
            visit.readBody();
        } catch (PostedFields.Rejected e) {
            return StatusPages.message(e.status(), "Request refused", String.valueOf(e.getMessage()));
        }
        return page(visit, theme);
    }

    private Reply page(Visit visit, Snapshot theme) {
        Reply reply = PublicFiles.covers(visit.path()) ? pages.notFound(theme, visit) : pages.respond(theme, visit);
        if (theme.outage().isPresent() && mayLackInheritedFiles(reply)) {
            return unavailable(visit, theme, theme.outage().get());
        }
        if (reply.status() == 404) {
            note(
                    visit,
                    Incident.missing(
                            visit.site().host() + visit.site().prefix() + Urls.decode(visit.path()),
                            visit.header(HttpHeaders.REFERER)));
        }
        return reply;
    }

    /** A page can write a {@code Set-Cookie} header by hand, but must not choose its visitor's session that way. */
    private Reply withoutReservedCookies(Reply reply, Visit visit) {
        List<String> cookies = reply.values(HttpHeaders.SET_COOKIE);
        Reply allowed = cookies.isEmpty() ? reply : reply.without(HttpHeaders.SET_COOKIE);
        for (String cookie : cookies) {
            String name = CookieJar.nameIn(cookie);
            if (cookiePolicy.isReserved(name)) {
                note(
                        visit,
                        Incident.error(visit.path(), "The cookie " + name + " belongs to Solstice, and was not set."));
            } else {
                allowed = allowed.plus(HttpHeaders.SET_COOKIE, cookie);
            }
        }
        return allowed;
    }

    private void note(Visit visit, Incident incident) {
        if (!visit.isPreview()) {
            log.add(incident);
        }
    }
}
