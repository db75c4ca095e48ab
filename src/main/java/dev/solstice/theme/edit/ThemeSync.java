package dev.solstice.theme.edit;

import static java.util.Objects.requireNonNull;

import dev.solstice.account.Actor;
import dev.solstice.account.Permission;
import dev.solstice.config.Refusal;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.storage.CaseCollisions;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.SourceText;
import dev.solstice.template.Suggestions;
import dev.solstice.theme.Asset;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.SourceFile;
import dev.solstice.theme.StoredFile;
import dev.solstice.theme.ThemeFile;
import dev.solstice.theme.Themes;
import dev.solstice.value.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/**
 * Copies between a theme's rows and its folder. Writing a row to its file leaves the row, because other servers have
 * folders of their own; {@link #reset} removes it.
 */
@Service
public class ThemeSync {
    public enum Target {
        FILESYSTEM,
        DATABASE
    }

    public enum Verdict {
        WRITTEN,
        DELETED,
        UNCHANGED,
        CONFLICT,
        SKIPPED
    }

    public record Line(RelativePath path, Verdict verdict, String reason) {}

    /** No paths means all. A path can name a folder. */
    public record Request(Target target, List<String> paths, boolean dryRun, boolean force) {
        boolean covers(RelativePath path) {
            return paths.isEmpty() || paths.stream().anyMatch(wanted -> names(wanted, path));
        }

        private static boolean names(String wanted, RelativePath path) {
            String name = Texts.trim(wanted, "/ ", true, true);
            return path.value().equals(name) || path.isIn(name);
        }
    }

    private final Themes themes;
    private final Commits commits;
    private final EditRules rules;
    private final long assetLimit;

    ThemeSync(Themes themes, Commits commits, EditRules rules, SolsticeProperties properties) {
        this.themes = themes;
        this.commits = commits;
        this.rules = rules;
        this.assetLimit = properties.limits().assetSize().toBytes();
    }

    /** What is in conflict is left alone unless forced. All the rest is done in one step. */
    public List<Line> sync(Actor actor, String themeName, Request request) {
        actor.require(Permission.THEMES);
        List<Line> lines = new ArrayList<>();
        commits.commit(actor, themeName, () -> {
            Snapshot theme = themes.requireWithRows(themeName);
            List<Edit> edits = new ArrayList<>();
            List<RelativePath> paths = select(theme, request);
            lines.clear();
            if (request.target() == Target.FILESYSTEM) {
                lines.addAll(toFiles(theme, paths, request.force(), edits));
            } else {
                paths.forEach(path -> lines.add(toRow(theme, path, request.force(), edits)));
            }
            edits.forEach(edit -> rules.authorise(actor, edit.path(), edit.before(), edit.after()));
            return new Plan.Apply(request.dryRun() ? List.of() : edits);
        });
        return lines;
    }

    /** Removes a row, so that the file below shows again. The hash is the row's. */
    public WriteResult reset(Actor actor, String themeName, RelativePath path, String expectedHash) {
        return withRow(
                actor,
                themeName,
                path,
                expectedHash,
                overlay -> new Edit(
                        path,
                        Edit.Place.NO_ROW,
                        overlay.stored(),
                        overlay.below(),
                        ThemeFile.ABSENT,
                        Revision.Action.RESET,
                        "to the file"));
    }

    /** Keeps a row in spite of the change below it, which is then no longer flagged. */
    public WriteResult keep(Actor actor, String themeName, RelativePath path, String expectedHash) {
        return withRow(
                actor, themeName, path, expectedHash, overlay -> rebased(overlay, Contents.hash(overlay.below())));
    }

    private WriteResult withRow(
            Actor actor, String themeName, RelativePath path, String expectedHash, Function<Overlay, Edit> editor) {
        return commits.commit(actor, themeName, () -> {
            Snapshot theme = themes.requireWithRows(themeName);
            StoredFile row = theme.rows().get(path.value());
            if (row == null || !row.hash().equals(expectedHash)) {
                return new Plan.Stop(new WriteResult.Conflict(path, Contents.of(theme, path)));
            }
            if (theme.rows().size() == 1 && themes.folderOf(themeName).isEmpty()) {
                throw new Refusal(path + " is all that there is of the theme " + themeName + ".");
            }
            Edit edit = editor.apply(Overlay.of(theme, row));
            rules.authorise(actor, path, edit.before(), edit.after());
            return new Plan.Apply(List.of(edit));
        });
    }

    private static List<RelativePath> select(Snapshot theme, Request request) {
        Stream<RelativePath> onDisk = theme.onDisk().values().stream()
                .map(ThemeFile::path)
                .filter(path -> EditRules.permissionFor(path).isPresent());
        List<RelativePath> stored =
                theme.rows().values().stream().map(StoredFile::path).toList();
        List<RelativePath> known =
                Stream.concat(onDisk, stored.stream()).distinct().sorted().toList();
        for (String wanted : request.paths()) {
            if (known.stream().noneMatch(path -> Request.names(wanted, path))) {
                throw new Refusal(
                        Refusal.Reason.NOT_FOUND,
                        "The theme " + theme.name() + " has nothing at " + wanted
                                + Suggestions.didYouMean(
                                                wanted,
                                                known.stream()
                                                        .map(RelativePath::value)
                                                        .toList())
                                        .replaceFirst("^$", "."));
            }
        }
        Map<String, ?> source = request.target() == Target.FILESYSTEM ? theme.rows() : theme.onDisk();
        return known.stream()
                .filter(path -> source.containsKey(path.value()) && request.covers(path))
                .toList();
    }

    /** The deletions come first, so that a file whose name has changed only in case is gone before it is written again. */
    private List<Line> toFiles(Snapshot theme, List<RelativePath> paths, boolean force, List<Edit> edits) {
        if (themes.folderOf(theme.name()).isEmpty()) {
            NewPaths.requireDistinctTheme(
                    theme.name(),
                    themes.names().stream()
                            .filter(name -> themes.folderOf(name).isPresent())
                            .toList());
        }
        Map<Boolean, List<RelativePath>> byDeletion = paths.stream()
                .collect(Collectors.partitioningBy(
                        path -> requireNonNull(theme.rows().get(path.value())).isDeletion()));
        Map<RelativePath, Line> lines = new TreeMap<>();
        requireNonNull(byDeletion.get(true)).forEach(path -> lines.put(path, toFile(theme, path, force, edits)));
        Set<RelativePath> deleted = edits.stream().map(Edit::path).collect(Collectors.toSet());
        CaseCollisions onDisk = new CaseCollisions(theme.onDisk().values().stream()
                .map(ThemeFile::path)
                .filter(path -> !deleted.contains(path))
                .toList());
        for (RelativePath path : requireNonNull(byDeletion.get(false))) {
            Line line = onDisk.find(path)
                    .map(other -> new Line(
                            path,
                            Verdict.SKIPPED,
                            "some disks cannot tell its name from " + other + ", so rename one of them"))
                    .orElseGet(() -> toFile(theme, path, force, edits));
            if (line.verdict() == Verdict.WRITTEN) {
                onDisk.add(path);
            }
            lines.put(path, line);
        }
        return List.copyOf(lines.values());
    }

    private static Line toFile(Snapshot theme, RelativePath path, boolean force, List<Edit> edits) {
        Overlay overlay = Overlay.of(theme, requireNonNull(theme.rows().get(path.value())));
        Optional<SourceText> file = Contents.of(theme.onDisk().get(path.value()));
        if (file.equals(overlay.stored())) {
            return overlay.differs()
                    ? new Line(path, Verdict.SKIPPED, "a folder cannot hide an inherited file")
                    : new Line(path, Verdict.UNCHANGED, "");
        }
        if (overlay.hidesChange() && !force) {
            return new Line(path, Verdict.CONFLICT, "the file changed after it was overridden");
        }
        edits.add(new Edit(
                path, Edit.Place.DISK, file, overlay.stored(), ThemeFile.ABSENT, Revision.Action.SYNC, "to the file"));
        edits.add(rebased(
                overlay,
                overlay.row().isDeletion()
                        ? Contents.hash(Contents.of(theme.inherited(path)))
                        : overlay.row().hash()));
        return new Line(path, overlay.row().isDeletion() ? Verdict.DELETED : Verdict.WRITTEN, "");
    }

    private Line toRow(Snapshot theme, RelativePath path, boolean force, List<Edit> edits) {
        ThemeFile file = requireNonNull(theme.onDisk().get(path.value()));
        if ((file instanceof Asset asset && asset.size() > assetLimit)
                || (file instanceof SourceFile source && source.unreadable().isPresent())) {
            return new Line(path, Verdict.SKIPPED, "it is too large, or cannot be read");
        }
        Optional<SourceText> content = Contents.of(file);
        StoredFile row = theme.rows().get(path.value());
        if (row != null && row.hash().equals(Contents.hash(content))) {
            return new Line(path, Verdict.UNCHANGED, "");
        }
        // A row that still is what its file was holds no edit of its own.
        if (row != null && !row.hash().equals(row.baseHash()) && !force) {
            return new Line(
                    path,
                    Verdict.CONFLICT,
                    row.isDeletion() ? "it was deleted in the database" : "it was edited in the database");
        }
        edits.add(new Edit(
                path,
                Edit.Place.ROW,
                row == null ? content : Contents.of(row),
                content,
                Contents.hash(content),
                Revision.Action.SYNC,
                "to the database"));
        return new Line(path, Verdict.WRITTEN, "");
    }

    /** Changes only which file the row remembers. */
    private static Edit rebased(Overlay overlay, String baseHash) {
        return new Edit(
                overlay.row().path(),
                Edit.Place.ROW_REBASED,
                overlay.stored(),
                overlay.stored(),
                baseHash,
                Revision.Action.SYNC,
                "");
    }
}
