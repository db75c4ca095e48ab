package dev.solstice.log;

import dev.solstice.account.Actor;
import dev.solstice.account.Permission;
import dev.solstice.config.ClockLocks;
import dev.solstice.config.Database;
import jakarta.annotation.PreDestroy;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Errors and missing addresses. They wait in memory and are stored in batches, so no visitor waits for the database. */
@Service
public class SiteLog {
    /** Of each kind, both waiting and stored, so that a crawler can neither fill the disk nor crowd out the errors. */
    private static final int MOST = 500;

    private final JdbcClient jdbc;
    private final TransactionTemplate transactions;
    private final Database database;
    private final ClockLocks locks;
    private final Map<Incident.Kind, Map<String, Incident>> waiting = new ConcurrentHashMap<>();

    SiteLog(JdbcClient jdbc, TransactionTemplate transactions, Database database, ClockLocks locks) {
        this.jdbc = jdbc;
        this.transactions = transactions;
        this.database = database;
        this.locks = locks;
    }

    public void add(Incident incident) {
        Map<String, Incident> ofKind = waiting.computeIfAbsent(incident.kind(), kind -> new ConcurrentHashMap<>());
        String key = incident.key();
        if (ofKind.size() < MOST || ofKind.containsKey(key)) {
            ofKind.merge(key, incident, Incident::repeatedBy);
        }
    }

    /** The newest errors first, or the addresses that are missed most. */
    public List<Incident> list(Incident.Kind kind) {
        store();
        return jdbc.sql("select * from site_log where kind = ? order by "
                        + (kind == Incident.Kind.MISSING ? "times desc, " : "") + "last_at desc")
                .param(kind.name())
                .query(SiteLog::read)
                .list();
    }

    public void clear(Actor actor, Incident.Kind kind) {
        actor.require(Permission.SETTINGS);
        waiting.remove(kind);
        transactions.executeWithoutResult(transaction -> jdbc.sql("delete from site_log where kind = ?")
                .param(kind.name())
                .update());
    }

    @Scheduled(fixedDelay = 5000)
    @PreDestroy
    synchronized void store() {
        waiting.forEach((kind, incidents) -> {
            if (!incidents.isEmpty()) {
                database.ifUp(() -> transactions.execute(transaction -> store(kind, incidents)));
            }
        });
    }

    private boolean store(Incident.Kind kind, Map<String, Incident> incidents) {
        // Servers take turns, or two could insert the same row.
        locks.lockRecords();
        List.copyOf(incidents.keySet())
                .forEach(key -> Optional.ofNullable(incidents.remove(key)).ifPresent(this::write));
        jdbc.sql("select event_key from site_log where kind = ? order by last_at desc limit 2147483647 offset ?")
                .params(kind.name(), MOST)
                .query(String.class)
                .list()
                .forEach(key -> jdbc.sql("delete from site_log where event_key = ?")
                        .param(key)
                        .update());
        return true;
    }

    private void write(Incident latest) {
        Incident all = jdbc.sql("select * from site_log where event_key = ?")
                .param(latest.key())
                .query(SiteLog::read)
                .optional()
                .map(earlier -> earlier.repeatedBy(latest))
                .orElse(latest);
        jdbc.sql("delete from site_log where event_key = ?").param(all.key()).update();
        jdbc.sql(
                        "insert into site_log (event_key, kind, address, detail, theme, path, line, times, last_at) values (?, ?, ?, ?, ?, ?, ?, ?, ?)")
                .params(
                        all.key(),
                        all.kind().name(),
                        all.address(),
                        all.detail(),
                        all.theme(),
                        all.file(),
                        all.line(),
                        all.times(),
                        all.last().toEpochMilli())
                .update();
    }

    private static Incident read(ResultSet row, int number) throws SQLException {
        return new Incident(
                Incident.Kind.valueOf(row.getString("kind")),
                row.getString("address"),
                row.getString("detail"),
                row.getString("theme"),
                row.getString("path"),
                row.getInt("line"),
                row.getLong("times"),
                Instant.ofEpochMilli(row.getLong("last_at")));
    }
}
