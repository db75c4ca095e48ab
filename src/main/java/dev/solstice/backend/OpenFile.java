package dev.solstice.backend;

import dev.solstice.account.Actor;
import dev.solstice.routing.UrlPattern;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.Problem;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.SourceFile;
import dev.solstice.theme.ThemeTemplate;
import dev.solstice.theme.ThemeWriter;
import dev.solstice.value.PhpArray;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file as the editor shows it.
 *
 * @param text what the editor holds, which after a refused save is what was typed
 * @param hash that of the version which the text is based on
 * @param inheritedFrom empty unless the theme only inherits the file
 * @param pageAddress the path at which visitors see it, or null
 */
record OpenFile(
        String path,
        String text,
        String hash,
        String syntax,
        String inheritedFrom,
        boolean overrides,
        boolean writable,
        @Nullable String pageAddress,
        List<Problem> errors,
        List<Problem> warnings) {

    static OpenFile of(Snapshot theme, ThemeTemplate template, Actor actor, List<Problem> warnings) {
        SourceFile file = template.file();
        return new OpenFile(
                template.path(),
                file.source().editable(),
                file.source().hash(),
                syntaxOf(file.path()),
                file.theme().equals(theme.name()) ? "" : file.theme(),
                theme.overrides(file.path()),
                actor.may(template.kind().permission()) && file.unreadable().isEmpty(),
                template.url()
                        .filter(UrlPattern::matchesWithoutParameters)
                        .map(url -> url.link(PhpArray.EMPTY))
                        .map(link -> link.isEmpty() ? "/" : link)
                        .orElse(null),
                template.errors(),
                warnings);
    }

    /** For a file that has gone while it was being edited. */
    static OpenFile missing(RelativePath path) {
        return new OpenFile(
                path.value(), "", ThemeWriter.ABSENT, syntaxOf(path), "", false, true, null, List.of(), List.of());
    }

    /** With the text that was typed, on top of the version it started from. */
    OpenFile unsaved(String typed, String baseHash, List<Problem> typedErrors) {
        return new OpenFile(
                path, typed, baseHash, syntax, inheritedFrom, overrides, writable, pageAddress, typedErrors, List.of());
    }

    /** Only the theme's own files can be renamed and deleted. */
    public boolean removable() {
        return writable && inheritedFrom.isEmpty() && !hash.equals(ThemeWriter.ABSENT);
    }

    private static String syntaxOf(RelativePath path) {
        return switch (path.extension()) {
            case "md" -> "markdown";
            case "txt" -> "text";
            default -> "twig";
        };
    }
}
