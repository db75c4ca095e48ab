package dev.solstice.backend.security;

import dev.solstice.backend.Words;
import dev.solstice.backend.api.ApiSecurity;
import dev.solstice.backend.api.Problems;
import dev.solstice.config.Database;
import dev.solstice.log.Incident;
import dev.solstice.log.SiteLog;
import dev.solstice.render.StatusPages;
import dev.solstice.site.SiteFilter;
import dev.solstice.value.Limits;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.tomcat.autoconfigure.TomcatServerProperties;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Logs the backend's failures, and explains the two that can happen before a controller is reached: a form that the
 * server will not read, and a database that is down, where even the session is kept.
 */
@Component
@ConditionalOnWebApplication
@Order(Ordered.HIGHEST_PRECEDENCE + 1)
class FailureFilter extends OncePerRequestFilter {
    private static final Logger LOG = LoggerFactory.getLogger(FailureFilter.class);

    private final Words words;
    private final SiteLog log;
    private final TomcatServerProperties tomcat;

    FailureFilter(Words words, SiteLog log, TomcatServerProperties tomcat) {
        this.words = words;
        this.log = log;
        this.tomcat = tomcat;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try {
            chain.doFilter(request, response);
        } catch (RuntimeException | ServletException failure) {
            if (isUnreadableForm(failure) && !response.isCommitted()) {
                explain(
                        request,
                        response,
                        HttpStatus.BAD_REQUEST,
                        words.text("security.the-form-cannot-be"),
                        words.text(
                                "security.nothing-was-saved-the",
                                tomcat.getMaxParameterCount(),
                                Limits.describe(tomcat.getMaxHttpFormPostSize().toBytes())));
                return;
            }
            log.add(Incident.error(
                    request.getRequestURI(),
                    NestedExceptionUtils.getMostSpecificCause(failure).toString()));
            if (!Database.isCauseOf(failure) || response.isCommitted()) {
                throw failure;
            }
            LOG.error("{} failed in the database: {}", request.getRequestURI(), Database.describe(failure));
            explain(
                    request,
                    response,
                    HttpStatus.SERVICE_UNAVAILABLE,
                    words.text("security.the-database-does-not"),
                    words.text("security.the-database-cannot-be"));
        }
    }

    private static boolean isUnreadableForm(Exception failure) {
        return failure instanceof InvalidParameterException || failure.getCause() instanceof InvalidParameterException;
    }

    private static void explain(
            HttpServletRequest request, HttpServletResponse response, HttpStatus status, String title, String message)
            throws IOException {
        response.reset();
        if (request.getRequestURI().startsWith(request.getContextPath() + ApiSecurity.ROOT)) {
            Problems.send(response, status, message);
        } else {
            SiteFilter.send(StatusPages.message(status.value(), title, message), response);
        }
    }
}
