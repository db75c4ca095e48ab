package dev.solstice.backend.editor;

import dev.solstice.account.Permission;
import dev.solstice.config.Refusal;
import dev.solstice.storage.RelativePath;
import java.util.Arrays;

/** The editor's tabs, each for one kind of file. */
enum Shelf {
    PAGES("pages/", "htm", Permission.PAGES),
    LAYOUTS("layouts/", "htm", Permission.LAYOUTS),
    PARTIALS("partials/", "htm", Permission.PARTIALS),
    BLOCKS("blocks/", "block", Permission.PARTIALS),
    SECTIONS("sections/", "twig", Permission.PARTIALS),
    CONTENT("content/", "htm", Permission.CONTENT),
    ASSETS("assets/", "css", Permission.ASSETS),
    RESOURCES("resources/", "css", Permission.ASSETS),
    LANG("lang/", "json", Permission.CONTENT),
    CONFIG("", "yaml", Permission.THEMES);

    final String prefix;
    final Permission permission;
    private final String usualExtension;

    Shelf(String prefix, String usualExtension, Permission permission) {
        this.prefix = prefix;
        this.usualExtension = usualExtension;
        this.permission = permission;
    }

    static Shelf of(RelativePath path) {
        return Arrays.stream(values())
                .filter(shelf -> path.value().startsWith(shelf.prefix))
                .findFirst()
                .orElseThrow();
    }

    /** Few themes have such files, so the tab is shown only in those that do. */
    boolean isOptional() {
        return this == SECTIONS || this == RESOURCES;
    }

    /** The path for a name that a user typed. */
    RelativePath pathOf(String typed) {
        return pathOf(typed, usualExtension);
    }

    RelativePath pathOf(String typed, String extension) {
        RelativePath path = Refusal.path(prefix + typed.strip());
        return path.extension().isEmpty() ? Refusal.path(path + "." + extension) : path;
    }
}
