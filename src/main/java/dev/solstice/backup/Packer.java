package dev.solstice.backup;

import dev.solstice.config.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Puts folders into an archive while their files may be changing. */
final class Packer {
    private final ZipOutputStream zip;
    private final Predicate<Path> skipped;
    private final Consumer<String> warnings;

    Packer(ZipOutputStream zip, Predicate<Path> skipped, Consumer<String> warnings) {
        this.zip = zip;
        this.skipped = skipped;
        this.warnings = warnings;
    }

    /** For that many levels, such as the one where themes are, a link may lead anywhere. Below them it must stay inside, as it must to be served. */
    void add(String name, Path path, int freeLevels) throws IOException {
        add(name, path, freeLevels, path, new HashSet<>());
    }

    private void add(String name, Path path, int freeLevels, Path bound, Set<Path> ancestors) throws IOException {
        if (skipped.test(path) || !Files.exists(path)) {
            return;
        }
        try {
            Path real = path.toRealPath();
            if ((freeLevels < 0 && !real.startsWith(bound)) || !ancestors.add(real)) {
                warnings.accept("Left out " + path + ", a link that leads out of its folder or in a circle.");
                return;
            }
            try {
                if (Files.isDirectory(real)) {
                    zip.putNextEntry(new ZipEntry(name + "/"));
                    for (Path entry : list(path)) {
                        add(
                                name + "/" + EntryNames.of(entry, warnings),
                                entry,
                                freeLevels - 1,
                                freeLevels < 0 ? bound : real,
                                ancestors);
                    }
                } else if (Files.isRegularFile(real)) {
                    addFile(name, real);
                }
            } finally {
                ancestors.remove(real);
            }
        } catch (NoSuchFileException justDeleted) {
            warnings.accept("Left out " + path + ", which was deleted meanwhile.");
        } catch (AccessDeniedException e) {
            throw Refusal.disk(path + " cannot be read", e);
        }
    }

    private void addFile(String name, Path file) throws IOException {
        try (InputStream content = Files.newInputStream(file)) {
            zip.putNextEntry(new ZipEntry(name).setLastModifiedTime(Files.getLastModifiedTime(file)));
            content.transferTo(zip);
        }
    }

    /** A folder that cannot be read is an error, since the backup would lack it. */
    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }
}
