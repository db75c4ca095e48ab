package dev.solstice.site;

import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.FunctionTimer;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Counts the public site's requests. Spring's own observation of a request would cost more than a cached page does. */
@Component
class SiteMetrics implements MeterBinder {
    private record Tally(LongAdder count, LongAdder nanos) {}

    /** By the first digit of the status, from 2. */
    private final List<Tally> tallies = Stream.generate(() -> new Tally(new LongAdder(), new LongAdder()))
            .limit(4)
            .toList();

    private final LongAdder cacheHits = new LongAdder();

    void noteReply(int status, long nanos) {
        Tally tally = tallies.get(Math.max(2, Math.min(status / 100, 5)) - 2);
        tally.count().increment();
        tally.nanos().add(nanos);
    }

    void noteCacheHit() {
        cacheHits.increment();
    }

    @Override
    public void bindTo(MeterRegistry registry) {
        for (int index = 0; index < tallies.size(); index++) {
            FunctionTimer.builder(
                            "solstice.requests",
                            tallies.get(index),
                            tally -> tally.count().sum(),
                            tally -> tally.nanos().doubleValue(),
                            TimeUnit.NANOSECONDS)
                    .description("Replies of the public site")
                    .tag("status", (index + 2) + "xx")
                    .register(registry);
        }
        FunctionCounter.builder("solstice.cache.hits", cacheHits, LongAdder::doubleValue)
                .description("Replies from the page cache")
                .register(registry);
    }
}
