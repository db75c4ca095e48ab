package dev.solstice.backend.records;

import dev.solstice.account.Actor;
import dev.solstice.backend.Downloads;
import dev.solstice.backend.Forms;
import dev.solstice.backend.Needs;
import dev.solstice.backend.Notice;
import dev.solstice.config.Refusal;
import dev.solstice.form.FormField;
import dev.solstice.model.RecordQuery;
import dev.solstice.model.RecordSource;
import dev.solstice.theme.Website;
import dev.solstice.validation.ValidationException;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import org.springframework.http.ResponseEntity;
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

/** A list of records, and what can be done to several of them. */
@Controller
@Needs
@RequestMapping(Screen.ROOT + "{screenId}")
class ListController {
    private static final int EXPORTED_AT_ONCE = 1000;

    private final Screens screens;
    private final Forms forms;

    ListController(Screens screens, Forms forms) {
        this.screens = screens;
        this.forms = forms;
    }

    @ModelAttribute(name = "screen", binding = false)
    Screen screen(@RequestAttribute Actor actor, @RequestAttribute Website site, @PathVariable String screenId) {
        return screens.require(actor, site, screenId);
    }

    @GetMapping
    ModelAndView show(
            @RequestAttribute Actor actor, @ModelAttribute(binding = false) Screen screen, HttpServletRequest request) {
        Listing listing = new Listing(screen, actor, forms, request);
        return new ModelAndView("records/list")
                .addObject("listing", listing)
                .addObject("slice", screen.source().find(listing.query()));
    }

    @GetMapping("/export")
    void export(
            @RequestAttribute Actor actor,
            @ModelAttribute(binding = false) Screen screen,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        Listing listing = new Listing(screen, actor, forms, request);
        Downloads.begin(response, "text/csv;charset=UTF-8", screen.id() + ".csv");
        Writer out = response.getWriter();
        // Without the mark, Excel reads the file as Windows-1252.
        out.write('\uFEFF' + Csv.line(listing.columns().stream().map(FormField::label)));
        List<RecordSource.Row> rows;
        int offset = 0;
        do {
            rows = screen.source()
                    .find(listing.query().at(offset, EXPORTED_AT_ONCE))
                    .rows();
            for (RecordSource.Row row : rows) {
                out.write(Csv.line(listing.columns().stream().map(column -> listing.exported(row, column))));
            }
            offset += EXPORTED_AT_ONCE;
        } while (rows.size() == EXPORTED_AT_ONCE);
    }

    @PostMapping("/order")
    ResponseEntity<Void> reorder(@ModelAttribute(binding = false) Screen screen, HttpServletRequest request) {
        screen.source().reorder(ids(request));
        return ResponseEntity.noContent().build();
    }

    @PostMapping("/move")
    ResponseEntity<Void> move(
            @ModelAttribute(binding = false) Screen screen,
            @RequestParam String id,
            @RequestParam String after,
            @RequestParam int depth) {
        TreeMove move = TreeMove.of(
                screen.source()
                        .find(new RecordQuery(List.of(), List.of(), List.of(), "", false, false, 0, Integer.MAX_VALUE))
                        .rows(),
                id,
                after,
                depth);
        screen.source().move(id, move.parent(), move.siblings());
        return ResponseEntity.noContent().build();
    }

    @PostMapping("/delete")
    ModelAndView delete(
            @RequestAttribute Actor actor,
            @ModelAttribute(binding = false) Screen screen,
            HttpServletRequest request,
            RedirectAttributes next) {
        Listing listing = new Listing(screen, actor, forms, request);
        // One that someone else has just moved to the trash must not be deleted for good by this click.
        List<String> chosen = ids(request).stream()
                .filter(id -> screen.source()
                        .load(id, List.of())
                        .filter(row -> row.trashed() == listing.query().trash())
                        .isPresent())
                .toList();
        screen.source().delete(chosen);
        return Notice.success(
                        screen.can("TRASH") && !listing.query().trash()
                                ? "records.moved-to-the-trash"
                                : "common.deleted",
                        chosen.size())
                .at(screen.address() + listing.here(), next);
    }

    @PostMapping("/restore")
    ModelAndView restore(
            @RequestAttribute Actor actor,
            @ModelAttribute(binding = false) Screen screen,
            HttpServletRequest request,
            RedirectAttributes next) {
        screen.source().restore(ids(request));
        return Notice.success("records.restored", ids(request).size())
                .at(screen.address() + new Listing(screen, actor, forms, request).here(), next);
    }

    /** One of the controller's {@code bulk} actions, which sets values. */
    @PostMapping("/bulk/{action}")
    ModelAndView set(
            @RequestAttribute Actor actor,
            @ModelAttribute(binding = false) Screen screen,
            @PathVariable String action,
            HttpServletRequest request,
            RedirectAttributes next) {
        Listing listing = new Listing(screen, actor, forms, request);
        PhpArray values = listing.actions().stream()
                .filter(each -> each.name().equals(action))
                .findFirst()
                .map(each -> Values.wrap(each.config().get("set")))
                .orElseThrow(() -> new Refusal("There is no action " + action + "."));
        int done = 0;
        try {
            for (String id : ids(request)) {
                Optional<RecordSource.Row> row = screen.source().load(id, List.of());
                if (row.isPresent()) {
                    screen.source().save(id, row.get().version(), values);
                    done++;
                }
            }
        } catch (ValidationException | Refusal e) {
            if (done == 0 && e instanceof Refusal) {
                throw e;
            }
            return Notice.error("records.changed-then-stopped", done, String.valueOf(e.getMessage()))
                    .at(screen.address() + listing.here(), next);
        }
        return Notice.success("records.changed", done).at(screen.address() + listing.here(), next);
    }

    private static List<String> ids(HttpServletRequest request) {
        return Optional.ofNullable(request.getParameterValues("id"))
                .map(List::of)
                .orElseThrow(() -> new Refusal("Choose at least one first."));
    }
}
