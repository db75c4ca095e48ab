package dev.solstice.backend;

import static java.util.Objects.requireNonNullElse;

import dev.solstice.account.Actor;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.Problem;
import dev.solstice.template.SourceText;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.ThemeTemplate;
import dev.solstice.theme.ThemeWriter;
import dev.solstice.theme.Themes;
import dev.solstice.theme.WriteResult;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Opens and saves templates. A save that is refused comes back as the same screen, with the typed text in it. */
@Controller
@RequestMapping(Addresses.THEMES + "/{name}/editor")
class EditorController {
    /** What the file is now, after a save found it changed. The text is null if it was deleted. */
    record Theirs(@Nullable String text, String hash) {}

    private final EditorScreen screen;
    private final Themes themes;
    private final ThemeWriter writer;

    EditorController(EditorScreen screen, Themes themes, ThemeWriter writer) {
        this.screen = screen;
        this.themes = themes;
        this.writer = writer;
    }

    @GetMapping
    ModelAndView open(
            @RequestAttribute Actor actor,
            @PathVariable String name,
            @RequestParam(required = false) @Nullable String file) {
        Snapshot theme = screen.theme(name);
        if (file == null) {
            return screen.show(theme, actor, null);
        }
        return RelativePath.parse(file)
                .flatMap(theme::template)
                .map(template -> screen.show(theme, actor, screen.open(theme, template, actor)))
                .orElseGet(() -> screen.refuse(
                        theme, actor, null, HttpStatus.NOT_FOUND, "There is no template " + file + " in this theme."));
    }

    /** {@code overwrite} is the hash of a newer version that the user has seen and chosen to replace. */
    @PostMapping
    ModelAndView save(
            @RequestAttribute Actor actor,
            @PathVariable String name,
            @RequestParam RelativePath file,
            @RequestParam String text,
            @RequestParam String hash,
            @RequestParam(required = false) @Nullable String overwrite,
            RedirectAttributes next) {
        Snapshot theme = themes.reload(name).orElseGet(() -> screen.theme(name));
        Optional<ThemeTemplate> current = theme.template(file);
        SourceText content = current.map(template -> template.file().source())
                .orElse(SourceText.of(""))
                .edited(text);
        String base = requireNonNullElse(overwrite, hash);
        WriteResult result = writer.save(actor, name, file, content, base);
        if (result instanceof WriteResult.Done) {
            next.addFlashAttribute(Notice.ATTRIBUTE, Notice.success("Saved " + file + "."));
            return new ModelAndView(Addresses.redirect(Addresses.editor(name, file)));
        }
        List<Problem> errors = result instanceof WriteResult.Invalid invalid ? invalid.problems() : List.of();
        OpenFile typed = current.map(template -> screen.open(theme, template, actor))
                .orElse(OpenFile.missing(file))
                .unsaved(text, base, errors);
        if (result instanceof WriteResult.Conflict conflict) {
            Theirs theirs = conflict.current()
                    .map(template -> template.file().source())
                    .map(source -> new Theirs(source.editable(), source.hash()))
                    .orElse(new Theirs(null, ThemeWriter.ABSENT));
            String what = theirs.text() == null ? " was deleted" : " changed";
            return screen.refuse(
                            theme,
                            actor,
                            typed,
                            HttpStatus.CONFLICT,
                            "Not saved: " + file + what + " after you opened it. Your text is still here.")
                    .addObject("theirs", theirs);
        }
        String reason = result instanceof WriteResult.Refused refused
                ? refused.reason()
                : "the text has an error. It is still here for you to correct.";
        return screen.refuse(theme, actor, typed, HttpStatus.UNPROCESSABLE_CONTENT, "Not saved: " + reason);
    }
}
