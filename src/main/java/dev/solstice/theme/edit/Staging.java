package dev.solstice.theme.edit;

import static java.util.Objects.requireNonNull;

import dev.solstice.config.Refusal;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.storage.Folder;
import dev.solstice.storage.RelativePath;
import dev.solstice.storage.StagingFolder;
import dev.solstice.template.SourceText;
import dev.solstice.value.Limits;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/** A hidden folder where a theme is put together and checked, before it is moved into place. It counts the bytes really written. */
final class Staging implements Closeable {
    private final StagingFolder folder;
    private final SolsticeProperties.LimitProperties limits;
    private final List<RelativePath> files = new ArrayList<>();
    private long bytes;

    Staging(Path beside, SolsticeProperties.LimitProperties limits) throws IOException {
        this.folder = StagingFolder.in(beside);
        this.limits = limits;
    }

    void add(RelativePath path, InputStream content) throws IOException {
        Path file = locate(path);
        Files.createDirectories(requireNonNull(file.getParent()));
        long limit = limits.archiveSize().toBytes();
        try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW)) {
            byte[] buffer = new byte[1 << 16];
            for (int read = content.read(buffer); read >= 0; read = content.read(buffer)) {
                bytes += read;
                if (bytes > limit) {
                    throw new Refusal(
                            Refusal.Reason.TOO_LARGE,
                            "The theme is larger than the limit of " + Limits.describe(limit) + ".");
                }
                out.write(buffer, 0, read);
            }
        } catch (FileAlreadyExistsException twice) {
            throw new Refusal(
                    "The theme has " + path
                            + " twice, or in two spellings that this disk does not tell apart. Rename one.",
                    twice);
        }
        files.add(path);
    }

    void add(RelativePath path, byte[] content) throws IOException {
        add(path, new ByteArrayInputStream(content));
    }

    List<RelativePath> files() {
        return files;
    }

    /** Refuses a file that is too large to be held in memory and in the database. */
    SourceText read(RelativePath path) {
        try (InputStream content = Files.newInputStream(locate(path))) {
            return EditRules.read(path, content, limits);
        } catch (IOException e) {
            throw Refusal.disk(path + " cannot be read", e);
        }
    }

    void moveTo(Path target) {
        try {
            PendingFiles.moveFolder(folder.path(), target);
        } catch (IOException e) {
            throw Refusal.disk(target + " could not be made", e);
        }
    }

    private Path locate(RelativePath path) throws IOException {
        return Folder.at(folder.path()).writable(path);
    }

    @Override
    public void close() throws IOException {
        folder.close();
    }
}
