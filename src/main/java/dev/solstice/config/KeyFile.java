package dev.solstice.config;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.Optional;
import org.springframework.security.crypto.keygen.KeyGenerators;

/** The file that holds a site's encryption key. Solstice writes 64 hexadecimal digits, and an operator may write a phrase. */
record KeyFile(Path path) {
    static final String NAME = "storage/" + Secrets.KEY_FILE;

    private static final int KEY_BYTES = 32;

    /** True for what an interrupted write leaves: nothing, too few digits, or zero bytes. */
    static boolean isDamaged(String content) {
        return content.contains("\0") || (content.length() < 2 * KEY_BYTES && content.matches("[0-9a-f]*"));
    }

    /** Empty if there is no file. */
    Optional<String> read() {
        try {
            return Optional.of(Files.readString(path).strip());
        } catch (NoSuchFileException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw Refusal.disk(NAME + " cannot be read", e);
        }
    }

    /** The file appears whole or not at all, and only its owner can read it. Processes that race get the same key. */
    String create() {
        String key =
                HexFormat.of().formatHex(KeyGenerators.secureRandom(KEY_BYTES).generateKey());
        try {
            Path staged = Files.createTempFile(requireNonNull(path.getParent()), ".solstice-", ".tmp");
            try {
                publish(Files.writeString(staged, key, StandardOpenOption.WRITE, StandardOpenOption.SYNC));
            } finally {
                Files.deleteIfExists(staged);
            }
            return key;
        } catch (FileAlreadyExistsException anotherProcessWasFirst) {
            return read().orElseThrow(() -> Refusal.disk(NAME + " leads nowhere", anotherProcessWasFirst));
        } catch (IOException e) {
            throw Refusal.disk(NAME + " cannot be written", e);
        }
    }

    /** A link fails if the name is taken, where a rename could replace a key that another process has just begun to use. */
    private void publish(Path staged) throws IOException {
        try {
            Files.createLink(path, staged);
        } catch (FileSystemException | UnsupportedOperationException takenOrWithoutLinks) {
            Files.move(staged, path);
        }
    }
}
