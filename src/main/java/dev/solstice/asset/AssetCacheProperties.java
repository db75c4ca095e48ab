package dev.solstice.asset;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/** How much of the disk the resized images and the combined files may take. */
@ConfigurationProperties("solstice.asset-cache")
record AssetCacheProperties(
        @DefaultValue("1GB") DataSize images,
        @DefaultValue("100MB") DataSize bundles) {
    AssetCacheProperties {
        if (images.isNegative() || bundles.isNegative()) {
            throw new IllegalArgumentException("The sizes under solstice.asset-cache must not be negative");
        }
    }
}
