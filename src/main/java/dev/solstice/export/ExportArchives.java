package dev.solstice.export;

import dev.solstice.account.Actor;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.storage.Folder;
import dev.solstice.storage.RelativePath;
import dev.solstice.storage.StagingFolder;
import dev.solstice.theme.Website;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.springframework.stereotype.Service;
import tools.jackson.databind.json.JsonMapper;

/** The latest export of each site from the backend, as a ZIP file with its report. They are where every server can see them. */
@Service
public class ExportArchives {
    public record Archive(Path file, long size, Instant made, ExportReport report) {}

    private final SiteExport export;
    private final JsonMapper json;
    private final Path root;

    ExportArchives(SiteExport export, JsonMapper json, SolsticeProperties properties) {
        this.export = export;
        this.json = json;
        this.root = properties.storage("app/exports");
    }

    public void make(Actor actor, Website site, String baseUrl, SiteExport.Progress progress) throws IOException {
        try (StagingFolder staging = StagingFolder.in(root)) {
            Path work = staging.path();
            ExportReport report = export.export(actor, site, work.resolve("site"), baseUrl, progress);
            zip(Folder.at(work.resolve("site")), work.resolve("zip"));
            Files.move(work.resolve("zip"), root.resolve(site.code() + ".zip"), StandardCopyOption.ATOMIC_MOVE);
            Folder.at(root).write(new RelativePath(site.code() + ".json"), json.writeValueAsBytes(report));
        }
    }

    public Optional<Archive> latest(Website site) throws IOException {
        Path file = root.resolve(site.code() + ".zip");
        Path report = root.resolve(site.code() + ".json");
        return Files.exists(file) && Files.exists(report)
                ? Optional.of(new Archive(
                        file,
                        Files.size(file),
                        Files.getLastModifiedTime(file).toInstant(),
                        json.readValue(report, ExportReport.class)))
                : Optional.empty();
    }

    private static void zip(Folder folder, Path archive) throws IOException {
        Map<RelativePath, Path> files = new TreeMap<>();
        folder.walk(path -> false, (path, real) -> {}, (path, real, attributes) -> files.put(path, real));
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(archive)))) {
            for (Map.Entry<RelativePath, Path> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey().value()));
                Files.copy(file.getValue(), zip);
            }
        }
    }
}
