package dev.solstice.backend;

import dev.solstice.account.Actor;
import dev.solstice.account.Permission;
import dev.solstice.asset.PublicFiles;
import dev.solstice.config.Refusal;
import dev.solstice.template.Problem;
import dev.solstice.theme.ActiveTheme;
import dev.solstice.theme.Asset;
import dev.solstice.theme.Manifest;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.Themes;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.springframework.web.servlet.view.RedirectView;

/** The theme selector. */
@Controller
@RequestMapping(Addresses.THEMES)
class ThemesController {
    record Card(
            String name,
            String title,
            String description,
            String author,
            String parent,
            boolean active,
            boolean hasPreview,
            List<Problem> problems) {}

    private final Themes themes;
    private final ActiveTheme active;
    private final PublicFiles assets;

    ThemesController(Themes themes, ActiveTheme active, PublicFiles assets) {
        this.themes = themes;
        this.active = active;
        this.assets = assets;
    }

    @GetMapping
    String list(@RequestAttribute Actor actor, Model model) {
        model.addAttribute("cards", themes.all().stream().map(this::card).toList());
        model.addAttribute("mayActivate", actor.may(Permission.THEMES));
        return "themes";
    }

    @PostMapping("/{name}/activate")
    RedirectView activate(@RequestAttribute Actor actor, @PathVariable String name, RedirectAttributes next) {
        try {
            next.addFlashAttribute(
                    Notice.ATTRIBUTE,
                    Notice.success(active.activate(actor, name).title() + " is now the active theme."));
        } catch (Refusal refusal) {
            next.addFlashAttribute(Notice.ATTRIBUTE, Notice.error(refusal.getMessage()));
        }
        return Addresses.redirect(Addresses.THEMES);
    }

    /** A manifest may name an image outside {@code assets/}, which the public site does not serve. */
    @GetMapping("/{name}/preview")
    void preview(@PathVariable String name, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        Optional<Asset> image = themes.find(name).flatMap(Snapshot::preview);
        if (image.isEmpty() || !assets.send(image.get(), request, response)) {
            response.sendError(HttpServletResponse.SC_NOT_FOUND);
        }
    }

    private Card card(Snapshot theme) {
        Manifest manifest = theme.manifest();
        return new Card(
                theme.name(),
                theme.title(),
                manifest.text("description"),
                manifest.text("author"),
                manifest.parent().orElse(""),
                active.is(theme),
                theme.preview().isPresent(),
                theme.problems());
    }
}
