package dev.solstice.theme.edit;

import dev.solstice.account.Actor;
import dev.solstice.account.Permission;
import dev.solstice.config.Refusal;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.storage.MediaTypes;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.LineEnds;
import dev.solstice.template.Problem;
import dev.solstice.template.SourceText;
import dev.solstice.template.TemplateDocument;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.SourceFile;
import dev.solstice.theme.SourceReader;
import dev.solstice.theme.TemplateKind;
import dev.solstice.theme.ThemeFile;
import dev.solstice.value.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.springframework.stereotype.Component;

/** Who may change which file, and what a file must be like to be stored. */
@Component
class EditRules {
    /** The data files that are no part of a theme's design. */
    private static final Pattern CONTENT = Pattern.compile("(?:lang|content|meta/menus)/.*|meta/static-pages\\.yaml");

    private static final Pattern PUT = Pattern.compile("\\{%\\s*+(?:put\\s++\\w++|endput)\\s*+%}");

    private final SourceReader reader;
    private final long assetLimit;

    EditRules(SourceReader reader, SolsticeProperties properties) {
        this.reader = reader;
        this.assetLimit = properties.limits().assetSize().toBytes();
    }

    /** Empty for a path that is no part of a theme. */
    static Optional<Permission> permissionFor(RelativePath path) {
        if (SourceFile.isSource(path)) {
            return Optional.of(TemplateKind.of(path)
                    .map(TemplateKind::permission)
                    .orElse(CONTENT.matcher(path.value()).matches() ? Permission.CONTENT : Permission.THEMES));
        }
        return MediaTypes.of(path)
                .filter(type -> path.isIn("assets") || path.isIn("resources"))
                .map(type -> Permission.ASSETS);
    }

    static SourceText read(RelativePath path, InputStream content, SolsticeProperties.LimitProperties limits)
            throws IOException {
        long limit = (SourceFile.isSource(path) ? limits.templateSize() : limits.assetSize()).toBytes();
        byte[] bytes = content.readNBytes(Math.toIntExact(limit + 1));
        if (bytes.length > limit) {
            throw tooLarge(path, limit);
        }
        return SourceText.of(bytes);
    }

    private static Refusal tooLarge(RelativePath path, long limit) {
        return new Refusal(
                Refusal.Reason.TOO_LARGE, path + " is larger than the limit of " + Limits.describe(limit) + ".");
    }

    static void requirePermission(Actor actor, RelativePath path) {
        actor.require(permissionFor(path)
                .orElseThrow(() -> new Refusal(path + " is not a template, a YAML or language file, or an asset. "
                        + "Pages, layouts and partials end in .htm, and content files in .htm, .txt or .md.")));
    }

    /**
     * The content as it is to be stored in a theme. It is refused if it would replace letters whose code page was only
     * guessed. Text from an ancestor becomes UTF-8 if this theme would read its bytes differently.
     */
    static SourceText storable(Snapshot theme, RelativePath path, SourceText content) {
        if (content.overwritesGuess()) {
            throw new Refusal(
                    path + " is not UTF-8, and its code page is not known, so this change could destroy its letters. "
                            + "If they look wrong, name the code page in theme.yaml, as in legacyEncoding: windows-1251, and open the file again. "
                            + "If they look right, convert the file to UTF-8 in the editor.");
        }
        SourceText reread = theme.decode(content);
        return content.isGuessed() || reread.text().equals(content.text()) ? reread : content.toUtf8();
    }

    /** The code is judged on what will be stored, however it got there. */
    void authorise(Actor actor, RelativePath path, Optional<SourceText> before, Optional<SourceText> after) {
        requirePermission(actor, path);
        if (!codeOf(path, after).isEmpty() || !path.isIn(TemplateKind.CONTENT.folder())) {
            requireSameCode(actor, path, before, after);
        }
    }

    private static void requireSameCode(
            Actor actor, RelativePath path, Optional<SourceText> before, Optional<SourceText> after) {
        if (after.isPresent() && !codeOf(path, after).equals(codeOf(path, before))) {
            actor.require(Permission.CODE);
        }
    }

    List<Problem> problemsOf(String theme, RelativePath path, SourceText content) {
        if (SourceFile.isSource(path)) {
            return reader.of(theme, path, ThemeFile.Origin.DRAFT, content, Instant.now())
                    .errors();
        }
        if (content.size() > assetLimit) {
            throw tooLarge(path, assetLimit);
        }
        return List.of();
    }

    private static String codeOf(RelativePath path, Optional<SourceText> content) {
        String text = content.map(SourceText::text).orElse("");
        if (path.extension().equals("php")) {
            return LineEnds.toUnix(text);
        }
        if (TemplateKind.of(path).isEmpty()) {
            return "";
        }
        String code =
                LineEnds.toUnix(new TemplateDocument(text).code().trimmed().text());
        // A static page has its placeholders there, which are only text unless they hold more Twig than that.
        boolean plain = path.isIn(TemplateKind.CONTENT.folder())
                && !PUT.matcher(code).replaceAll(" ").matches("(?s).*\\{[{%].*");
        return plain ? "" : code;
    }
}
