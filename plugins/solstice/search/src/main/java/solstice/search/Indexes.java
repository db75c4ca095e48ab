package solstice.search;

import static java.util.Objects.requireNonNull;

import dev.solstice.account.Actor;
import dev.solstice.config.StoredSettings;
import dev.solstice.content.ContentSource;
import dev.solstice.model.DataClock;
import dev.solstice.render.component.PageContext;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.Website;
import dev.solstice.theme.Websites;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Reads;
import jakarta.annotation.PreDestroy;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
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
import java.util.function.Function;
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
     * An index with nothing in it that the stamp no longer has.
     *
     * @param filled completes with true when every item is in the index, and with false if its pass was given up
     */
    private record State(
            Stamp stamp,
            Design design,
            SiteIndex index,
            long expires,
            Instant begun,
            CompletableFuture<Boolean> filled) {
        boolean complete() {
            return filled.getNow(false);
        }
    }

    static final String REBUILDS = "solstice.search.rebuilds";

    private static final Logger LOG = LoggerFactory.getLogger(Indexes.class);

    private static final Duration QUERY_PATIENCE = Duration.ofSeconds(3);

    private final List<ContentSource> sources;
    private final Crawler crawler;
    private final Websites sites;
    private final DataClock clock;
    private final StoredSettings settings;
    private final Map<String, State> states = new ConcurrentHashMap<>();
    private final Map<String, CompletableFuture<Void>> updates = new ConcurrentHashMap<>();
    private final ExecutorService worker =
            Executors.newSingleThreadExecutor(new CustomizableThreadFactory("search-index"));

    Indexes(List<ContentSource> sources, Crawler crawler, Websites sites, DataClock clock, StoredSettings settings) {
        this.sources = sources;
        this.crawler = crawler;
        this.sites = sites;
        this.clock = clock;
        this.settings = settings;
    }

    /** The index as it is after a short wait for any change, and whether it is complete. It is empty while it might hold what is no longer public. */
    record View(Optional<SiteIndex> index, boolean complete) {}

    /** Slow pages hold up only the queries that come just after a change. */
    View viewFor(PageContext page) {
        return view(page, QUERY_PATIENCE, state -> state.begun().plus(QUERY_PATIENCE));
    }

    /** Waits that long for the slow pages too. */
    View wholeViewFor(PageContext page, Duration patience) {
        return view(page, patience, state -> Instant.MAX);
    }

    private View view(PageContext page, Duration patience, Function<State, Instant> slowPagesDeadline) {
        String code = page.visit().site().code();
        Optional<Stamp> wanted = stampOf(code);
        // The indexer itself may come to a page that searches.
        if (wanted.isPresent() && !RenderThreads.isRendering()) {
            page.execution()
                    .budget()
                    .offTheClock(() -> awaitUpdate(code, Instant.now().plus(patience), slowPagesDeadline));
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

        states.keySet().forEach(this::update);
    }

    @PreDestroy
    void stop() {
        worker.shutdownNow();
    }

    private boolean isStale(String code) {
        State state = states.get(code);
        return stampOf(code).isPresent() && (state == null || !state.filled().getNow(true) || !isCurrent(code, state));
    }

    /** Whether nothing has changed since the state's pass began. Its index may still be filling. */
    private boolean isCurrent(String code, State state) {
        return stampOf(code).equals(Optional.of(state.stamp())) && System.currentTimeMillis() < state.expires();
    }

    private Optional<Stamp> stampOf(String code) {
        return sites.find(code)
                .flatMap(site ->
                        sites.snapshot(site).map(theme -> new Stamp(site, theme, clock.changes(), settings.changes())));
    }

    private void awaitUpdate(String code, Instant deadline, Function<State, Instant> slowPagesDeadline) {
        State state;
        do {
            update(code);
            await(requireNonNull(updates.get(code)), deadline);
            state = states.get(code);
            if (state == null) {
                return;
            }
            await(state.filled(), Collections.min(List.of(deadline, slowPagesDeadline.apply(state))));
        } while (isStale(code) && Instant.now().isBefore(deadline));
    }

    private static void await(CompletableFuture<?> work, Instant deadline) {
        if (!work.isDone()) {
            long millis = Duration.between(Instant.now(), deadline).toMillis();
            work.copy().completeOnTimeout(null, millis, TimeUnit.MILLISECONDS).join();
        }
    }

    /** Starts a pass if the index is stale. Its entry in {@link #updates} completes when the quick items are indexed. */
    private void update(String code) {
        updates.compute(code, (key, running) -> {
            if (running != null && (!running.isDone() || !isStale(code))) {
                return running;
            }
            return CompletableFuture.runAsync(() -> catchUp(code), worker);
        });
    }

    private void catchUp(String code) {
        try {
            while (isStale(code) && !worker.isShutdown()) {
                Optional<Stamp> stamp = stampOf(code);
                if (stamp.isPresent()) {
                    index(code, stamp.get());
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException e) {
            giveUp(code, e);
        }
    }

    private void index(String code, Stamp stamp) throws InterruptedException {
        Reads reads = new Reads();
        Map<String, ContentSource.Item> items = new LinkedHashMap<>();
        stamp.site()
                .acting(Actor.NOBODY)
                .run(() -> sources.stream()
                        .flatMap(source -> source.items(stamp.site(), stamp.theme(), reads).stream())
                        .toList())
                .forEach(item -> items.put(item.path(), item));
        Design design = Design.of(stamp.site(), stamp.theme(), settings.get(REBUILDS));
        State old = states.get(code);
        SiteIndex index = old != null && old.design().equals(design)
                ? old.index()
                : new SiteIndex(stamp.site().locale());
        index.retain(items);
        State state = new State(stamp, design, index, reads.expires(), Instant.now(), new CompletableFuture<>());
        states.put(code, state);
        BooleanSupplier outdated = () -> worker.isShutdown() || !isCurrent(code, state);
        CompletableFuture<Void> slowItems =
                crawler.crawl(new Crawler.Pass(stamp.site(), stamp.theme(), design, index, outdated), items.values());
        var unused = slowItems.whenComplete((nothing, failure) -> {
            if (failure != null && !outdated.getAsBoolean()) {
                giveUp(code, failure);
            }
            state.filled().complete(failure == null && !outdated.getAsBoolean());
        });
    }

    /** The next query starts again. */
    private void giveUp(String code, Throwable failure) {
        states.remove(code);
        LOG.error("The search index of the site {} could not be built", code, failure);
    }
}
