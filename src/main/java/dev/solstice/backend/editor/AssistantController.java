package dev.solstice.backend.editor;

import dev.solstice.account.Actor;
import dev.solstice.backend.Addresses;
import dev.solstice.backend.Forms;
import dev.solstice.backend.Needs;
import dev.solstice.backend.Notice;
import dev.solstice.check.Usages;
import dev.solstice.config.Refusal;
import dev.solstice.site.FramedPreview;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.LineEnds;
import dev.solstice.template.SourceText;
import dev.solstice.template.TemplateDocument;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.edit.ThemeWriter;
import dev.solstice.theme.edit.Unsaved;
import dev.solstice.twig.Twig;
import dev.solstice.twig.parser.Vocabulary;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

/** Answers the editor while its user types. Nothing here changes the theme. */
@Controller
@Needs.Editing
@RequestMapping(Addresses.THEME + "/editor")
class AssistantController {
    private static final int MOST_RESULTS = 200;

    private final EditorScreen screen;
    private final Inspector inspector;
    private final Unsaved unsaved;
    private final FramedPreview preview;
    private final Twig twig;

    AssistantController(EditorScreen screen, Inspector inspector, Unsaved unsaved, FramedPreview preview, Twig twig) {
        this.screen = screen;
        this.inspector = inspector;
        this.unsaved = unsaved;
        this.preview = preview;
        this.twig = twig;
    }

    /** Puts what was changed in the inspector into the text, checks the result, and hands it to the preview if that is open. */
    @PostMapping("/inspect")
    ModelAndView inspect(
            @RequestAttribute Actor actor,
            @PathVariable String name,
            @RequestParam RelativePath file,
            @RequestParam String text,
            @RequestParam(defaultValue = "false") boolean previewed,
            HttpServletRequest request) {
        Snapshot theme = screen.theme(name, actor);
        OpenFile open = screen.open(theme, file, actor).orElseGet(() -> OpenFile.missing(file));
        TemplateDocument typed = new TemplateDocument(LineEnds.toUnix(text));
        TemplateDocument document = unsaved.with(theme, file, SourceText.of(typed.text()))
                .template(file)
                .filter(unused -> open.hasSections())
                .map(template -> inspector.apply(theme, template, Forms.posted(request)))
                .orElse(typed);
        ModelAndView answer = screen.inspected(
                        new ModelAndView("editor/inspection"),
                        theme,
                        open.unsaved(document.text(), open.base(), open.hash()))
                .addObject("settings", document.settings().text());
        try {
            if (previewed) {
                preview.tryText(actor, request.getSession(), theme, file, document.text());
            }
            return answer;
        } catch (Refusal denied) {
            return Notice.warning("editor.the-preview-cannot-show", String.valueOf(denied.getMessage()))
                    .on(answer, HttpStatus.OK);
        }
    }

    @GetMapping("/search")
    ModelAndView search(@RequestAttribute Actor actor, @PathVariable String name, @RequestParam String query) {
        List<Usages.Usage> found = Usages.search(screen.theme(name, actor), query)
                .filter(usage -> ThemeWriter.isEditable(new RelativePath(usage.file())))
                .limit(MOST_RESULTS)
                .toList();
        return new ModelAndView("editor/places :: results")
                .addObject("places", found)
                .addObject("isCut", found.size() == MOST_RESULTS);
    }

    @GetMapping("/usages")
    ModelAndView usages(@RequestAttribute Actor actor, @PathVariable String name, @RequestParam RelativePath file) {
        return new ModelAndView("editor/places :: usages")
                .addObject("places", Usages.of(screen.theme(name, actor), file));
    }

    /** The names to complete. Those of files are in the tree already. */
    @GetMapping("/vocabulary")
    @ResponseBody
    Map<String, Collection<String>> vocabulary(@RequestAttribute Actor actor, @PathVariable String name) {
        Vocabulary words = twig.vocabulary();
        return Map.of(
                "tags",
                words.tags().keySet(),
                "filters",
                words.filters().names(),
                "functions",
                words.functions().names(),
                "settings",
                screen.theme(name, actor).form().fields().keySet());
    }
}
