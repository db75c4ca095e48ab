package dev.solstice.media;

import dev.solstice.account.Actor;
import dev.solstice.account.Permission;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.storage.RelativePath;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import org.springframework.stereotype.Service;

/** The files of {@code fileupload} fields. Each is in a folder with a random name, and a field's value is its path. */
@Service
public class Attachments {
    /** Where the site serves them. */
    public static final String ADDRESS = "storage/app/uploads/public/";

    private final FileStore files;

    Attachments(SolsticeProperties properties) {
        this.files = new FileStore(
                properties.storage("app/uploads/public"),
                properties.limits().upload().toBytes());
    }

    public RelativePath add(Actor actor, String fileName, InputStream content) {
        actor.require(Permission.SETTINGS);
        return files.add(UUID.randomUUID().toString().replace("-", ""), fileName, content);
    }

    public Optional<Path> locate(RelativePath path) {
        return files.locate(path);
    }
}
