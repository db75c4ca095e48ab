package dev.solstice.backend.changes;

import dev.solstice.account.Actor;
import dev.solstice.backend.Addresses;
import dev.solstice.backend.Needs;
import dev.solstice.backend.Notice;
import dev.solstice.backend.SideBySide;
import dev.solstice.site.DraftPreview;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.SourceText;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.Themes;
import dev.solstice.theme.Website;
import dev.solstice.theme.edit.Contents;
import dev.solstice.theme.edit.Draft;
import dev.solstice.theme.edit.Drafts;
import dev.solstice.theme.edit.WriteResult;
import dev.solstice.value.Texts;
import dev.solstice.value.format.Urls;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The user's drafts of one theme: comparing, previewing, publishing and discarding them. */
@Controller
@Needs.Editing
@RequestMapping(Addresses.THEME + "/drafts")
class DraftsController {
    /** {@code theirs} shows how the file has changed under the draft, if it has. */
    record Entry(Draft draft, SideBySide diff, @Nullable SideBySide theirs, String theirHash, boolean mergeable) {}

    private final Themes themes;
    private final Drafts drafts;

    DraftsController(Themes themes, Drafts drafts) {
        this.themes = themes;
        this.drafts = drafts;
    }

    @GetMapping
    ModelAndView list(@RequestAttribute Actor actor, @PathVariable String name) {
        Snapshot theme = themes.require(name);
        List<Entry> entries = drafts.of(actor, name).stream()
                .map(draft -> entry(draft, Contents.of(theme, draft.path())))
                .toList();
        return new ModelAndView("changes/drafts")
                .addObject("theme", theme)
                .addObject("entries", entries)
                .addObject("hasConflicts", entries.stream().anyMatch(entry -> entry.theirs() != null));
    }

    @PostMapping("/publish")
    ModelAndView publish(
            @RequestAttribute Actor actor,
            @PathVariable String name,
            HttpServletResponse response,
            RedirectAttributes next) {
        WriteResult result = drafts.publish(actor, name);
        if (result instanceof WriteResult.Done) {
            DraftPreview.stop(response);
        }
        return Notice.against(result)
                .orElse(Notice.success("changes.published-your-drafts"))
                .at(Addresses.of(name, "drafts"), next);
    }

    @PostMapping("/settle")
    ModelAndView settle(
            @RequestAttribute Actor actor,
            @PathVariable String name,
            @RequestParam RelativePath file,
            @RequestParam String hash,
            @RequestParam(defaultValue = "false") boolean merge,
            RedirectAttributes next) {
        Notice success = merge
                ? Notice.success("changes.the-draft-of-now", file)
                : Notice.success("changes.the-draft-of-will", file);
        return Notice.against(drafts.rebase(actor, name, file, hash, merge))
                .orElse(success)
                .at(Addresses.of(name, "drafts"), next);
    }

    @PostMapping("/discard")
    ModelAndView discard(
            @RequestAttribute Actor actor,
            @PathVariable String name,
            @RequestParam(required = false) @Nullable RelativePath file,
            HttpServletResponse response,
            RedirectAttributes next) {
        if (file == null) {
            drafts.discardAll(actor, name);
            DraftPreview.stop(response);
        } else {
            drafts.discard(actor, name, file);
        }
        return (file == null
                        ? Notice.success("changes.discarded-your-drafts")
                        : Notice.success("changes.discarded-the-draft-of", file))
                .at(Addresses.of(name, "drafts"), next);
    }

    /** These two change only what this user sees, so a link may do it. */
    @GetMapping("/preview")
    ModelAndView preview(
            @RequestAttribute Website site,
            @PathVariable String name,
            @RequestParam(defaultValue = "/") String at,
            HttpServletResponse response) {
        DraftPreview.start(response, themes.require(name).name());
        return Addresses.redirect((site.host().isEmpty() && site.theme().equals(name) ? site.prefix() : "") + "/"
                + Urls.encode(Texts.trim(at, "/", true, false), "/%"));
    }

    @GetMapping("/leave")
    ModelAndView leave(HttpServletResponse response) {
        DraftPreview.stop(response);
        return Addresses.redirect("/");
    }

    private static Entry entry(Draft draft, Optional<SourceText> current) {
        return new Entry(
                draft,
                SideBySide.of(
                        "changes.when-you-began", draft.base(), "common.your-draft", Optional.of(draft.content())),
                draft.conflictsWith(current)
                        ? SideBySide.of("changes.when-you-began", draft.base(), "changes.the-file-now", current)
                        : null,
                Contents.hash(current),
                Drafts.merged(draft, current).isPresent());
    }
}
