package dev.solstice.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.solstice.value.PhpArray;
import dev.solstice.value.format.Json;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Named groups of values that are set in the backend. They are read from memory, which follows what any server saves. */
@Service
public class StoredSettings {
    /** The version is 0 while nothing has been saved. */
    public record Saved(PhpArray values, long version) {
        static final Saved NONE = new Saved(PhpArray.EMPTY, 0);
    }

    private final JdbcClient jdbc;
    private final TransactionTemplate transactions;
    private final AtomicLong changes = new AtomicLong();
    private volatile Map<String, Saved> known = Map.of();

    StoredSettings(JdbcClient jdbc, TransactionTemplate transactions) {
        this.jdbc = jdbc;
        this.transactions = transactions;
        refresh();
    }

    /** At most a moment old. It does not ask the database. */
    public PhpArray get(String name) {
        return known.getOrDefault(name, Saved.NONE).values();
    }

    /** Those whose names start with the prefix, by the rest of their names. */
    public Map<String, PhpArray> under(String prefix) {
        return known.entrySet().stream()
                .filter(entry -> entry.getKey().startsWith(prefix))
                .collect(Collectors.toMap(
                        entry -> entry.getKey().substring(prefix.length()),
                        entry -> entry.getValue().values()));
    }

    /** Rises after any of them has changed. */
    public long changes() {
        return changes.get();
    }

    public Saved load(String name) {
        refresh();
        return known.getOrDefault(name, Saved.NONE);
    }

    /** Refuses unless the stored version is the expected one. */
    public void save(String name, PhpArray values, long expectedVersion) {
        byte[] content = Json.encodeOwn(values).getBytes(UTF_8);
        long version = ThreadLocalRandom.current().nextInt(1, Integer.MAX_VALUE);
        try {
            transactions.executeWithoutResult(transaction -> {
                int changed = expectedVersion == 0
                        ? jdbc.sql("insert into stored_settings (content, version, name_key, name) values (?, ?, ?, ?)")
                                .params(content, version, Database.key(name), name)
                                .update()
                        : jdbc.sql(
                                        "update stored_settings set content = ?, version = ? where name_key = ? and version = ?")
                                .params(content, version, Database.key(name), expectedVersion)
                                .update();
                if (changed == 0) {
                    throw new OptimisticLockingFailureException(name);
                }
            });
        } catch (DuplicateKeyException | OptimisticLockingFailureException raced) {
            throw new Refusal(
                    Refusal.Reason.CONFLICT,
                    "Someone else saved these settings after you opened them. Open them in a new tab to see how they are now.",
                    raced);
        }
        refresh();
    }

    /** Replaces whatever is there. No values means none are stored. */
    public void put(String name, PhpArray values) {
        if (values.isEmpty()) {
            transactions.executeWithoutResult(transaction -> jdbc.sql("delete from stored_settings where name_key = ?")
                    .param(Database.key(name))
                    .update());
            refresh();
        } else {
            save(name, values, load(name).version());
        }
    }

    /** Unless something was saved, this is one small query. */
    public final synchronized void refresh() {
        long sum = jdbc.sql("select coalesce(sum(version), 0) from stored_settings")
                .query(Long.class)
                .single();
        if (sum != known.values().stream().mapToLong(Saved::version).sum()) {
            Map<String, Saved> next = new HashMap<>();
            jdbc.sql("select name, content, version from stored_settings").query(row -> {
                Saved before = known.getOrDefault(row.getString("name"), Saved.NONE);
                long version = row.getLong("version");
                next.put(
                        row.getString("name"),
                        before.version() == version ? before : new Saved(decode(row.getBytes("content")), version));
            });
            known = Map.copyOf(next);
            changes.incrementAndGet();
        }
    }

    private static PhpArray decode(byte[] json) {
        return Json.decodeOwn(new String(json, UTF_8));
    }
}
