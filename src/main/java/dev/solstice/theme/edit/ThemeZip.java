package dev.solstice.theme.edit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.solstice.storage.StagingFolder;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.ThemeFile;
import dev.solstice.value.PhpArray;
import dev.solstice.value.format.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a theme as a ZIP file. Its files are all in one folder, and its saved settings may be among them. */
public final class ThemeZip {
    /** Beside the manifest, but no file of the theme. */
    static final String SETTINGS = "solstice-settings.json";

    private ThemeZip() {}

    /**
     * Writes the theme's own files as visitors get them, so with its edits in the database, but not what it inherits. The
     * stream is closed only on success, because closing it would make a part of the theme a valid archive.
     */
    public static void write(Snapshot theme, PhpArray settings, OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        for (ThemeFile file : theme.filesToCopy()) {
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
        zip.close();
    }

    /** Writes a new file, which appears whole or not at all. */
    public static void write(Snapshot theme, PhpArray settings, Path file) throws IOException {
        try (StagingFolder staging =
                StagingFolder.in(requireNonNull(file.toAbsolutePath().getParent()))) {
            Path staged = staging.path().resolve("theme.zip");
            try (OutputStream out = Files.newOutputStream(staged)) {
                write(theme, settings, out);
            }
            Files.move(staged, file);
        }
    }
}
