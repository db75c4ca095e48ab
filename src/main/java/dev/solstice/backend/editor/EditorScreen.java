package dev.solstice.backend.editor;

import dev.solstice.account.Actor;
import dev.solstice.check.Finding;
import dev.solstice.check.ThemeChecker;
import dev.solstice.check.Usages;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.Problem;
import dev.solstice.template.SourceText;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.SourceFile;
import dev.solstice.theme.ThemeTemplate;
import dev.solstice.theme.Themes;
import dev.solstice.theme.edit.Drafts;
import dev.solstice.theme.edit.ThemeWriter;
import dev.solstice.theme.edit.Unsaved;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;

/** Draws the editor: the files of a theme as its user's drafts make it, and the open one. */
@Component
class EditorScreen {
    /** What parses can be saved, so the checker's other findings are all warnings here. */
    record Findings(List<Problem> errors, List<Problem> warnings) {}

    private final Themes themes;
    private final Drafts drafts;
    private final Unsaved unsaved;
    private final ThemeChecker checker;
    private final Inspector inspector;
    private final boolean usesDatabase;

    EditorScreen(
            Themes themes,
            Drafts drafts,
            Unsaved unsaved,
            ThemeChecker checker,
            Inspector inspector,
            SolsticeProperties properties) {
        this.themes = themes;
        this.drafts = drafts;
        this.unsaved = unsaved;
        this.checker = checker;
        this.inspector = inspector;
        this.usesDatabase = properties.databaseTemplates();
    }

    Snapshot theme(String name, Actor actor) {
        return drafts.preview(actor, themes.require(name));
    }

    Optional<OpenFile> open(Snapshot theme, RelativePath path, Actor actor) {
        return Optional.ofNullable(theme.file(path.value()))
                .filter(file -> ThemeWriter.isEditable(path))
                .map(file -> OpenFile.of(file, Provenance.of(theme, file, usesDatabase), actor));
    }

    ModelAndView show(Snapshot theme, Actor actor, @Nullable OpenFile file) {
        ModelAndView screen = new ModelAndView("editor/editor")
                .addObject("theme", theme)
                .addObject("groups", new FileTree(theme, file == null ? null : file.path()).groups(actor))
                .addObject("layouts", Inspector.layoutsOf(theme).values())
                .addObject("file", file);
        return file == null
                ? screen
                : inspected(screen, theme, file)
                        .addObject(
                                "address",
                                Usages.pageShowing(theme, file.path()).orElse("/"));
    }

    /** Adds what follows from the file's text, saved or not. */
    ModelAndView inspected(ModelAndView screen, Snapshot theme, OpenFile file) {
        Snapshot typed = file.text() == null ? theme : unsaved.with(theme, file.path(), SourceText.of(file.text()));
        List<Problem> errors =
                typed.file(file.path().value()) instanceof SourceFile source ? source.errors() : List.of();
        Optional<ThemeTemplate> template = typed.template(file.path());
        List<Problem> warnings = template.stream()
                .flatMap(found -> checker.check(typed, found).stream())
                .map(Finding::problem)
                .filter(problem -> !errors.contains(problem))
                .toList();
        return screen.addObject("findings", new Findings(errors, warnings))
                .addObject(
                        "panel",
                        template.filter(unused -> file.hasSections())
                                .map(found -> inspector.panel(typed, found))
                                .orElse(null));
    }
}
