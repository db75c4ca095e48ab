package dev.solstice.account;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.solstice.value.Texts;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.stereotype.Component;

/**
 * Slows the guessing of passwords. Attempts count per address and login together, so that a stranger cannot lock a
 * user out, and per address alone, so that nobody can try one password on many logins.
 */
@Component
public class SignInThrottle {
    private static final Duration MEMORY = Duration.ofMinutes(15);
    private static final int ATTEMPTS_PER_LOGIN = 5;
    private static final int ATTEMPTS_PER_ADDRESS = 50;

    private final Cache<List<String>, AtomicInteger> attempts =
            Caffeine.newBuilder().expireAfterWrite(MEMORY).maximumSize(100_000).build();

    /** Counts an attempt before its password is checked, so that parallel guesses cannot slip past. */
    public boolean allow(String address, String login) {
        return counter(List.of(address)).incrementAndGet() <= ATTEMPTS_PER_ADDRESS
                && counter(key(address, login)).incrementAndGet() <= ATTEMPTS_PER_LOGIN;
    }

    public void succeeded(String address, String login) {
        attempts.invalidate(key(address, login));
        counter(List.of(address)).decrementAndGet();
    }

    private static List<String> key(String address, String login) {
        return List.of(address, Texts.substring(Accounts.normalise(login), 0, 100));
    }

    private AtomicInteger counter(List<String> key) {
        return attempts.get(key, unused -> new AtomicInteger());
    }
}
