package dev.solstice.theme;

import dev.solstice.account.Actor;
import dev.solstice.account.Permission;
import dev.solstice.config.Refusal;
import dev.solstice.config.StoredSettings;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import java.time.ZoneId;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Makes, changes and removes the sites besides the main one. */
@Service
public class WebsiteEditor {
    private static final Pattern CODE = Pattern.compile("[a-z0-9][a-z0-9-]{0,39}");
    private static final Pattern HOST = Pattern.compile("[a-z0-9.-]{0,253}");
    private static final Pattern PREFIX = Pattern.compile(
            "(?!/(?:backend|actuator|themes|plugins|modules|storage|combine|resizer)(?:/|$))(?:/[\\w-]{1,60}){0,5}");

    private final StoredSettings settings;
    private final Websites sites;
    private final Themes themes;
    private final ActiveTheme active;

    WebsiteEditor(StoredSettings settings, Websites sites, Themes themes, ActiveTheme active) {
        this.settings = settings;
        this.sites = sites;
        this.themes = themes;
        this.active = active;
    }

    /** A clone starts with the original's values for the settings of the theme. */
    public Website create(Actor actor, PhpArray values, @Nullable Website original) {
        String code = Values.toText(values.get("code")).strip();
        if (!CODE.matcher(code).matches() || sites.find(code).isPresent()) {
            throw new Refusal("A site needs a code that no other has, of up to 40 small letters, digits and dashes.");
        }
        Website site = store(actor, code, values, 0);
        if (original != null) {
            settings.put(site.settingsOf(site.theme()), settings.get(original.settingsOf(site.theme())));
        }
        return site;
    }

    /** The version to pass to {@link #change}. */
    public long version(Website site) {
        return settings.load(Websites.STORED + site.code()).version();
    }

    public void change(Actor actor, Website site, PhpArray values, long expectedVersion) {
        store(actor, besidesMain(site).code(), values, expectedVersion);
    }

    /** The next request to the site sees the theme. */
    public Snapshot activate(Actor actor, Website site, String theme) {
        if (site.isMain()) {
            return active.activate(actor, theme);
        }
        actor.require(Permission.THEMES);
        Snapshot chosen = themes.requireWhole(theme);
        settings.save(Websites.STORED + site.code(), site.values().with("theme", theme), version(site));
        return chosen;
    }

    /** Its theme stays, and its values for the settings of any theme go. */
    public void remove(Actor actor, Website site) {
        requirePermissions(actor);
        settings.put(Websites.STORED + besidesMain(site).code(), PhpArray.EMPTY);
        settings.under(site.settingsPrefix())
                .keySet()
                .forEach(theme -> settings.put(site.settingsOf(theme), PhpArray.EMPTY));
    }

    private Website store(Actor actor, String code, PhpArray values, long expectedVersion) {
        requirePermissions(actor);
        if (!ZoneId.getAvailableZoneIds().contains(Values.toText(values.get("timezone")))) {
            throw new Refusal("A time zone has a name such as Europe/Oslo.");
        }
        Website site = Website.of(code, values);
        if (!HOST.matcher(site.host()).matches()) {
            throw new Refusal("A host is a name such as shop.example.org, with no scheme, port or path.");
        }
        if (!PREFIX.matcher(site.prefix()).matches()) {
            throw new Refusal(
                    "A prefix is a path such as /de, of letters, digits and dashes, that Solstice does not use itself.");
        }
        sites.all().stream()
                .filter(other -> !other.code().equals(code)
                        && other.host().equals(site.host())
                        && other.prefix().equals(site.prefix()))
                .findFirst()
                .ifPresent(other -> {
                    throw new Refusal(
                            "The site " + other.name() + " is at that address. Give this one another host or prefix.");
                });
        themes.requireWhole(site.theme());
        settings.save(Websites.STORED + code, site.values(), expectedVersion);
        return site;
    }

    private static void requirePermissions(Actor actor) {
        actor.require(Permission.SETTINGS);
        actor.require(Permission.THEMES);
    }

    private static Website besidesMain(Website site) {
        if (site.isMain()) {
            throw new Refusal("The main site is set in config/application.yml, and cannot be removed.");
        }
        return site;
    }
}
