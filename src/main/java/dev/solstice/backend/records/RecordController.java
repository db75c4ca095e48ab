package dev.solstice.backend.records;

import dev.solstice.account.Actor;
import dev.solstice.backend.Forms;
import dev.solstice.backend.Needs;
import dev.solstice.backend.Notice;
import dev.solstice.backend.SideBySide;
import dev.solstice.config.Refusal;
import dev.solstice.form.FieldType;
import dev.solstice.form.Form;
import dev.solstice.form.FormField;
import dev.solstice.form.Submission;
import dev.solstice.model.RecordSource;
import dev.solstice.model.Revisions;
import dev.solstice.site.FramedPreview;
import dev.solstice.template.SourceText;
import dev.solstice.theme.SourceFile;
import dev.solstice.theme.ThemeFile;
import dev.solstice.theme.Website;
import dev.solstice.value.PhpArray;
import dev.solstice.value.format.Urls;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The form of one record, and its revisions. An empty id means a new record. */
@Controller
@Needs
@RequestMapping(Screen.ROOT + "{screenId}")
class RecordController {
    /** A revision, with how each field differs from the one before. */
    record Change(Revisions.Revision revision, Map<String, SideBySide> fields) {}

    private static final int REVISIONS_SHOWN = 50;

    private final Screens screens;
    private final Forms forms;
    private final FramedPreview preview;

    RecordController(Screens screens, Forms forms, FramedPreview preview) {
        this.preview = preview;
        this.screens = screens;
        this.forms = forms;
    }

    @ModelAttribute(name = "screen", binding = false)
    Screen screen(@RequestAttribute Actor actor, @RequestAttribute Website site, @PathVariable String screenId) {
        return screens.require(actor, site, screenId);
    }

    @GetMapping("/edit")
    ModelAndView open(
            @RequestAttribute Actor actor,
            @RequestAttribute Website site,
            @ModelAttribute(binding = false) Screen screen,
            @RequestParam(defaultValue = "") String id,
            HttpSession session) {
        RecordSource.Row row = load(screen, actor, id);
        Form form = formOf(screen, actor, id, row.values());
        PhpArray values = withDefaults(screen, row.values(), row.values());
        String title = form.fields().stream()
                .filter(field -> field.type() == FieldType.TEXT)
                .findFirst()
                .map(field -> Listing.textOf(values.get(field.name())))
                .orElse("");
        ThemeFile file = screen.source().fileOf(id).orElse(null);
        ModelAndView view = screen.can("DRAFTS")
                ? new ModelAndView("records/builder")
                        .addObject("file", file)
                        .addObject(
                                "encodingGuessed",
                                file instanceof SourceFile text && text.source().isGuessed())
                        .addObject("address", show(screen, actor, id, values, session))
                : new ModelAndView("records/record")
                        .addObject("path", screens.pathOf(screen, site, id).orElse(null));
        return view.addObject("row", row).addObject("title", title).addObject("form", Forms.show(form, values));
    }

    @PostMapping("/edit")
    ModelAndView save(
            @RequestAttribute Actor actor,
            @RequestAttribute Website site,
            @ModelAttribute(binding = false) Screen screen,
            @RequestParam(defaultValue = "") String id,
            @RequestParam(defaultValue = "") String version,
            HttpServletRequest request,
            RedirectAttributes next) {
        PhpArray stored = load(screen, actor, id).values();
        PhpArray typed =
                Forms.read(formOf(screen, actor, id, stored), stored, request).values();
        Submission submission =
                Forms.read(formOf(screen, actor, id, typed), withDefaults(screen, typed, stored), request);
        if (request.getParameter("refresh") != null) {
            return Forms.fields(submission.view(UnaryOperator.identity()))
                    .addObject(
                            "address",
                            screen.can("DRAFTS")
                                    ? show(screen, actor, id, submission.values(), request.getSession())
                                    : null);
        }
        boolean draft = "draft".equals(request.getParameter("intent"));
        return Forms.ifValid(submission, values -> {
            String saved = draft
                    ? screen.source().saveDraft(id, version, values)
                    : screen.source().save(id, version, values);
            return Notice.success(
                            draft
                                    ? "records.saved-as-a-draft"
                                    : screen.can("DRAFTS") ? "records.published" : "records.saved")
                    .at(addressOf(screen, site, saved), next);
        });
    }

    /** Hands a record to the framed preview, and gives the path that shows it. */
    private String show(Screen screen, Actor actor, String id, PhpArray values, HttpSession session) {
        RecordSource.Trial trial = screen.source().trial(id, values);
        preview.tryText(actor, session, trial.theme(), trial.file(), trial.text());
        return trial.address();
    }

    /** Fields that come with other values, as a layout's do, have their defaults until they have been saved. */
    private PhpArray withDefaults(Screen screen, PhpArray deciding, PhpArray stored) {
        return forms.of(screen.source().moreFields(deciding)).defaults().withAll(stored);
    }

    @GetMapping("/revisions")
    ModelAndView revisions(
            @RequestAttribute Actor actor, @ModelAttribute(binding = false) Screen screen, @RequestParam String id) {
        Form form = formOf(screen, actor, id, PhpArray.EMPTY);
        List<Revisions.Revision> all = screen.source().revisions(id);
        List<Change> changes = IntStream.range(0, Math.min(all.size(), REVISIONS_SHOWN))
                .mapToObj(place -> new Change(
                        all.get(place),
                        differences(
                                form,
                                place + 1 < all.size() ? all.get(place + 1).values() : PhpArray.EMPTY,
                                all.get(place).values())))
                .toList();
        return new ModelAndView("records/revisions").addObject("id", id).addObject("changes", changes);
    }

    @PostMapping("/revisions/{revision}")
    ModelAndView restore(
            @RequestAttribute Actor actor,
            @RequestAttribute Website site,
            @ModelAttribute(binding = false) Screen screen,
            @RequestParam String id,
            @PathVariable long revision,
            RedirectAttributes next) {
        screen.restoreRevision(actor, id, revision, forms);
        return Notice.success("records.restored-that-version").at(addressOf(screen, site, id), next);
    }

    private static Map<String, SideBySide> differences(Form form, PhpArray before, PhpArray after) {
        Map<String, SideBySide> fields = new LinkedHashMap<>();
        for (FormField field : form.fields()) {
            SourceText old = SourceText.of(Listing.textOf(before.get(field.name())));
            SourceText now = SourceText.of(Listing.textOf(after.get(field.name())));
            if (!old.equals(now)) {
                fields.put(
                        field.label(),
                        SideBySide.of("records.before", Optional.of(old), "records.after", Optional.of(now)));
            }
        }
        return fields;
    }

    private Form formOf(Screen screen, Actor actor, String id, PhpArray values) {
        return screen.form(actor, id.isEmpty() ? "create" : "update", values, forms);
    }

    private RecordSource.Row load(Screen screen, Actor actor, String id) {
        Form form = formOf(screen, actor, id, PhpArray.EMPTY);
        return id.isEmpty()
                ? new RecordSource.Row("", "", form.defaults(), 0, false)
                : screen.source()
                        .load(
                                id,
                                form.fields().stream()
                                        .map(field -> field.path().split("\\.", 2)[0])
                                        .toList())
                        .orElseThrow(() -> new Refusal(Refusal.Reason.NOT_FOUND, "That record has been deleted."));
    }

    private static String addressOf(Screen screen, Website site, String id) {
        return screen.address() + "/edit?id=" + Urls.encode(id) + (site.isMain() ? "" : "&site=" + site.code());
    }
}
