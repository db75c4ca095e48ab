package solstice.search;

import jakarta.annotation.PreDestroy;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Service;

/**
 * Runs the indexer's renders so that a slow one does not hold up the rest. The indexer waits only briefly for each, and
 * then goes on while it finishes. A page that has proved slow is from then on queued for one thread, on all the sites of
 * its theme, so that slow pages cannot take every core.
 */
@Service
class RenderThreads {
    record Page(String theme, String path) {}

    /** What a render says of itself. */
    enum Pace {
        QUICK,
        SLOW,
        SKIPPED
    }

    private static final Duration WAIT = Duration.ofMillis(200);
    private static final int MOST_AT_ONCE = 12;
    private static final ThreadLocal<Boolean> RENDERING = ThreadLocal.withInitial(() -> false);

    private final Semaphore places = new Semaphore(MOST_AT_ONCE);
    private final ExecutorService pool = Executors.newCachedThreadPool(new CustomizableThreadFactory("search-render"));
    private final ExecutorService slowQueue =
            Executors.newSingleThreadExecutor(new CustomizableThreadFactory("search-slow"));

    /** The latest render of each page that is slow, or is taking long just now. */
    private final Map<Page, CompletableFuture<Pace>> slowPages = new ConcurrentHashMap<>();

    /** Whether this thread renders a page for an index, and so cannot wait for one. */
    static boolean isRendering() {
        return RENDERING.get();
    }

    boolean isSlow(Page page) {
        return slowPages.containsKey(page);
    }

    /** Starts a render, and waits briefly for it. */
    CompletableFuture<Pace> start(Page page, Supplier<Pace> render) throws InterruptedException {
        places.acquire();
        CompletableFuture<Pace> result = CompletableFuture.supplyAsync(() -> run(render), pool)
                .whenComplete((pace, failure) -> places.release());
        Pace pace = result.copy()
                .completeOnTimeout(Pace.SLOW, WAIT.toMillis(), TimeUnit.MILLISECONDS)
                .join();
        return pace == Pace.SLOW ? follow(page, result) : result;
    }

    /** Queues a render behind the other slow ones, and behind any that the same page has running. */
    CompletableFuture<Pace> queue(Page page, Supplier<Pace> render) {
        CompletableFuture<Pace> previous =
                slowPages.getOrDefault(page, CompletableFuture.completedFuture(Pace.SKIPPED));
        return follow(page, previous.handleAsync((pace, failure) -> run(render), slowQueue));
    }

    @PreDestroy
    void stop() {
        pool.shutdownNow();
        slowQueue.shutdownNow();
    }

    private CompletableFuture<Pace> follow(Page page, CompletableFuture<Pace> render) {
        slowPages.put(page, render);
        return render.whenComplete((pace, failure) -> {
            if (pace == Pace.QUICK) {
                slowPages.remove(page, render);
            }
        });
    }

    private static Pace run(Supplier<Pace> render) {
        RENDERING.set(true);
        return render.get();
    }
}
