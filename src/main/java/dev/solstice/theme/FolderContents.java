package dev.solstice.theme;

import dev.solstice.template.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * What a scan found in a theme's folder.
 *
 * @param files by path
 * @param unreadable the parts of the theme that cannot be read, and of which no earlier scan knows anything
 */
record FolderContents(Map<String, ThemeFile> files, List<Problem> unreadable) {
    static final FolderContents NONE = new FolderContents(Map.of(), List.of());

    /** How a problem names the theme's folder itself. */
    static final String TOP = ".";

    /** True for the theme's folder, and for the folder of a kind of template. */
    static boolean holdsTemplates(String path) {
        return path.equals(TOP)
                || Arrays.stream(TemplateKind.values())
                        .anyMatch(kind -> kind.folder().equals(path));
    }

    /** False for what Solstice does not use, such as the {@code lost+found} of a mounted volume. */
    static boolean isPartOfTheme(String path) {
        String first = path.split("/", 2)[0];
        return holdsTemplates(first)
                || List.of("assets", "resources", "meta", "lang", Manifest.YAML, Manifest.JSON)
                        .contains(first);
    }
}
