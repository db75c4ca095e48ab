package dev.solstice.config;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.CannotAcquireLockException;

/**
 * The turn to write to an H2 file, which one thread of one process has at a time: see {@link Transactions}. It is
 * reentrant. Threads queue for a lock in memory, and the first of them locks a file beside the database, which the system
 * unlocks however the process ends.
 */
final class WriterLock implements Lock {
    /** A process can lock a file only once, so all its users share one instance. */
    private static final Map<Path, WriterLock> BY_FILE = new ConcurrentHashMap<>();

    private static final Duration LONGEST_WAIT = Duration.ofMinutes(5);

    private final ReentrantLock threads = new ReentrantLock(true);
    private final Path file;
    private @Nullable FileChannel lockedFile;

    private WriterLock(Path file) {
        this.file = file;
    }

    /** A database that is not an H2 file gets a new lock, which no other process knows of. */
    static Lock of(String url) {
        return H2File.of(url).<Lock>map(WriterLock::of).orElseGet(() -> new ReentrantLock(true));
    }

    private static WriterLock of(H2File database) {
        Path file = database.sibling(".writer.lock");
        Path folder = requireNonNull(file.getParent());
        try {
            Path real = (Files.isDirectory(folder) ? folder : Files.createDirectories(folder)).toRealPath();
            return BY_FILE.computeIfAbsent(real.resolve(file.getFileName()), WriterLock::new);
        } catch (IOException e) {
            throw Refusal.disk("The database's folder " + folder + " cannot be used", e);
        }
    }

    @Override
    public void lock() {
        boolean interrupted = false;
        while (true) {
            try {
                lockInterruptibly();
                break;
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Gives up on a holder that is stuck, such as a command that was suspended. */
    @Override
    public void lockInterruptibly() throws InterruptedException {
        if (!tryLock(LONGEST_WAIT.toNanos(), TimeUnit.NANOSECONDS)) {
            throw new CannotAcquireLockException("Another server or command has been writing to the database for "
                    + LONGEST_WAIT.toMinutes() + " minutes.");
        }
    }

    @Override
    public boolean tryLock() {
        try {
            return tryLock(0, TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    @Override
    public boolean tryLock(long time, TimeUnit unit) throws InterruptedException {
        long deadline = System.nanoTime() + unit.toNanos(time);
        if (!threads.tryLock(time, unit)) {
            return false;
        }
        try {
            return lockedFile != null || lockFile(deadline);
        } catch (IOException e) {
            throw Refusal.disk(file + " cannot be locked", e);
        } finally {
            if (lockedFile == null) {
                threads.unlock();
            }
        }
    }

    @Override
    public void unlock() {
        try {
            if (threads.getHoldCount() == 1) {
                FileChannel channel = requireNonNull(lockedFile);
                lockedFile = null;
                channel.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            threads.unlock();
        }
    }

    @Override
    public Condition newCondition() {
        throw new UnsupportedOperationException("A lock that processes share has no conditions");
    }

    /** It polls, because a wait for a file lock cannot be given a time limit. */
    private boolean lockFile(long deadline) throws IOException, InterruptedException {
        createForEveryUser();
        FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            while (channel.tryLock() == null) {
                if (System.nanoTime() - deadline >= 0) {
                    return false;
                }
                Thread.sleep(1);
            }
            lockedFile = channel;
            return true;
        } finally {
            if (lockedFile == null) {
                channel.close();
            }
        }
    }

    /** A backup that root runs must not leave a file that the server's user cannot lock. The folder limits who gets here. */
    private void createForEveryUser() throws IOException {
        if (Files.exists(file)) {
            return;
        }
        try {
            Home.restrict(Files.createFile(file), "rw-rw-rw-");
        } catch (FileAlreadyExistsException anotherProcessWasFirst) {
            // That process sets the permissions.
        }
    }
}
