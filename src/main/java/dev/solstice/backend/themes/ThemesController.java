package dev.solstice.backend.themes;

import dev.solstice.account.Actor;
import dev.solstice.account.Permission;
import dev.solstice.asset.PublicFiles;
import dev.solstice.backend.Addresses;
import dev.solstice.backend.Needs;
import dev.solstice.backend.Notice;
import dev.solstice.check.Finding;
import dev.solstice.check.ThemeChecker;
import dev.solstice.render.component.ComponentRegistry;
import dev.solstice.theme.Asset;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.Themes;
import dev.solstice.theme.Website;
import dev.solstice.theme.WebsiteEditor;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The theme selector, and looking at a theme before choosing it. */
@Controller
@Needs.Editing
@RequestMapping(Addresses.THEMES)
class ThemesController {
    private final Themes themes;
    private final WebsiteEditor sites;
    private final PublicFiles assets;
    private final ThemeChecker checker;
    private final ComponentRegistry components;

    ThemesController(
            Themes themes,
            WebsiteEditor sites,
            PublicFiles assets,
            ThemeChecker checker,
            ComponentRegistry components) {
        this.themes = themes;
        this.sites = sites;
        this.assets = assets;
        this.checker = checker;
        this.components = components;
    }

    @GetMapping
    ModelAndView list(@RequestAttribute Website site) {
        return new ModelAndView("themes/themes")
                .addObject(
                        "themes",
                        themes.all().stream()
                                .sorted(Comparator.comparing(
                                        theme -> !theme.name().equals(site.theme())))
                                .toList());
    }

    @GetMapping("/{name}/preview")
    ModelAndView preview(@PathVariable String name) {
        return new ModelAndView("themes/preview").addObject("theme", themes.require(name));
    }

    @Needs(Permission.THEMES)
    @PostMapping("/{name}/activate")
    ModelAndView activate(
            @RequestAttribute Actor actor,
            @RequestAttribute Website site,
            @PathVariable String name,
            RedirectAttributes next) {
        return Notice.success(
                        "themes.is-now-the-active",
                        sites.activate(actor, site, name).title())
                .at(Addresses.THEMES, next);
    }

    /** A manifest may name an image outside {@code assets/}, which the public site does not serve. */
    @GetMapping("/{name}/image")
    void image(@PathVariable String name, HttpServletRequest request, HttpServletResponse response) throws IOException {
        Optional<Asset> image = themes.find(name).flatMap(Snapshot::preview);
        if (image.isEmpty() || !assets.send(image.get(), request, response)) {
            response.sendError(HttpServletResponse.SC_NOT_FOUND);
        }
    }

    @GetMapping("/{name}/report")
    ModelAndView report(@PathVariable String name) {
        Snapshot theme = themes.require(name);
        Map<String, Boolean> missing = new TreeMap<>();
        checker.missingComponents(theme).forEach(component -> missing.put(component, components.isOptional(component)));
        return new ModelAndView("themes/report").addObject("theme", theme).addObject("missing", missing);
    }

    /** A screen loads this after itself, because compiling style sheets can take seconds. */
    @GetMapping("/{name}/findings")
    ModelAndView findings(@PathVariable String name, @RequestParam(defaultValue = "500") int most) {
        List<Finding> findings = checker.check(themes.require(name));
        return new ModelAndView("themes/findings")
                .addObject(
                        "findings",
                        findings.stream()
                                .sorted(Comparator.comparing(Finding::severity))
                                .limit(Math.max(0, most))
                                .toList())
                .addObject("total", findings.size());
    }

    @Needs(Permission.THEMES)
    @PostMapping("/{name}/optional")
    ModelAndView markOptional(
            @RequestAttribute Actor actor,
            @PathVariable String name,
            @RequestParam String component,
            @RequestParam boolean optional,
            RedirectAttributes next) {
        components.setOptional(actor, component, optional);
        return (optional
                        ? Notice.success("themes.pages-now-render-without", component)
                        : Notice.success("themes.pages-that-use-fail", component))
                .at(Addresses.of(name, "report"), next);
    }
}
