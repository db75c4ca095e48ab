package dev.solstice.backend.editor;

import dev.solstice.account.Actor;
import dev.solstice.storage.RelativePath;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.SourceFile;
import dev.solstice.theme.ThemeFile;
import dev.solstice.theme.edit.ThemeWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The editor's list of a theme's files, by kind and folder. */
final class FileTree {
    /** The {@code inheritedFrom} theme is empty for the theme's own file. */
    record File(
            String name,
            String path,
            String inheritedFrom,
            boolean current,
            boolean broken,
            boolean draft,
            boolean hidesChange) {}

    record Branch(String name, boolean open, List<Branch> folders, List<File> files) {}

    record Group(Shelf shelf, boolean writable, boolean current, int size, Branch root) {}

    /** A group with more files than this starts with its folders closed. */
    private static final int FEW = 40;

    private final Snapshot theme;
    private final @Nullable RelativePath current;

    FileTree(Snapshot theme, @Nullable RelativePath current) {
        this.theme = theme;
        this.current = current;
    }

    List<Group> groups(Actor actor) {
        Map<Shelf, List<ThemeFile>> byShelf = theme.files()
                .filter(file -> ThemeWriter.isEditable(file.path()))
                .collect(Collectors.groupingBy(file -> Shelf.of(file.path())));
        return Arrays.stream(Shelf.values())
                .filter(shelf -> !shelf.isOptional() || byShelf.containsKey(shelf))
                .map(shelf -> {
                    List<ThemeFile> files = byShelf.getOrDefault(shelf, List.of());
                    return new Group(
                            shelf,
                            actor.may(shelf.permission),
                            shelf == (current == null ? Shelf.PAGES : Shelf.of(current)),
                            files.size(),
                            branch("", shelf.prefix, files, files.size() <= FEW));
                })
                .toList();
    }

    private Branch branch(String name, String prefix, List<ThemeFile> contents, boolean allOpen) {
        Map<String, List<ThemeFile>> subfolders = new TreeMap<>();
        List<File> files = new ArrayList<>();
        for (ThemeFile file : contents) {
            String[] names = file.path().value().substring(prefix.length()).split("/", 2);
            if (names.length > 1) {
                subfolders.computeIfAbsent(names[0], key -> new ArrayList<>()).add(file);
            } else {
                files.add(new File(
                        names[0],
                        file.path().value(),
                        file.theme().equals(theme.name()) ? "" : file.theme(),
                        file.path().equals(current),
                        file instanceof SourceFile source && !source.errors().isEmpty(),
                        file.origin() == ThemeFile.Origin.DRAFT,
                        Provenance.hidesChange(theme, file.path())));
            }
        }
        return new Branch(
                name,
                allOpen || (current != null && current.value().startsWith(prefix)),
                subfolders.entrySet().stream()
                        .map(folder ->
                                branch(folder.getKey(), prefix + folder.getKey() + "/", folder.getValue(), allOpen))
                        .toList(),
                files);
    }
}
