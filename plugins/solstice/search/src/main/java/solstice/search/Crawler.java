package solstice.search;

import dev.solstice.account.Actor;
import dev.solstice.content.ContentSource;
import dev.solstice.content.Stranger;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.Website;
import dev.solstice.value.Reads;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;
import solstice.search.RenderThreads.Pace;

/** Renders the items that an index lacks, and puts into it what a visitor would get. */
@Service
class Crawler {
    /** One pass over a site. It is outdated once the theme, a setting or a record has changed. */
    record Pass(Website site, Snapshot theme, Design design, SiteIndex index, BooleanSupplier outdated) {}

    private record Address(String site, String path) {}

    /** A slow render that failed. It is not repeated with the same inputs until the given moment. */
    private record Failure(Object inputs, Instant until) {}

    private static final Logger LOG = LoggerFactory.getLogger(Crawler.class);
    private static final Duration SLOW = Duration.ofSeconds(1);

    /** The cause may have been a busy machine, or a record, so the page does get another try. */
    private static final Duration RETRY_AFTER = Duration.ofMinutes(15);

    /** The items of a group share a template. With this many of them running late, the others are taken to be slow too. */
    private static final int MOST_LATE_IN_GROUP = 4;

    private final Stranger stranger;
    private final RenderThreads threads;
    private final Map<Address, Failure> failures = new ConcurrentHashMap<>();

    Crawler(Stranger stranger, RenderThreads threads) {
        this.stranger = stranger;
        this.threads = threads;
    }

    /** Returns when the quick items are in the index. The result completes when the slow ones are too. */
    CompletableFuture<Void> crawl(Pass pass, Collection<ContentSource.Item> items) throws InterruptedException {
        failures.values().removeIf(failure -> failure.until().isBefore(Instant.now()));
        List<CompletableFuture<Pace>> renders = new ArrayList<>();
        Map<String, List<CompletableFuture<Pace>>> lateByGroup = new HashMap<>();
        for (ContentSource.Item item : pagesLast(items)) {
            if (!isWanted(pass, item)) {
                continue;
            }
            RenderThreads.Page page = new RenderThreads.Page(pass.theme().name(), item.path());
            List<CompletableFuture<Pace>> late = lateByGroup.computeIfAbsent(item.group(), group -> new ArrayList<>());
            late.removeIf(CompletableFuture::isDone);
            if (threads.isSlow(page) || (item.texts() != null && late.size() >= MOST_LATE_IN_GROUP)) {
                renders.add(threads.queue(page, () -> render(pass, item)));
            } else {
                CompletableFuture<Pace> render = threads.start(page, () -> render(pass, item));
                renders.add(render);
                late.add(render);
            }
        }
        return CompletableFuture.allOf(renders.toArray(CompletableFuture<?>[]::new));
    }

    /** A theme's own pages are the likeliest to be slow. */
    private static List<ContentSource.Item> pagesLast(Collection<ContentSource.Item> items) {
        return items.stream()
                .sorted(Comparator.comparing(item -> item.texts() == null))
                .toList();
    }

    private boolean isWanted(Pass pass, ContentSource.Item item) {
        if (!pass.index().needs(item) || pass.outdated().getAsBoolean()) {
            return false;
        }
        Failure failure = failures.get(new Address(pass.site().code(), item.path()));
        return failure == null || !failure.inputs().equals(pass.design().inputsOf(item));
    }

    private Pace render(Pass pass, ContentSource.Item item) {
        // A queued render may have become needless while it waited.
        if (!isWanted(pass, item)) {
            return Pace.SKIPPED;
        }
        Reads reads = new Reads();
        long start = System.nanoTime();
        Optional<Visible> visible = pass.site()
                .acting(Actor.NOBODY)
                .run(() -> stranger.see(pass.site(), pass.theme(), item.path(), reads)
                        .flatMap(html -> Visible.of(item, html)));
        Pace pace = System.nanoTime() - start < SLOW.toNanos() ? Pace.QUICK : Pace.SLOW;
        if (pace == Pace.SLOW && reads.hasFailed()) {
            failures.put(
                    new Address(pass.site().code(), item.path()),
                    new Failure(pass.design().inputsOf(item), Instant.now().plus(RETRY_AFTER)));
            pass.index().remove(item.path());
            LOG.warn(
                    "{} is left out of the search index of the site {}, because it {}",
                    item.path(),
                    pass.site().code(),
                    reads.unrepeatable().orElseThrow());
        } else {
            pass.index().put(item, visible, pass.outdated());
        }
        return pace;
    }
}
