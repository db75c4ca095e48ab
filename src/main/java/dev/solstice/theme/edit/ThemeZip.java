package dev.solstice.theme.edit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.solstice.config.Refusal;
import dev.solstice.storage.IoErrors;
import dev.solstice.storage.RelativePath;
import dev.solstice.storage.StagingFolder;
import dev.solstice.template.SourceText;
import dev.solstice.theme.Manifest;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.ThemeFile;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.format.Json;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** A theme as a ZIP file. Its files are at the top or all in one folder, and its saved settings may be among them. */
public final class ThemeZip {
    /** Beside the manifest, but no file of the theme. */
    static final String SETTINGS = "solstice-settings.json";

    private static final Set<String> MARKS = Set.of(Manifest.YAML, Manifest.JSON, "pages");
    private static final int LARGEST_SETTINGS = 8 << 20;

    private ThemeZip() {}

    /** The theme's own files as visitors get them, so with its edits in the database, but not what it inherits. */
    public static void write(Snapshot theme, PhpArray settings, OutputStream out) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (ThemeFile file : theme.ownFiles()) {
                if (!file.path().value().equals(SETTINGS)) {
                    zip.putNextEntry(new ZipEntry(theme.name() + "/" + file.path()));
                    try (InputStream content = theme.open(file)) {
                        content.transferTo(zip);
                    }
                }
            }
            if (!settings.isEmpty()) {
                zip.putNextEntry(new ZipEntry(theme.name() + "/" + SETTINGS));
                zip.write(Json.encode(settings, Json.PRETTY_PRINT).getBytes(UTF_8));
            }
        }
    }

    /** Writes a new file, which appears whole or not at all. */
    public static void write(Snapshot theme, PhpArray settings, Path file) throws IOException {
        try (StagingFolder staging =
                StagingFolder.in(requireNonNull(file.toAbsolutePath().getParent()))) {
            Path staged = staging.path().resolve("theme.zip");
            write(theme, settings, Files.newOutputStream(staged));
            Files.move(staged, file);
        }
    }

    /** Puts the theme's files into the staging folder, and gives the settings. */
    static PhpArray unpack(Path archive, Staging staging, int mostEntries) throws IOException {
        // A name that is not marked as UTF-8 often is all the same, which pathOf sorts out.
        try (ZipFile zip = new ZipFile(archive.toFile(), ISO_8859_1)) {
            if (zip.size() > mostEntries) {
                throw new Refusal(
                        Refusal.Reason.TOO_LARGE,
                        "The archive has more than the limit of " + mostEntries + " entries.");
            }
            List<? extends ZipEntry> entries =
                    zip.stream().filter(entry -> !isClutter(pathOf(entry))).toList();
            String top = topFolder(entries.stream().map(ThemeZip::pathOf).toList());
            PhpArray settings = PhpArray.EMPTY;
            for (ZipEntry entry : entries) {
                if (pathOf(entry).startsWith(top)) {
                    RelativePath path = Refusal.path(pathOf(entry).substring(top.length()));
                    try (InputStream content = zip.getInputStream(entry)) {
                        if (path.value().equals(SETTINGS)) {
                            settings = Values.wrap(Json.decode(SourceText.of(content.readNBytes(LARGEST_SETTINGS))
                                    .text()));
                        } else {
                            staging.add(path, content);
                        }
                    }
                }
            }
            return settings;
        } catch (ZipException | EOFException e) {
            throw new Refusal("That is not a ZIP file that can be read: " + IoErrors.describe(e) + ".", e);
        } catch (Json.Malformed e) {
            throw new Refusal(SETTINGS + " is not valid JSON: " + e.getMessage(), e);
        }
    }

    private static String pathOf(ZipEntry entry) {
        String name = entry.getName();
        String text = ISO_8859_1.newEncoder().canEncode(name)
                ? SourceText.of(name.getBytes(ISO_8859_1)).text()
                : name;
        String path = text.replace('\\', '/').replaceFirst("^\\./", "");
        if (path.startsWith("/") || List.of(path.split("/", -1)).contains("..")) {
            throw new Refusal("The archive has an entry that leads out of its folder: " + Texts.abbreviate(path));
        }
        return path;
    }

    private static boolean isClutter(String path) {
        return Arrays.stream(path.split("/", -1))
                .anyMatch(name -> name.isEmpty()
                        || name.startsWith(".")
                        || name.equals("__MACOSX")
                        || name.equals("node_modules"));
    }

    /** Empty, or the name of the one folder that holds a theme with a slash after it. */
    private static String topFolder(List<String> paths) {
        Set<String> tops = new TreeSet<>();
        for (String path : paths) {
            String[] names = path.split("/", 3);
            if (MARKS.contains(names[0])) {
                return "";
            }
            if (names.length > 1 && MARKS.contains(names[1])) {
                tops.add(names[0] + "/");
            }
        }
        if (tops.size() != 1) {
            throw new Refusal(
                    tops.isEmpty()
                            ? "The archive holds no theme: it has no theme.yaml, theme.json or pages folder."
                            : "The archive holds several themes: " + String.join(", ", tops));
        }
        return tops.iterator().next();
    }
}
