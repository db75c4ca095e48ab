package dev.solstice.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.eatthepath.otp.TimeBasedOneTimePasswordGenerator;
import dev.solstice.value.Bytes;
import dev.solstice.value.Texts;
import jakarta.persistence.Embeddable;
import java.security.InvalidKeyException;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import javax.crypto.spec.SecretKeySpec;
import org.apache.commons.codec.binary.Base32;

/**
 * A user's second factor.
 *
 * @param totpSecret in Base32, and empty while it is off
 * @param totpStep the time step of the last code that was accepted, so that no code works twice
 * @param recoveryCodes the hashes of the unused ones, with spaces between them
 */
@Embeddable
record TwoFactor(String totpSecret, long totpStep, String recoveryCodes) {
    static final TwoFactor OFF = new TwoFactor("", 0, "");

    private static final TimeBasedOneTimePasswordGenerator TOTP = new TimeBasedOneTimePasswordGenerator();

    boolean isOn() {
        return !totpSecret.isEmpty();
    }

    List<String> unusedCodes() {
        return recoveryCodes.isEmpty() ? List.of() : List.of(recoveryCodes.split(" ", -1));
    }

    TwoFactor withRecoveryCodes(List<String> codes) {
        return new TwoFactor(
                totpSecret, totpStep, codes.stream().map(TwoFactor::hash).collect(Collectors.joining(" ")));
    }

    /** What is left after using up a code from the app or a recovery code. Empty if it is neither. */
    Optional<TwoFactor> use(String typed, Instant now) {
        List<String> left = new ArrayList<>(unusedCodes());
        if (left.remove(hash(typed))) {
            return Optional.of(new TwoFactor(totpSecret, totpStep, String.join(" ", left)));
        }
        long current = now.getEpochSecond() / TOTP.getTimeStep().toSeconds();
        // A step to either side allows for clocks that differ.
        return LongStream.rangeClosed(Math.max(current - 1, totpStep + 1), current + 1)
                .filter(step -> isOn() && MessageDigest.isEqual(codeAt(step).getBytes(UTF_8), plain(typed)))
                .mapToObj(step -> new TwoFactor(totpSecret, step, recoveryCodes))
                .findFirst();
    }

    private String codeAt(long step) {
        try {
            return TOTP.generateOneTimePasswordString(
                    new SecretKeySpec(new Base32().decode(totpSecret), TOTP.getAlgorithm()),
                    Instant.EPOCH.plus(TOTP.getTimeStep().multipliedBy(step)),
                    Locale.ROOT);
        } catch (InvalidKeyException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A recovery code is too random to guess from its hash, so a fast one will do. */
    private static String hash(String code) {
        return Bytes.sha256(plain(code));
    }

    private static byte[] plain(String code) {
        return Texts.lower(code).replaceAll("[\\s-]", "").getBytes(UTF_8);
    }

    /** Leaves out the secret. */
    @Override
    public String toString() {
        return isOn() ? "on" : "off";
    }
}
