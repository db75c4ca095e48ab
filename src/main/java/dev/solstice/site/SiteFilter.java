package dev.solstice.site;

import dev.solstice.render.StatusPages;
import dev.solstice.render.http.Reply;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.Websites;
import dev.solstice.value.Bytes;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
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
    private static final List<String> HEALTH =
            List.of("/actuator/health", "/actuator/health/readiness", "/actuator/health/liveness");

    static final String USUAL_CACHE_CONTROL = "no-cache, private";

    private final Websites sites;
    private final Responder responder;
    private final DraftPreview drafts;
    private final FramedPreview frames;
    private final HttpVisit.Sources sources;
    private final PluginRoutes routes;
    private final Maintenance maintenance;
    private final SiteMetrics metrics;

    SiteFilter(
            Websites sites,
            Responder responder,
            DraftPreview drafts,
            FramedPreview frames,
            PluginRoutes routes,
            Maintenance maintenance,
            SiteMetrics metrics,
            HttpVisit.Sources sources) {
        this.metrics = metrics;
        this.routes = routes;
        this.maintenance = maintenance;
        this.sites = sites;
        this.responder = responder;
        this.drafts = drafts;
        this.frames = frames;
        this.sources = sources;
    }

    public static void send(Reply reply, HttpServletResponse response) throws IOException {
        byte[] body = Bytes.of(reply.body());
        response.setStatus(reply.status());
        response.setHeader(HttpHeaders.CACHE_CONTROL, USUAL_CACHE_CONTROL);
        ReplyHeaders.write(reply.headers(), response);
        // Writing an empty body would send the headers before Spring Session has added its cookie.
        if (body.length > 0) {
            response.setContentLength(body.length);
            response.getOutputStream().write(body);
        }
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        String path = HttpVisit.pathOf(request);
        return path.equals("/backend")
                || (path.startsWith("/backend/") && !path.startsWith(FramedPreview.ROOT))
                || HEALTH.contains(path);
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        long start = System.nanoTime();
        int status = HttpServletResponse.SC_INTERNAL_SERVER_ERROR;
        try {
            answer(request, response, chain);
            status = response.getStatus();
        } finally {
            metrics.noteReply(status, System.nanoTime() - start);
        }
    }

    private void answer(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        HttpVisit visit = new HttpVisit(request, sites.at(request.getServerName(), HttpVisit.pathOf(request)), sources);
        if (routes.cover(request) && (Responder.isReading(visit) || !visit.isCrossOrigin())) {
            passToPlugin(visit, response, chain);
            return;
        }
        Optional<Reply> reply = HttpVisit.pathOf(request).startsWith(FramedPreview.ROOT)
                ? framed(visit, response)
                : unframed(visit, response);
        if (reply.isPresent()) {
            send(reply.get(), response);
        }
    }

    private void passToPlugin(HttpVisit visit, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        Optional<Reply> closed =
                maintenance.replyTo(visit, sites.snapshot(visit.site()).orElse(null));
        if (closed.isPresent()) {
            send(closed.get(), response);
            return;
        }
        SiteChoice.fix(visit.request(), visit.site());
        chain.doFilter(visit.request(), response);
    }

    private Optional<Reply> framed(HttpVisit visit, HttpServletResponse response) throws IOException {
        FramedPreview.Frame frame = frames.frameFor(visit).orElse(null);
        if (frame == null) {
            return Optional.of(StatusPages.message(403, "No preview", "Sign in to the backend to see it."));
        }
        visit.frame(frame.site(), frame.root());
        return responder
                .answer(visit, frame.theme(), response)
                .map(reply -> reply.with(HttpHeaders.CACHE_CONTROL, "no-store"));
    }

    private Optional<Reply> unframed(HttpVisit visit, HttpServletResponse response) throws IOException {
        Snapshot drafted = drafts.themeFor(visit)
                .map(theme -> sites.previewOn(visit.site(), theme))
                .orElse(null);
        if (drafted == null) {
            return responder.answer(visit, sites.snapshot(visit.site()).orElse(null), response);
        }
        visit.markAsPreview();
        return responder.answer(visit, drafted, response).map(reply -> DraftPreview.marked(reply, drafted, visit));
    }
}
