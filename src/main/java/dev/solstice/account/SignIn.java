package dev.solstice.account;

import jakarta.servlet.http.HttpSession;
import java.io.Serializable;
import java.security.Principal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;

/**
 * What a session remembers of its user.
 *
 * @param stamp changes with the password, which ends every session that has the old one
 */
public record SignIn(String login, String stamp) implements Principal, Serializable {
    /** Reads a session without going through Spring Security's filters, which the public site does not run. */
    public static Optional<SignIn> of(@Nullable HttpSession session) {
        Object stored = session == null
                ? null
                : session.getAttribute(HttpSessionSecurityContextRepository.SPRING_SECURITY_CONTEXT_KEY);
        Authentication authentication = stored instanceof SecurityContext context ? context.getAuthentication() : null;
        return authentication != null && authentication.getPrincipal() instanceof SignIn signIn
                ? Optional.of(signIn)
                : Optional.empty();
    }

    @Override
    public String getName() {
        return login;
    }
}
