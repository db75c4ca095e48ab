package dev.solstice.config;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Tells whether a server is running in a home. The system lets go of the lock however the process ends. */
public record HomeLock(Home home) {
    /** Any number of servers can hold it. */
    public void holdWhile(Runnable serving) {
        try (FileChannel channel = FileChannel.open(
                file(), StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            channel.lock(0, Long.MAX_VALUE, true);
            serving.run();
        } catch (IOException e) {
            throw Refusal.disk(file() + " cannot be locked", e);
        }
    }

    public boolean isHeld() {
        try (FileChannel channel = FileChannel.open(file(), StandardOpenOption.WRITE)) {
            return channel.tryLock() == null;
        } catch (NoSuchFileException neverServed) {
            return false;
        } catch (IOException e) {
            throw Refusal.disk(file() + " cannot be locked", e);
        }
    }

    private Path file() {
        return home.root().resolve("storage/server.lock");
    }
}
