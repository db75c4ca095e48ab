package dev.solstice.theme;

import dev.solstice.account.Actor;
import dev.solstice.account.Permission;
import dev.solstice.config.Refusal;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.storage.Folder;
import dev.solstice.storage.IoErrors;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.LineEnds;
import dev.solstice.template.Problem;
import dev.solstice.template.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.springframework.stereotype.Service;
import org.springframework.util.FileSystemUtils;

/**
 * The one way to change a theme. Each change is checked for permission, syntax and conflict, is written atomically, and
 * is what visitors see by the time the call returns. Changes run one at a time, so the conflict check cannot be outrun.
 */
@Service
public class ThemeWriter {
    /** The hash to pass when the file is expected not to exist. */
    public static final String ABSENT = "";

    private static final Pattern THEME_NAME = Pattern.compile("[A-Za-z0-9][\\w.-]{0,99}");

    @FunctionalInterface
    private interface Change {
        WriteResult apply(Snapshot theme) throws IOException;
    }

    private final Themes themes;
    private final ActiveTheme active;
    private final SourceReader reader;
    private final SolsticeProperties properties;

    ThemeWriter(Themes themes, ActiveTheme active, SourceReader reader, SolsticeProperties properties) {
        this.themes = themes;
        this.active = active;
        this.reader = reader;
        this.properties = properties;
    }

    /**
     * Creates or replaces a template. If the theme only inherits it, this makes the theme's own override.
     *
     * @param expectedHash that of the content which the change was based on, or {@link #ABSENT}
     */
    public WriteResult save(Actor actor, String themeName, RelativePath path, SourceText content, String expectedHash) {
        return change(actor, themeName, path, expectedHash, theme -> {
            ThemeTemplate draft = reader.draft(themeName, path, content).template();
            Optional<Problem> partlyRead =
                    theme.template(path).flatMap(current -> current.file().unreadable());
            if (partlyRead.isPresent()) {
                throw new Refusal(partlyRead.get() + ", so it cannot be edited here.");
            }
            if (!codeOf(Optional.of(draft)).equals(codeOf(theme.template(path)))) {
                actor.require(Permission.CODE);
            }
            if (!draft.errors().isEmpty()) {
                return new WriteResult.Invalid(draft.errors());
            }
            theme.folder().write(path, content.bytes());
            return done(themeName);
        });
    }

    public WriteResult rename(Actor actor, String themeName, RelativePath from, RelativePath to, String expectedHash) {
        return change(actor, themeName, from, expectedHash, theme -> {
            requireOwn(theme, from, "renamed");
            if (kindOf(to) != kindOf(from)) {
                throw new Refusal("A " + kindOf(from).noun() + " must stay in "
                        + kindOf(from).folder() + "/.");
            }
            if (theme.file(to.value()) != null) {
                throw new Refusal(to + " already exists.");
            }
            theme.folder().move(from, to);
            return done(themeName);
        });
    }

    /** Deletes the theme's own file. Any that it overrode shows again. */
    public WriteResult delete(Actor actor, String themeName, RelativePath path, String expectedHash) {
        return change(actor, themeName, path, expectedHash, theme -> {
            requireOwn(theme, path, "deleted");
            theme.folder().delete(path);
            return done(themeName);
        });
    }

    /** Creates a theme in the first theme folder. It appears whole or not at all. */
    public synchronized Snapshot createTheme(Actor actor, String name, Map<RelativePath, byte[]> files) {
        actor.require(Permission.THEMES);
        if (!THEME_NAME.matcher(name).matches()) {
            throw new Refusal(
                    "A theme's name is up to 100 letters, digits, dots, dashes and underscores, and starts with a letter or digit.");
        }
        if (themes.reload(name).isPresent()) {
            throw new Refusal("The theme " + name + " already exists.");
        }
        Path root = properties.themeFolders().get(0);
        Path staging = root.resolve(".solstice-" + UUID.randomUUID());
        try {
            Folder folder = Folder.at(Files.createDirectories(staging));
            for (Map.Entry<RelativePath, byte[]> file : files.entrySet()) {
                folder.write(file.getKey(), file.getValue());
            }
            Files.move(staging, root.resolve(name));
        } catch (IOException e) {
            FileSystemUtils.deleteRecursively(staging.toFile());
            throw new Refusal("The theme could not be created in " + root + ": " + IoErrors.describe(e) + ".", e);
        }
        return done(name).theme();
    }

    private synchronized WriteResult change(
            Actor actor, String themeName, RelativePath path, String expectedHash, Change change) {
        try {
            actor.require(kindOf(path).permission());
            Snapshot theme = themes.require(themeName);
            Optional<ThemeTemplate> current = theme.template(path);
            if (!current.map(template -> template.file().source().hash())
                    .orElse(ABSENT)
                    .equals(expectedHash)) {
                return new WriteResult.Conflict(current);
            }
            return change.apply(theme);
        } catch (Refusal refusal) {
            return new WriteResult.Refused(String.valueOf(refusal.getMessage()));
        } catch (IOException e) {
            return new WriteResult.Refused(path + " could not be written: " + IoErrors.describe(e) + ".");
        }
    }

    private WriteResult.Done done(String themeName) {
        Snapshot theme = themes.require(themeName);
        active.refresh();
        return new WriteResult.Done(theme);
    }

    private static TemplateKind kindOf(RelativePath path) {
        return TemplateKind.of(path)
                .orElseThrow(
                        () -> new Refusal(
                                path
                                        + " is not a template. Pages, layouts and partials end in .htm, and content files in .htm, .txt or .md."));
    }

    private static String codeOf(Optional<ThemeTemplate> template) {
        return template.map(found ->
                        LineEnds.toUnix(found.document().code().trimmed().text()))
                .orElse("");
    }

    private static void requireOwn(Snapshot theme, RelativePath path, String verb) {
        ThemeFile file = theme.file(path.value());
        if (file == null) {
            throw new Refusal(path + " does not exist.");
        }
        if (!file.theme().equals(theme.name())) {
            throw new Refusal(path + " is inherited from " + file.theme() + ", and can be " + verb + " only there.");
        }
    }
}
