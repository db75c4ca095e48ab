package dev.solstice.asset;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.function.Supplier;

/**
 * Remembers failed builds, since a style sheet can take seconds to fail and every visitor asks for it. A mistake in the
 * sources holds for a minute. A temporary failure holds only for those who were waiting for that build, so the next
 * request tries again.
 */
final class BuildFailures {
    private record Failure(AssetException cause, long nanoTime) {}

    private final Cache<String, Failure> byVersion = Caffeine.newBuilder()
            .maximumSize(1000)
            .expireAfterWrite(Duration.ofMinutes(1))
            .build();

    /** @param waitingSince the {@link System#nanoTime} at which the caller began to wait for its turn */
    <T> T attempt(String version, long waitingSince, Supplier<T> build) {
        Failure known = byVersion.getIfPresent(version);
        if (known != null && (!known.cause().isTemporary() || known.nanoTime() - waitingSince > 0)) {
            throw known.cause();
        }
        try {
            return build.get();
        } catch (AssetException failure) {
            byVersion.put(version, new Failure(failure, System.nanoTime()));
            throw failure;
        }
    }
}
