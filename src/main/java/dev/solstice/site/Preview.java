package dev.solstice.site;

import dev.solstice.config.BundledFiles;
import dev.solstice.render.http.Reply;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.Themes;
import dev.solstice.theme.edit.Drafts;
import dev.solstice.value.format.Html;
import dev.solstice.value.format.Urls;
import jakarta.servlet.http.HttpSession;
import java.util.Optional;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/** Shows the site to a signed-in user with their drafts applied, under a bar that says so. */
@Component
public class Preview {
    private static final String THEME = "solstice.preview";
    private static final String BAR = BundledFiles.text("site/preview-bar.html");

    private final Themes themes;
    private final Drafts drafts;

    Preview(Themes themes, Drafts drafts) {
        this.themes = themes;
        this.drafts = drafts;
    }

    public static void start(HttpSession session, String theme) {
        session.setAttribute(THEME, theme);
    }

    public static void stop(HttpSession session) {
        session.removeAttribute(THEME);
    }

    /** Empty unless the visitor is previewing. */
    Optional<Snapshot> themeFor(HttpVisit visit) {
        return visit.sessionAttribute(THEME)
                .flatMap(name -> themes.reload(name.toString()))
                .flatMap(theme -> visit.actor().map(actor -> drafts.preview(actor, theme)));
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
                        Html.escape(visit.baseUrl() + "/backend/themes/" + Urls.encode(theme.name()) + "/drafts"));
        int end = reply.body().lastIndexOf("</body>");
        return uncached.withBody(
                end < 0
                        ? reply.body() + bar
                        : reply.body().substring(0, end) + bar + reply.body().substring(end));
    }
}
