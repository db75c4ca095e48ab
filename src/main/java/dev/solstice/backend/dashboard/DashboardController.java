package dev.solstice.backend.dashboard;

import dev.solstice.account.Actor;
import dev.solstice.backend.Addresses;
import dev.solstice.backend.Forms;
import dev.solstice.backend.Needs;
import dev.solstice.config.Refusal;
import dev.solstice.form.Form;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.TemplateKind;
import dev.solstice.theme.Website;
import dev.solstice.theme.Websites;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
@Needs
class DashboardController {
    /** The content is null if the widget failed. */
    record Panel(DashboardWidget widget, boolean wide, DashboardWidget.@Nullable Content content) {}

    private static final Logger LOG = LoggerFactory.getLogger(DashboardController.class);
    private static final String ROOT = Addresses.HOME + "/dashboard";
    private static final String WIDE = "_wide";

    private final Websites sites;
    private final Arrangements arrangements;
    private final Forms forms;

    DashboardController(Websites sites, Arrangements arrangements, Forms forms) {
        this.sites = sites;
        this.arrangements = arrangements;
        this.forms = forms;
    }

    @GetMapping({Addresses.HOME, Addresses.HOME + "/"})
    ModelAndView show(@RequestAttribute Actor actor, @RequestAttribute Website site) {
        Snapshot theme = sites.snapshot(site).orElse(null);
        Map<Boolean, List<DashboardWidget>> byHidden = arrangements.widgetsOf(actor).stream()
                .collect(Collectors.partitioningBy(
                        widget -> Values.isTrue(valuesOf(actor, widget).get(Arrangements.HIDDEN))));
        return new ModelAndView("dashboard/dashboard")
                .addObject("theme", theme)
                .addObject(
                        "pageCount",
                        theme == null ? 0 : theme.templates(TemplateKind.PAGE).size())
                .addObject("hidden", byHidden.get(true))
                .addObject(
                        "panels",
                        byHidden.getOrDefault(false, List.of()).stream()
                                .map(widget -> panel(
                                        widget, new DashboardWidget.Request(actor, theme, valuesOf(actor, widget))))
                                .toList());
    }

    @PostMapping(ROOT + "/order")
    ResponseEntity<Void> order(@RequestAttribute Actor actor, @RequestParam List<String> id) {
        arrangements.order(actor, id);
        return ResponseEntity.noContent().build();
    }

    @PostMapping(ROOT + "/reset")
    ModelAndView reset(@RequestAttribute Actor actor) {
        arrangements.reset(actor.name());
        return Addresses.redirect(Addresses.HOME);
    }

    @GetMapping(ROOT + "/widgets/{code}")
    ModelAndView properties(@RequestAttribute Actor actor, @PathVariable String code) {
        DashboardWidget widget = require(actor, code);
        return new ModelAndView("dashboard/properties")
                .addObject("widget", widget)
                .addObject("form", Forms.show(formOf(widget), valuesOf(actor, widget)));
    }

    @PostMapping(ROOT + "/widgets/{code}")
    ModelAndView setProperties(@RequestAttribute Actor actor, @PathVariable String code, HttpServletRequest request) {
        DashboardWidget widget = require(actor, code);
        return Forms.submit(formOf(widget), valuesOf(actor, widget), request, values -> {
            arrangements.set(actor, widget, values);
            return Addresses.redirect(Addresses.HOME);
        });
    }

    @PostMapping(ROOT + "/widgets/{code}/shown")
    ModelAndView setShown(
            @RequestAttribute Actor actor,
            @PathVariable String code,
            @RequestParam(defaultValue = "false") boolean shown) {
        arrangements.set(actor, require(actor, code), PhpArray.EMPTY.with(Arrangements.HIDDEN, !shown));
        return Addresses.redirect(Addresses.HOME);
    }

    /** One plugin's widget must not take the first screen from everyone. */
    private static Panel panel(DashboardWidget widget, DashboardWidget.Request request) {
        boolean wide = Values.isTrue(request.properties().get(WIDE));
        try {
            return new Panel(widget, wide, widget.content().apply(request));
        } catch (RuntimeException e) {
            LOG.error("The dashboard widget {} failed", widget.code(), e);
            return new Panel(widget, wide, null);
        }
    }

    private DashboardWidget require(Actor actor, String code) {
        return arrangements.widgetsOf(actor).stream()
                .filter(widget -> widget.code().equals(code))
                .findFirst()
                .orElseThrow(() -> new Refusal(Refusal.Reason.NOT_FOUND, "There is no widget " + code + "."));
    }

    private PhpArray valuesOf(Actor actor, DashboardWidget widget) {
        return formOf(widget).defaults().withAll(arrangements.propertiesOf(actor, widget));
    }

    private Form formOf(DashboardWidget widget) {
        return forms.of(PhpArray.EMPTY.with(
                "fields",
                widget.fields()
                        .with(
                                WIDE,
                                PhpArray.EMPTY
                                        .with("type", "switch")
                                        .with("label", "dashboard.take-the-whole-width"))));
    }
}
