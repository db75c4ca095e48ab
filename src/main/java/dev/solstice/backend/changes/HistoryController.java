package dev.solstice.backend.changes;

import dev.solstice.account.Actor;
import dev.solstice.backend.Addresses;
import dev.solstice.backend.Needs;
import dev.solstice.backend.Notice;
import dev.solstice.backend.Refusals;
import dev.solstice.backend.SideBySide;
import dev.solstice.template.SourceText;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.Themes;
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

/** A theme's log, one revision of it, and restoring. */
@Controller
@Needs.Editing
@RequestMapping(Addresses.THEME + "/history")
class HistoryController {
    private static final int PAGE = 50;

    private final Themes themes;
    private final History history;
    private final ThemeWriter writer;

    HistoryController(Themes themes, History history, ThemeWriter writer) {
        this.themes = themes;
        this.history = history;
        this.writer = writer;
    }

    @GetMapping
    ModelAndView log(
            @PathVariable String name,
            @RequestParam(defaultValue = "") String file,
            @RequestParam(defaultValue = "") String author,
            @RequestParam(required = false) Revision.@Nullable Action action,
            @RequestParam(defaultValue = "" + Long.MAX_VALUE) long before) {
        History.Filter filter = new History.Filter(file.strip(), author, action, before);
        List<Revision> revisions = history.ofTheme(name, filter, PAGE + 1);
        return new ModelAndView("changes/history")
                .addObject("theme", themes.require(name))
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
            @PathVariable String name, @PathVariable long id, @RequestParam(defaultValue = "false") boolean now) {
        Snapshot theme = themes.require(name);
        Revision revision = find(name, id);
        Optional<SourceText> content = Optional.of(history.contentOf(revision));
        Optional<SourceText> current = Contents.of(theme, revision.path());
        Optional<SourceText> before = revision.removes()
                ? content
                : history.previous(revision)
                        .filter(previous -> !previous.removes())
                        .map(history::contentOf);
        return new ModelAndView("changes/revision")
                .addObject("theme", theme)
                .addObject("revision", revision)
                .addObject("now", now)
                .addObject("isCurrent", content.equals(current))
                .addObject(
                        "diff",
                        now
                                ? SideBySide.of("changes.the-file-now", current, "changes.this-version", content)
                                : SideBySide.of(
                                        "changes.before",
                                        before,
                                        "changes.after",
                                        content.filter(unused -> !revision.removes())));
    }

    @PostMapping("/{id}/restore")
    ModelAndView restore(
            @RequestAttribute Actor actor, @PathVariable String name, @PathVariable long id, RedirectAttributes next) {
        Notice success = Notice.success(
                "changes.restored-the-version-that", find(name, id).path());
        return Refusals.unlessRefused(writer.restore(actor, id), success, Addresses.of(name, "history"), next);
    }

    private Revision find(String theme, long id) {
        return Optional.of(history.require(id))
                .filter(revision -> revision.theme().equals(theme))
                .orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
    }
}
