package dev.solstice.backend;

import dev.solstice.account.Actor;
import dev.solstice.site.Preview;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.SourceText;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.edit.Contents;
import dev.solstice.theme.edit.Draft;
import dev.solstice.theme.edit.Drafts;
import dev.solstice.theme.edit.WriteResult;
import dev.solstice.value.Texts;
import dev.solstice.value.format.Urls;
import jakarta.servlet.http.HttpSession;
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
import org.springframework.web.servlet.view.RedirectView;

/** The user's drafts of one theme: comparing, previewing, publishing and discarding them. */
@Controller
@RequestMapping(Addresses.THEMES + "/{name}/drafts")
class DraftsController {
    /** {@code theirs} shows how the file has changed under the draft, if it has. */
    record Entry(Draft draft, SideBySide diff, @Nullable SideBySide theirs, String theirHash, boolean mergeable) {}

    private final ThemeScreens screens;
    private final Drafts drafts;

    DraftsController(ThemeScreens screens, Drafts drafts) {
        this.screens = screens;
        this.drafts = drafts;
    }

    @GetMapping
    ModelAndView list(@RequestAttribute Actor actor, @PathVariable String name) {
        Snapshot theme = screens.theme(name);
        List<Entry> entries = drafts.of(actor, name).stream()
                .map(draft -> entry(draft, Contents.of(theme, draft.path())))
                .toList();
        return screens.show("drafts", theme, actor)
                .addObject("entries", entries)
                .addObject("hasConflicts", entries.stream().anyMatch(entry -> entry.theirs() != null));
    }

    @PostMapping("/publish")
    RedirectView publish(
            @RequestAttribute Actor actor, @PathVariable String name, HttpSession session, RedirectAttributes next) {
        return ThemeScreens.after(
                () -> {
                    WriteResult result = drafts.publish(actor, name);
                    if (result instanceof WriteResult.Done) {
                        Preview.stop(session);
                    }
                    return result;
                },
                "Published your drafts.",
                Addresses.of(name, "drafts"),
                next);
    }

    @PostMapping("/settle")
    RedirectView settle(
            @RequestAttribute Actor actor,
            @PathVariable String name,
            @RequestParam RelativePath file,
            @RequestParam String hash,
            @RequestParam(defaultValue = "false") boolean merge,
            RedirectAttributes next) {
        String success =
                "The draft of " + file + (merge ? " now has both changes." : " will replace the other change.");
        return ThemeScreens.after(
                () -> drafts.rebase(actor, name, file, hash, merge), success, Addresses.of(name, "drafts"), next);
    }

    @PostMapping("/discard")
    RedirectView discard(
            @RequestAttribute Actor actor,
            @PathVariable String name,
            @RequestParam(required = false) @Nullable RelativePath file,
            HttpSession session,
            RedirectAttributes next) {
        if (file == null) {
            drafts.discardAll(actor, name);
            Preview.stop(session);
        } else {
            drafts.discard(actor, name, file);
        }
        next.addFlashAttribute(
                Notice.ATTRIBUTE,
                Notice.success(file == null ? "Discarded your drafts." : "Discarded the draft of " + file + "."));
        return Addresses.redirect(Addresses.of(name, "drafts"));
    }

    /** These two change only what this user sees, so a link may do it. */
    @GetMapping("/preview")
    RedirectView preview(@PathVariable String name, @RequestParam(defaultValue = "/") String at, HttpSession session) {
        Preview.start(session, screens.theme(name).name());
        return Addresses.redirect("/" + Urls.encode(Texts.trim(at, "/", true, false), "/%"));
    }

    @GetMapping("/leave")
    RedirectView leave(HttpSession session) {
        Preview.stop(session);
        return Addresses.redirect("/");
    }

    private static Entry entry(Draft draft, Optional<SourceText> current) {
        return new Entry(
                draft,
                SideBySide.of("When you began", draft.base(), "Your draft", Optional.of(draft.content())),
                draft.conflictsWith(current)
                        ? SideBySide.of("When you began", draft.base(), "The file now", current)
                        : null,
                Contents.hash(current),
                Drafts.merged(draft, current).isPresent());
    }
}
