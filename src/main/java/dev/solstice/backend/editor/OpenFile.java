package dev.solstice.backend.editor;

import static java.util.Objects.requireNonNullElse;

import dev.solstice.account.Actor;
import dev.solstice.storage.MediaTypes;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.SourceText;
import dev.solstice.theme.SourceFile;
import dev.solstice.theme.TemplateKind;
import dev.solstice.theme.ThemeFile;
import dev.solstice.theme.edit.Contents;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The file in the editor.
 *
 * @param text null if it is not text, or too large to edit
 * @param base the version that {@code text} started from, which a merge needs. {@code hash} is its hash.
 * @param guessed whether the file is not UTF-8, and was read in a code page that may be wrong
 */
record OpenFile(
        RelativePath path,
        @Nullable String text,
        String base,
        String hash,
        Provenance from,
        boolean permitted,
        boolean guessed) {
    private static final Map<String, String> SYNTAXES = Map.of(
            "htm",
            "twig",
            "block",
            "twig",
            "twig",
            "twig",
            "md",
            "markdown",
            "js",
            "javascript",
            "mjs",
            "javascript",
            "yml",
            "yaml",
            "svg",
            "xml",
            "sass",
            "scss",
            "webmanifest",
            "json");
    private static final Set<String> NAMED_BY_EXTENSION = Set.of("css", "less", "scss", "json", "yaml", "php", "xml");

    static OpenFile of(ThemeFile file, Provenance from, Actor actor) {
        boolean readable =
                !(file instanceof SourceFile source) || source.unreadable().isEmpty();
        Optional<SourceText> content = Contents.of(readable ? file : null);
        String text = content.filter(unused -> file.isText())
                .map(SourceText::editable)
                .orElse(null);
        return new OpenFile(
                file.path(),
                text,
                requireNonNullElse(text, ""),
                Contents.hash(content),
                from,
                readable && actor.may(Shelf.of(file.path()).permission),
                text != null && content.filter(SourceText::isGuessed).isPresent());
    }

    /** One that was deleted while it was open. */
    static OpenFile missing(RelativePath path) {
        return new OpenFile(path, "", "", ThemeFile.ABSENT, Provenance.NONE, true, false);
    }

    /** With the text of a save that was refused. */
    OpenFile unsaved(String typed, String typedBase, String baseHash) {
        return new OpenFile(path, typed, typedBase, baseHash, from, permitted, guessed);
    }

    public boolean writable() {
        return permitted && text != null;
    }

    public boolean removable() {
        return permitted && from.removable();
    }

    public boolean hasSections() {
        return TemplateKind.of(path)
                .filter(List.of(TemplateKind.PAGE, TemplateKind.LAYOUT, TemplateKind.PARTIAL)::contains)
                .isPresent();
    }

    public boolean isImage() {
        return MediaTypes.isImage(path);
    }

    /** Its path within its tab. */
    public String name() {
        return path.value().substring(Shelf.of(path).prefix.length());
    }

    /** The name of Ace's mode. */
    public String syntax() {
        if (path.isIn(TemplateKind.CONTENT.folder()) && path.extension().equals("htm")) {
            return "html";
        }
        return SYNTAXES.getOrDefault(
                path.extension(), NAMED_BY_EXTENSION.contains(path.extension()) ? path.extension() : "text");
    }
}
