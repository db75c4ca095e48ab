package dev.solstice.backend;

import dev.solstice.account.Actor;
import dev.solstice.account.Permission;
import dev.solstice.config.Refusal;
import dev.solstice.storage.RelativePath;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.edit.Overlay;
import dev.solstice.theme.edit.ThemeSync;
import dev.solstice.theme.edit.WriteResult;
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
import org.springframework.web.servlet.view.RedirectView;

/** A theme's rows in the database, each beside the file that it hides. */
@Controller
@RequestMapping(Addresses.THEMES + "/{name}/overrides")
class OverridesController {
    /** Only the one that was asked for has a {@code diff}. */
    record Entry(Overlay overlay, @Nullable SideBySide diff) {}

    private final ThemeScreens screens;
    private final ThemeSync sync;

    OverridesController(ThemeScreens screens, ThemeSync sync) {
        this.screens = screens;
        this.sync = sync;
    }

    @GetMapping
    ModelAndView list(
            @RequestAttribute Actor actor, @PathVariable String name, @RequestParam(defaultValue = "") String file) {
        Snapshot theme = screens.theme(name);
        List<Entry> entries = theme.rows().values().stream()
                .map(row -> Overlay.of(theme, row))
                .sorted(Comparator.comparing((Overlay overlay) -> !overlay.hidesChange())
                        .thenComparing(overlay -> !overlay.differs())
                        .thenComparing(overlay -> overlay.row().path()))
                .map(overlay -> new Entry(
                        overlay,
                        overlay.row().path().value().equals(file)
                                ? SideBySide.of("The file below", overlay.below(), "The database", overlay.stored())
                                : null))
                .toList();
        return screens.show("overrides", theme, actor)
                .addObject("entries", entries)
                .addObject("maySync", actor.may(Permission.THEMES));
    }

    /** It is offered beside the comparison, so it replaces a changed file too. History keeps that. */
    @PostMapping("/write")
    RedirectView write(
            @RequestAttribute Actor actor,
            @PathVariable String name,
            @RequestParam RelativePath file,
            RedirectAttributes next) {
        return ThemeScreens.after(
                () -> {
                    for (ThemeSync.Line line : sync.sync(
                            actor,
                            name,
                            new ThemeSync.Request(ThemeSync.Target.FILESYSTEM, List.of(file.value()), false, true))) {
                        if (line.verdict() == ThemeSync.Verdict.SKIPPED) {
                            throw new Refusal(file + " was not written: " + line.reason() + ".");
                        }
                    }
                    return new WriteResult.Done(screens.theme(name));
                },
                "The folder now has the database's version of " + file + ".",
                Addresses.of(name, "overrides"),
                next);
    }

    @PostMapping("/reset")
    RedirectView reset(
            @RequestAttribute Actor actor,
            @PathVariable String name,
            @RequestParam RelativePath file,
            @RequestParam String hash,
            RedirectAttributes next) {
        return ThemeScreens.after(
                () -> sync.reset(actor, name, file, hash),
                "Reset " + file + ". The override is still in its history.",
                Addresses.of(name, "overrides"),
                next);
    }

    @PostMapping("/keep")
    RedirectView keep(
            @RequestAttribute Actor actor,
            @PathVariable String name,
            @RequestParam RelativePath file,
            @RequestParam String hash,
            RedirectAttributes next) {
        return ThemeScreens.after(
                () -> sync.keep(actor, name, file, hash),
                "Kept the override of " + file + ".",
                Addresses.of(name, "overrides"),
                next);
    }
}
