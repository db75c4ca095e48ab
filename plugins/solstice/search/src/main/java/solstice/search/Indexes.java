package solstice.search;

import static java.util.Objects.requireNonNull;

import dev.solstice.account.Actor;
import dev.solstice.config.StoredSettings;
import dev.solstice.content.ContentSource;
import dev.solstice.content.Stranger;
import dev.solstice.model.DataClock;
import dev.solstice.render.component.PageContext;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.TemplateKind;
import dev.solstice.theme.Website;
import dev.solstice.theme.Websites;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Reads;
import jakarta.annotation.PreDestroy;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Service;

/** Keeps the index of each site that has been searched current. It looks at published themes only, so a draft is never in one. */
@Service
class Indexes {
    /** All that an index follows from. */
    private record Stamp(Website site, Snapshot theme, long data, long settings) {}

    /**
     * An index with nothing in it that the stamp no longer has. It may still be filling.
     *
     * @param design what decides who sees what. If that changes, everything is looked at again.
     */
    private record State(Stamp stamp, Object design, SiteIndex index, long expires, boolean complete) {}

    static final String REBUILDS = "solstice.search.rebuilds";

    private static final Logger LOG = LoggerFactory.getLogger(Indexes.class);

    /** Whether this thread is building an index, and so cannot wait for one. */
    private static final ThreadLocal<Boolean> INDEXING = ThreadLocal.withInitial(() -> false);

    private final List<ContentSource> sources;
    private final Stranger stranger;
    private final Websites sites;
    private final DataClock clock;
    private final StoredSettings settings;
    private final Map<String, State> states = new ConcurrentHashMap<>();
    private final Map<String, CompletableFuture<Void>> updates = new ConcurrentHashMap<>();
    private final ExecutorService worker =
            Executors.newSingleThreadExecutor(new CustomizableThreadFactory("search-index"));

    Indexes(List<ContentSource> sources, Stranger stranger, Websites sites, DataClock clock, StoredSettings settings) {
        this.sources = sources;
        this.stranger = stranger;
        this.sites = sites;
        this.clock = clock;
        this.settings = settings;
    }

    /** The index as it is after a short wait for any change, and whether it is complete. It is empty while it might hold what is no longer public. */
    record View(Optional<SiteIndex> index, boolean complete) {}

    View viewFor(PageContext page, Duration patience) {
        String code = page.visit().site().code();
        Optional<Stamp> wanted = stampOf(code);
        // The indexer itself may come to a page that searches.
        if (wanted.isPresent() && !isCurrent(states.get(code), wanted.get()) && !INDEXING.get()) {
            page.execution().budget().offTheClock(() -> awaitUpdate(code, patience));
        }
        Optional<State> state = Optional.ofNullable(states.get(code))
                .filter(known -> wanted.equals(Optional.of(known.stamp()))
                        || stampOf(code).equals(Optional.of(known.stamp())));
        boolean complete = state.filter(State::complete).isPresent();
        if (complete) {
            page.execution()
                    .reads()
                    .noteExpiry(Instant.ofEpochMilli(state.orElseThrow().expires()));
        } else {
            page.execution().reads().noteUnrepeatable("searched while the index was being built");
        }
        return new View(state.map(State::index), complete);
    }

    /** On every server. */
    void rebuild() {
        settings.put(REBUILDS, PhpArray.list(System.currentTimeMillis()));
    }

    /** So that the next visitor need not wait. */
    @Scheduled(fixedDelay = 1000)
    void follow() {
        states.keySet().removeIf(code -> sites.find(code).isEmpty());

        for (Map.Entry<String, State> known : states.entrySet()) {
            if (stampOf(known.getKey())
                    .filter(stamp -> !isCurrent(known.getValue(), stamp))
                    .isPresent()) {
                update(known.getKey());
            }
        }
    }

    @PreDestroy
    void stop() {
        worker.shutdownNow();
    }

    private static boolean isCurrent(@Nullable State state, Stamp stamp) {
        return state != null
                && state.complete()
                && state.stamp().equals(stamp)
                && System.currentTimeMillis() < state.expires();
    }

    private Optional<Stamp> stampOf(String code) {
        return sites.find(code)
                .flatMap(site ->
                        sites.snapshot(site).map(theme -> new Stamp(site, theme, clock.changes(), settings.changes())));
    }

    private void awaitUpdate(String code, Duration patience) {
        update(code);
        requireNonNull(updates.get(code))
                .copy()
                .completeOnTimeout(null, patience.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }

    private void update(String code) {
        updates.compute(
                code,
                (key, running) -> running != null && !running.isDone()
                        ? running
                        : CompletableFuture.runAsync(() -> catchUp(code), worker));
    }

    private void catchUp(String code) {
        INDEXING.set(true);
        try {
            for (Optional<Stamp> stamp = stampOf(code);
                    stamp.isPresent() && !isCurrent(states.get(code), stamp.get()) && !worker.isShutdown();
                    stamp = stampOf(code)) {
                index(code, stamp.get());
            }
        } catch (IOException | RuntimeException e) {
            states.remove(code);
            LOG.error("The search index of the site {} could not be built", code, e);
        }
    }

    private void index(String code, Stamp stamp) throws IOException {
        Reads reads = new Reads();
        Map<String, ContentSource.Item> items = new LinkedHashMap<>();
        stamp.site()
                .acting(Actor.NOBODY)
                .run(() -> sources.stream()
                        .flatMap(source -> source.items(stamp.site(), stamp.theme(), reads).stream())
                        .toList())
                .forEach(item -> items.put(item.path(), item));
        Object design = List.of(
                stamp.site(),
                stamp.theme().settings(),
                settings.get(REBUILDS),
                Stream.of(TemplateKind.values())
                        .filter(kind -> kind != TemplateKind.CONTENT)
                        .map(stamp.theme()::templates)
                        .toList());
        State old = states.get(code);
        SiteIndex index = old != null && old.design().equals(design)
                ? old.index()
                : new SiteIndex(stamp.site().locale());
        index.retain(items);
        states.put(code, new State(stamp, design, index, reads.expires(), false));
        BooleanSupplier overtaken = () -> worker.isShutdown() || !stampOf(code).equals(Optional.of(stamp));
        index.complete(
                items.values(),
                item -> stamp.site()
                        .acting(Actor.NOBODY)
                        .run(() -> stranger.see(stamp.site(), stamp.theme(), item.path(), new Reads())
                                .flatMap(html -> Visible.of(item, html))),
                overtaken);
        states.put(code, new State(stamp, design, index, reads.expires(), !overtaken.getAsBoolean()));
    }
}
