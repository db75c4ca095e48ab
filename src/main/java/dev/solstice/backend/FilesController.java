package dev.solstice.backend;

import dev.solstice.account.Actor;
import dev.solstice.backend.api.Problems;
import dev.solstice.config.Refusal;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.SourceText;
import dev.solstice.template.TemplateDocument;
import dev.solstice.theme.TemplateKind;
import dev.solstice.theme.ThemeFile;
import dev.solstice.theme.edit.Drafts;
import dev.solstice.theme.edit.ThemeWriter;
import dev.solstice.theme.edit.WriteResult;
import dev.solstice.value.Texts;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Creates, renames and deletes templates from the editor's dialogs. */
@Controller
@RequestMapping(Addresses.THEMES + "/{name}/files")
class FilesController {
    /** The last three are for pages, and may be empty. */
    record NewFile(
            TemplateKind kind,
            String fileName,
            @Nullable String title,
            @Nullable String url,
            @Nullable String layout,
            @Nullable String intent) {}

    private static final String NEW_LAYOUT = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <title>{{ this.page.title }}</title>
                {% styles %}
            </head>
            <body>
                {% page %}
                {% scripts %}
            </body>
            </html>
            """;

    private final ThemeWriter writer;
    private final Drafts drafts;

    FilesController(ThemeWriter writer, Drafts drafts) {
        this.drafts = drafts;

        this.writer = writer;
    }

    @PostMapping("/create")
    ModelAndView create(
            @RequestAttribute Actor actor, @PathVariable String name, NewFile file, RedirectAttributes next) {
        RelativePath path = pathOf(file.kind(), file.fileName(), TemplateKind.DEFAULT_EXTENSION);
        SourceText text = SourceText.of(firstText(file, path));
        boolean asDraft = "draft".equals(file.intent());
        WriteResult result = asDraft
                ? drafts.save(actor, name, path, text, ThemeFile.ABSENT)
                : writer.save(actor, name, path, text, ThemeFile.ABSENT);
        return finish(
                result,
                path + " already exists.",
                "Created " + (asDraft ? "a draft of " : "") + path + ".",
                Addresses.editor(name, path),
                next);
    }

    @PostMapping("/rename")
    ModelAndView rename(
            @RequestAttribute Actor actor,
            @PathVariable String name,
            @RequestParam RelativePath file,
            @RequestParam String fileName,
            @RequestParam String hash,
            RedirectAttributes next) {
        RelativePath to = pathOf(TemplateKind.of(file).orElse(TemplateKind.PAGE), fileName, "." + file.extension());
        return finish(
                writer.rename(actor, name, file, to, hash),
                changed(file),
                "Renamed " + file + " to " + to + ".",
                Addresses.editor(name, to),
                next);
    }

    @PostMapping("/delete")
    ModelAndView delete(
            @RequestAttribute Actor actor,
            @PathVariable String name,
            @RequestParam RelativePath file,
            @RequestParam String hash,
            RedirectAttributes next) {
        WriteResult result = writer.delete(actor, name, file, hash);
        boolean inherited = result instanceof WriteResult.Done done
                && done.theme().template(file).isPresent();
        return finish(
                result,
                changed(file),
                "Deleted " + file + ".",
                inherited ? Addresses.editor(name, file) : Addresses.editor(name),
                next);
    }

    @ExceptionHandler
    ModelAndView refused(Refusal refusal) {
        return new ModelAndView(
                "refusal", Map.of(Notice.ATTRIBUTE, Notice.error(refusal.getMessage())), Problems.statusOf(refusal));
    }

    /** On success, goes to the file if the theme now has one there, and otherwise to the editor's start. */
    private static ModelAndView finish(
            WriteResult result, String conflict, String success, String address, RedirectAttributes next) {
        if (result instanceof WriteResult.Done) {
            next.addFlashAttribute(Notice.ATTRIBUTE, Notice.success(success));
            return new ModelAndView(Addresses.redirect(address));
        }
        if (result instanceof WriteResult.Invalid invalid) {
            throw new Refusal(invalid.problems().get(0).toString());
        }
        throw new Refusal(conflict);
    }

    private static String changed(RelativePath file) {
        return file + " changed after you opened it. Open it again to see how.";
    }

    private static RelativePath pathOf(TemplateKind kind, String typed, String defaultExtension) {
        try {
            RelativePath path = new RelativePath(kind.folder() + "/" + typed.strip());
            return path.extension().isEmpty() ? new RelativePath(path + defaultExtension) : path;
        } catch (IllegalArgumentException e) {
            throw new Refusal(e.getMessage() + ".", e);
        }
    }

    private static String firstText(NewFile file, RelativePath path) {
        if (file.kind() != TemplateKind.PAGE) {
            return file.kind() == TemplateKind.LAYOUT ? NEW_LAYOUT : "";
        }
        String name = path.value()
                .substring(file.kind().folder().length(), path.value().lastIndexOf('.'));
        TemplateDocument page = new TemplateDocument("")
                .withSetting(
                        "",
                        "title",
                        orElse(
                                file.title(),
                                Texts.upperFirst(name.substring(name.lastIndexOf('/') + 1)
                                        .replace('-', ' '))))
                .withSetting("", "url", orElse(file.url(), name));
        String layout = orElse(file.layout(), "");
        return (layout.isEmpty() ? page : page.withSetting("", "layout", layout))
                .withMarkup("<h1>{{ this.page.title }}</h1>\n")
                .text();
    }

    private static String orElse(@Nullable String typed, String fallback) {
        return typed == null || typed.isBlank() ? fallback : typed.strip();
    }
}
