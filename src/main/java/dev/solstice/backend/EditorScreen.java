package dev.solstice.backend;

import dev.solstice.account.Actor;
import dev.solstice.check.Finding;
import dev.solstice.check.ThemeChecker;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.template.Problem;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.TemplateKind;
import dev.solstice.theme.ThemeTemplate;
import dev.solstice.theme.edit.Drafts;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;

/** Draws the editor: the files of a theme as its user's drafts make it, and the open one. */
@Component
class EditorScreen {
    private final ThemeScreens screens;
    private final Drafts drafts;
    private final ThemeChecker checker;
    private final boolean usesDatabase;

    EditorScreen(ThemeScreens screens, Drafts drafts, ThemeChecker checker, SolsticeProperties properties) {
        this.screens = screens;
        this.drafts = drafts;
        this.checker = checker;
        this.usesDatabase = properties.databaseTemplates();
    }

    Snapshot theme(String name, Actor actor) {
        return drafts.preview(actor, screens.theme(name));
    }

    /** What parses can be saved, so here the checker's other findings are all warnings. */
    OpenFile open(Snapshot theme, ThemeTemplate template, Actor actor) {
        List<Problem> warnings = checker.check(theme, template).stream()
                .map(Finding::problem)
                .filter(problem -> !template.errors().contains(problem))
                .toList();
        return OpenFile.of(template, Provenance.of(theme, template.file(), usesDatabase), actor, warnings);
    }

    ModelAndView show(Snapshot theme, Actor actor, @Nullable OpenFile file) {
        return screens.show("editor", theme, actor)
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
