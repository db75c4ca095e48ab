package dev.solstice.site;

import dev.solstice.account.Actor;
import dev.solstice.config.BundledFiles;
import dev.solstice.render.http.Reply;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.Themes;
import dev.solstice.theme.edit.Drafts;
import dev.solstice.value.format.Html;
import dev.solstice.value.format.Urls;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;
import org.springframework.stereotype.Component;
import org.springframework.web.util.WebUtils;

/** Shows the site to a signed-in user with their drafts applied, under a bar that says so. */
@Component
public class DraftPreview {
    /** Holds the theme's name. It is not in the session, so that other visitors' requests need not read theirs. */
    static final String COOKIE = "solstice_preview";

    private static final String BAR = BundledFiles.text("site/preview-bar.html");

    private final Themes themes;
    private final Drafts drafts;

    DraftPreview(Themes themes, Drafts drafts) {
        this.themes = themes;
        this.drafts = drafts;
    }

    public static void start(HttpServletResponse response, String theme) {
        SiteCookies.set(response, ResponseCookie.from(COOKIE, Urls.encode(theme)));
    }

    public static void stop(HttpServletResponse response) {
        SiteCookies.set(response, ResponseCookie.from(COOKIE, "").maxAge(0));
    }

    /** Empty unless the visitor is previewing. */
    Optional<Snapshot> themeFor(HttpVisit visit) {
        Cookie cookie = WebUtils.getCookie(visit.request(), COOKIE);
        return cookie == null
                ? Optional.empty()
                : visit.actor()
                        .filter(Actor::mayAnything)
                        .flatMap(actor -> themes.reload(Urls.decode(cookie.getValue()))
                                .filter(theme -> visit.site().isMain()
                                        || visit.site().theme().equals(theme.name()))
                                .map(theme -> drafts.preview(actor, theme)));
    }

    static Reply marked(Reply reply, Snapshot theme, HttpVisit visit) {
        Reply uncached = reply.with(HttpHeaders.CACHE_CONTROL, "no-store");
        if (!visit.header("X-Requested-With").isEmpty()
                || !reply.headers().getOrDefault(HttpHeaders.CONTENT_TYPE, "").startsWith("text/html")
                || reply.location().isPresent()) {
            return uncached;
        }
        String bar = BAR.replace("{theme}", Html.escape(theme.title()))
                .replace(
                        "{drafts}",
                        Html.escape(visit.request().getContextPath() + "/backend/themes/" + Urls.encode(theme.name())
                                + "/drafts"));
        int end = reply.body().lastIndexOf("</body>");
        return uncached.withBody(
                end < 0
                        ? reply.body() + bar
                        : reply.body().substring(0, end) + bar + reply.body().substring(end));
    }
}
