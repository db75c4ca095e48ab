package dev.solstice.backend;

import dev.solstice.backend.api.ApiSecurity;
import dev.solstice.backend.api.Problems;
import dev.solstice.config.Database;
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
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Says plainly that the database failed, wherever in the backend it did: even the session is kept there. */
@Component
@ConditionalOnWebApplication
@Order(Ordered.HIGHEST_PRECEDENCE + 1)
class OutageFilter extends OncePerRequestFilter {
    private static final Logger LOG = LoggerFactory.getLogger(OutageFilter.class);
    private static final String MESSAGE =
            "The database cannot be reached or written, so nothing was saved. Try again when it is back.";

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try {
            chain.doFilter(request, response);
        } catch (RuntimeException | ServletException failure) {
            if (!Database.isCauseOf(failure) || response.isCommitted()) {
                throw failure;
            }
            LOG.error("{} failed in the database: {}", request.getRequestURI(), Database.describe(failure));
            response.reset();
            if (request.getRequestURI().startsWith(request.getContextPath() + ApiSecurity.ROOT)) {
                Problems.send(response, HttpStatus.SERVICE_UNAVAILABLE, MESSAGE);
            } else {
                SiteFilter.send(
                        StatusPages.message(
                                HttpStatus.SERVICE_UNAVAILABLE.value(), "The database does not answer", MESSAGE),
                        response);
            }
        }
    }
}
