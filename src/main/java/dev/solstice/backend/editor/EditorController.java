package dev.solstice.backend.editor;

import static java.util.Objects.requireNonNullElse;

import dev.solstice.account.Actor;
import dev.solstice.backend.Addresses;
import dev.solstice.backend.Needs;
import dev.solstice.backend.Notice;
import dev.solstice.backend.Refusals;
import dev.solstice.backend.SideBySide;
import dev.solstice.config.Refusal;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.LineDiff;
import dev.solstice.template.LineEnds;
import dev.solstice.template.SourceText;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.edit.Contents;
import dev.solstice.theme.edit.Drafts;
import dev.solstice.theme.edit.ThemeWriter;
import dev.solstice.theme.edit.WriteResult;
import java.util.Optional;
import java.util.function.Supplier;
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
@Needs.Editing
@RequestMapping(Addresses.THEME + "/editor")
class EditorController {
    /**
     * @param intent "draft" to keep the change private
     * @param overwrite the hash of a conflicting version to replace
     * @param merge the hash of a conflicting version to merge with
     * @param convert present if the user has confirmed that the letters of a file that is not UTF-8 were read right
     */
    record Save(
            RelativePath file,
            String text,
            String hash,
            @Nullable String base,
            @Nullable String intent,
            @Nullable String overwrite,
            @Nullable String merge,
            @Nullable String convert) {
        String typed() {
            return LineEnds.toUnix(text);
        }

        Optional<String> mergedWith(SourceText theirs) {
            return Optional.ofNullable(base)
                    .flatMap(started -> LineDiff.merge(LineEnds.toUnix(started), typed(), theirs.editable()));
        }
    }

    /** The version that a save conflicts with. */
    record Theirs(boolean exists, String hash, boolean mergeable, SideBySide diff, String intent, boolean convert) {}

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
                .flatMap(path -> screen.open(theme, path, actor))
                .map(open -> screen.show(theme, actor, open))
                .orElseGet(() -> Notice.error("editor.there-is-no-file", file)
                        .on(screen.show(theme, actor, null), HttpStatus.NOT_FOUND));
    }

    @PostMapping
    ModelAndView save(@RequestAttribute Actor actor, @PathVariable String name, Save save, RedirectAttributes next) {
        Snapshot theme = screen.theme(name, actor);
        OpenFile open = screen.open(theme, save.file(), actor).orElseGet(() -> OpenFile.missing(save.file()));
        Supplier<ModelAndView> typed = () -> screen.show(
                theme,
                actor,
                open.unsaved(save.typed(), LineEnds.toUnix(requireNonNullElse(save.base(), "")), save.hash()));
        boolean asDraft = open.from().draft() || String.valueOf(save.intent()).contains("draft");
        WriteResult result;
        try {
            result = write(actor, name, save, Contents.of(theme, save.file()).orElse(SourceText.of("")), asDraft);
        } catch (Refusal refusal) {
            return Notice.error("editor.not-saved", String.valueOf(refusal.getMessage()))
                    .on(typed.get(), Refusals.statusOf(refusal));
        }
        if (result instanceof WriteResult.Invalid invalid) {
            Notice reason = save.merge() == null
                    ? Notice.error("editor.not-saved-the-text")
                    : Notice.error(
                            "editor.not-saved-the-merged", invalid.problems().get(0));
            return reason.on(typed.get(), HttpStatus.UNPROCESSABLE_CONTENT);
        }
        if (result instanceof WriteResult.Conflict conflict) {
            return conflict(typed.get(), save, conflict.current(), asDraft);
        }
        String saved = save.merge() != null
                ? "editor.saved-with-both-changes"
                : asDraft ? "editor.saved-a-draft-of" : "common.saved";
        return Notice.success(saved, save.file()).at(Addresses.editor(name, save.file()), next);
    }

    private static ModelAndView conflict(ModelAndView screen, Save save, Optional<SourceText> theirs, boolean asDraft) {
        SideBySide diff = SideBySide.of(
                "editor.the-file-as-it", theirs, "editor.your-text", Optional.of(SourceText.of(save.typed())));
        String reason = theirs.isEmpty() ? "editor.not-saved-was-deleted" : "editor.not-saved-changed-after";
        return Notice.error(reason, save.file())
                .on(screen, HttpStatus.CONFLICT)
                .addObject(
                        "theirs",
                        new Theirs(
                                theirs.isPresent(),
                                Contents.hash(theirs),
                                theirs.flatMap(save::mergedWith).isPresent(),
                                diff,
                                asDraft ? "draft" : "",
                                save.convert() != null));
    }

    /** The text takes the encoding and line ends of the current file. */
    private WriteResult write(Actor actor, String theme, Save save, SourceText current, boolean asDraft) {
        Optional<String> merged = current.hash().equals(save.merge()) ? save.mergedWith(current) : Optional.empty();
        String expected = merged.isPresent() ? current.hash() : requireNonNullElse(save.overwrite(), save.hash());
        SourceText original = save.convert() == null ? current : current.toUtf8();
        SourceText content = original.edited(merged.orElse(save.text()));
        return asDraft
                ? drafts.save(actor, theme, save.file(), content, expected)
                : writer.save(actor, theme, save.file(), content, expected);
    }
}
