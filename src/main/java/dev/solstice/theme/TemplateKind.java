package dev.solstice.theme;

import dev.solstice.account.Permission;
import dev.solstice.storage.RelativePath;
import dev.solstice.value.Texts;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The kinds of template, each with its folder. */
public enum TemplateKind {
    PAGE("pages", Permission.PAGES),
    LAYOUT("layouts", Permission.LAYOUTS),
    PARTIAL("partials", Permission.PARTIALS),
    CONTENT("content", Permission.CONTENT),
    /** Its settings are YAML. */
    BLOCK("blocks", Permission.PARTIALS),
    SECTION("sections", Permission.PARTIALS);

    /** What a name without an extension gets. */
    public static final String DEFAULT_EXTENSION = ".htm";

    private final String folder;
    private final Permission permission;

    TemplateKind(String folder, Permission permission) {
        this.folder = folder;
        this.permission = permission;
    }

    public static Optional<TemplateKind> of(RelativePath path) {
        return Arrays.stream(values())
                .filter(kind -> path.isIn(kind.folder) && kind.extensions().contains(path.extension()))
                .findFirst();
    }

    public String folder() {
        return folder;
    }

    public Permission permission() {
        return permission;
    }

    public List<String> extensions() {
        return switch (this) {
            case CONTENT -> List.of("htm", "txt", "md");
            case BLOCK -> List.of("block");
            case SECTION -> List.of("twig");
            case PAGE, LAYOUT, PARTIAL -> List.of("htm");
        };
    }

    /** How a message names it: page, layout, partial or content file. */
    public String noun() {
        return this == CONTENT ? "content file" : Texts.lower(name());
    }
}
