package dev.solstice.config;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import javax.sql.DataSource;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.FileStore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.core.env.Environment;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/**
 * Forces H2's file to the disk after a change, and notes which version that was. The file of a server that was killed
 * does not say how long it should be, so only this note lets {@link H2File} tell that its end is missing.
 */
@Component
@ConditionalOnWebApplication
class H2Checkpoints {
    private static final Logger LOG = LoggerFactory.getLogger(H2Checkpoints.class);

    private final DataSource database;
    private final Optional<H2File> file;
    private long notedVersion;

    H2Checkpoints(DataSource database, Environment settings) {
        this.database = database;
        this.file = H2File.of(Pools.urlOf(settings));
    }

    @Scheduled(fixedDelay = 1000)
    void check() {
        file.ifPresent(this::checkpoint);
    }

    private void checkpoint(H2File h2) {
        try (Connection connection = database.getConnection()) {
            // The session is a remote one while another process has the file open.
            if (connection.unwrap(JdbcConnection.class).getSession() instanceof SessionLocal session) {
                FileStore<?> store =
                        session.getDatabase().getStore().getMvStore().getFileStore();
                long version = store.lastChunkVersion();
                if (version != notedVersion) {
                    store.sync();
                    h2.noteCheckpoint(store.getCreationTime(), version);
                    notedVersion = version;
                }
            }
        } catch (SQLException | IOException e) {
            LOG.debug("The checkpoint of {} will be tried again", h2.data(), e);
        }
    }
}
