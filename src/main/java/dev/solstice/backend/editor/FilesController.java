package dev.solstice.backend.editor;

import static java.util.Objects.requireNonNullElse;

import dev.solstice.account.Actor;
import dev.solstice.backend.Addresses;
import dev.solstice.backend.Needs;
import dev.solstice.backend.Notice;
import dev.solstice.backend.Refusals;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.SourceText;
import dev.solstice.theme.ThemeFile;
import dev.solstice.theme.Themes;
import dev.solstice.theme.edit.Drafts;
import dev.solstice.theme.edit.ThemeWriter;
import dev.solstice.theme.edit.WriteResult;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Creates, uploads, renames and deletes files from the editor's dialogs. */
@Controller
@Needs.Editing
@RequestMapping(Addresses.THEME + "/files")
class FilesController {
    /** The title, URL and layout are for pages, and may be empty. */
    record NewFile(
            Shelf shelf,
            String fileName,
            @Nullable String title,
            @Nullable String url,
            @Nullable String layout,
            @Nullable String intent) {}

    private final Themes themes;
    private final ThemeWriter writer;
    private final Drafts drafts;

    FilesController(Themes themes, ThemeWriter writer, Drafts drafts) {
        this.themes = themes;
        this.writer = writer;
        this.drafts = drafts;
    }

    /** An asset can come as an upload, whose name it gets unless another is typed. */
    @PostMapping("/create")
    ModelAndView create(
            @RequestAttribute Actor actor,
            @PathVariable String name,
            NewFile file,
            @RequestParam(required = false) @Nullable MultipartFile upload,
            RedirectAttributes next)
            throws IOException {
        String uploaded = upload == null ? "" : requireNonNullElse(upload.getOriginalFilename(), "");
        String typed = file.fileName().strip();
        RelativePath path = file.shelf().pathOf(typed.isEmpty() || typed.endsWith("/") ? typed + uploaded : typed);
        SourceText content = upload == null || uploaded.isEmpty()
                ? SourceText.of(FirstText.of(file, path))
                : writer.receive(path, upload.getInputStream());
        boolean asDraft = "draft".equals(file.intent());
        WriteResult result = asDraft
                ? drafts.save(actor, name, path, content, ThemeFile.ABSENT)
                : writer.save(actor, name, path, content, ThemeFile.ABSENT);
        if (result instanceof WriteResult.Conflict) {
            return Notice.error("editor.already-exists", path).alone(HttpStatus.UNPROCESSABLE_CONTENT);
        }
        return Refusals.unlessRefused(
                result,
                asDraft ? Notice.success("editor.created-a-draft-of", path) : Notice.success("editor.created", path),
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
        RelativePath to = Shelf.of(file).pathOf(fileName, file.extension());
        return Refusals.unlessRefused(
                writer.rename(actor, name, file, to, hash),
                Notice.success("editor.renamed-to", file, to),
                Addresses.editor(name, to),
                next);
    }

    /** Goes on to the inherited file, if that brings one back. */
    @PostMapping("/delete")
    ModelAndView delete(
            @RequestAttribute Actor actor,
            @PathVariable String name,
            @RequestParam RelativePath file,
            @RequestParam String hash,
            RedirectAttributes next) {
        WriteResult result = writer.delete(actor, name, file, hash);
        return Refusals.unlessRefused(
                result,
                Notice.success("common.deleted", file),
                themes.require(name).file(file.value()) == null ? Addresses.editor(name) : Addresses.editor(name, file),
                next);
    }
}
