package dev.solstice.backend.security;

import dev.solstice.backend.Words;
import dev.solstice.backend.api.ApiSecurity;
import dev.solstice.backend.api.Problems;
import dev.solstice.config.Database;
import dev.solstice.log.Incident;
import dev.solstice.log.SiteLog;
import dev.solstice.render.StatusPages;
import dev.solstice.site.SiteFilter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Logs the backend's failures, and says plainly if the database failed, wherever it did: even the session is kept there. */
@Component
@ConditionalOnWebApplication
@Order(Ordered.HIGHEST_PRECEDENCE + 1)
class OutageFilter extends OncePerRequestFilter {
    private static final Logger LOG = LoggerFactory.getLogger(OutageFilter.class);

    private final Words words;
    private final SiteLog log;

    OutageFilter(Words words, SiteLog log) {
        this.words = words;
        this.log = log;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try {
            chain.doFilter(request, response);
        } catch (RuntimeException | ServletException failure) {
            log.add(Incident.error(
                    request.getRequestURI(),
                    NestedExceptionUtils.getMostSpecificCause(failure).toString()));
            if (!Database.isCauseOf(failure) || response.isCommitted()) {
                throw failure;
            }
            LOG.error("{} failed in the database: {}", request.getRequestURI(), Database.describe(failure));
            response.reset();
            String message = words.text("security.the-database-cannot-be");
            if (request.getRequestURI().startsWith(request.getContextPath() + ApiSecurity.ROOT)) {
                Problems.send(response, HttpStatus.SERVICE_UNAVAILABLE, message);
            } else {
                SiteFilter.send(
                        StatusPages.message(
                                HttpStatus.SERVICE_UNAVAILABLE.value(),
                                words.text("security.the-database-does-not"),
                                message),
                        response);
            }
        }
    }
}
