package dev.solstice.backend.running;

import dev.solstice.account.Actor;
import dev.solstice.backend.Addresses;
import dev.solstice.backend.Needs;
import dev.solstice.log.Incident;
import dev.solstice.log.SiteLog;
import dev.solstice.theme.TemplateKind;
import dev.solstice.theme.Website;
import dev.solstice.theme.Websites;
import dev.solstice.theme.edit.Drafts;
import dev.solstice.theme.edit.History;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.servlet.ModelAndView;

/** The first screen: what has changed, what is waiting and what is wrong. */
@Controller
@Needs
class DashboardController {
    private static final int SHOWN = 6;

    private final Websites sites;
    private final History history;
    private final Drafts drafts;
    private final SiteLog log;

    DashboardController(Websites sites, History history, Drafts drafts, SiteLog log) {
        this.sites = sites;
        this.history = history;
        this.drafts = drafts;
        this.log = log;
    }

    @GetMapping({Addresses.HOME, Addresses.HOME + "/"})
    ModelAndView show(@RequestAttribute Actor actor, @RequestAttribute Website site) {
        return new ModelAndView("running/dashboard")
                .addObject("theme", sites.snapshot(site).orElse(null))
                .addObject(
                        "pageCount",
                        sites.snapshot(site)
                                .map(theme -> theme.templates(TemplateKind.PAGE).size())
                                .orElse(0))
                .addObject("revisions", history.recent(SHOWN))
                .addObject("drafts", drafts.waiting(actor))
                .addObject(
                        "errors",
                        log.list(Incident.Kind.ERROR).stream().limit(SHOWN).toList())
                .addObject(
                        "missing",
                        log.list(Incident.Kind.MISSING).stream().limit(SHOWN).toList());
    }
}
