package dev.solstice.site;

import dev.solstice.account.Actor;
import dev.solstice.config.StoredSettings;
import dev.solstice.render.Pages;
import dev.solstice.render.StatusPages;
import dev.solstice.render.http.Reply;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.TemplateKind;
import dev.solstice.theme.ThemeTemplate;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/** Closes the site to visitors. Whoever is signed in with a permission still sees it, and its assets are still served. */
@Component
public class Maintenance {
    /** The name of its stored settings: {@code enabled}, and the {@code page} or the {@code message} to show. */
    public static final String SETTINGS = "maintenance";

    private static final int UNAVAILABLE = 503;

    private final StoredSettings settings;
    private final Pages pages;

    Maintenance(StoredSettings settings, Pages pages) {
        this.settings = settings;
        this.pages = pages;
    }

    public boolean isOn() {
        return Values.isTrue(settings.get(SETTINGS).get("enabled"));
    }

    /** Empty if the visitor may pass. */
    Optional<Reply> replyTo(HttpVisit visit, @Nullable Snapshot theme) {
        if (!isOn() || visit.actor().filter(Actor::mayAnything).isPresent()) {
            return Optional.empty();
        }
        return Optional.of(closedPage(visit, theme).withStatus(UNAVAILABLE).with(HttpHeaders.RETRY_AFTER, "600"));
    }

    private Reply closedPage(HttpVisit visit, @Nullable Snapshot theme) {
        PhpArray values = settings.get(SETTINGS);
        if (theme != null) {
            ThemeTemplate page = theme.template(TemplateKind.PAGE, Values.toText(values.get("page")));
            if (page != null) {
                return pages.standIn(theme, visit, page);
            }
        }
        String message = Values.toText(values.get("message"));
        return StatusPages.message(
                UNAVAILABLE, "Back soon", message.isBlank() ? "The site is closed for maintenance." : message);
    }
}
