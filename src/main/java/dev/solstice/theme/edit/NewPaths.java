package dev.solstice.theme.edit;

import dev.solstice.config.Refusal;
import dev.solstice.storage.CaseCollisions;
import dev.solstice.storage.RelativePath;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.ThemeFile;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** Keeps a theme from getting two files, and a site from getting two themes, that a disk which ignores case would take for one. */
final class NewPaths {
    private NewPaths() {}

    /**
     * Refuses a new path that is another spelling of one that the theme has or inherits. Files that exist can always be written, and
     * those that the same change removes are not in the way.
     */
    static void requireDistinct(Snapshot theme, Collection<RelativePath> written, Collection<RelativePath> removed) {
        List<RelativePath> added =
                written.stream().filter(path -> !isOwn(theme, path)).toList();
        if (added.isEmpty()) {
            return;
        }
        CaseCollisions own = collisions(theme.ownFiles().stream(), removed);
        CaseCollisions visible = collisions(theme.files(), removed);
        for (RelativePath path : added) {
            own.find(path).or(() -> visible.find(path)).ifPresent(existing -> {
                throw new Refusal(CaseCollisions.describe(path, existing));
            });
            own.add(path);
        }
    }

    private static CaseCollisions collisions(Stream<ThemeFile> files, Collection<RelativePath> removed) {
        return new CaseCollisions(files.map(ThemeFile::path)
                .filter(path -> !removed.contains(path))
                .toList());
    }

    /** Refuses a theme's name that is another spelling of one of these. */
    static void requireDistinctTheme(String name, List<String> existing) {
        for (String other : existing) {
            if (CaseCollisions.sameName(name, other)) {
                throw new Refusal("The name " + CaseCollisions.describe(name, "the theme " + other));
            }
        }
    }

    private static boolean isOwn(Snapshot theme, RelativePath path) {
        ThemeFile file = theme.file(path.value());
        return file != null && file.theme().equals(theme.name());
    }
}
