package dev.solstice.media;

import dev.solstice.config.SolsticeProperties;
import dev.solstice.storage.Folder;
import dev.solstice.storage.RelativePath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.springframework.stereotype.Service;

/** The files under {@code storage/app/media}. */
@Service
public class MediaLibrary {
    private final Path root;

    MediaLibrary(SolsticeProperties properties) {
        this.root = properties.storage("app/media");
    }

    /** The real path of a file, which no link has led out of the library. */
    public Optional<Path> locate(RelativePath path) {
        try {
            return Optional.of(Folder.at(root).existing(path)).filter(Files::isRegularFile);
        } catch (IOException unreachable) {
            return Optional.empty();
        }
    }
}
