package dev.solstice.theme.edit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.solstice.account.Actor;
import dev.solstice.account.Permission;
import dev.solstice.config.BundledFiles;
import dev.solstice.config.Refusal;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.CodePages;
import dev.solstice.template.SourceText;
import dev.solstice.template.YamlWriter;
import dev.solstice.theme.Manifest;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.SourceFile;
import dev.solstice.theme.ThemeFile;
import dev.solstice.theme.Themes;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Makes whole themes: new ones, children, copies and imports. A theme appears with all its files or not at all. */
@Service
public class ThemeInstaller {
    /** The notes are sentences about what was left out of the archive, and what had to be guessed. */
    public record Imported(Snapshot theme, List<String> notes) {}

    /** Fills a staging folder, and gives the theme's settings. */
    private interface Source {
        PhpArray stage(Staging staging) throws IOException;
    }

    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][\\w.-]{0,99}");

    private final Themes themes;
    private final Commits commits;
    private final EditRules rules;
    private final ThemeSettings settings;
    private final SolsticeProperties properties;

    ThemeInstaller(
            Themes themes, Commits commits, EditRules rules, ThemeSettings settings, SolsticeProperties properties) {
        this.themes = themes;
        this.commits = commits;
        this.rules = rules;
        this.settings = settings;
        this.properties = properties;
    }

    /** The name that a theme from this file gets unless another is chosen. */
    public static String nameFor(String archiveName) {
        return archiveName
                .replaceFirst("(?i)\\.zip$", "")
                .replaceAll("[^\\w.-]+", "-")
                .replaceAll("^[\\W_]+|-+$", "");
    }

    /** A child gets only a manifest and its parent's settings. Any other gets a layout, a home page, error pages and a style sheet. */
    public Snapshot create(Actor actor, String name, @Nullable String parent) {
        return install(actor, name, staging -> {
            String manifest = YamlWriter.set("", "name", titleOf(name));
            if (parent == null) {
                for (Map.Entry<RelativePath, byte[]> file :
                        BundledFiles.under("scaffold").entrySet()) {
                    staging.add(file.getKey(), file.getValue());
                }
            } else {
                manifest = YamlWriter.set(
                        manifest, "parent", themes.require(parent).name());
            }
            staging.add(new RelativePath(Manifest.YAML), manifest.getBytes(UTF_8));
            return parent == null ? PhpArray.EMPTY : settings.saved(parent).values();
        });
    }

    public Snapshot duplicate(Actor actor, String original, String name) {
        return install(actor, name, staging -> {
            Snapshot theme = themes.require(original);
            for (ThemeFile file : theme.filesToCopy()) {
                Optional<SourceText> manifest = retitled(theme.manifest(), file, name);
                if (manifest.isPresent()) {
                    staging.add(file.path(), manifest.get().bytes());
                } else {
                    try (InputStream content = theme.open(file)) {
                        staging.add(file.path(), content);
                    }
                }
            }
            return settings.saved(original).values();
        });
    }

    /** Like {@link #importArchive}, with a guessed code page and without the notes. */
    public Snapshot unpack(Actor actor, String name, Path archive) {
        return importArchive(actor, name, archive, "").theme();
    }

    /**
     * Makes a theme from a ZIP file, which has its files at the top or all in one folder.
     *
     * @param namesEncoding the code page of the entries' names that are not Unicode, or empty to have it guessed
     */
    public Imported importArchive(Actor actor, String name, Path archive, String namesEncoding) {
        Charset codePage = namesEncoding.isBlank()
                ? null
                : CodePages.find(namesEncoding)
                        .orElseThrow(() -> new Refusal(CodePages.describeUnknown(namesEncoding) + "."));
        ThemeUnpacker unpacker =
                new ThemeUnpacker(archive, codePage, properties.limits().archiveEntries());
        Snapshot theme = install(actor, name, unpacker::unpackInto);
        return new Imported(theme, unpacker.notes());
    }

    private Snapshot install(Actor actor, String name, Source source) {
        actor.require(Permission.THEMES);
        if (!NAME.matcher(name).matches()) {
            throw new Refusal(
                    "A theme's name is up to 100 letters, digits, dots, dashes and underscores, and starts with a letter or digit.");
        }
        requireFree(name);
        Path folder = properties.themeFolders().get(0);
        try (Staging staging = new Staging(
                properties.databaseTemplates() ? properties.storage("staging") : folder, properties.limits())) {
            PhpArray values = source.stage(staging);
            staging.files().stream()
                    .filter(ThemeWriter::isEditable)
                    .forEach(path -> rules.authorise(
                            actor,
                            path,
                            Optional.empty(),
                            SourceFile.isSource(path) ? Optional.of(staging.read(path)) : Optional.empty()));
            commits.commit(actor, name, () -> {
                requireFree(name);
                return properties.databaseTemplates()
                        ? new Plan.Apply(edits(staging, staging.files(), Edit.Place.ROW))
                        : new Plan.Apply(
                                edits(
                                        staging,
                                        staging.files().stream()
                                                .filter(SourceFile::isSource)
                                                .toList(),
                                        Edit.Place.HISTORY_ONLY),
                                () -> staging.moveTo(folder.resolve(name)));
            });
            settings.replace(name, values);
        } catch (IOException e) {
            throw Refusal.disk("The theme " + name + " could not be made", e);
        }
        return themes.require(name);
    }

    /** Empty if the file is not the manifest, or if that cannot be changed safely. The copy then keeps the original's title. */
    private static Optional<SourceText> retitled(Manifest manifest, ThemeFile file, String name) {
        if (!file.path().equals(ThemeProperties.pathOf(manifest))
                || manifest.problem().isPresent()) {
            return Optional.empty();
        }
        return Optional.of(ThemeProperties.edited(manifest, PhpArray.EMPTY.with("name", titleOf(name))))
                .filter(edited -> !edited.overwritesGuess());
    }

    /** Each file is read when its turn comes, since all of them together may not fit in memory. */
    private static List<Edit> edits(Staging staging, List<RelativePath> paths, Edit.Place place) {
        return new AbstractList<>() {
            @Override
            public Edit get(int index) {
                RelativePath path = paths.get(index);
                return new Edit(
                        path,
                        place,
                        Optional.empty(),
                        Optional.of(staging.read(path)),
                        ThemeFile.ABSENT,
                        Revision.Action.IMPORT,
                        "");
            }

            @Override
            public int size() {
                return paths.size();
            }
        };
    }

    private void requireFree(String name) {
        if (themes.reload(name).isPresent()) {
            throw new Refusal("The theme " + name + " already exists. Choose another name.");
        }
        NewPaths.requireDistinctTheme(name, themes.names());
    }

    private static String titleOf(String name) {
        return Texts.upperFirst(name.replace('-', ' ').replace('_', ' '));
    }
}
