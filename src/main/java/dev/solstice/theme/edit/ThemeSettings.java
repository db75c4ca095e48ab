package dev.solstice.theme.edit;

import dev.solstice.account.Actor;
import dev.solstice.account.Permission;
import dev.solstice.config.StoredSettings;
import dev.solstice.theme.ActiveTheme;
import dev.solstice.theme.Themes;
import dev.solstice.theme.Website;
import dev.solstice.value.PhpArray;
import org.springframework.stereotype.Service;

/** The values of a theme's settings form. They are in the database, whatever the theme's files are in. */
@Service
public class ThemeSettings {
    private final StoredSettings stored;
    private final ActiveTheme active;

    ThemeSettings(StoredSettings stored, ActiveTheme active) {
        this.stored = stored;
        this.active = active;
    }

    public StoredSettings.Saved saved(String theme) {
        return stored.load(Themes.settingsOf(theme));
    }

    public StoredSettings.Saved saved(Website site, String theme) {
        return stored.load(site.settingsOf(theme));
    }

    /** The next request sees them. */
    public void publish(Actor actor, Website site, String theme, PhpArray values, long expectedVersion) {
        actor.require(Permission.SETTINGS);
        stored.save(site.settingsOf(theme), values, expectedVersion);
        active.refresh();
    }

    /** For a theme that is made or removed. */
    void replace(String theme, PhpArray values) {
        stored.put(Themes.settingsOf(theme), values);
    }
}
