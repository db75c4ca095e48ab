package dev.solstice.theme;

import dev.solstice.config.Database;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.storage.DiskCache;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.SourceText;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The table of overrides, and a copy of it in memory that follows what any server writes. */
@Component
public class StoredFiles {
    private enum Kind {
        SOURCE,
        ASSET,
        DELETION
    }

    /** One statement, so that it sees all of a publication or none. It brings only the sources that are new. */
    private static final String ROWS = """
            select file_key, theme, path, kind, hash, base_hash, modified_at, tick, octet_length(content) as size,
                case when tick > ? and kind = 'SOURCE' then content end as source
            from theme_files""";

    /** The newest revision tells two states apart that have the same tick, as they can after an older dump was loaded. */
    private static final String CLOCK = """
            select tick, (select created_at from theme_revisions order by id desc limit 1) from theme_clock""";

    private record Clock(long tick, long lastRevisionAt) {}

    private final JdbcClient jdbc;
    private final SourceReader reader;
    private final DiskCache assets;
    private volatile Map<String, Map<String, StoredFile>> byTheme = Map.of();
    private final AtomicLong refreshes = new AtomicLong();
    private Clock clock = new Clock(-1, 0);

    StoredFiles(JdbcClient jdbc, SourceReader reader, SolsticeProperties properties) {
        this.jdbc = jdbc;
        this.reader = reader;
        this.assets = new DiskCache(properties.storage("cache/stored"));
    }

    /** Rises whenever the rows have been read again, even if the database's clock went back. */
    long tick() {
        return refreshes.get();
    }

    Set<String> themes() {
        return byTheme.keySet();
    }

    /** The same map until one of the theme's rows changes. */
    Map<String, StoredFile> of(String theme) {
        return byTheme.getOrDefault(theme, Map.of());
    }

    /** Catches up with the database. Unless something was written, this is one small query. */
    synchronized void refresh() {
        Clock now = jdbc.sql(CLOCK)
                .query((row, number) -> new Clock(row.getLong(1), row.getLong(2)))
                .single();
        if (now.equals(clock)) {
            return;
        }
        // A clock that has not gone forward means a restored database, of which nothing is known.
        long known = now.tick() > clock.tick() ? clock.tick() : -1;
        Map<String, Map<String, StoredFile>> next = new HashMap<>();
        jdbc.sql(ROWS).param(known).query(row -> {
            String theme = row.getString("theme");
            StoredFile kept = of(theme).get(row.getString("path"));
            next.computeIfAbsent(theme, unused -> new HashMap<>())
                    .put(row.getString("path"), kept != null && isSame(kept, row) ? kept : read(row));
        });
        next.replaceAll((theme, rows) -> rows.equals(of(theme)) ? of(theme) : Map.copyOf(rows));
        List<StoredFile> fresh = next.entrySet().stream()
                .flatMap(theme -> theme.getValue().values().stream()
                        .filter(row ->
                                !row.equals(of(theme.getKey()).get(row.path().value()))))
                .toList();
        byTheme = Map.copyOf(next);
        clock = now;
        refreshes.incrementAndGet();
        fresh.forEach(StoredFiles::prefetch);
    }

    /** Only for the holder of the clock's lock, with the tick that it will commit. Null content stores a deletion. */
    public void put(String theme, RelativePath path, @Nullable SourceText content, String baseHash, long newTick) {
        remove(theme, path);
        jdbc.sql(
                        "insert into theme_files (file_key, theme, path, kind, content, hash, base_hash, modified_at, tick) values (?, ?, ?, ?, ?, ?, ?, ?, ?)")
                .params(
                        Database.key(theme, path),
                        theme,
                        path.value(),
                        (content == null ? Kind.DELETION : SourceFile.isSource(path) ? Kind.SOURCE : Kind.ASSET).name(),
                        content == null ? new byte[0] : content.bytes(),
                        content == null ? ThemeFile.ABSENT : content.hash(),
                        baseHash,
                        System.currentTimeMillis(),
                        newTick)
                .update();
    }

    public void remove(String theme, RelativePath path) {
        jdbc.sql("delete from theme_files where file_key = ?")
                .param(Database.key(theme, path))
                .update();
    }

    private static boolean isSame(StoredFile kept, ResultSet row) throws SQLException {
        return kept.hash().equals(row.getString("hash"))
                && kept.baseHash().equals(row.getString("base_hash"))
                && kept.modified().toEpochMilli() == row.getLong("modified_at");
    }

    /** An old row comes without its source. It is unknown only if a dump was loaded and then written to. */
    private byte[] sourceOf(ResultSet row) throws SQLException {
        byte[] source = row.getBytes("source");
        return source != null
                ? source
                : contentOf(row.getString("file_key"), row.getString("hash")).single();
    }

    private JdbcClient.MappedQuerySpec<byte[]> contentOf(String key, String hash) {
        return jdbc.sql("select content from theme_files where file_key = ? and hash = ?")
                .params(key, hash)
                .query((row, number) -> row.getBytes(1));
    }

    private StoredFile read(ResultSet row) throws SQLException {
        String theme = row.getString("theme");
        RelativePath path = new RelativePath(row.getString("path"));
        String key = row.getString("file_key");
        String hash = row.getString("hash");
        Instant modified = Instant.ofEpochMilli(row.getLong("modified_at"));
        ThemeFile file = switch (Kind.valueOf(row.getString("kind"))) {
            case SOURCE -> reader.of(theme, path, ThemeFile.Origin.DATABASE, SourceText.of(sourceOf(row)), modified);
            case ASSET ->
                new Asset(
                        theme,
                        path,
                        ThemeFile.Origin.DATABASE,
                        unused -> assets.get(key, hash, () -> bytesOf(key, hash)),
                        row.getLong("size"),
                        hash);
            case DELETION -> new Deletion(theme, path);
        };
        return new StoredFile(file, hash, row.getString("base_hash"), modified);
    }

    private byte[] bytesOf(String key, String hash) throws IOException {
        try {
            return contentOf(key, hash).optional().orElseThrow(() -> new IOException("it has been replaced"));
        } catch (DataAccessException e) {
            throw new IOException(Database.describe(e), e);
        }
    }

    /** So that the asset can be served while the database is down. */
    private static void prefetch(StoredFile row) {
        try {
            if (row.file() instanceof Asset asset) {
                asset.locate();
            }
        } catch (IOException e) {
            LoggerFactory.getLogger(StoredFiles.class).debug("{} will be fetched when it is asked for", row.path(), e);
        }
    }
}
