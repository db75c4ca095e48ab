package dev.solstice.media;

import dev.solstice.account.Actor;
import dev.solstice.account.Permission;
import dev.solstice.config.Refusal;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.storage.Folder;
import dev.solstice.storage.IoErrors;
import dev.solstice.storage.RelativePath;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.text.Normalizer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;
import org.springframework.util.FileSystemUtils;

/** The files under {@code storage/app/media}. A folder is named by its path, and the top by an empty one. */
@Service
public class MediaLibrary {
    /** Where the site serves them. */
    public static final String ADDRESS = "storage/app/media/";

    public record Entry(RelativePath path, boolean folder, long size, Instant modified) {}

    private static final Logger LOG = LoggerFactory.getLogger(MediaLibrary.class);
    private static final Comparator<Entry> ORDER = Comparator.comparing((Entry entry) -> !entry.folder())
            .thenComparing(entry -> entry.path().fileName(), String.CASE_INSENSITIVE_ORDER);

    private final FileStore files;
    private final Images images;
    private final AtomicLong changes = new AtomicLong();

    MediaLibrary(SolsticeProperties properties, Images images) {
        this.files = new FileStore(
                properties.storage("app/media"), properties.limits().upload().toBytes());
        this.images = images;
    }

    /** The real path of a file, which no link has led out of the library. */
    public Optional<Path> locate(RelativePath path) {
        return files.locate(path);
    }

    /** What is directly in a folder, with its folders first. */
    public List<Entry> list(String folder) {
        return entries(path -> (folder + "/").startsWith(path + "/"), (path, failure) -> {
                    throw Refusal.disk(ADDRESS + path + " cannot be read", failure);
                })
                .filter(entry -> entry.path().parent().equals(folder))
                .sorted(ORDER)
                .toList();
    }

    /** Whatever has all the words in its path. */
    public List<Entry> search(String query) {
        List<String> words = List.of(searchable(query.strip()).split("\\s+", -1));
        return allEntries()
                .filter(entry -> words.stream().allMatch(searchable(entry.path().value())::contains))
                .sorted(ORDER)
                .toList();
    }

    private static String searchable(String text) {
        return Texts.lower(Normalizer.normalize(text, Normalizer.Form.NFC));
    }

    public Entry require(RelativePath path) {
        return list(path.parent()).stream()
                .filter(entry -> entry.path().equals(path))
                .findFirst()
                .orElseThrow(() -> new Refusal(Refusal.Reason.NOT_FOUND, path + " is not in the library."));
    }

    public List<RelativePath> folders() {
        return allEntries().filter(Entry::folder).map(Entry::path).sorted().toList();
    }

    /** A name that is taken gets a number, so nothing is replaced. */
    public RelativePath upload(Actor actor, String folder, String fileName, InputStream content) {
        actor.require(Permission.MEDIA);
        return add(folder, fileName, content);
    }

    /** Returns the folder's path, with the accents of its name composed. */
    public synchronized RelativePath createFolder(Actor actor, RelativePath wanted) {
        RelativePath path = FileStore.withComposedName(wanted);
        change(actor, path, folder -> {
            files.requireDistinct(path);
            return Files.createDirectory(folder.vacancy(path));
        });
        return path;
    }

    /** Renames a file or a folder, or moves it. Returns its new path, with the accents of its name composed. */
    public synchronized RelativePath move(Actor actor, RelativePath from, RelativePath wanted) {
        RelativePath to = FileStore.withComposedName(wanted);
        change(actor, to, folder -> {
            if (to.isIn(from.value())) {
                throw new Refusal("A folder cannot be moved into itself.");
            }
            if (!Files.isDirectory(folder.existing(from))) {
                FileStore.requireAllowed(to);
            }
            if (from.equals(to)) {
                return folder.entry(from);
            }
            if (from.parent().equals(to.parent()) && folder.caseCollision(to).equals(Optional.of(from))) {
                // Only the spelling changes. On a disk that ignores case, a plain move would do nothing.
                return Files.move(folder.entry(from), folder.entry(to), StandardCopyOption.ATOMIC_MOVE);
            }
            files.requireDistinct(to);
            return Files.move(folder.entry(from), folder.vacancy(to));
        });
        return to;
    }

    /** A folder goes with all that is in it. */
    public synchronized void delete(Actor actor, RelativePath path) {
        change(actor, path, folder -> FileSystemUtils.deleteRecursively(folder.entry(path)));
    }

    /** Saves a part of an image beside it, and leaves the image as it is. */
    public RelativePath crop(Actor actor, RelativePath path, Images.Area area) {
        actor.require(Permission.MEDIA);
        String format = Resize.of(0, 0, PhpArray.EMPTY, path.extension()).format();
        try {
            ImageEncoder.Encoded cropped = images.crop(files.folder().existing(path), area, format);
            return add(
                    path.parent(),
                    path.baseName() + "-cropped." + cropped.format(),
                    new ByteArrayInputStream(cropped.bytes()));
        } catch (IOException e) {
            throw new Refusal(path + " cannot be cropped: " + IoErrors.describe(e) + ".", e);
        }
    }

    /** Rises after each change that this process makes. */
    public long changes() {
        return changes.get();
    }

    private RelativePath add(String folder, String fileName, InputStream content) {
        RelativePath path = files.add(folder, fileName, content);
        changes.incrementAndGet();
        return path;
    }

    private interface Change {
        Object apply(Folder folder) throws IOException;
    }

    private void change(Actor actor, RelativePath subject, Change change) {
        actor.require(Permission.MEDIA);
        try {
            change.apply(files.folder());
            changes.incrementAndGet();
        } catch (FileAlreadyExistsException e) {
            throw new Refusal(Refusal.Reason.CONFLICT, subject + " already exists.", e);
        } catch (NoSuchFileException e) {
            throw new Refusal(Refusal.Reason.NOT_FOUND, "That is no longer in the library.", e);
        } catch (IOException e) {
            throw Refusal.disk(subject + " could not be changed", e);
        }
    }

    /** What is at the top, and in each folder that it is told to enter. */
    private Stream<Entry> entries(Predicate<RelativePath> entered, BiConsumer<String, IOException> onUnreadable) {
        List<Entry> entries = new ArrayList<>();
        try {
            files.folder()
                    .walk(
                            folder -> {
                                entries.add(new Entry(folder, true, 0, Instant.EPOCH));
                                return !entered.test(folder);
                            },
                            (prefix, real) -> {},
                            (path, real, attributes) -> entries.add(new Entry(
                                    path,
                                    false,
                                    attributes.size(),
                                    attributes.lastModifiedTime().toInstant())),
                            onUnreadable);
        } catch (IOException e) {
            throw Refusal.disk("The media library cannot be read", e);
        }
        return entries.stream();
    }

    /** One unreadable folder, such as a volume's {@code lost+found}, does not hide the rest of the library. */
    private Stream<Entry> allEntries() {
        return entries(
                path -> true,
                (path, failure) -> LOG.warn("{}{} cannot be read: {}", ADDRESS, path, IoErrors.describe(failure)));
    }
}
