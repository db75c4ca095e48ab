package dev.solstice.config;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import dev.solstice.storage.Folder;
import dev.solstice.storage.RelativePath;
import java.io.IOException;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;

/**
 * The file of an H2 database. H2 takes an empty file for a new database, and opens one that was cut short at whatever
 * older state is left in it, so Solstice examines the file first.
 *
 * @param base the path that the URL names, which has no extension
 */
public record H2File(Path base) {
    /** What a look at the file has found. */
    enum Condition {
        MISSING,
        EMPTY,
        DAMAGED,
        WHOLE,
        /** A running process has the file open, or it is encrypted. */
        UNKNOWN
    }

    private static final Pattern URL = Pattern.compile("jdbc:h2:(?:file:)?((?:[~./\\\\]|[A-Za-z]:[/\\\\])[^;]*).*");
    private static final int BLOCK_BYTES = 4096;

    /** A write that a crash or a full disk interrupts still ends with a whole sector. */
    private static final int SECTOR_BYTES = 512;

    /** Empty unless the JDBC URL names an H2 file on this machine. */
    public static Optional<H2File> of(String url) {
        Matcher matcher = URL.matcher(url);
        if (!matcher.matches()) {
            return Optional.empty();
        }
        String name = matcher.group(1);
        Path base = Path.of(name.startsWith("~") ? System.getProperty("user.home") + name.substring(1) : name);
        return Optional.of(new H2File(base.toAbsolutePath().normalize()));
    }

    /** The data file and those beside it, as far as they exist. Without them, H2 starts a new database. */
    public List<Path> files() {
        return Stream.of(data(), sibling(".trace.db"), sibling(".lock.db"), checkpoint())
                .filter(Files::exists)
                .toList();
    }

    /** The file that holds the tables. */
    public Path data() {
        return sibling(".mv.db");
    }

    Path sibling(String extension) {
        return Path.of(base + extension);
    }

    /** Reads the file, and never writes to it. */
    Condition examine(boolean encrypted) throws IOException {
        if (Files.notExists(data())) {
            return Condition.MISSING;
        }
        long size = Files.size(data());
        if (size == 0) {
            return Condition.EMPTY;
        }
        if (encrypted) {
            return Condition.UNKNOWN;
        }
        // A file that may not be read is reported as that, and not as damaged.
        data().getFileSystem().provider().checkAccess(data(), AccessMode.READ);
        try (MVStore store =
                new MVStore.Builder().fileName(data().toString()).readOnly().open()) {
            boolean whole = size % SECTOR_BYTES == 0
                    && store.getFileStore().lastChunkVersion() >= expectedVersion(store)
                    && endOfLiveChunks(store) <= size;
            return whole ? Condition.WHOLE : Condition.DAMAGED;
        } catch (MVStoreException e) {
            return switch (e.getErrorCode()) {
                case DataUtils.ERROR_FILE_LOCKED, DataUtils.ERROR_UNSUPPORTED_FORMAT -> Condition.UNKNOWN;
                default -> Condition.DAMAGED;
            };
        }
    }

    /** Notes beside the file that this version of it has reached the disk. */
    void noteCheckpoint(long created, long version) throws IOException {
        Folder.at(requireNonNull(base.getParent()))
                .write(
                        new RelativePath(checkpoint().getFileName().toString()),
                        (created + " " + version).getBytes(US_ASCII));
    }

    void forgetCheckpoint() throws IOException {
        Files.deleteIfExists(checkpoint());
    }

    /** The header names the last version only after a clean shutdown. After a kill, the checkpoint may know a later one. */
    private long expectedVersion(MVStore store) throws IOException {
        Map<String, Object> header = store.getStoreHeader();
        long version = DataUtils.readHexLong(header, "version", 0);
        if (header.containsKey("clean") || Files.notExists(checkpoint())) {
            return version;
        }
        Matcher noted = Pattern.compile(store.getFileStore().getCreationTime() + " (\\d{1,18})")
                .matcher(Files.readString(checkpoint(), ISO_8859_1));
        return noted.matches() ? Math.max(version, Long.parseLong(noted.group(1))) : version;
    }

    /** H2 itself looks for only the newest twenty chunks. */
    private static long endOfLiveChunks(MVStore store) {
        return store.getLayoutMap().entrySet().stream()
                .filter(entry -> entry.getKey().startsWith("chunk."))
                .map(entry -> DataUtils.parseMap(entry.getValue()))
                .filter(chunk -> DataUtils.readHexLong(chunk, "livePages", 1) > 0)
                .mapToLong(chunk -> BLOCK_BYTES
                        * (DataUtils.readHexLong(chunk, "block", 0) + DataUtils.readHexLong(chunk, "len", 0)))
                .max()
                .orElse(0);
    }

    private Path checkpoint() {
        return sibling(".checkpoint");
    }
}
