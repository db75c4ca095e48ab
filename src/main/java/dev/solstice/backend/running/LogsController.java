package dev.solstice.backend.running;

import dev.solstice.account.Actor;
import dev.solstice.account.Permission;
import dev.solstice.backend.Addresses;
import dev.solstice.backend.Needs;
import dev.solstice.backend.Notice;
import dev.solstice.log.Incident;
import dev.solstice.log.SiteLog;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The site's errors, and the addresses that visitors did not find. */
@Controller
@Needs(Permission.SETTINGS)
@RequestMapping(LogsController.ROOT)
class LogsController {
    static final String ROOT = Addresses.HOME + "/logs";

    private final SiteLog log;

    LogsController(SiteLog log) {
        this.log = log;
    }

    @GetMapping
    ModelAndView show(@RequestParam(defaultValue = "ERROR") Incident.Kind kind) {
        return new ModelAndView("running/logs").addObject("kind", kind).addObject("incidents", log.list(kind));
    }

    @PostMapping("/clear")
    ModelAndView clear(@RequestAttribute Actor actor, @RequestParam Incident.Kind kind, RedirectAttributes next) {
        log.clear(actor, kind);
        return Notice.success("running.cleared-the-log").at(ROOT + "?kind=" + kind, next);
    }
}
