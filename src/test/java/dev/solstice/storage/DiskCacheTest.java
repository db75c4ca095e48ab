package dev.solstice.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiskCacheTest {
    private static final int FILE_SIZE = 400_000;

    private DiskCache cache;

    @BeforeEach
    void makeRoomForTwoFiles(@TempDir Path root) {
        cache = new DiskCache(root, 1_000_000);
    }

    private Path get(String name) throws IOException {
        return cache.get(name, "1", () -> new byte[FILE_SIZE]);
    }

    private Path usedAgo(String name, Duration time) throws IOException {
        Path file = get(name);
        Files.setLastModifiedTime(file.getParent(), FileTime.from(Instant.now().minus(time)));
        return file;
    }

    @Test
    void aFullCacheDropsWhatWasUsedLongestAgoAndMakesItAgainWhenAsked() throws IOException {
        Path popular = usedAgo("popular", Duration.ofDays(2));
        Path forgotten = usedAgo("forgotten", Duration.ofDays(1));
        FileTime made = Files.getLastModifiedTime(popular);
        get("popular");

        Path latest = get("latest");

        assertThat(forgotten.getParent()).doesNotExist();
        assertThat(latest).exists();
        assertThat(Files.getLastModifiedTime(popular)).isEqualTo(made);
        assertThat(get("forgotten")).hasSize(FILE_SIZE);
    }

    @Test
    void aFileThatWasJustHandedOutStaysEvenInAFullCache() throws IOException {
        assertThat(new Path[] {get("a"), get("b"), get("c"), get("d")}).allMatch(Files::exists);
    }

    @Test
    void whatHasNotBeenUsedForAMonthGoesEvenIfThereIsRoom() throws IOException {
        Path recent = usedAgo("recent", Duration.ofDays(29));
        Path old = usedAgo("old", Duration.ofDays(31));

        cache.sweep();

        assertThat(recent).exists();
        assertThat(old).doesNotExist();
    }

    @Test
    void aNewVersionReplacesTheOldOne() throws IOException {
        Path old = get("a");

        Path latest = cache.get("a", "2", () -> new byte[1]);

        assertThat(Folder.list(old.getParent())).containsExactly(latest);
    }
}
