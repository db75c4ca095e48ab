package dev.solstice.backend.api;

import dev.solstice.account.Actor;
import dev.solstice.account.ApiTokens;
import dev.solstice.backend.Gate;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.annotation.web.configurers.HeadersConfigurer.HstsConfig;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;

/** The API has no session and no cookie, so it needs no guard against other sites: only a token lets a request in. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
public class ApiSecurity {
    public static final String ROOT = "/backend/api";

    private static final Pattern BEARER = Pattern.compile("(?i)Bearer +(\\S+)");

    @Bean
    @Order(0)
    SecurityFilterChain apiFilters(HttpSecurity http, ApiTokens tokens) {
        Filter authentication = (request, response, chain) -> {
            Matcher bearer =
                    BEARER.matcher(String.valueOf(((HttpServletRequest) request).getHeader(HttpHeaders.AUTHORIZATION)));
            Optional<Actor> actor = bearer.matches() ? tokens.actor(bearer.group(1)) : Optional.empty();
            if (actor.isEmpty()) {
                ((HttpServletResponse) response).setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
                Problems.send(
                        (HttpServletResponse) response,
                        HttpStatus.UNAUTHORIZED,
                        "Send a token from token:create, as Authorization: Bearer TOKEN.");
                return;
            }
            request.setAttribute(Gate.ACTOR, actor.get());
            chain.doFilter(request, response);
        };
        return stateless(http.securityMatcher(ROOT + "/**"))
                .addFilterBefore(authentication, AnonymousAuthenticationFilter.class)
                .build();
    }

    public static HttpSecurity stateless(HttpSecurity http) {
        return http.csrf(AbstractHttpConfigurer::disable)
                .headers(headers -> headers.httpStrictTransportSecurity(HstsConfig::disable))
                .logout(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS));
    }
}
