package dev.solstice.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.solstice.value.Bytes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Files that are costly to make and can be made again. Each has a name, and only its latest version is kept. */
public final class DiskCache {
    @FunctionalInterface
    public interface Maker {
        byte[] make() throws IOException;
    }

    private final Path root;
    private final Cache<String, Object> locks =
            Caffeine.newBuilder().weakValues().build();

    public DiskCache(Path root) {
        this.root = root;
    }

    /** Of several callers that want a missing file, one makes it and the others wait. */
    public Path get(String name, String version, Maker maker) throws IOException {
        Path folder = root.resolve(digest(name));
        Path file = folder.resolve(digest(version));
        if (!Files.exists(file)) {
            synchronized (locks.get(name, unused -> new Object())) {
                if (!Files.exists(file)) {
                    replace(folder, file, maker.make());
                }
            }
        }
        return file;
    }

    private static void replace(Path folder, Path file, byte[] content) throws IOException {
        List<Path> outdated = Folder.list(folder);
        Folder.at(Files.createDirectories(folder)).write(new RelativePath(String.valueOf(file.getFileName())), content);
        for (Path old : outdated) {
            Files.deleteIfExists(old);
        }
    }

    private static String digest(String text) {
        return Bytes.sha256(text.getBytes(UTF_8)).substring(0, 32);
    }
}
