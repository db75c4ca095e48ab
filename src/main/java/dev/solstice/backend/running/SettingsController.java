package dev.solstice.backend.running;

import dev.solstice.account.Permission;
import dev.solstice.backend.Addresses;
import dev.solstice.backend.Forms;
import dev.solstice.backend.Needs;
import dev.solstice.backend.Notice;
import dev.solstice.backend.Shell;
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
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The site's settings. Each group is stored under the name of its form. */
@Controller
@Needs(Permission.SETTINGS)
@RequestMapping(SettingsController.ROOT + "/{group:" + Maintenance.SETTINGS + "|" + Shell.BRANDING + "}")
class SettingsController {
    static final String ROOT = Addresses.HOME + "/settings";

    private final StoredSettings settings;
    private final ActiveTheme active;
    private final Forms forms;

    SettingsController(StoredSettings settings, ActiveTheme active, Forms forms) {
        this.settings = settings;
        this.active = active;
        this.forms = forms;
    }

    @GetMapping
    ModelAndView show(@PathVariable String group) {
        StoredSettings.Saved saved = settings.load(group);
        Form form = formOf(group);
        return new ModelAndView("running/settings")
                .addObject("group", group)
                .addObject("version", saved.version())
                .addObject("form", Forms.show(form, saved.version() == 0 ? form.defaults() : saved.values()));
    }

    @PostMapping
    ModelAndView save(
            @PathVariable String group,
            @RequestParam long version,
            HttpServletRequest request,
            RedirectAttributes next) {
        return Forms.ifValid(Forms.read(formOf(group), settings.load(group).values(), request), values -> {
            settings.save(group, values, version);
            return Notice.success("running.saved-the-settings").at(ROOT + "/" + group, next);
        });
    }

    private Form formOf(String group) {
        PhpArray.Builder pages = PhpArray.builder();
        active.snapshot()
                .ifPresent(theme -> theme.templates(TemplateKind.PAGE)
                        .forEach(page -> pages.put(page.baseFileName(), page.fileName())));
        return forms.named(group).with("page", "options", pages.build());
    }
}
