package dev.solstice.backend.running;

import dev.solstice.account.Actor;
import dev.solstice.backend.Addresses;
import dev.solstice.backend.Forms;
import dev.solstice.backend.Needs;
import dev.solstice.backend.Notice;
import dev.solstice.backend.SettingsPages;
import dev.solstice.config.StoredSettings;
import dev.solstice.form.Form;
import dev.solstice.site.Maintenance;
import dev.solstice.theme.ActiveTheme;
import dev.solstice.theme.TemplateKind;
import dev.solstice.value.PhpArray;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The settings of the site and of its plugins. */
@Controller
@Needs
@RequestMapping(SettingsController.ROOT)
class SettingsController {
    static final String ROOT = Addresses.HOME + "/settings";

    private final SettingsPages pages;
    private final StoredSettings settings;
    private final ActiveTheme active;

    SettingsController(SettingsPages pages, StoredSettings settings, ActiveTheme active) {
        this.pages = pages;
        this.settings = settings;
        this.active = active;
    }

    @GetMapping("/{code}")
    ModelAndView show(@RequestAttribute Actor actor, @PathVariable String code) {
        StoredSettings.Saved saved = settings.load(code);
        Form form = formOf(actor, code);
        return new ModelAndView("running/settings")
                .addObject("pages", pages.allowed(actor))
                .addObject("code", code)
                .addObject("version", saved.version())
                .addObject("form", Forms.show(form, form.defaults().withAll(saved.values())));
    }

    @PostMapping("/{code}")
    ModelAndView save(
            @RequestAttribute Actor actor,
            @PathVariable String code,
            @RequestParam long version,
            HttpServletRequest request,
            RedirectAttributes next) {
        return Forms.submit(formOf(actor, code), settings.load(code).values(), request, values -> {
            pages.save(actor, pages.require(code), values, version);
            return Notice.success("running.saved-the-settings").at(ROOT + "/" + code, next);
        });
    }

    private Form formOf(Actor actor, String code) {
        SettingsPages.Page page = pages.require(code);
        actor.require(page.permission());
        Form form = pages.currentForm(page);
        return code.equals(Maintenance.SETTINGS) ? form.with("page", "options", pagesOfTheTheme()) : form;
    }

    private PhpArray pagesOfTheTheme() {
        PhpArray.Builder files = PhpArray.builder();
        active.snapshot()
                .ifPresent(theme -> theme.templates(TemplateKind.PAGE)
                        .forEach(file -> files.put(file.baseFileName(), file.fileName())));
        return files.build();
    }
}
