package dev.solstice.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.zaxxer.hikari.HikariDataSource;
import dev.solstice.testing.Commands;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.Lock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.core.env.Environment;

class WriterLockTest {
    @TempDir
    Path home;

    private Environment settings() {
        return new Home(home).settings(Map.of());
    }

    @Test
    void theLockFileOfOneUserCanBeLockedByAnother() throws Exception {
        Lock lock = WriterLock.of(Pools.urlOf(settings()));

        lock.lock();
        try {
            assertThat(Files.getPosixFilePermissions(home.resolve("storage/database.writer.lock")))
                    .contains(PosixFilePermission.OTHERS_WRITE);
        } finally {
            lock.unlock();
        }
    }

    @Test
    void aCommandWaitsForTheWriterBeforeIt() throws Exception {
        Lock lock = WriterLock.of(Pools.urlOf(settings()));
        FutureTask<String> command = new FutureTask<>(() -> Commands.run(home, "plugin:disable", "solstice.search"));
        Thread thread = new Thread(command);

        lock.lock();
        try {
            thread.start();
            await().until(() -> Arrays.toString(thread.getStackTrace()).contains("WriterLock.tryLock"));
            assertThat(command.isDone()).isFalse();
        } finally {
            lock.unlock();
        }

        assertThat(command.get()).isEqualTo("solstice.search: disabled\n");
    }

    @Test
    void aConnectionHoldsTheFileLockThatOtherProcessesSeeUntilItIsClosed() throws IOException, SQLException {
        try (HikariDataSource pool = Pools.open(settings());
                Connection connection = OneWriter.around(pool, settings()).getConnection();
                FileChannel file =
                        FileChannel.open(home.resolve("storage/database.writer.lock"), StandardOpenOption.WRITE)) {
            assertThatThrownBy(file::tryLock).isInstanceOf(OverlappingFileLockException.class);

            connection.close();

            assertThat(file.tryLock()).isNotNull();
        }
    }
}
