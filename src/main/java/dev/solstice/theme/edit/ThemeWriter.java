package dev.solstice.theme.edit;

import static java.util.Objects.requireNonNullElse;

import dev.solstice.account.Actor;
import dev.solstice.config.Refusal;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.Problem;
import dev.solstice.template.SourceText;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.StoredFile;
import dev.solstice.theme.TemplateKind;
import dev.solstice.theme.ThemeFile;
import dev.solstice.theme.Themes;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/**
 * Saves, renames, deletes and restores a theme's files, on disk or in the database as the settings say. The expected
 * hash is that of the file as the caller last saw it, or {@link ThemeFile#ABSENT}.
 */
@Service
public class ThemeWriter {

    private final Themes themes;
    private final Commits commits;
    private final EditRules rules;
    private final History history;
    private final boolean toDatabase;
    private final SolsticeProperties.LimitProperties limits;

    ThemeWriter(Themes themes, Commits commits, EditRules rules, History history, SolsticeProperties properties) {
        this.themes = themes;
        this.commits = commits;
        this.rules = rules;
        this.history = history;
        this.limits = properties.limits();
        this.toDatabase = properties.databaseTemplates();
    }

    /** Whether the path is one that a theme's file can have. */
    public static boolean isEditable(RelativePath path) {
        return EditRules.permissionFor(path).isPresent();
    }

    /** Reads what is to be saved at a path, and stops at the limit for its kind. */
    public SourceText receive(RelativePath path, InputStream content) throws IOException {
        return EditRules.read(path, content, limits);
    }

    public WriteResult save(Actor actor, String themeName, RelativePath path, SourceText content, String expectedHash) {
        return ifUnchanged(
                actor, themeName, path, expectedHash, theme -> write(actor, theme, Map.of(path, content), null, ""));
    }

    public WriteResult rename(Actor actor, String themeName, RelativePath from, RelativePath to, String expectedHash) {
        return ifUnchanged(actor, themeName, from, expectedHash, theme -> {
            Edit removal = removal(theme, from, Revision.Action.RENAME, "to " + to);
            EditRules.requirePermission(actor, to);
            if (!folderOf(to).equals(folderOf(from))
                    || !TemplateKind.of(to).equals(TemplateKind.of(from))
                    || to.extension().equals("php") != from.extension().equals("php")) {
                throw new Refusal(from + " must stay in " + folderOf(from) + "/, and stay the same kind of file.");
            }
            if (theme.file(to.value()) != null) {
                throw new Refusal(to + " already exists.");
            }
            NewPaths.requireDistinct(theme, List.of(to), List.of(from));
            // The removal comes first, because on some disks a new spelling of the name is still the same file.
            return new Plan.Apply(List.of(
                    removal,
                    edit(
                            theme,
                            to,
                            removal.before().map(content -> EditRules.storable(theme, to, content)),
                            Revision.Action.RENAME,
                            "from " + from)));
        });
    }

    public WriteResult delete(Actor actor, String themeName, RelativePath path, String expectedHash) {
        return ifUnchanged(
                actor,
                themeName,
                path,
                expectedHash,
                theme -> new Plan.Apply(List.of(removal(theme, path, Revision.Action.DELETE, ""))));
    }

    /** Changes several files at once, where an empty content deletes. The planner sees the theme under the writers' lock, and may run twice. */
    public WriteResult change(
            Actor actor, String themeName, Function<Snapshot, Map<RelativePath, Optional<SourceText>>> planner) {
        return commits.commit(actor, themeName, () -> {
            Snapshot theme = themes.require(themeName);
            Map<RelativePath, SourceText> contents = new TreeMap<>();
            List<Edit> removals = new ArrayList<>();
            planner.apply(theme).forEach((path, content) -> {
                EditRules.requirePermission(actor, path);
                content.ifPresentOrElse(
                        text -> contents.put(path, text),
                        () -> removals.add(removal(theme, path, Revision.Action.DELETE, "")));
            });
            return write(actor, theme, removals, contents, null, "");
        });
    }

    /** Makes a revision's content current again. What it replaces is in history too, so no hash is needed. */
    public WriteResult restore(Actor actor, long revisionId) {
        Revision revision = history.require(revisionId);
        Map<RelativePath, SourceText> content = Map.of(revision.path(), history.contentOf(revision));
        return commits.commit(
                actor,
                revision.theme(),
                () -> write(
                        actor,
                        themes.require(revision.theme()),
                        content,
                        Revision.Action.RESTORE,
                        "revision " + revisionId));
    }

    /** The plan that gives files new contents. Without an action, each is created or edited. */
    Plan write(
            Actor actor,
            Snapshot theme,
            Map<RelativePath, SourceText> contents,
            Revision.@Nullable Action action,
            String note) {
        return write(actor, theme, List.of(), contents, action, note);
    }

    private Plan write(
            Actor actor,
            Snapshot theme,
            List<Edit> removals,
            Map<RelativePath, SourceText> contents,
            Revision.@Nullable Action action,
            String note) {
        List<Edit> edits = new ArrayList<>(removals);
        List<Problem> problems = new ArrayList<>();
        contents.forEach((path, given) -> {
            SourceText content = EditRules.storable(theme, path, given);
            ThemeFile current = theme.file(path.value());
            Edit edit = edit(
                    theme,
                    path,
                    Optional.of(content),
                    requireNonNullElse(action, current == null ? Revision.Action.CREATE : Revision.Action.EDIT),
                    note);
            rules.authorise(actor, path, edit.before(), edit.after());
            problems.addAll(rules.problemsOf(theme.name(), path, content));
            if (action != null
                    || current == null
                    || !current.theme().equals(theme.name())
                    || !edit.before().equals(edit.after())) {
                edits.add(edit);
            }
        });
        NewPaths.requireDistinct(
                theme, contents.keySet(), removals.stream().map(Edit::path).toList());
        return problems.isEmpty() ? new Plan.Apply(edits) : new Plan.Stop(new WriteResult.Invalid(problems));
    }

    private WriteResult ifUnchanged(
            Actor actor, String themeName, RelativePath path, String expectedHash, Function<Snapshot, Plan> planner) {
        EditRules.requirePermission(actor, path);
        return commits.commit(actor, themeName, () -> {
            Snapshot theme = themes.require(themeName);
            Optional<SourceText> current = Contents.of(theme, path);
            return Contents.hash(current).equals(expectedHash)
                    ? planner.apply(theme)
                    : new Plan.Stop(new WriteResult.Conflict(path, current));
        });
    }

    private Edit removal(Snapshot theme, RelativePath path, Revision.Action action, String note) {
        ThemeFile file = theme.file(path.value());
        if (file == null) {
            throw new Refusal(Refusal.Reason.NOT_FOUND, path + " does not exist.");
        }
        if (!toDatabase && !file.theme().equals(theme.name())) {
            throw new Refusal(path + " is inherited from " + file.theme() + ", and can be removed only there.");
        }
        Edit edit = edit(theme, path, Optional.empty(), action, note);
        // A deletion needs no row if there is nothing to hide, unless that row is all that keeps the theme.
        boolean hidesNothing =
                toDatabase && theme.below(path) == null && theme.rows().size() > 1;
        return hidesNothing
                ? new Edit(path, Edit.Place.NO_ROW, edit.before(), edit.after(), ThemeFile.ABSENT, action, note)
                : edit;
    }

    /** A new row remembers the file that it hides, and a changed row goes on remembering the same one. */
    private Edit edit(
            Snapshot theme, RelativePath path, Optional<SourceText> after, Revision.Action action, String note) {
        StoredFile row = theme.rows().get(path.value());
        Optional<SourceText> before = Contents.of(theme, path);
        return new Edit(
                path, place(), before, after, row == null ? Contents.hash(before) : row.baseHash(), action, note);
    }

    private Edit.Place place() {
        return toDatabase ? Edit.Place.ROW : Edit.Place.DISK;
    }

    private static String folderOf(RelativePath path) {
        return path.value().substring(0, Math.max(0, path.value().indexOf('/')));
    }
}
