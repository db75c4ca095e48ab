package dev.solstice.theme;

import dev.solstice.storage.IoErrors;
import java.io.IOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Tells listeners what the system says has changed in their folders. Only under the lock of {@link Themes}. */
@Component
class FolderEvents implements AutoCloseable {
    /** Gets the name of an entry, or null if anything may have changed. */
    interface Listener {
        void changed(@Nullable String name);
    }

    private static final Logger LOG = LoggerFactory.getLogger(FolderEvents.class);

    private final @Nullable WatchService service = open();

    /** By the name of each one's theme and folder, since links can put one folder in several places. */
    private final Map<WatchKey, Map<String, Listener>> listeners = new HashMap<>();

    private static @Nullable WatchService open() {
        try {
            return FileSystems.getDefault().newWatchService();
        } catch (IOException e) {
            LOG.warn("File events are not available, so themes are only polled: {}", IoErrors.describe(e));
            return null;
        }
    }

    /** Replaces the listener of that name. False if the folder cannot be watched. */
    boolean watch(Path folder, String name, Listener listener) {
        if (service == null) {
            return false;
        }
        try {
            WatchKey key = folder.register(
                    service,
                    StandardWatchEventKinds.ENTRY_CREATE,
                    StandardWatchEventKinds.ENTRY_DELETE,
                    StandardWatchEventKinds.ENTRY_MODIFY);
            listeners.computeIfAbsent(key, unused -> new HashMap<>()).put(name, listener);
            return true;
        } catch (IOException | ClosedWatchServiceException e) {
            return false;
        }
    }

    /** Hands over the events that have come since the last call. */
    void deliver() {
        WatchKey key;
        while (service != null && (key = service.poll()) != null) {
            Collection<Listener> interested =
                    listeners.getOrDefault(key, Map.of()).values();
            key.pollEvents()
                    .forEach(event -> interested.forEach(listener -> listener.changed(
                            event.context() == null ? null : event.context().toString())));
            if (!key.reset()) {
                listeners.remove(key);
            }
        }
    }

    @Override
    public void close() throws IOException {
        if (service != null) {
            service.close();
        }
    }
}
