package dev.solstice.backend;

import dev.solstice.account.Actor;
import dev.solstice.storage.RelativePath;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.TemplateKind;
import dev.solstice.theme.ThemeFile;
import dev.solstice.theme.ThemeTemplate;
import dev.solstice.value.Texts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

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

    record Branch(String name, List<Branch> folders, List<File> files) {}

    record Group(TemplateKind kind, String title, boolean writable, Branch root) {}

    private FileTree() {}

    static List<Group> of(Snapshot theme, Actor actor, String currentPath) {
        return Arrays.stream(TemplateKind.values())
                .map(kind -> new Group(
                        kind,
                        Texts.upperFirst(kind.folder()),
                        actor.may(kind.permission()),
                        branch(kind.folder(), theme.templates(kind), theme, currentPath)))
                .toList();
    }

    private static Branch branch(String folder, List<ThemeTemplate> templates, Snapshot theme, String currentPath) {
        Map<String, List<ThemeTemplate>> subfolders = new TreeMap<>();
        List<File> files = new ArrayList<>();
        for (ThemeTemplate template : templates) {
            int slash = template.path().indexOf('/', folder.length() + 1);
            if (slash >= 0) {
                subfolders
                        .computeIfAbsent(template.path().substring(0, slash), key -> new ArrayList<>())
                        .add(template);
            } else {
                String owner = template.file().theme();
                files.add(new File(
                        template.file().path().fileName(),
                        template.path(),
                        owner.equals(theme.name()) ? "" : owner,
                        template.path().equals(currentPath),
                        !template.errors().isEmpty(),
                        template.file().origin() == ThemeFile.Origin.DRAFT,
                        Provenance.hidesChange(theme, template.file().path())));
            }
        }
        List<Branch> folders = subfolders.entrySet().stream()
                .map(entry -> branch(entry.getKey(), entry.getValue(), theme, currentPath))
                .toList();
        return new Branch(new RelativePath(folder).fileName(), folders, files);
    }
}
