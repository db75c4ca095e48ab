package dev.solstice.asset;

import dev.solstice.config.SolsticeProperties;
import dev.solstice.storage.DiskCache;
import java.util.concurrent.TimeUnit;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Where resized images and combined files are kept. An address holds all that is needed to make its file again. */
@Component
@EnableConfigurationProperties(AssetCacheProperties.class)
class AssetCaches {
    private final DiskCache images;
    private final DiskCache bundles;

    AssetCaches(SolsticeProperties properties, AssetCacheProperties sizes) {
        this.images = new DiskCache(
                properties.storage("cache/resized"), sizes.images().toBytes());
        this.bundles = new DiskCache(
                properties.storage("cache/combine"), sizes.bundles().toBytes());
    }

    DiskCache images() {
        return images;
    }

    DiskCache bundles() {
        return bundles;
    }

    /** Trims the caches when nothing is written. A burst of new files can pass the size, since each stays for a minute. */
    @Component
    @ConditionalOnWebApplication
    record Sweeper(AssetCaches caches) {
        @Scheduled(initialDelay = 5, fixedDelay = 120, timeUnit = TimeUnit.SECONDS)
        void sweep() {
            caches.images.sweep();
            caches.bundles.sweep();
        }
    }
}
