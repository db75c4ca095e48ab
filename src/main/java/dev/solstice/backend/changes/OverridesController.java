package dev.solstice.backend.changes;

import dev.solstice.account.Actor;
import dev.solstice.backend.Addresses;
import dev.solstice.backend.Needs;
import dev.solstice.backend.Notice;
import dev.solstice.backend.Refusals;
import dev.solstice.backend.SideBySide;
import dev.solstice.storage.RelativePath;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.Themes;
import dev.solstice.theme.edit.Overlay;
import dev.solstice.theme.edit.ThemeSync;
import java.util.Comparator;
import java.util.List;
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

/** A theme's rows in the database, each beside the file that it hides. */
@Controller
@Needs.Editing
@RequestMapping(Addresses.THEME + "/overrides")
class OverridesController {
    /** Only the one that was asked for has a {@code diff}. */
    record Entry(Overlay overlay, @Nullable SideBySide diff) {}

    private final Themes themes;
    private final ThemeSync sync;

    OverridesController(Themes themes, ThemeSync sync) {
        this.themes = themes;
        this.sync = sync;
    }

    @GetMapping
    ModelAndView list(@PathVariable String name, @RequestParam(defaultValue = "") String file) {
        Snapshot theme = themes.require(name);
        List<Entry> entries = theme.rows().values().stream()
                .map(row -> Overlay.of(theme, row))
                .sorted(Comparator.comparing((Overlay overlay) -> !overlay.hidesChange())
                        .thenComparing(overlay -> !overlay.differs())
                        .thenComparing(overlay -> overlay.row().path()))
                .map(overlay -> new Entry(
                        overlay,
                        overlay.row().path().value().equals(file)
                                ? SideBySide.of(
                                        "changes.the-file-below",
                                        overlay.below(),
                                        "changes.the-database",
                                        overlay.stored())
                                : null))
                .toList();
        return new ModelAndView("changes/overrides").addObject("theme", theme).addObject("entries", entries);
    }

    /** It is offered beside the comparison, so it replaces a changed file too. History keeps that. */
    @PostMapping("/write")
    ModelAndView write(
            @RequestAttribute Actor actor,
            @PathVariable String name,
            @RequestParam RelativePath file,
            RedirectAttributes next) {
        return sync
                .sync(
                        actor,
                        name,
                        new ThemeSync.Request(ThemeSync.Target.FILESYSTEM, List.of(file.value()), false, true))
                .stream()
                .filter(line -> line.verdict() == ThemeSync.Verdict.SKIPPED)
                .findFirst()
                .map(line -> Notice.error("changes.was-not-written", file, line.reason()))
                .orElse(Notice.success("changes.the-folder-now-has", file))
                .at(Addresses.of(name, "overrides"), next);
    }

    @PostMapping("/reset")
    ModelAndView reset(
            @RequestAttribute Actor actor,
            @PathVariable String name,
            @RequestParam RelativePath file,
            @RequestParam String hash,
            RedirectAttributes next) {
        return Refusals.unlessRefused(
                sync.reset(actor, name, file, hash),
                Notice.success("changes.reset-the-override-is", file),
                Addresses.of(name, "overrides"),
                next);
    }

    @PostMapping("/keep")
    ModelAndView keep(
            @RequestAttribute Actor actor,
            @PathVariable String name,
            @RequestParam RelativePath file,
            @RequestParam String hash,
            RedirectAttributes next) {
        return Refusals.unlessRefused(
                sync.keep(actor, name, file, hash),
                Notice.success("changes.kept-the-override-of", file),
                Addresses.of(name, "overrides"),
                next);
    }
}
