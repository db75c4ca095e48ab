package dev.solstice.backend.security;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.solstice.account.Accounts;
import dev.solstice.account.SecondFactors;
import dev.solstice.account.SignIn;
import dev.solstice.account.SignInLog;
import dev.solstice.account.SignInThrottle;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.http.HttpHeaders;
import org.springframework.security.authentication.AccountStatusException;
import org.springframework.security.authentication.AuthenticationProvider;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.stereotype.Component;
import org.springframework.web.util.WebUtils;

/** Checks the sign-in form, and then the code of a user who needs one. Every kind of wrong try fails alike. */
@Component
@ConditionalOnWebApplication
class PasswordSignIn implements AuthenticationProvider {
    /** What a try has besides a login and a password. It is {@code halfway} if it answers the question for a code. */
    record Details(
            String address,
            String browser,
            String code,
            @Nullable Halfway halfway) {
        static Details of(HttpServletRequest request) {
            String code = request.getParameter("code");
            return new Details(
                    request.getRemoteAddr(),
                    requireNonNullElse(request.getHeader(HttpHeaders.USER_AGENT), ""),
                    requireNonNullElse(code, ""),
                    code != null
                                    && WebUtils.getSessionAttribute(request, HALFWAY) instanceof Halfway halfway
                                    && halfway.until().isAfter(Instant.now())
                            ? halfway
                            : null);
        }
    }

    /** A user who has given their password, and has yet to give a code. */
    record Halfway(SignIn signIn, Instant until) implements Serializable {}

    /** An {@link AccountStatusException}, so that no other provider gets a try. */
    private static final class CodeNeeded extends AccountStatusException {
        private final SignIn signIn;

        CodeNeeded(SignIn signIn) {
            super("a code is needed");
            this.signIn = signIn;
        }
    }

    static final String HALFWAY = "solstice.halfway";

    private static final Duration TIME_FOR_A_CODE = Duration.ofMinutes(5);

    private final Accounts accounts;
    private final SecondFactors factors;
    private final SignInThrottle throttle;
    private final SignInLog log;

    PasswordSignIn(Accounts accounts, SecondFactors factors, SignInThrottle throttle, SignInLog log) {
        this.accounts = accounts;
        this.factors = factors;
        this.throttle = throttle;
        this.log = log;
    }

    /** Where a try that did not sign the user in goes on. */
    static void onFailure(HttpServletRequest request, HttpServletResponse response, AuthenticationException failure)
            throws IOException {
        String query = Details.of(request).halfway() == null ? "?failed" : "?code&failed";
        if (failure instanceof CodeNeeded needed) {
            request.getSession();
            request.changeSessionId();
            request.getSession()
                    .setAttribute(
                            HALFWAY, new Halfway(needed.signIn, Instant.now().plus(TIME_FOR_A_CODE)));
            query = "?code";
        }
        response.sendRedirect(request.getContextPath() + BackendSecurity.SIGN_IN + query);
    }

    @Override
    public Authentication authenticate(Authentication attempt) {
        Details details = (Details) requireNonNull(attempt.getDetails());
        SignIn signIn = details.halfway() == null
                ? checkPassword(attempt, details)
                : checkCode(details.halfway().signIn(), details);
        log.add(signIn.login(), SignInLog.Outcome.SIGNED_IN, details.address(), details.browser());
        UsernamePasswordAuthenticationToken result =
                UsernamePasswordAuthenticationToken.authenticated(signIn, null, List.of());
        // Or Spring would put the code into the session.
        result.setDetails(details.address());
        return result;
    }

    @Override
    public boolean supports(Class<?> type) {
        return UsernamePasswordAuthenticationToken.class.isAssignableFrom(type);
    }

    private SignIn checkPassword(Authentication attempt, Details details) {
        SignIn signIn = throttled(
                details.address(),
                attempt.getName(),
                details,
                SignInLog.Outcome.WRONG_PASSWORD,
                () -> accounts.authenticate(attempt.getName(), String.valueOf(attempt.getCredentials())));
        if (factors.isNeeded(signIn)) {
            throw new CodeNeeded(signIn);
        }
        return signIn;
    }

    /** Whoever gets this far has the password, so their tries count together wherever they come from. */
    private SignIn checkCode(SignIn signIn, Details details) {
        return throttled(
                "code of " + signIn.login(),
                signIn.login(),
                details,
                SignInLog.Outcome.WRONG_CODE,
                () -> Optional.of(signIn).filter(user -> factors.accept(user, details.code())));
    }

    /** A try past the limit is not logged, so that guessing cannot fill the database. */
    private SignIn throttled(
            String source, String login, Details details, SignInLog.Outcome failure, Supplier<Optional<SignIn>> check) {
        if (throttle.allow(source, login)) {
            Optional<SignIn> signIn = check.get();
            if (signIn.isPresent()) {
                throttle.succeeded(source, login);
                return signIn.get();
            }
            log.add(login, failure, details.address(), details.browser());
        }
        throw new BadCredentialsException("sign-in failed");
    }
}
