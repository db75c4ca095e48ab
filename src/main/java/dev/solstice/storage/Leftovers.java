package dev.solstice.storage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.util.FileSystemUtils;

/**
 * Removes the staging folders and temporary files that killed processes left behind. It is safe while other processes
 * work in the same folders. What cannot be removed is logged, and never stops the caller.
 */
public final class Leftovers {
    private static final Logger LOG = LoggerFactory.getLogger(Leftovers.class);

    private static final Pattern STAGING = Pattern.compile(
            "(" + Pattern.quote(StagingFolder.PREFIX) + ".+?)(?:" + Pattern.quote(StagingFolder.LOCK_SUFFIX) + ")?");

    /** Temporary files, and the staging folders of exports and plugins as the first release named them. */
    private static final Pattern UNLOCKED = Pattern.compile("\\.solstice-.*\\.tmp|\\.(?:export|staged)\\d{6,}");

    /** Something without a lock is abandoned when nothing has been written to it for this long. */
    private static final Duration LONGEST_PAUSE = Duration.ofHours(1);

    private Leftovers() {}

    /** Removes those that are directly in the folder. */
    public static void removeFrom(Path folder) {
        entriesOf(folder).forEach(Leftovers::removeIfAbandoned);
    }

    /** Removes those at any depth. Links, hidden folders and {@code node_modules} are not entered. */
    public static void removeBelow(Path folder) {
        for (Path entry : entriesOf(folder)) {
            String name = String.valueOf(entry.getFileName());
            if (name.startsWith(".")) {
                removeIfAbandoned(entry);
            } else if (!name.equals("node_modules")
                    && !belongsToVolume(entry)
                    && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                removeBelow(entry);
            }
        }
    }

    /** True for a staging folder or a temporary file, whether or not it is still in use. */
    public static boolean isTemporary(Path entry) {
        String name = String.valueOf(entry.getFileName());
        return STAGING.matcher(name).matches() || UNLOCKED.matcher(name).matches();
    }

    /** True for the {@code lost+found} of a mounted volume, which only root can read and which is no part of a site. */
    public static boolean belongsToVolume(Path entry) {
        return entry.endsWith("lost+found");
    }

    private static List<Path> entriesOf(Path folder) {
        try {
            return Folder.list(folder);
        } catch (UncheckedIOException e) {
            LOG.warn("Temporary files are not cleaned up, because {}", e.getMessage());
            return List.of();
        }
    }

    private static void removeIfAbandoned(Path entry) {
        String name = String.valueOf(entry.getFileName());
        Matcher staging = STAGING.matcher(name);
        try {
            if (staging.matches()) {
                StagingFolder.deleteIfAbandoned(entry.resolveSibling(staging.group(1)));
            } else if (UNLOCKED.matcher(name).matches() && isIdle(entry)) {
                FileSystemUtils.deleteRecursively(entry);
            }
        } catch (NoSuchFileException removedMeanwhile) {
            LOG.debug("{} was removed by another process", entry);
        } catch (IOException e) {
            LOG.warn("The leftover {} cannot be removed: {}", entry, IoErrors.describe(e));
        }
    }

    private static boolean isIdle(Path entry) throws IOException {
        Instant written =
                Files.getLastModifiedTime(entry, LinkOption.NOFOLLOW_LINKS).toInstant();
        return written.isBefore(Instant.now().minus(LONGEST_PAUSE));
    }
}
