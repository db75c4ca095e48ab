package dev.solstice.media;

import static java.util.Objects.requireNonNull;

import dev.solstice.account.Actor;
import dev.solstice.account.Permission;
import dev.solstice.config.Refusal;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.storage.RelativePath;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import org.springframework.stereotype.Service;
import org.springframework.util.FileSystemUtils;

/**
 * The files of {@code fileupload} fields. Each is in a folder with a random name, and a field's value is its path. One
 * whose path is not stored within a week is deleted: see {@link AbandonedUploads}.
 */
@Service
public class Attachments {
    /** Where the site serves them. */
    public static final String ADDRESS = "storage/app/uploads/public/";

    /** The folder of those that belong to records, and go when their records do. */
    public static final String OF_RECORDS = "records/";

    private final Path root;
    private final FileStore files;

    Attachments(SolsticeProperties properties) {
        this.root = properties.storage("app/uploads/public");
        this.files = new FileStore(root, properties.limits().upload().toBytes());
    }

    public RelativePath add(Actor actor, String fileName, InputStream content) {
        actor.require(Permission.SETTINGS);
        return store(newFolder(), fileName, content);
    }

    public RelativePath addForRecord(Actor actor, String fileName, InputStream content) {
        actor.require("");
        return store(OF_RECORDS + newFolder(), fileName, content);
    }

    /** A file that cannot be deleted stays, and does no harm. */
    public void discard(RelativePath path) {
        files.locate(path)
                .filter(file -> path.value().matches(OF_RECORDS + "\\w+/[^/]+"))
                .ifPresent(file -> FileSystemUtils.deleteRecursively(
                        requireNonNull(file.getParent()).toFile()));
    }

    public Optional<Path> locate(RelativePath path) {
        return files.locate(path);
    }

    Path root() {
        return root;
    }

    private RelativePath store(String folder, String fileName, InputStream content) {
        RelativePath path = files.add(folder, fileName, content);
        try {
            Files.createFile(root.resolve(folder).resolve(AbandonedUploads.MARKER));
        } catch (IOException e) {
            FileSystemUtils.deleteRecursively(root.resolve(folder).toFile());
            throw Refusal.disk(path.fileName() + " could not be stored", e);
        }
        return path;
    }

    private static String newFolder() {
        return UUID.randomUUID().toString().replace("-", "");
    }
}
