package dev.solstice.site;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.config.StoredSettings;
import dev.solstice.media.MediaLibrary;
import dev.solstice.model.DataClock;
import dev.solstice.render.http.RecordedVisit;
import dev.solstice.render.http.Reply;
import dev.solstice.render.http.Visit;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.Website;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/**
 * Pages as they were last rendered. Nothing has to clear it: an entry names the snapshot and the settings that it was
 * made from, and is passed over once a request has others.
 */
@Component
class PageCache {
    /** A page that did not read the query is under a null one. */
    private record Key(
            Website site,
            String baseUrl,
            String path,
            @Nullable String query) {}

    /** The page is null if it could not be cached, which spares the next visitors waiting for each other's renders. */
    private record Entry(
            long theme,
            long changes,
            long made,
            long expires,
            @Nullable CachedPage page) {}

    private static final String HEADER = "X-Solstice-Cache";
    private static final int ENTRY_BYTES = 400;
    private static final long SECOND = 1000;

    private final StoredSettings settings;
    private final MediaLibrary media;
    private final DataClock data;
    private final SiteMetrics metrics;
    private final boolean enabled;
    private final boolean debug;
    private final Cache<Key, Entry> entries;
    private final Map<Key, CompletableFuture<Boolean>> rendering = new ConcurrentHashMap<>();

    PageCache(
            StoredSettings settings,
            MediaLibrary media,
            DataClock data,
            SiteMetrics metrics,
            SolsticeProperties properties) {
        this.metrics = metrics;
        this.data = data;
        this.settings = settings;
        this.media = media;
        this.enabled = properties.pageCache();
        this.debug = properties.debug();
        this.entries = Caffeine.newBuilder()
                .maximumWeight(properties.limits().pageCache().toBytes())
                .weigher(PageCache::weigh)
                .executor(Runnable::run)
                .build();
    }

    /** Empty if the answer was a cached page, which has been sent. */
    Optional<Reply> answer(HttpVisit visit, Snapshot theme, HttpServletResponse response, Function<Visit, Reply> render)
            throws IOException {
        String exempt = !enabled
                ? "the cache is off"
                : visit.isPreview() ? "it is a preview" : visit.hasSession() ? "the visitor has a session" : null;
        if (exempt != null) {
            explain(response, "not cached: " + exempt);
            return Optional.of(render.apply(visit));
        }
        Key key = new Key(visit.site(), visit.baseUrl(), visit.path(), visit.queryString());
        Entry known = find(key, theme);
        CompletableFuture<Boolean> turn = new CompletableFuture<>();
        try {
            if (known == null) {
                Optional.ofNullable(rendering.putIfAbsent(key, turn)).ifPresent(CompletableFuture::join);
                known = find(key, theme);
            }
            if (known != null && known.page() != null) {
                explain(response, "hit");
                metrics.noteCacheHit();
                known.page().send(visit.request(), response);
                return Optional.empty();
            }
            return renderAndKeep(
                    key, theme, new RecordedVisit(visit), render, response, () -> release(key, turn), visit.request());
        } finally {
            release(key, turn);
        }
    }

    /** Those who wait are let go before the page is sent, so that a slow visitor holds nobody up. */
    private Optional<Reply> renderAndKeep(
            Key key,
            Snapshot theme,
            RecordedVisit visit,
            Function<Visit, Reply> render,
            HttpServletResponse response,
            Runnable onKept,
            HttpServletRequest request)
            throws IOException {
        long changes = changes();
        long now = System.currentTimeMillis();
        long nextSecond = (now / SECOND + 1) * SECOND;
        Reply reply = render.apply(visit);
        Optional<String> fault = faultOf(reply).or(visit.reads()::unrepeatable);
        CachedPage page = fault.isPresent() ? null : new CachedPage(reply);
        // Anyone can make up addresses that do not exist, and they must not push out those that do.
        if (reply.status() != HttpServletResponse.SC_NOT_FOUND) {
            entries.put(
                    visit.reads().hasQuery() ? key : forAnyQuery(key),
                    new Entry(
                            theme.id(),
                            changes,
                            now,
                            Math.min(visit.reads().expires(), visit.reads().hasClock() ? nextSecond : Long.MAX_VALUE),
                            page));
        }
        onKept.run();
        explain(
                response,
                fault.map(reason -> "not cached: it " + reason)
                        .orElse(visit.reads().hasClock() ? "miss, kept for a second" : "miss"));
        if (page == null) {
            return Optional.of(reply);
        }
        page.send(request, response);
        return Optional.empty();
    }

    private static Optional<String> faultOf(Reply reply) {
        if (reply.status() != HttpServletResponse.SC_OK) {
            return Optional.of("has the status " + reply.status());
        }
        if (reply.headers().getOrDefault(HttpHeaders.CACHE_CONTROL, "").matches("(?i).*(?:no-store|private).*")) {
            return Optional.of("forbids that in Cache-Control");
        }
        return Stream.of(HttpHeaders.SET_COOKIE, HttpHeaders.ETAG, HttpHeaders.VARY, HttpHeaders.CONTENT_ENCODING)
                .filter(reply.headers()::containsKey)
                .findFirst()
                .map(header -> "sets the header " + header);
    }

    private @Nullable Entry find(Key key, Snapshot theme) {
        Entry entry = ifCurrent(entries.getIfPresent(forAnyQuery(key)), theme);
        return entry != null ? entry : ifCurrent(entries.getIfPresent(key), theme);
    }

    /** An entry from the future means that the system's clock was set back, and it would outlive its time. */
    private @Nullable Entry ifCurrent(@Nullable Entry entry, Snapshot theme) {
        long now = System.currentTimeMillis();
        return entry != null
                        && entry.theme() == theme.id()
                        && entry.changes() == changes()
                        && entry.made() <= now
                        && now < entry.expires()
                ? entry
                : null;
    }

    private long changes() {
        return settings.changes() + media.changes() + data.changes();
    }

    private void release(Key key, CompletableFuture<Boolean> turn) {
        rendering.remove(key, turn);
        turn.complete(true);
    }

    private void explain(HttpServletResponse response, String what) {
        if (debug) {
            response.setHeader(HEADER, what);
        }
    }

    private static Key forAnyQuery(Key key) {
        return new Key(key.site(), key.baseUrl(), key.path(), null);
    }

    private static int weigh(Key key, Entry entry) {
        return ENTRY_BYTES
                + key.toString().length()
                + (entry.page() == null ? 0 : entry.page().size());
    }
}
