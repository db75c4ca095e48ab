package dev.solstice.backend.security;

import dev.solstice.account.Accounts;
import dev.solstice.account.SignIn;
import dev.solstice.backend.Gate;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.security.web.authentication.logout.SecurityContextLogoutHandler;
import org.springframework.web.filter.OncePerRequestFilter;

/** Looks the user up on every request, so that a new password ends the session at once, whichever process set it. */
final class ActorFilter extends OncePerRequestFilter {

    private final Accounts accounts;

    ActorFilter(Accounts accounts) {
        this.accounts = accounts;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        SignIn.of(request.getSession(false))
                .ifPresent(signIn -> accounts.actor(signIn)
                        .ifPresentOrElse(
                                actor -> request.setAttribute(Gate.ACTOR, actor),
                                () -> new SecurityContextLogoutHandler().logout(request, response, null)));
        chain.doFilter(request, response);
    }
}
