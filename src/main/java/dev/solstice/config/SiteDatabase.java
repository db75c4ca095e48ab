package dev.solstice.config;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.zaxxer.hikari.HikariDataSource;
import dev.solstice.storage.Folder;
import dev.solstice.storage.RelativePath;
import dev.solstice.value.Texts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.h2.api.ErrorCode;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** Opens a home's database, unless it is damaged, lost, or from a later version. A refused database is left as it was. */
public final class SiteDatabase {
    /** Under {@code storage}. It holds a hash of the address of the database that the home last used. */
    private static final String NOTE = "database.used";

    private static final String ACCEPT_LOSS = "solstice.accept-data-loss";

    private final Path storage;
    private final Environment settings;
    private final String url;
    private final Optional<H2File> h2;
    private final boolean acceptsLoss;
    private final Consumer<DataSource> furtherCheck;

    private SiteDatabase(Home home, Environment settings, Consumer<DataSource> furtherCheck) {
        this.storage = home.root().resolve("storage");
        this.settings = settings;
        this.url = Pools.urlOf(settings);
        this.h2 = H2File.of(url);
        this.acceptsLoss = Binder.get(settings).bind(ACCEPT_LOSS, Boolean.class).orElse(false);
        this.furtherCheck = furtherCheck;
    }

    /** Throws a {@link Refusal} that says what is wrong and what to do. A new home's database may be empty. */
    public static HikariDataSource open(Home home, Environment settings) {
        return open(home, settings, database -> {});
    }

    /** The further check may only read, and refuses by throwing. */
    public static HikariDataSource open(Home home, Environment settings, Consumer<DataSource> furtherCheck) {
        SiteDatabase site = new SiteDatabase(home, settings, furtherCheck);
        HikariDataSource pool = Pools.open(settings);
        // Another process cannot open an H2 file while this one examines it, so they take turns.
        Lock turn = WriterLock.of(site.url);
        turn.lock();
        try {
            site.check(pool);
            return pool;
        } catch (RuntimeException e) {
            pool.close();
            throw e;
        } finally {
            turn.unlock();
        }
    }

    /** Notes that the database holds this home's site, so that it is not taken for a new one if it is found empty. */
    public static void noteInUse(Home home, Environment settings) {
        SiteDatabase site = new SiteDatabase(home, settings, database -> {});
        try {
            if (!site.isNoted()) {
                Folder.at(site.storage)
                        .write(new RelativePath(NOTE), site.addressHash().getBytes(ISO_8859_1));
            }
        } catch (IOException e) {
            throw Refusal.disk("storage/" + NOTE + " cannot be written", e);
        }
    }

    private void check(DataSource pool) {
        try {
            if (h2.isPresent()) {
                checkFile(h2.get());
            }
            checkTables(pool);
        } catch (IOException e) {
            throw Refusal.disk(name() + " cannot be checked", e);
        }
    }

    private void checkFile(H2File file) throws IOException {
        switch (file.examine(Texts.upper(url).contains(";CIPHER="))) {
            case MISSING -> refuseIfUsed("is missing");
            case EMPTY -> refuseLoss("is empty");
            case DAMAGED -> refuseLoss("is damaged or cut short");
            case WHOLE -> checkReadOnly();
            case UNKNOWN -> {
                return;
            }
        }
        // An older copy may have taken the file's place, and its versions will be counted again from there.
        file.forgetCheckpoint();
    }

    /** H2 rewrites a file that it opens in the usual way, even if no statement changes anything. */
    private void checkReadOnly() throws IOException {
        String readOnly = url.replaceAll("(?i);(?:AUTO_SERVER\\w*|WRITE_DELAY|FILE_LOCK|ACCESS_MODE_DATA)=[^;]*", "")
                + ";ACCESS_MODE_DATA=r";
        try (Connection connection = DriverManager.getConnection(
                readOnly,
                settings.getProperty("spring.datasource.username"),
                settings.getProperty("spring.datasource.password"))) {
            checkTables(new SingleConnectionDataSource(connection, true));
        } catch (SQLException e) {
            if (e.getErrorCode() == ErrorCode.FILE_CORRUPTED_1) {
                refuseLoss("is damaged");
            }
            LoggerFactory.getLogger(SiteDatabase.class).debug("{} must be recovered before it is read", name(), e);
        }
    }

    private void checkTables(DataSource database) throws IOException {
        Schema core = Schema.ofCore(database);
        if (core.isFromLaterVersion()) {
            throw Refusal.laterDatabase();
        }
        if (core.migrations().stream().noneMatch(Schema.Migration::applied)) {
            refuseIfUsed("holds no site");
        }
        furtherCheck.accept(database);
    }

    /** Whoever names another database server means to leave the old one, but H2 is also what a forgotten setting gives. */
    private void refuseIfUsed(String finding) throws IOException {
        if (url.startsWith("jdbc:h2:mem:")) {
            return;
        }
        if (h2.isPresent() ? hasHadASite() : isNoted()) {
            refuseLoss(finding + ", though this home has had a site. Check SPRING_DATASOURCE_URL");
        }
    }

    private void refuseLoss(String finding) {
        if (!acceptsLoss) {
            throw new Refusal(name() + " " + finding + ". Nothing was changed. " + Refusal.HOW_TO_RESTORE
                    + " To go on without what is lost, run once with SOLSTICE_ACCEPT_DATA_LOSS=true.");
        }
    }

    /** A home from before the note is known by what a running site leaves in its storage. */
    private boolean hasHadASite() {
        return Stream.of(NOTE, "cache", "plugins").anyMatch(this::isStored)
                || (isStored(Secrets.KEY_FILE) && isStored("app"));
    }

    private boolean isStored(String name) {
        return Files.exists(storage.resolve(name));
    }

    private boolean isNoted() throws IOException {
        return isStored(NOTE)
                && Files.readString(storage.resolve(NOTE), ISO_8859_1).equals(addressHash());
    }

    /** The URL's options are left out, since a new password does not make another database. */
    private String addressHash() {
        return Database.key(url.replaceFirst("[?;].*", ""));
    }

    private String name() {
        return h2.map(file -> "The database " + file.data()).orElse("The database");
    }
}
