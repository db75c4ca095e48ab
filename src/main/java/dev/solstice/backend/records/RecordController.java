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
import dev.solstice.model.RecordSource;
import dev.solstice.model.Revisions;
import dev.solstice.template.SourceText;
import dev.solstice.theme.Website;
import dev.solstice.value.PhpArray;
import dev.solstice.value.format.Urls;
import jakarta.servlet.http.HttpServletRequest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    RecordController(Screens screens, Forms forms) {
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
            @RequestParam(defaultValue = "") String id) {
        Form form = formOf(screen, actor, id);
        RecordSource.Row row = load(screen, form, id);
        String title = form.fields().stream()
                .filter(field -> field.type() == FieldType.TEXT)
                .findFirst()
                .map(field -> Listing.textOf(row.values().get(field.name())))
                .orElse("");
        return new ModelAndView("records/record")
                .addObject("row", row)
                .addObject("title", title)
                .addObject("path", screens.pathOf(screen, site, id).orElse(null))
                .addObject("form", Forms.show(form, row.values()));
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
        Form form = formOf(screen, actor, id);
        return Forms.submit(form, load(screen, form, id).values(), request, values -> {
            String saved = screen.source().save(id, version, values);
            return Notice.success("records.saved").at(addressOf(screen, site, saved), next);
        });
    }

    @GetMapping("/revisions")
    ModelAndView revisions(
            @RequestAttribute Actor actor, @ModelAttribute(binding = false) Screen screen, @RequestParam String id) {
        Form form = formOf(screen, actor, id);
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
            @RequestAttribute Website site,
            @ModelAttribute(binding = false) Screen screen,
            @RequestParam String id,
            @PathVariable long revision,
            RedirectAttributes next) {
        screen.source().restoreRevision(id, revision);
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

    private Form formOf(Screen screen, Actor actor, String id) {
        return screen.form(actor, id.isEmpty() ? "create" : "update", forms);
    }

    private static RecordSource.Row load(Screen screen, Form form, String id) {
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
