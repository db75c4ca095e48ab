package dev.solstice.theme;

import dev.solstice.storage.IoErrors;
import java.io.IOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Counts the changes that the operating system reports in theme folders. It only ever hurries a scan along. */
@Component
class FolderEvents implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(FolderEvents.class);

    private final @Nullable WatchService service = open();
    private long count;

    private static @Nullable WatchService open() {
        try {
            return FileSystems.getDefault().newWatchService();
        } catch (IOException e) {
            LOG.warn("File events are not available, so themes are only polled: {}", IoErrors.describe(e));
            return null;
        }
    }

    /** Returns false if the folder cannot be watched. */
    boolean watch(Path folder) {
        if (service == null) {
            return false;
        }
        try {
            folder.register(
                    service,
                    StandardWatchEventKinds.ENTRY_CREATE,
                    StandardWatchEventKinds.ENTRY_DELETE,
                    StandardWatchEventKinds.ENTRY_MODIFY);
            return true;
        } catch (IOException | ClosedWatchServiceException e) {
            return false;
        }
    }

    /** A number that grows whenever something has changed in any watched folder. */
    synchronized long count() {
        WatchKey key;
        while (service != null && (key = service.poll()) != null) {
            key.pollEvents();
            key.reset();
            count++;
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        if (service != null) {
            service.close();
        }
    }
}
