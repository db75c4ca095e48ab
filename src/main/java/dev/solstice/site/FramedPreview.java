package dev.solstice.site;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.solstice.account.Actor;
import dev.solstice.account.Permission;
import dev.solstice.storage.RelativePath;
import dev.solstice.template.SourceText;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.Themes;
import dev.solstice.theme.Website;
import dev.solstice.theme.Websites;
import dev.solstice.theme.edit.Drafts;
import dev.solstice.theme.edit.Unsaved;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.format.Json;
import dev.solstice.value.format.Urls;
import jakarta.servlet.http.HttpSession;
import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.stereotype.Component;

/**
 * The site as the backend frames it, with text or settings that are not saved. It has an address of its own, which its
 * links stay under, so the user's other tabs show the site as it is. What is tried out is in the session.
 */
@Component
public class FramedPreview {
    /** What is laid over the theme. */
    public enum Trial {
        NOTHING,
        TEXT,
        SETTINGS
    }

    /** The theme to show, and the address that stands for the site's root. */
    record Frame(Website site, Snapshot theme, String root) {}

    private record Tried(String theme, String path, String content) implements Serializable {}

    static final String ROOT = "/backend/preview/";

    private static final Pattern ADDRESS = Pattern.compile("(" + ROOT + "([^/]++)/(nothing|text|settings))(?:/.*+)?");

    private final Themes themes;
    private final Drafts drafts;
    private final Unsaved unsaved;
    private final Websites sites;
    private final Cache<List<Object>, Snapshot> customised = Caffeine.newBuilder()
            .maximumSize(10)
            .expireAfterAccess(Duration.ofMinutes(2))
            .build();

    FramedPreview(Themes themes, Drafts drafts, Unsaved unsaved, Websites sites) {
        this.sites = sites;
        this.themes = themes;
        this.drafts = drafts;
        this.unsaved = unsaved;
    }

    /** Without a slash at the end. */
    public static String address(String theme, Trial trial) {
        return ROOT + Urls.encode(theme) + "/" + Texts.lower(trial.name());
    }

    /** The theme is as the user's drafts make it. */
    public void tryText(Actor actor, HttpSession session, Snapshot theme, RelativePath path, String text) {
        unsaved.requireRunnable(actor, theme, path, SourceText.of(text));
        session.setAttribute(attribute(Trial.TEXT), new Tried(theme.name(), path.value(), text));
    }

    public void trySettings(Actor actor, HttpSession session, String theme, PhpArray values) {
        actor.require(Permission.SETTINGS);
        session.setAttribute(attribute(Trial.SETTINGS), new Tried(theme, "", Json.encodeOwn(values)));
    }

    /** Empty unless the address is one of a preview, and the visitor may see it. */
    Optional<Frame> frameFor(HttpVisit visit) {
        Matcher address = ADDRESS.matcher(visit.path());
        Actor actor = visit.actor().filter(Actor::mayAnything).orElse(null);
        if (actor == null || !address.matches()) {
            return Optional.empty();
        }
        Trial trial = Trial.valueOf(Texts.upper(address.group(3)));
        return themes.reload(Urls.decode(address.group(2))).map(published -> {
            Snapshot theme = trial == Trial.TEXT ? drafts.preview(actor, published) : published;
            Website site = SiteChoice.remembered(visit.request(), sites);
            Snapshot shown = visit.sessionAttribute(attribute(trial)).orElse(null) instanceof Tried tried
                            && tried.theme().equals(theme.name())
                    ? overlaid(theme, trial, tried)
                    : theme;
            return new Frame(site, trial == Trial.SETTINGS ? shown : sites.previewOn(site, shown), address.group(1));
        });
    }

    private Snapshot overlaid(Snapshot theme, Trial trial, Tried tried) {
        return trial == Trial.TEXT
                ? unsaved.with(theme, new RelativePath(tried.path()), SourceText.of(tried.content()))
                : customised.get(
                        List.of(theme, tried),
                        key -> theme.withSettings(Json.decodeOwn(tried.content()), Snapshot.PREVIEW));
    }

    private static String attribute(Trial trial) {
        return "solstice.trial." + trial;
    }
}
