package dev.solstice.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.solstice.account.Accounts;
import dev.solstice.asset.AssetException;
import dev.solstice.asset.PublicFiles;
import dev.solstice.config.Database;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.render.Pages;
import dev.solstice.render.StatusPages;
import dev.solstice.render.http.Reply;
import dev.solstice.theme.ActiveTheme;
import dev.solstice.theme.Snapshot;
import dev.solstice.value.format.Urls;
import jakarta.servlet.FilterChain;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.session.web.http.SessionRepositoryFilter;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Answers every request but those for the backend and the health check. It runs ahead of Spring Security and MVC, so
 * visitors pay for neither and get no session.
 */
@Component
@ConditionalOnWebApplication
@Order(SessionRepositoryFilter.DEFAULT_ORDER + 1)
public class SiteFilter extends OncePerRequestFilter {
    private static final Set<String> READING_METHODS = Set.of("GET", "HEAD", "OPTIONS");

    private final ActiveTheme activeTheme;
    private final Pages pages;
    private final PublicFiles assets;
    private final Accounts accounts;
    private final Database database;
    private final Preview preview;
    private final SolsticeProperties properties;

    SiteFilter(
            ActiveTheme activeTheme,
            Pages pages,
            PublicFiles assets,
            Accounts accounts,
            Database database,
            Preview preview,
            SolsticeProperties properties) {
        this.database = database;
        this.preview = preview;
        this.activeTheme = activeTheme;
        this.pages = pages;
        this.assets = assets;
        this.accounts = accounts;
        this.properties = properties;
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        String path = HttpVisit.pathOf(request);
        return path.equals("/backend") || path.startsWith("/backend/") || path.equals("/actuator/health");
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException {
        HttpVisit visit = new HttpVisit(request, properties, accounts, database);
        boolean reading = READING_METHODS.contains(request.getMethod());
        try {
            if (reading
                    && PublicFiles.covers(visit.path())
                    && assets.send(Urls.decode(visit.path()), request, response)) {
                return;
            }
        } catch (AssetException e) {
            send(
                    StatusPages.message(
                            500,
                            "This file cannot be built",
                            properties.debug() ? String.valueOf(e.getMessage()) : "The server's log has the cause."),
                    response);
            return;
        }
        send(reading ? page(visit) : write(visit), response);
    }

    public static void send(Reply reply, HttpServletResponse response) throws IOException {
        byte[] body = reply.body().getBytes(UTF_8);
        response.setStatus(reply.status());
        response.setHeader(HttpHeaders.CACHE_CONTROL, "no-cache, private");
        reply.headers().forEach(response::setHeader);
        // Writing an empty body would send the headers before Spring Session has added its cookie.
        if (body.length > 0) {
            response.setContentLength(body.length);
            response.getOutputStream().write(body);
        }
    }

    private Reply write(HttpVisit visit) throws IOException {
        if (visit.isCrossOrigin()) {
            return StatusPages.message(403, "Request refused", "This form was sent from another site.");
        }
        try {
            visit.readBody();
        } catch (PostedFields.Rejected e) {
            return StatusPages.message(e.status(), "Request refused", String.valueOf(e.getMessage()));
        }
        return page(visit);
    }

    private Reply page(HttpVisit visit) {
        Optional<Snapshot> previewed = preview.themeFor(visit).filter(theme -> !PublicFiles.covers(visit.path()));
        if (previewed.isPresent()) {
            return Preview.marked(pages.respond(previewed.get(), visit), previewed.get(), visit);
        }
        return activeTheme
                .snapshot()
                .map(theme ->
                        PublicFiles.covers(visit.path()) ? pages.notFound(theme, visit) : pages.respond(theme, visit))
                .orElseGet(() -> StatusPages.message(
                        503, "No theme is active", "Choose one in the backend, or with the theme:use command."));
    }
}
