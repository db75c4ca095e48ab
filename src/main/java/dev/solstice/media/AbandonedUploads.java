package dev.solstice.media;

import dev.solstice.storage.Folder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.util.FileSystemUtils;

/**
 * Deletes the files that were uploaded into a form that was never saved. A new upload has a marker beside it. After a
 * week the upload is deleted if nothing mentions it, and otherwise loses its marker and is never looked at again. So a
 * server that is started with the wrong database cannot delete a site's older uploads.
 */
@Component
@ConditionalOnWebApplication
class AbandonedUploads {
    static final String MARKER = ".unconfirmed";

    private static final Logger LOG = LoggerFactory.getLogger(AbandonedUploads.class);
    private static final Duration TIME_TO_SAVE = Duration.ofDays(7);

    private final Attachments attachments;
    private final UploadReferences references;

    AbandonedUploads(Attachments attachments, UploadReferences references) {
        this.attachments = attachments;
        this.references = references;
    }

    @Scheduled(initialDelay = 5, fixedDelay = 24 * 3600, timeUnit = TimeUnit.SECONDS)
    void sweep() {
        try {
            List<Path> due = dueFolders();
            if (due.isEmpty()) {
                return;
            }
            Set<String> abandoned = references.unmentioned(
                    due.stream().map(AbandonedUploads::name).toList());
            for (Path folder : due) {
                if (abandoned.contains(name(folder))) {
                    FileSystemUtils.deleteRecursively(folder);
                    LOG.info("Deleted the upload in {}, whose form was never saved", folder);
                } else {
                    Files.deleteIfExists(folder.resolve(MARKER));
                }
            }
        } catch (IOException | UncheckedIOException | SQLException e) {
            LOG.warn("Abandoned uploads are kept for another day: {}", e.toString());
        }
    }

    private List<Path> dueFolders() {
        long latest = Instant.now().minus(TIME_TO_SAVE).toEpochMilli();
        return Stream.of(attachments.root(), attachments.root().resolve(Attachments.OF_RECORDS))
                .flatMap(parent -> Folder.list(parent).stream())
                .filter(folder -> {
                    long marked = folder.resolve(MARKER).toFile().lastModified();
                    return marked > 0 && marked < latest;
                })
                .toList();
    }

    private static String name(Path folder) {
        return String.valueOf(folder.getFileName());
    }
}
