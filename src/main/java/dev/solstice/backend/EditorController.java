package dev.solstice.backend;

import static java.util.Objects.requireNonNullElse;

import dev.solstice.account.Actor;
import dev.solstice.backend.api.Problems;
import dev.solstice.config.Refusal;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.LineDiff;
import dev.solstice.template.LineEnds;
import dev.solstice.template.Problem;
import dev.solstice.template.SourceText;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.ThemeTemplate;
import dev.solstice.theme.edit.Contents;
import dev.solstice.theme.edit.Drafts;
import dev.solstice.theme.edit.ThemeWriter;
import dev.solstice.theme.edit.WriteResult;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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

/** Opens and saves files. Whatever stops a save, the answer holds the text that was sent. */
@Controller
@RequestMapping(Addresses.THEMES + "/{name}/editor")
class EditorController {
    /**
     * @param intent "draft" to keep the change private
     * @param overwrite the hash of a conflicting version to replace
     * @param merge the hash of a conflicting version to merge with
     */
    record Save(
            RelativePath file,
            String text,
            String hash,
            @Nullable String base,
            @Nullable String intent,
            @Nullable String overwrite,
            @Nullable String merge) {
        String typed() {
            return LineEnds.toUnix(text);
        }

        Optional<String> mergedWith(SourceText theirs) {
            return Optional.ofNullable(base)
                    .flatMap(started -> LineDiff.merge(LineEnds.toUnix(started), typed(), theirs.editable()));
        }
    }

    /** The version that a save conflicts with. */
    record Theirs(boolean exists, String hash, boolean mergeable, SideBySide diff, String intent) {}

    private final EditorScreen screen;
    private final ThemeWriter writer;
    private final Drafts drafts;

    EditorController(EditorScreen screen, ThemeWriter writer, Drafts drafts) {
        this.screen = screen;
        this.writer = writer;
        this.drafts = drafts;
    }

    @GetMapping
    ModelAndView open(
            @RequestAttribute Actor actor,
            @PathVariable String name,
            @RequestParam(required = false) @Nullable String file) {
        Snapshot theme = screen.theme(name, actor);
        if (file == null) {
            return screen.show(theme, actor, null);
        }
        return RelativePath.parse(file)
                .flatMap(theme::template)
                .map(template -> screen.show(theme, actor, screen.open(theme, template, actor)))
                .orElseGet(() -> screen.refuse(
                        theme, actor, null, HttpStatus.NOT_FOUND, "There is no template " + file + " in this theme."));
    }

    @PostMapping
    ModelAndView save(@RequestAttribute Actor actor, @PathVariable String name, Save save, RedirectAttributes next) {
        Snapshot theme = screen.theme(name, actor);
        Optional<ThemeTemplate> current = theme.template(save.file());
        OpenFile open =
                current.map(template -> screen.open(theme, template, actor)).orElse(OpenFile.missing(save.file()));
        Function<List<Problem>, OpenFile> typed =
                errors -> open.unsaved(save.text(), requireNonNullElse(save.base(), ""), save.hash(), errors);
        boolean asDraft = open.from().draft() || String.valueOf(save.intent()).contains("draft");
        WriteResult result;
        try {
            result = write(
                    actor,
                    name,
                    save,
                    current.map(template -> template.file().source()).orElse(SourceText.of("")),
                    asDraft);
        } catch (Refusal refusal) {
            return screen.refuse(
                    theme,
                    actor,
                    typed.apply(List.of()),
                    Problems.statusOf(refusal),
                    "Not saved: " + refusal.getMessage());
        }
        if (result instanceof WriteResult.Invalid invalid) {
            String reason = save.merge() == null
                    ? "the text has an error. It is still here for you to correct."
                    : "the merged text would have an error.";
            return screen.refuse(
                    theme,
                    actor,
                    typed.apply(invalid.problems()),
                    HttpStatus.UNPROCESSABLE_CONTENT,
                    "Not saved: " + reason);
        }
        if (result instanceof WriteResult.Conflict conflict) {
            Optional<SourceText> theirs = conflict.current();
            String message = "Not saved: " + save.file() + (theirs.isEmpty() ? " was deleted" : " changed")
                    + " after you opened it. Your text is still here.";
            return screen.refuse(theme, actor, typed.apply(List.of()), HttpStatus.CONFLICT, message)
                    .addObject(
                            "theirs",
                            new Theirs(
                                    theirs.isPresent(),
                                    Contents.hash(theirs),
                                    theirs.flatMap(save::mergedWith).isPresent(),
                                    SideBySide.of(
                                            "The file as it is now",
                                            theirs,
                                            "Your text",
                                            Optional.of(SourceText.of(save.typed()))),
                                    asDraft ? "draft" : ""));
        }
        next.addFlashAttribute(
                Notice.ATTRIBUTE,
                Notice.success("Saved " + (asDraft ? "a draft of " : "") + save.file()
                        + (save.merge() == null ? "." : ", with both changes.")));
        return new ModelAndView(Addresses.redirect(Addresses.editor(name, save.file())));
    }

    /** The text takes the encoding and line ends of the current file. */
    private WriteResult write(Actor actor, String theme, Save save, SourceText current, boolean asDraft) {
        Optional<String> merged = current.hash().equals(save.merge()) ? save.mergedWith(current) : Optional.empty();
        String expected = merged.isPresent() ? current.hash() : requireNonNullElse(save.overwrite(), save.hash());
        SourceText content = current.edited(merged.orElse(save.text()));
        return asDraft
                ? drafts.save(actor, theme, save.file(), content, expected)
                : writer.save(actor, theme, save.file(), content, expected);
    }
}
