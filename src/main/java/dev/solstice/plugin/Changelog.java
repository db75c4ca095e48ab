package dev.solstice.plugin;

import dev.solstice.config.Plugin;
import dev.solstice.config.Refusal;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import java.util.Comparator;
import java.util.List;
import org.flywaydb.core.api.MigrationVersion;

/** A plugin's {@code updates/version.yaml}, oldest first. The last entry is the plugin's version. */
public record Changelog(List<Release> releases) {
    static final String FILE = "updates/version.yaml";

    private static final String IMPORTANT = "!!!";

    /** It is important if a note starts with {@code !!!}. The notes are without that. */
    public record Release(MigrationVersion version, List<String> notes, boolean important) {}

    public static Changelog of(Plugin plugin) {
        return new Changelog(plugin.yaml(FILE).stream()
                .map(entry -> release(plugin, entry))
                .sorted(Comparator.comparing(Release::version))
                .toList());
    }

    private static Release release(Plugin plugin, PhpArray.Entry entry) {
        String version = entry.key().toString().replaceFirst("^v", "");
        if (!version.matches("\\d{1,9}\\.\\d{1,9}\\.\\d{1,9}")) {
            throw new Refusal(plugin.locate(FILE) + ": a version has three numbers, such as 1.0.0, and \"" + version
                    + "\" has not.");
        }
        List<String> notes =
                Values.wrap(entry.value()).values().stream().map(Values::toText).toList();
        return new Release(
                MigrationVersion.fromVersion(version),
                notes.stream()
                        .map(note -> note.replaceFirst("^" + IMPORTANT, "").strip())
                        .toList(),
                notes.stream().anyMatch(note -> note.startsWith(IMPORTANT)));
    }

    /** Without a changelog it is 1.0.0. */
    public String version() {
        return releases.isEmpty()
                ? "1.0.0"
                : releases.get(releases.size() - 1).version().getVersion();
    }

    public List<Release> since(String installed) {
        return releases.stream()
                .filter(release -> installed.isEmpty() || release.version().isNewerThan(installed))
                .toList();
    }

    /** Whether coming from the installed version is a major step, or passes an important release. */
    boolean needsConfirmation(String installed) {
        return !installed.isEmpty()
                && since(installed).stream()
                        .anyMatch(release ->
                                release.important() || release.version().isMajorNewerThan(installed));
    }

    /** The last version that does without a migration, or an empty string. */
    String before(MigrationVersion migration) {
        MigrationVersion owner =
                MigrationVersion.fromVersion(migration.getVersion().replaceFirst("^(\\d+\\.\\d+\\.\\d+)\\..*", "$1"));
        return releases.stream()
                .map(Release::version)
                .filter(version -> version.compareTo(owner) < 0)
                .reduce((older, newer) -> newer)
                .map(MigrationVersion::getVersion)
                .orElse("");
    }
}
