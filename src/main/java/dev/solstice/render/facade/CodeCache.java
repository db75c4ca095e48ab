package dev.solstice.render.facade;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.stereotype.Component;
import org.springframework.util.unit.DataSize;

/** The store behind the {@code Cache} of code sections. It is in this process's memory, bounded in bytes, and thread-safe. */
@Component
@EnableConfigurationProperties(CodeCache.Settings.class)
class CodeCache {
    @ConfigurationProperties("solstice.code-cache")
    record Settings(@DefaultValue("16MB") DataSize size) {}

    /** The {@code scope} keeps one site's entries, or one user's previews, apart from all others. */
    record Key(String scope, String name) {}

    record Entry(CachedValue value, Instant expires) {}

    private static final int ENTRY_BYTES = 200;

    private final long maxBytes;
    private final Cache<Key, Entry> entries;

    CodeCache(Settings settings) {
        this.maxBytes = settings.size().toBytes();
        this.entries = Caffeine.newBuilder()
                .maximumWeight(maxBytes)
                .weigher(CodeCache::weigh)
                .executor(Runnable::run)
                .build();
    }

    Optional<Entry> get(Key key) {
        return unexpired(entries.getIfPresent(key));
    }

    /** False if the entry is larger than the whole cache. The key then has no entry at all. */
    boolean put(Key key, Entry entry) {
        entries.put(key, entry);
        return weigh(key, entry) <= maxBytes;
    }

    /** Replaces an entry in one step, which no other request can come between. */
    Entry update(Key key, Function<Optional<Entry>, Entry> change) {
        return entries.asMap().compute(key, (unused, current) -> change.apply(unexpired(current)));
    }

    Optional<Entry> remove(Key key) {
        return unexpired(entries.asMap().remove(key));
    }

    void clear(String scope) {
        entries.asMap().keySet().removeIf(key -> key.scope().equals(scope));
    }

    private static Optional<Entry> unexpired(@Nullable Entry entry) {
        return Optional.ofNullable(entry).filter(found -> Instant.now().isBefore(found.expires()));
    }

    private static int weigh(Key key, Entry entry) {
        return (int) Math.min(
                Integer.MAX_VALUE,
                ENTRY_BYTES + 2L * key.name().length() + entry.value().bytes());
    }
}
