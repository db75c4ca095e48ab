package dev.solstice.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.solstice.account.Accounts;
import dev.solstice.asset.ThemeAssets;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.render.Pages;
import dev.solstice.render.Reply;
import dev.solstice.render.StatusPages;
import dev.solstice.theme.ActiveTheme;
import dev.solstice.theme.Asset;
import dev.solstice.value.format.Urls;
import jakarta.servlet.FilterChain;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Set;
import java.util.regex.Pattern;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Answers every request but those for the backend and the health check. It runs ahead of Spring Security and MVC, so
 * visitors pay for neither and get no session.
 */
@Component
@ConditionalOnWebApplication
@Order(Ordered.HIGHEST_PRECEDENCE + 1)
class SiteFilter extends OncePerRequestFilter {
    private static final Set<String> READING_METHODS = Set.of("GET", "HEAD", "OPTIONS");

    /** Paths that hold files. A page with a catch-all URL must not answer for one that is missing. */
    private static final Pattern FILE_PATH =
            Pattern.compile("/(?:themes/[^/]+/assets|combine|modules/system/assets|storage/app/media)/.*");

    private final ActiveTheme activeTheme;
    private final Pages pages;
    private final ThemeAssets assets;
    private final Accounts accounts;
    private final SolsticeProperties properties;

    SiteFilter(
            ActiveTheme activeTheme,
            Pages pages,
            ThemeAssets assets,
            Accounts accounts,
            SolsticeProperties properties) {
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
        HttpVisit visit = new HttpVisit(request, properties, accounts);
        boolean reading = READING_METHODS.contains(request.getMethod());
        Asset asset = reading ? assets.find(Urls.decode(visit.path())).orElse(null) : null;
        if (asset != null && assets.send(asset, request, response)) {
            return;
        }
        Reply reply = reading ? page(visit) : write(visit);
        byte[] body = reply.html().getBytes(UTF_8);
        response.setStatus(reply.status());
        response.setContentType("text/html;charset=UTF-8");
        response.setHeader(HttpHeaders.CACHE_CONTROL, "no-cache, private");
        response.setContentLength(body.length);
        response.getOutputStream().write(body);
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
        return activeTheme
                .snapshot()
                .map(theme -> FILE_PATH.matcher(visit.path()).matches()
                        ? pages.notFound(theme, visit)
                        : pages.respond(theme, visit))
                .orElseGet(() -> StatusPages.message(
                        503, "No theme is active", "Choose one in the backend, or with the theme:use command."));
    }
}
