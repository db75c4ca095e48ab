package dev.solstice.backend;

import dev.solstice.account.Actor;
import dev.solstice.check.Finding;
import dev.solstice.check.ThemeChecker;
import dev.solstice.template.Problem;
import dev.solstice.theme.ActiveTheme;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.TemplateKind;
import dev.solstice.theme.ThemeTemplate;
import dev.solstice.theme.Themes;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.ModelAndView;

/** Puts together what the editor's template needs. */
@Component
class EditorScreen {
    private final Themes themes;
    private final ActiveTheme active;
    private final ThemeChecker checker;

    EditorScreen(Themes themes, ActiveTheme active, ThemeChecker checker) {
        this.checker = checker;
        this.themes = themes;
        this.active = active;
    }

    Snapshot theme(String name) {
        return themes.find(name).orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
    }

    /** What parses can be saved, so here the checker's other findings are all warnings. */
    OpenFile open(Snapshot theme, ThemeTemplate template, Actor actor) {
        List<Problem> warnings = checker.check(theme, template).stream()
                .map(Finding::problem)
                .filter(problem -> !template.errors().contains(problem))
                .toList();
        return OpenFile.of(theme, template, actor, warnings);
    }

    ModelAndView show(Snapshot theme, Actor actor, @Nullable OpenFile file) {
        return new ModelAndView("editor")
                .addObject("theme", theme)
                .addObject("isActive", active.is(theme))
                .addObject("groups", FileTree.of(theme, actor, file == null ? "" : file.path()))
                .addObject(
                        "layouts",
                        theme.templates(TemplateKind.LAYOUT).stream()
                                .map(ThemeTemplate::baseFileName)
                                .toList())
                .addObject("file", file);
    }

    ModelAndView refuse(
            Snapshot theme, Actor actor, @Nullable OpenFile file, HttpStatus status, @Nullable String reason) {
        ModelAndView screen = show(theme, actor, file).addObject(Notice.ATTRIBUTE, Notice.error(reason));
        screen.setStatus(status);
        return screen;
    }
}
