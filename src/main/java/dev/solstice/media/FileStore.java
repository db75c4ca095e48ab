package dev.solstice.media;

import dev.solstice.config.Refusal;
import dev.solstice.storage.CaseCollisions;
import dev.solstice.storage.Folder;
import dev.solstice.storage.MediaTypes;
import dev.solstice.storage.RelativePath;
import dev.solstice.value.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.text.Normalizer;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** A public folder that people upload to. Its guards are on the final name and on the bytes really written. */
final class FileStore {
    /** A theme may serve these, but whoever may only upload must not be able to put a program on the site. */
    private static final Set<String> PROGRAMS = Set.of("js", "mjs", "wasm", "swf");

    private final Path root;
    private final long limit;

    FileStore(Path root, long limit) {
        this.root = root;
        this.limit = limit;
    }

    static void requireAllowed(RelativePath path) {
        if (MediaTypes.of(path).isEmpty() || PROGRAMS.contains(path.extension())) {
            throw new Refusal(path.fileName()
                    + " is not a kind of file that can be uploaded. Images, video, audio, fonts and documents are.");
        }
    }

    Folder folder() throws IOException {
        return Folder.at(Files.createDirectories(root));
    }

    /** A path also finds the file whose accents are composed the other way, as it would on macOS. */
    Optional<Path> locate(RelativePath path) {
        return existing(path)
                .or(() -> Stream.of(Normalizer.Form.NFC, Normalizer.Form.NFD)
                        .map(form -> Normalizer.normalize(path.value(), form))
                        .filter(spelling -> !spelling.equals(path.value()))
                        .flatMap(spelling -> RelativePath.parse(spelling).flatMap(this::existing).stream())
                        .findFirst());
    }

    private Optional<Path> existing(RelativePath path) {
        try {
            return Optional.of(Folder.at(root).existing(path)).filter(Files::isRegularFile);
        } catch (IOException unreachable) {
            return Optional.empty();
        }
    }

    /** macOS sends an accent as a character of its own. A new name is composed, as it is when someone types it. */
    static RelativePath withComposedName(RelativePath path) {
        String folder = path.parent().isEmpty() ? "" : path.parent() + "/";
        return Refusal.path(folder + Normalizer.normalize(path.fileName(), Normalizer.Form.NFC));
    }

    /** Refuses a path if it, or one of its folders, differs only in case or composition from one that exists. */
    void requireDistinct(RelativePath path) throws IOException {
        Optional<RelativePath> existing = folder().caseCollision(path);
        if (existing.isPresent()) {
            throw new Refusal(Refusal.Reason.CONFLICT, CaseCollisions.describe(path, existing.get()));
        }
    }

    /** The file appears whole, under its own name or with a number after it. */
    RelativePath add(String inFolder, String fileName, InputStream content) {
        String prefix = inFolder.isEmpty() ? "" : inFolder + "/";
        RelativePath wanted = withComposedName(Refusal.path(
                prefix + fileName.replaceFirst("(?s)^.*[/\\\\]", "").strip()));
        requireAllowed(wanted);
        try {
            Path temporary = folder().root().resolve(".solstice-" + UUID.randomUUID() + ".tmp");
            try {
                receive(content, temporary, wanted);
                return place(temporary, wanted, prefix);
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException e) {
            throw Refusal.disk(wanted.fileName() + " could not be stored", e);
        }
    }

    private void receive(InputStream content, Path temporary, RelativePath wanted) throws IOException {
        try (FileChannel file = FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            if (file.transferFrom(Channels.newChannel(content), 0, limit + 1) > limit) {
                throw new Refusal(
                        Refusal.Reason.TOO_LARGE,
                        wanted.fileName() + " is larger than the upload limit of " + Limits.describe(limit) + ".");
            }
            file.force(true);
        }
    }

    private synchronized RelativePath place(Path temporary, RelativePath wanted, String prefix) throws IOException {
        if (!prefix.isEmpty()) {
            requireDistinct(new RelativePath(wanted.parent()));
        }
        RelativePath path = wanted;
        for (int number = 2; isTaken(path); number++) {
            path = Refusal.path(prefix + wanted.baseName() + "-" + number + "." + wanted.extension());
        }
        Files.move(temporary, folder().vacancy(path));
        return path;
    }

    private boolean isTaken(RelativePath path) throws IOException {
        return Files.exists(folder().vacancy(path), LinkOption.NOFOLLOW_LINKS)
                || folder().caseCollision(path).isPresent();
    }
}
