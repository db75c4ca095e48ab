package dev.solstice.backend;

import dev.solstice.account.Actor;
import dev.solstice.routing.UrlPattern;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.Problem;
import dev.solstice.theme.SourceFile;
import dev.solstice.theme.ThemeFile;
import dev.solstice.theme.ThemeTemplate;
import dev.solstice.value.PhpArray;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The file in the editor.
 *
 * @param base the version that {@code text} started from, which a merge needs. {@code hash} is its hash.
 * @param pageAddress where the page can be seen, if it needs no parameters
 */
record OpenFile(
        String path,
        String text,
        String base,
        String hash,
        String syntax,
        Provenance from,
        boolean writable,
        @Nullable String pageAddress,
        List<Problem> errors,
        List<Problem> warnings) {

    static OpenFile of(ThemeTemplate template, Provenance from, Actor actor, List<Problem> warnings) {
        SourceFile file = template.file();
        String address = template.url()
                .filter(UrlPattern::matchesWithoutParameters)
                .map(url -> url.link(PhpArray.EMPTY))
                .map(link -> link.isEmpty() ? "/" : link)
                .orElse(null);
        String text = file.source().editable();
        return new OpenFile(
                template.path(),
                text,
                text,
                file.source().hash(),
                syntaxOf(file.path()),
                from,
                actor.may(template.kind().permission()) && file.unreadable().isEmpty(),
                address,
                template.errors(),
                warnings);
    }

    /** One that was deleted while it was open. */
    static OpenFile missing(RelativePath path) {
        return new OpenFile(
                path.value(),
                "",
                "",
                ThemeFile.ABSENT,
                syntaxOf(path),
                Provenance.NONE,
                true,
                null,
                List.of(),
                List.of());
    }

    /** With the text of a save that was refused. */
    OpenFile unsaved(String typed, String typedBase, String baseHash, List<Problem> typedErrors) {
        return new OpenFile(
                path, typed, typedBase, baseHash, syntax, from, writable, pageAddress, typedErrors, List.of());
    }

    public boolean removable() {
        return writable && from.removable();
    }

    private static String syntaxOf(RelativePath path) {
        return switch (path.extension()) {
            case "md" -> "markdown";
            case "txt" -> "text";
            default -> "twig";
        };
    }
}
