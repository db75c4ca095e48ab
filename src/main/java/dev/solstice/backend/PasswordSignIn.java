package dev.solstice.backend;

import dev.solstice.account.Accounts;
import dev.solstice.account.SignIn;
import dev.solstice.account.SignInThrottle;
import java.util.List;
import java.util.Optional;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.security.authentication.AuthenticationProvider;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.web.authentication.WebAuthenticationDetails;
import org.springframework.stereotype.Component;

/** Checks the sign-in form. A wrong login, a wrong password and too many attempts all fail alike. */
@Component
@ConditionalOnWebApplication
class PasswordSignIn implements AuthenticationProvider {
    private final Accounts accounts;
    private final SignInThrottle throttle;

    PasswordSignIn(Accounts accounts, SignInThrottle throttle) {
        this.accounts = accounts;
        this.throttle = throttle;
    }

    @Override
    public Authentication authenticate(Authentication attempt) {
        String address =
                attempt.getDetails() instanceof WebAuthenticationDetails details ? details.getRemoteAddress() : "";
        Optional<SignIn> signIn = throttle.allow(address, attempt.getName())
                ? accounts.authenticate(attempt.getName(), String.valueOf(attempt.getCredentials()))
                : Optional.empty();
        if (signIn.isEmpty()) {
            throw new BadCredentialsException("sign-in failed");
        }
        throttle.succeeded(address, attempt.getName());
        return UsernamePasswordAuthenticationToken.authenticated(signIn.get(), null, List.of());
    }

    @Override
    public boolean supports(Class<?> type) {
        return UsernamePasswordAuthenticationToken.class.isAssignableFrom(type);
    }
}
