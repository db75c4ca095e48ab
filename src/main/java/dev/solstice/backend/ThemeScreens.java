package dev.solstice.backend;

import dev.solstice.account.Actor;
import dev.solstice.config.Refusal;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.theme.ActiveTheme;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.Themes;
import dev.solstice.theme.edit.Drafts;
import dev.solstice.theme.edit.WriteResult;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.function.Supplier;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.springframework.web.servlet.view.RedirectView;

/** What the screens about one theme have in common: its name, and the tabs that lead to the others. */
@Component
class ThemeScreens {
    private final Themes themes;
    private final ActiveTheme active;
    private final Drafts drafts;
    private final SolsticeProperties properties;

    ThemeScreens(Themes themes, ActiveTheme active, Drafts drafts, SolsticeProperties properties) {
        this.themes = themes;
        this.active = active;
        this.drafts = drafts;
        this.properties = properties;
    }

    /** As it is now, even if another server has only just changed it. */
    Snapshot theme(String name) {
        return themes.reload(name).orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
    }

    ModelAndView show(String view, Snapshot theme, Actor actor) {
        return new ModelAndView(view)
                .addObject("theme", theme)
                .addObject("isActive", active.is(theme))
                .addObject("usesDatabase", properties.databaseTemplates())
                .addObject("draftCount", drafts.of(actor, theme.name()).size())
                .addObject(
                        "clock",
                        DateTimeFormatter.ofPattern("d MMM yyyy, HH:mm:ss", Locale.ENGLISH)
                                .withZone(properties.timezone()));
    }

    /** Goes back to a screen, and says there how a change went. */
    static RedirectView after(Supplier<WriteResult> change, String success, String address, RedirectAttributes next) {
        Notice notice;
        try {
            WriteResult result = change.get();
            if (result instanceof WriteResult.Conflict conflict) {
                notice = Notice.error("Nothing was changed, because " + conflict.path()
                        + " has changed meanwhile. This is how things stand now.");
            } else {
                notice = result instanceof WriteResult.Invalid invalid
                        ? Notice.error(
                                "Nothing was changed: " + invalid.problems().get(0))
                        : Notice.success(success);
            }
        } catch (Refusal refusal) {
            notice = Notice.error(refusal.getMessage());
        }
        next.addFlashAttribute(Notice.ATTRIBUTE, notice);
        return Addresses.redirect(address);
    }
}
