package dev.solstice.theme.edit;

import dev.solstice.account.Actor;
import dev.solstice.account.Permission;
import dev.solstice.config.Refusal;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.storage.Folder;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.ThemeFile;
import dev.solstice.theme.Themes;
import dev.solstice.theme.Websites;
import dev.solstice.value.PhpArray;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Service;

/** Removes themes, after archiving them so that an import brings them back. */
@Service
public class ThemeRemover {
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("yyyyMMdd-HHmmssSSS").withZone(ZoneOffset.UTC);

    private final Themes themes;
    private final Websites sites;
    private final Commits commits;
    private final Drafts drafts;
    private final ThemeSettings settings;
    private final SolsticeProperties properties;

    ThemeRemover(
            Themes themes,
            Websites sites,
            Commits commits,
            Drafts drafts,
            ThemeSettings settings,
            SolsticeProperties properties) {
        this.themes = themes;
        this.sites = sites;
        this.commits = commits;
        this.drafts = drafts;
        this.settings = settings;
        this.properties = properties;
    }

    /** Gives the archive's path from the home. */
    public Path remove(Actor actor, String name) {
        actor.require(Permission.THEMES);
        String stamped = themes.require(name).name() + "-" + STAMP.format(Instant.now());
        Path archive = properties.storage("removed-themes").resolve(stamped + ".zip");
        commits.commit(actor, name, () -> {
            Snapshot theme = themes.requireWithRows(name);
            requireUnused(theme);
            archive(themes.require(name), archive);
            List<Edit> rows = theme.rows().values().stream()
                    .map(row -> new Edit(
                            row.path(),
                            Edit.Place.NO_ROW,
                            Contents.of(row),
                            Optional.empty(),
                            ThemeFile.ABSENT,
                            Revision.Action.DELETE,
                            "with the theme"))
                    .toList();
            return new Plan.Apply(rows, () -> {
                drafts.discardEveryones(name);
                setAside(name, stamped);
            });
        });
        settings.replace(name, PhpArray.EMPTY);
        return Path.of(properties.home()).relativize(archive);
    }

    private void requireUnused(Snapshot theme) {
        if (theme.name().equals(properties.fallbackTheme())) {
            throw new Refusal(theme.name() + " is the fallback theme, so it cannot be removed.");
        }
        sites.all().stream()
                .filter(site -> site.theme().equals(theme.name()))
                .findFirst()
                .ifPresent(site -> {
                    throw new Refusal(
                            theme.name() + " is the active theme of " + site.name() + ", so it cannot be removed.");
                });
        List<String> children = themes.all().stream()
                .filter(other -> !other.name().equals(theme.name())
                        && other.manifest().parent().equals(Optional.of(theme.name())))
                .map(Snapshot::name)
                .toList();
        if (!children.isEmpty()) {
            throw new Refusal(theme.name() + " is the parent of " + String.join(" and ", children)
                    + ", so it cannot be removed.");
        }
    }

    private void archive(Snapshot theme, Path archive) {
        try {

            ThemeZip.write(theme, settings.saved(theme.name()).values(), archive);
        } catch (IOException e) {
            throw Refusal.disk("The theme was not removed, because it could not be archived", e);
        }
    }

    /** The folder can hold what no archive does, such as its Git history, so it is only moved. */
    private void setAside(String name, String stamped) {
        for (Path root : properties.themeFolders()) {
            // The listing has the exact spelling. Asked for the name, a disk that ignores case could find another
            // theme.
            if (Files.isDirectory(root.resolve(name))
                    && Folder.list(root).stream().anyMatch(entry -> name.equals(String.valueOf(entry.getFileName())))) {
                try {
                    PendingFiles.moveFolder(
                            root.resolve(name),
                            Files.createDirectories(root.resolve(".removed")).resolve(stamped));
                    return;
                } catch (IOException e) {
                    throw Refusal.disk(root.resolve(name) + " could not be removed", e);
                }
            }
        }
    }
}
