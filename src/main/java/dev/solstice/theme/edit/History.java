package dev.solstice.theme.edit;

import dev.solstice.account.Actor;
import dev.solstice.config.Database;
import dev.solstice.config.Refusal;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.SourceText;
import dev.solstice.theme.Themes;
import dev.solstice.value.Texts;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Every version of every file that was changed through Solstice. */
@Service
public class History {
    /** Empty text and a null action match everything. Only revisions older than {@code before} do. */
    public record Filter(String pathPart, String author, Revision.@Nullable Action action, long before) {}

    private static final String REVISIONS =
            "select id, theme, path, action, removes, note, author, created_at, hash from theme_revisions ";

    private final JdbcClient jdbc;
    private final Themes themes;
    private final int kept;

    History(JdbcClient jdbc, Themes themes, SolsticeProperties properties) {
        this.jdbc = jdbc;
        this.themes = themes;
        this.kept = properties.revisionsPerFile();
    }

    /** Newest first. */
    public List<Revision> ofFile(String theme, RelativePath path) {
        return jdbc.sql(REVISIONS + "where file_key = ? order by id desc")
                .param(Database.key(theme, path))
                .query(History::read)
                .list();
    }

    /** Newest first. */
    public List<Revision> ofTheme(String theme, Filter filter, int limit) {
        return jdbc.sql(
                        REVISIONS
                                + "where theme_key = ? and id < ? and lower(path) like ? escape '!' and author like ? escape '!' and action like ? order by id desc limit ?")
                .params(
                        Database.key(theme),
                        filter.before(),
                        "%" + Database.likeLiteral(Texts.lower(filter.pathPart())) + "%",
                        filter.author().isEmpty() ? "%" : Database.likeLiteral(filter.author()),
                        filter.action() == null ? "%" : filter.action().name(),
                        limit)
                .query(History::read)
                .list();
    }

    /** What people changed last, in any theme. */
    public List<Revision> recent(int limit) {
        return jdbc.sql(REVISIONS + "where action not in ('FOUND', 'IMPORT') order by id desc limit ?")
                .param(limit)
                .query(History::read)
                .list();
    }

    public List<String> authors(String theme) {
        return jdbc.sql(
                        "select distinct author from theme_revisions where theme_key = ? and author <> '' order by author")
                .param(Database.key(theme))
                .query((row, number) -> row.getString(1))
                .list();
    }

    public Revision require(long id) {
        return jdbc.sql(REVISIONS + "where id = ?")
                .param(id)
                .query(History::read)
                .optional()
                .orElseThrow(() -> missing(id));
    }

    public Optional<Revision> previous(Revision revision) {
        return latest(revision.theme(), revision.path(), revision.id());
    }

    public SourceText contentOf(Revision revision) {
        return jdbc.sql("select content from theme_revisions where id = ?")
                .param(revision.id())
                .query((row, number) -> SourceText.of(row.getBytes(1)))
                .optional()
                .map(themes.decoderOf(revision.theme()))
                .orElseThrow(() -> missing(revision.id()));
    }

    /** True before a file's first edit, and whenever it has been changed by other means since its last. */
    boolean lacksWhatIsReplaced(String theme, Edit edit) {
        return edit.before().isPresent()
                && !edit.before().equals(edit.after())
                && latest(theme, edit.path(), Long.MAX_VALUE)
                        .filter(revision -> !revision.removes()
                                && revision.hash().equals(edit.before().get().hash()))
                        .isEmpty();
    }

    void recordFound(String theme, Edit edit, long id) {
        boolean first = latest(theme, edit.path(), id).isEmpty();
        insert(
                new Revision(
                        id,
                        theme,
                        edit.path(),
                        Revision.Action.FOUND,
                        false,
                        first ? "before the first edit" : "changed outside Solstice",
                        "",
                        Instant.now(),
                        Contents.hash(edit.before())),
                edit.before().orElseThrow());
    }

    void record(String theme, Edit edit, Actor actor, long id) {
        edit.after().or(edit::before).ifPresent(content -> {
            insert(
                    new Revision(
                            id,
                            theme,
                            edit.path(),
                            edit.action(),
                            edit.after().isEmpty(),
                            edit.note(),
                            actor.name(),
                            Instant.now(),
                            content.hash()),
                    content);
            prune(Database.key(theme, edit.path()));
        });
    }

    private Optional<Revision> latest(String theme, RelativePath path, long before) {
        return jdbc.sql(REVISIONS + "where file_key = ? and id < ? order by id desc limit 1")
                .params(Database.key(theme, path), before)
                .query(History::read)
                .optional();
    }

    private void insert(Revision revision, SourceText content) {
        jdbc.sql(
                        "insert into theme_revisions (id, theme_key, file_key, theme, path, action, removes, note, author, created_at, hash, content) values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)")
                .params(
                        revision.id(),
                        Database.key(revision.theme()),
                        Database.key(revision.theme(), revision.path()),
                        revision.theme(),
                        revision.path().value(),
                        revision.action().name(),
                        revision.removes(),
                        revision.note(),
                        revision.author(),
                        revision.at().toEpochMilli(),
                        revision.hash(),
                        content.bytes())
                .update();
    }

    /** The oldest revision stays whatever the setting says. */
    private void prune(String fileKey) {
        List<Long> surplus = kept == 0
                ? List.of()
                : jdbc.sql(
                                "select id from theme_revisions where file_key = ? order by id desc limit 2147483647 offset ?")
                        .params(fileKey, kept)
                        .query((row, number) -> row.getLong(1))
                        .list();
        if (surplus.size() > 1) {
            jdbc.sql("delete from theme_revisions where file_key = ? and id <= ? and id > ?")
                    .params(fileKey, surplus.get(0), surplus.get(surplus.size() - 1))
                    .update();
        }
    }

    private static Refusal missing(long id) {
        return new Refusal(Refusal.Reason.NOT_FOUND, "There is no revision " + id + ".");
    }

    private static Revision read(ResultSet row, int number) throws SQLException {
        return new Revision(
                row.getLong("id"),
                row.getString("theme"),
                new RelativePath(row.getString("path")),
                Revision.Action.valueOf(row.getString("action")),
                row.getBoolean("removes"),
                row.getString("note"),
                row.getString("author"),
                Instant.ofEpochMilli(row.getLong("created_at")),
                row.getString("hash"));
    }
}
