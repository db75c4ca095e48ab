package dev.solstice.config;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file that is in a home while a restore changes it, so that half a site is not taken for a whole or a new one. */
public record RestoreMarker(Home home) {
    public boolean exists() {
        return Files.exists(file());
    }

    /** True if a restore into the database at this URL has not finished. */
    public boolean existsFor(String url) throws IOException {
        return exists() && Files.readString(file()).equals(Database.key(url));
    }

    public void create(String url) throws IOException {
        Files.writeString(file(), Database.key(url), CREATE, TRUNCATE_EXISTING, SYNC);
    }

    public void delete() throws IOException {
        Files.deleteIfExists(file());
    }

    /** Throws a {@link Refusal} if a restore is running or was interrupted. */
    public void requireAbsent() {
        if (exists()) {
            throw new Refusal(
                    "A restore into " + home.root() + " is running, or was interrupted. Run restore FILE --force"
                            + " again. If a site was being replaced, it is in the folder replaced-DATE.");
        }
    }

    private Path file() {
        return home.root().resolve(".solstice-restoring");
    }
}
