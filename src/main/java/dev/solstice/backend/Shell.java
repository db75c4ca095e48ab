package dev.solstice.backend;

import static java.util.Objects.requireNonNullElse;

import dev.solstice.account.Actor;
import dev.solstice.config.Plugins;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.config.StoredSettings;
import dev.solstice.media.Attachments;
import dev.solstice.site.FramedPreview;
import dev.solstice.site.Maintenance;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.Themes;
import dev.solstice.theme.Website;
import dev.solstice.theme.Websites;
import dev.solstice.theme.edit.Drafts;
import dev.solstice.value.Values;
import dev.solstice.value.format.Urls;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.stereotype.Component;

/** What every template can ask: about the user, the brand and the theme that the menu is for, and how to write a value. */
public final class Shell {
    /** The name of the stored settings with the backend's {@code name}, {@code logo} and {@code colour}. */
    public static final String BRANDING = "branding";

    @Component
    record Sources(
            StoredSettings settings,
            Websites sites,
            Themes themes,
            Drafts drafts,
            Maintenance maintenance,
            Words words,
            List<Navigation> navigation,
            SettingsPages settingsPages,
            Plugins plugins,
            SolsticeProperties properties) {}

    private final Sources sources;
    private final Actor actor;
    private final @Nullable String askedTheme;
    private final String root;
    private final Website site;
    private final String origin;

    Shell(Sources sources, Actor actor, Website site, @Nullable String askedTheme, String origin, String root) {
        this.site = site;
        this.origin = origin;
        this.sources = sources;
        this.actor = actor;
        this.askedTheme = askedTheme;
        this.root = root;
    }

    public boolean may(String permission) {
        return actor.may(permission);
    }

    public boolean mayEdit() {
        return Gate.admitsEditing(actor);
    }

    public String name() {
        return brand("name").isBlank() ? "Solstice" : brand("name");
    }

    public String logo() {
        return brand("logo").isEmpty() ? root + "/backend/assets/images/logo.svg" : attachment(brand("logo"));
    }

    /** For the {@code style} of the page. */
    public @Nullable String colour() {
        return brand("colour").matches("#\\p{XDigit}{3,8}") ? "--brand: " + brand("colour") : null;
    }

    /** The theme that the screen is about, or else the active one. */
    public @Nullable Snapshot theme() {
        return Optional.ofNullable(askedTheme)
                .flatMap(sources.themes()::find)
                .or(() -> sources.sites().snapshot(site))
                .orElse(null);
    }

    /** What plugins add to the menu for this user, by heading. */
    public Map<String, List<Navigation.Entry>> menu() {
        Snapshot theme = sources.sites().snapshot(site).orElse(null);
        return sources.navigation().stream()
                .flatMap(part -> part.entries(theme).stream())
                .filter(entry -> actor.may(entry.permission()))
                .collect(
                        Collectors.groupingBy(entry -> word(entry.heading()), LinkedHashMap::new, Collectors.toList()));
    }

    /** The address of the first settings page that the user may open. */
    public @Nullable String settings() {
        return sources.settingsPages().allowed(actor).stream()
                .findFirst()
                .map(page -> root + Addresses.HOME + "/settings/" + page.code())
                .orElse(null);
    }

    /** The addresses of the scripts and style sheets under {@code backendAssets} in plugins' manifests. */
    public List<String> pluginAssets() {
        return sources.plugins()
                .declared(
                        "backendAssets",
                        (plugin, place, path) -> root + "/" + plugin.locate(Values.toText(path.first())));
    }

    /** The path that the installation is under, or an empty string. */
    public String root() {
        return root;
    }

    /** The message, if the text is the key of one. */
    public String word(String keyOrText) {
        return requireNonNullElse(sources.words().find(keyOrText), keyOrText);
    }

    public boolean isActive(Snapshot theme) {
        return site.theme().equals(theme.name());
    }

    /** The one that the user is working on. */
    public Website site() {
        return site;
    }

    public boolean hasSeveralSites() {
        return sources.sites().all().size() > 1;
    }

    /** Ends in a slash. */
    public String addressOf(Website any) {
        return any.baseUrl(
                        sources.properties().url().isEmpty()
                                ? origin + root
                                : sources.properties().url()) + "/";
    }

    public int draftCount(Snapshot theme) {
        return sources.drafts().count(actor, theme.name());
    }

    public boolean usesDatabase() {
        return sources.properties().databaseTemplates();
    }

    public boolean inMaintenance() {
        return sources.maintenance().isOn();
    }

    public long uploadLimit() {
        return sources.properties().limits().upload().toBytes();
    }

    public int megapixelLimit() {
        return sources.properties().limits().imageMegapixels();
    }

    /** The address of one of a theme's screens. */
    public String at(String theme, String screen) {
        return root + Addresses.of(theme, screen);
    }

    public String editor(String theme, Object file) {
        return at(theme, "editor") + "?file=" + Urls.encode(file.toString(), "/");
    }

    /** The address that stands for the site's root in a framed preview. */
    public String frame(String theme, String trial) {
        return root + FramedPreview.address(theme, FramedPreview.Trial.valueOf(trial));
    }

    public String attachment(String path) {
        return root + "/" + Attachments.ADDRESS + Urls.encode(path, "/");
    }

    public String time(Instant moment) {
        return DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT)
                .withLocale(LocaleContextHolder.getLocale())
                .withZone(sources.properties().timezone())
                .format(moment);
    }

    public String size(long bytes) {
        return bytes < 1 << 20
                ? sources.words().text("common.kb", Math.max(1, bytes >> 10))
                : sources.words().text("common.mb", bytes / (double) (1 << 20));
    }

    public String say(Notice notice) {
        return sources.words().text(notice.key(), notice.arguments().toArray());
    }

    public String scriptMessages() {
        return sources.words().forScripts();
    }

    private String brand(String key) {
        return Values.toText(sources.settings().get(BRANDING).get(key));
    }
}
