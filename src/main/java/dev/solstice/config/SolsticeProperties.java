package dev.solstice.config;

import dev.solstice.value.Limits;
import dev.solstice.value.Texts;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * The settings under {@code solstice}. {@code docs/configuration.md} describes each.
 *
 * @param url the public address, without a slash at the end
 */
@ConfigurationProperties("solstice")
public record SolsticeProperties(
        String home,
        @DefaultValue("demo") String activeTheme,
        @DefaultValue("") String fallbackTheme,
        @DefaultValue(Home.THEMES) List<String> themePaths,
        @DefaultValue("false") boolean databaseTemplates,
        @DefaultValue("200") int revisionsPerFile,
        @DefaultValue("true") boolean pageCache,
        @DefaultValue("false") boolean debug,
        @DefaultValue("") String url,
        @DefaultValue("") String adminPassword,
        @DefaultValue("production") String environment,
        @DefaultValue("UTC") ZoneId timezone,
        @DefaultValue("Solstice") String name,
        @DefaultValue("en") String locale,
        @DefaultValue("en") String fallbackLocale,
        @DefaultValue List<String> optionalComponents,
        @DefaultValue("") String mailFrom,
        @DefaultValue("") String key,
        @DefaultValue LimitProperties limits) {

    public SolsticeProperties {
        url = Texts.trim(url, "/ ", false, true);
        if (!url.isEmpty() && !url.matches("https?://[^\\s/?#\"'<>]+[^\\s?#\"'<>]*")) {
            throw new IllegalArgumentException(
                    "solstice.url must be an address such as https://example.org, not \"" + url + "\"");
        }
        if (revisionsPerFile < 0) {
            throw new IllegalArgumentException("solstice.revisions-per-file must be 0, to keep all, or more");
        }
        if (themePaths.isEmpty()) {
            throw new IllegalArgumentException("solstice.theme-paths must name at least one folder");
        }
    }

    public Path storage(String folder) {
        return Path.of(home, "storage", folder);
    }

    /** The folders that hold themes. The first has precedence, and new themes go there. */
    public List<Path> themeFolders() {
        return themePaths.stream().map(Path.of(home)::resolve).toList();
    }

    /** Leaves out the password. */
    @Override
    public String toString() {
        return "SolsticeProperties[home=" + home + "]";
    }

    public record LimitProperties(
            @DefaultValue("5s") Duration renderTime,
            @DefaultValue("100") int nesting,
            @DefaultValue("32MB") DataSize output,
            @DefaultValue("64MB") DataSize memory,
            @DefaultValue("2MB") DataSize templateSize,
            @DefaultValue("8MB") DataSize assetSize,
            @DefaultValue("100MB") DataSize upload,
            @DefaultValue("500MB") DataSize archiveSize,
            @DefaultValue("50000") int archiveEntries,
            @DefaultValue("32MB") DataSize pageCache,
            @DefaultValue("50") int imageMegapixels,
            @DefaultValue("60s") Duration compileTime) {

        public Limits forRender() {
            return new Limits(renderTime, nesting, output.toBytes(), memory.toBytes());
        }
    }
}
