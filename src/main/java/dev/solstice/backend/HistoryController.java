package dev.solstice.backend;

import dev.solstice.account.Actor;
import dev.solstice.config.Refusal;
import dev.solstice.template.SourceText;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.edit.Contents;
import dev.solstice.theme.edit.History;
import dev.solstice.theme.edit.Revision;
import dev.solstice.theme.edit.ThemeWriter;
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
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.springframework.web.servlet.view.RedirectView;

/** A theme's log, one revision of it, and restoring. */
@Controller
@RequestMapping(Addresses.THEMES + "/{name}/history")
class HistoryController {
    private static final int PAGE = 50;

    private final ThemeScreens screens;
    private final History history;
    private final ThemeWriter writer;

    HistoryController(ThemeScreens screens, History history, ThemeWriter writer) {
        this.screens = screens;
        this.history = history;
        this.writer = writer;
    }

    @GetMapping
    ModelAndView log(
            @RequestAttribute Actor actor,
            @PathVariable String name,
            @RequestParam(defaultValue = "") String file,
            @RequestParam(defaultValue = "") String author,
            @RequestParam(required = false) Revision.@Nullable Action action,
            @RequestParam(defaultValue = "" + Long.MAX_VALUE) long before) {
        History.Filter filter = new History.Filter(file.strip(), author, action, before);
        List<Revision> revisions = history.ofTheme(name, filter, PAGE + 1);
        return screens.show("history", screens.theme(name), actor)
                .addObject("filter", filter)
                .addObject("authors", history.authors(name))
                .addObject("actions", Revision.Action.values())
                .addObject("revisions", revisions.stream().limit(PAGE).toList())
                .addObject(
                        "older",
                        revisions.size() > PAGE ? revisions.get(PAGE - 1).id() : null);
    }

    @GetMapping("/{id}")
    ModelAndView revision(
            @RequestAttribute Actor actor,
            @PathVariable String name,
            @PathVariable long id,
            @RequestParam(defaultValue = "false") boolean now) {
        Snapshot theme = screens.theme(name);
        Revision revision = find(name, id);
        Optional<SourceText> content = Optional.of(history.contentOf(revision));
        Optional<SourceText> current = Contents.of(theme, revision.path());
        Optional<SourceText> before = revision.removes()
                ? content
                : history.previous(revision)
                        .filter(previous -> !previous.removes())
                        .map(history::contentOf);
        return screens.show("revision", theme, actor)
                .addObject("revision", revision)
                .addObject("now", now)
                .addObject("isCurrent", content.equals(current))
                .addObject(
                        "diff",
                        now
                                ? SideBySide.of("The file now", current, "This version", content)
                                : SideBySide.of(
                                        "Before", before, "After", content.filter(unused -> !revision.removes())));
    }

    @PostMapping("/{id}/restore")
    RedirectView restore(
            @RequestAttribute Actor actor, @PathVariable String name, @PathVariable long id, RedirectAttributes next) {
        return ThemeScreens.after(
                () -> writer.restore(actor, id),
                "Restored " + find(name, id).path() + ". The version that it replaced is still here.",
                Addresses.of(name, "history"),
                next);
    }

    private Revision find(String theme, long id) {
        try {
            return Optional.of(history.require(id))
                    .filter(revision -> revision.theme().equals(theme))
                    .orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
        } catch (Refusal missing) {
            throw new ResponseStatusException(HttpStatus.NOT_FOUND, missing.getMessage(), missing);
        }
    }
}
