package dev.solstice.theme.edit;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.solstice.account.Actor;
import dev.solstice.account.UserRemoved;
import dev.solstice.config.Database;
import dev.solstice.config.Refusal;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.LineDiff;
import dev.solstice.template.Problem;
import dev.solstice.template.SourceText;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.SourceReader;
import dev.solstice.theme.ThemeFile;
import dev.solstice.theme.Themes;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Each user's unpublished changes to a theme. Only their author sees them, until all are published together. */
@Service
public class Drafts {
    private record View(Snapshot theme, List<Draft> drafts) {}

    private final JdbcClient jdbc;
    private final Themes themes;
    private final Commits commits;
    private final ThemeWriter writer;
    private final EditRules rules;
    private final SourceReader reader;
    private final Cache<View, Snapshot> previews = Caffeine.newBuilder()
            .maximumSize(20)
            .expireAfterAccess(Duration.ofMinutes(10))
            .build();

    Drafts(JdbcClient jdbc, Themes themes, Commits commits, ThemeWriter writer, EditRules rules, SourceReader reader) {
        this.jdbc = jdbc;
        this.themes = themes;
        this.commits = commits;
        this.writer = writer;
        this.rules = rules;
        this.reader = reader;
    }

    public List<Draft> of(Actor actor, String theme) {
        UnaryOperator<SourceText> decoder = themes.decoderOf(theme);
        return jdbc.sql(
                        "select path, content, base_hash, base_content, modified_at from theme_drafts where author = ? and theme_key = ? order by path")
                .params(actor.name(), Database.key(theme))
                .query((row, number) -> new Draft(
                        new RelativePath(row.getString("path")),
                        decoder.apply(SourceText.of(row.getBytes("content"))),
                        row.getString("base_hash").equals(ThemeFile.ABSENT)
                                ? Optional.empty()
                                : Optional.of(decoder.apply(SourceText.of(row.getBytes("base_content")))),
                        Instant.ofEpochMilli(row.getLong("modified_at"))))
                .list();
    }

    public int count(Actor actor, String theme) {
        return jdbc.sql("select count(*) from theme_drafts where author = ? and theme_key = ?")
                .params(actor.name(), Database.key(theme))
                .query(Integer.class)
                .single();
    }

    /** The user's drafts by the names of their themes. */
    public Map<String, List<Draft>> waiting(Actor actor) {
        List<String> keys = jdbc.sql("select distinct theme_key from theme_drafts where author = ?")
                .param(actor.name())
                .query((row, number) -> row.getString(1))
                .list();
        Map<String, List<Draft>> waiting = new TreeMap<>();
        themes.names().stream()
                .filter(name -> keys.contains(Database.key(name)))
                .forEach(name -> waiting.put(name, of(actor, name)));
        return waiting;
    }

    /** The theme with the user's drafts applied. */
    public Snapshot preview(Actor actor, Snapshot theme) {
        List<Draft> drafts = of(actor, theme.name());
        return drafts.isEmpty()
                ? theme
                : previews.get(
                        new View(theme, drafts),
                        view -> themes.withDrafts(
                                theme,
                                drafts.stream()
                                        .map(draft -> reader.draft(
                                                theme.name(), draft.path(), draft.content(), draft.modified()))
                                        .toList()));
    }

    /** The expected hash is that of the user's draft, or of the file if there is no draft yet. */
    public WriteResult save(Actor actor, String themeName, RelativePath path, SourceText content, String expectedHash) {

        return commits.commit(actor, themeName, () -> {
            Snapshot theme = themes.require(themeName);
            NewPaths.requireDistinct(preview(actor, theme), List.of(path), List.of());
            Optional<SourceText> published = Contents.of(theme, path);
            Optional<Draft> draft = find(actor, themeName, path);
            Optional<SourceText> current = draft.map(Draft::content).or(() -> published);
            return Contents.hash(current).equals(expectedHash)
                    ? store(
                            actor,
                            theme,
                            path,
                            content,
                            draft.isPresent() ? draft.get().base() : published)
                    : new Plan.Stop(new WriteResult.Conflict(path, current));
        });
    }

    /**
     * Settles a conflict with the version of the file that has that hash: by merging its changes into the draft, or by
     * letting the draft replace them.
     */
    public WriteResult rebase(Actor actor, String themeName, RelativePath path, String theirHash, boolean merge) {
        return commits.commit(actor, themeName, () -> {
            Snapshot theme = themes.require(themeName);
            Optional<SourceText> theirs = Contents.of(theme, path);
            Draft draft = find(actor, themeName, path)
                    .orElseThrow(() -> new Refusal(Refusal.Reason.NOT_FOUND, "You have no draft of " + path + "."));
            if (!Contents.hash(theirs).equals(theirHash)) {
                return new Plan.Stop(new WriteResult.Conflict(path, theirs));
            }
            SourceText content = !merge
                    ? draft.content()
                    : merged(draft, theirs)
                            .orElseThrow(() -> new Refusal(
                                    "The draft and the file changed the same lines, so they cannot be merged."));
            return store(actor, theme, path, content, theirs);
        });
    }

    /** The draft with the file's changes since it began, if they touch other lines. */
    public static Optional<SourceText> merged(Draft draft, Optional<SourceText> current) {
        return draft.base()
                .flatMap(base -> current.flatMap(theirs -> LineDiff.merge(
                                base.editable(), draft.content().editable(), theirs.editable())
                        .map(theirs::edited)));
    }

    /** All of the user's drafts, or none if one conflicts. */
    public WriteResult publish(Actor actor, String themeName) {
        return commits.commit(actor, themeName, () -> {
            Snapshot theme = themes.require(themeName);
            Map<RelativePath, SourceText> contents = new TreeMap<>();
            for (Draft draft : of(actor, themeName)) {
                Optional<SourceText> current = Contents.of(theme, draft.path());
                if (draft.conflictsWith(current)) {
                    return new Plan.Stop(new WriteResult.Conflict(draft.path(), current));
                }
                contents.put(draft.path(), draft.content());
            }
            Plan plan = writer.write(actor, theme, contents, Revision.Action.PUBLISH, "");
            return plan instanceof Plan.Apply apply
                    ? new Plan.Apply(apply.edits(), () -> discardAll(actor, themeName))
                    : plan;
        });
    }

    @Transactional
    public void discard(Actor actor, String theme, RelativePath path) {
        jdbc.sql("delete from theme_drafts where author = ? and file_key = ?")
                .params(actor.name(), Database.key(theme, path))
                .update();
    }

    @Transactional
    public void discardAll(Actor actor, String theme) {
        jdbc.sql("delete from theme_drafts where author = ? and theme_key = ?")
                .params(actor.name(), Database.key(theme))
                .update();
    }

    @Transactional
    void discardEveryones(String theme) {
        jdbc.sql("delete from theme_drafts where theme_key = ?")
                .param(Database.key(theme))
                .update();
    }

    /** Or a later user of the same name would get them. */
    @EventListener
    void forget(UserRemoved removed) {
        jdbc.sql("delete from theme_drafts where author = ?")
                .param(removed.login())
                .update();
    }

    private Optional<Draft> find(Actor actor, String theme, RelativePath path) {
        return of(actor, theme).stream()
                .filter(draft -> draft.path().equals(path))
                .findFirst();
    }

    /** A draft runs in its author's preview, so it needs the same permissions as the file. */
    private Plan store(Actor actor, Snapshot snapshot, RelativePath path, SourceText given, Optional<SourceText> base) {
        String theme = snapshot.name();
        SourceText content = EditRules.storable(snapshot, path, given);
        rules.authorise(actor, path, base, Optional.of(content));
        List<Problem> problems = rules.problemsOf(theme, path, content);
        if (!problems.isEmpty()) {
            return new Plan.Stop(new WriteResult.Invalid(problems));
        }
        return new Plan.Apply(List.of(), () -> {
            discard(actor, theme, path);
            jdbc.sql(
                            "insert into theme_drafts (author, file_key, theme_key, path, content, base_hash, base_content, modified_at) values (?, ?, ?, ?, ?, ?, ?, ?)")
                    .params(
                            actor.name(),
                            Database.key(theme, path),
                            Database.key(theme),
                            path.value(),
                            content.bytes(),
                            Contents.hash(base),
                            base.map(SourceText::bytes).orElse(new byte[0]),
                            System.currentTimeMillis())
                    .update();
        });
    }
}
