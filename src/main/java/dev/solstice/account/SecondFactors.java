package dev.solstice.account;

import dev.solstice.config.Refusal;
import dev.solstice.value.Texts;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.codec.binary.Base32;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Two-factor sign-in by TOTP (RFC 6238), with recovery codes that each work once. */
@Service
@Transactional
public class SecondFactors {
    private static final int SECRET_BYTES = 20;
    private static final int RECOVERY_CODES = 10;

    private final UserRepository users;

    SecondFactors(UserRepository users) {
        this.users = users;
    }

    /** In Base32, as authenticator apps take it. */
    public static String newSecret() {
        byte[] secret = new byte[SECRET_BYTES];
        new SecureRandom().nextBytes(secret);
        return new Base32().encodeToString(secret);
    }

    /** Turns it on if the code shows that the user's app has the secret, and gives the recovery codes. */
    public List<String> turnOn(Actor actor, String secret, String code) {
        User user = users.require(actor.name());
        TwoFactor proven = Optional.of(new TwoFactor(secret, 0, ""))
                .filter(unused -> secret.matches("[A-Z2-7]{32}"))
                .flatMap(fresh -> fresh.use(code, Instant.now()))
                .orElseThrow(() ->
                        new Refusal("That is not the app's current code. Check that the phone's clock is right."));
        List<String> codes = Stream.generate(() ->
                        Texts.lower(Accounts.randomPassword()).substring(0, 16).replaceAll(".{4}(?=.)", "$0-"))
                .limit(RECOVERY_CODES)
                .toList();
        user.setTwoFactor(proven.withRecoveryCodes(codes));
        return codes;
    }

    public void turnOff(Actor actor) {
        users.require(actor.name()).setTwoFactor(TwoFactor.OFF);
    }

    @Transactional(readOnly = true)
    public boolean isNeeded(SignIn signIn) {
        return users.require(signIn.login()).twoFactor().isOn();
    }

    /** Whether the code is good. If so, it is used up. */
    public boolean accept(SignIn signIn, String code) {
        Optional<User> user = users.findLockedByLogin(signIn.login())
                .filter(found -> found.signIn().equals(signIn));
        Optional<TwoFactor> left = user.flatMap(found -> found.twoFactor().use(code, Instant.now()));
        left.ifPresent(factor -> user.orElseThrow().setTwoFactor(factor));
        return left.isPresent();
    }
}
