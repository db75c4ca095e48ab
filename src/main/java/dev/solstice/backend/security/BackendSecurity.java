package dev.solstice.backend.security;

import dev.solstice.account.Accounts;
import dev.solstice.backend.Addresses;
import dev.solstice.backend.api.ApiSecurity;
import dev.solstice.site.PluginRoutes;
import jakarta.servlet.DispatcherType;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.HeadersConfigurer.HstsConfig;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter;
import org.springframework.security.web.savedrequest.HttpSessionRequestCache;

/** Everything in the backend needs a sign-in, but for the sign-in form and the files it loads. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
class BackendSecurity {
    static final String SIGN_IN = "/backend/sign-in";

    /** Styles may be inline, since rich text has them. Scripts may not. */
    private static final String POLICY =
            "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

    /** Like the rest of the public site they have no session, and {@link SiteFilter} has refused writes from other sites. */
    @Bean
    @Order(1)
    SecurityFilterChain pluginRouteFilters(HttpSecurity http, PluginRoutes routes) {
        return ApiSecurity.stateless(http.securityMatcher(routes::cover)).build();
    }

    @Bean
    SecurityFilterChain backendFilters(HttpSecurity http, Accounts accounts) {
        // Only a page that a person asked for is worth returning to after signing in.
        HttpSessionRequestCache returnTo = new HttpSessionRequestCache();

        returnTo.setRequestMatcher(request -> request.getMethod().equals("GET")
                && String.valueOf(request.getHeader(HttpHeaders.ACCEPT)).contains("text/html"));
        return http.authorizeHttpRequests(requests -> requests.dispatcherTypeMatchers(DispatcherType.ERROR)
                        .permitAll()
                        .requestMatchers(
                                SIGN_IN, ResetController.ROOT + "/**", "/backend/assets/**", "/actuator/health/**")
                        .permitAll()
                        .anyRequest()
                        .authenticated())
                .formLogin(form -> form.loginPage(SIGN_IN)
                        .authenticationDetailsSource(PasswordSignIn.Details::of)
                        .defaultSuccessUrl(Addresses.HOME)
                        .failureHandler(PasswordSignIn::onFailure))
                .logout(logout -> logout.logoutUrl("/backend/sign-out").logoutSuccessUrl(SIGN_IN + "?out"))
                .requestCache(cache -> cache.requestCache(returnTo))
                .headers(headers -> headers.contentSecurityPolicy(policy -> policy.policyDirectives(POLICY))
                        .referrerPolicy(
                                referrer -> referrer.policy(ReferrerPolicyHeaderWriter.ReferrerPolicy.SAME_ORIGIN))
                        .httpStrictTransportSecurity(HstsConfig::disable))
                .addFilterBefore(new ActorFilter(accounts), AnonymousAuthenticationFilter.class)
                .build();
    }
}
