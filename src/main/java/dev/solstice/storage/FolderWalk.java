package dev.solstice.storage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One run of {@link Folder#walk}. */
final class FolderWalk {
    /** A file or folder, after following a link to it. */
    record Target(Path real, BasicFileAttributes attributes) {}

    private final Folder top;
    private final Predicate<RelativePath> skipped;
    private final BiConsumer<String, Path> onFolder;
    private final Folder.Visitor visitor;
    private final BiConsumer<String, IOException> onFailure;

    /** The folders that the walk is inside, which a link must not lead it into again. */
    private final Set<Path> ancestors = new HashSet<>();

    FolderWalk(
            Folder top,
            Predicate<RelativePath> skipped,
            BiConsumer<String, Path> onFolder,
            Folder.Visitor visitor,
            BiConsumer<String, IOException> onFailure) {
        this.top = top;
        this.skipped = skipped;
        this.onFolder = onFolder;
        this.visitor = visitor;
        this.onFailure = onFailure;
    }

    /** The prefix is the folder's path with a slash after it, or empty at the top. */
    void enter(Path folder, String prefix) {
        if (!ancestors.add(folder)) {
            return;
        }
        onFolder.accept(prefix, folder);
        for (Path entry : entriesOf(folder, prefix)) {
            RelativePath.parse(prefix + entry.getFileName()).ifPresent(path -> visit(entry, path));
        }
        ancestors.remove(folder);
    }

    private List<Path> entriesOf(Path folder, String prefix) {
        try {
            return Folder.list(folder);
        } catch (UncheckedIOException e) {
            onFailure.accept(prefix.replaceFirst("/$", ""), e.getCause());
            return List.of();
        }
    }

    private void visit(Path entry, RelativePath path) {
        Target target;
        try {
            target = targetOf(top, entry, path);
        } catch (IOException e) {
            onFailure.accept(path.value(), e);
            return;
        }
        if (target == null) {
            return;
        }
        if (target.attributes().isRegularFile()) {
            visitor.file(path, target.real(), target.attributes());
        } else if (target.attributes().isDirectory() && !skipped.test(path)) {
            enter(target.real(), path + "/");
        }
    }

    /** Null for an entry that has just been removed, and for a link that leads nowhere or out of the folder. */
    static @Nullable Target targetOf(Folder top, Path entry, RelativePath path) throws IOException {
        BasicFileAttributes attributes;
        try {
            attributes = Files.readAttributes(entry, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        } catch (NoSuchFileException removedMeanwhile) {
            return null;
        }
        if (!attributes.isSymbolicLink()) {
            return new Target(entry, attributes);
        }
        try {
            Path real = top.confine(entry.toRealPath(), path);
            return new Target(real, Files.readAttributes(real, BasicFileAttributes.class));
        } catch (IOException unusableLink) {
            return null;
        }
    }
}
