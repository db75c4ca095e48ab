package dev.solstice.backend.sites;

import static java.util.Objects.requireNonNullElse;

import dev.solstice.account.Actor;
import dev.solstice.account.Permission;
import dev.solstice.backend.Addresses;
import dev.solstice.backend.Forms;
import dev.solstice.backend.Needs;
import dev.solstice.backend.Notice;
import dev.solstice.form.Form;
import dev.solstice.site.SiteChoice;
import dev.solstice.theme.Themes;
import dev.solstice.theme.Website;
import dev.solstice.theme.WebsiteEditor;
import dev.solstice.theme.Websites;
import dev.solstice.value.PhpArray;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Lists, makes, changes and removes sites, and switches between them. */
@Controller
@Needs(Permission.SETTINGS)
@RequestMapping(SitesController.ROOT)
class SitesController {
    static final String ROOT = Addresses.HOME + "/sites";

    private final Websites sites;
    private final WebsiteEditor editor;
    private final Themes themes;
    private final Forms forms;

    SitesController(Websites sites, WebsiteEditor editor, Themes themes, Forms forms) {
        this.sites = sites;
        this.editor = editor;
        this.themes = themes;
        this.forms = forms;
    }

    @GetMapping
    ModelAndView list() {
        return new ModelAndView("sites/sites").addObject("sites", sites.all());
    }

    @Needs
    @GetMapping("/switch")
    ModelAndView askWhich() {
        return new ModelAndView("sites/switch").addObject("sites", sites.all());
    }

    @Needs
    @PostMapping("/switch")
    ModelAndView switchTo(@RequestParam String code, HttpServletResponse response) {
        SiteChoice.remember(sites.require(code), response);
        return Addresses.redirect(Addresses.HOME);
    }

    /** A new site starts like the main one, and a clone like its original. Neither has an address yet. */
    @GetMapping("/new")
    ModelAndView askForNew(@RequestParam(required = false) @Nullable String clone) {
        PhpArray values = sites.require(requireNonNullElse(clone, Website.MAIN))
                .values()
                .filter(value -> List.of("theme", "locale", "timezone")
                        .contains(value.key().toString()));
        return new ModelAndView("sites/site")
                .addObject("clone", clone)
                .addObject("form", Forms.show(form("create"), values));
    }

    @PostMapping("/new")
    ModelAndView create(
            @RequestAttribute Actor actor,
            @RequestParam(defaultValue = "") String clone,
            HttpServletRequest request,
            RedirectAttributes next) {
        return Forms.ifValid(
                Forms.read(form("create"), PhpArray.EMPTY, request),
                values -> Notice.success(
                                "sites.created-the-site",
                                editor.create(actor, values, clone.isEmpty() ? null : sites.require(clone))
                                        .name())
                        .at(ROOT, next));
    }

    @GetMapping("/{code}/edit")
    ModelAndView open(@PathVariable String code) {
        Website site = sites.require(code);
        return new ModelAndView("sites/site")
                .addObject("edited", site)
                .addObject("version", editor.version(site))
                .addObject("form", Forms.show(form("update"), site.values()));
    }

    @PostMapping("/{code}/edit")
    ModelAndView change(
            @RequestAttribute Actor actor,
            @PathVariable String code,
            @RequestParam long version,
            HttpServletRequest request,
            RedirectAttributes next) {
        Website site = sites.require(code);
        return Forms.ifValid(Forms.read(form("update"), site.values(), request), values -> {
            editor.change(actor, site, values, version);
            return Notice.success("sites.saved-the-site").at(ROOT, next);
        });
    }

    @PostMapping("/{code}/remove")
    ModelAndView remove(@RequestAttribute Actor actor, @PathVariable String code, RedirectAttributes next) {
        editor.remove(actor, sites.require(code));
        return Notice.success("sites.deleted-the-site").at(ROOT, next);
    }

    private Form form(String context) {
        return forms.named("site")
                .in(context)
                .with("theme", "options", Forms.options(themes.names().stream()))
                .with(
                        "timezone",
                        "options",
                        Forms.options(ZoneId.getAvailableZoneIds().stream()
                                .filter(zone -> zone.matches("UTC|(?!Etc|SystemV)\\w+/.*"))
                                .sorted()));
    }
}
