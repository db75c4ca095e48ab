package dev.solstice.theme;

import dev.solstice.account.Acting;
import dev.solstice.account.Actor;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.time.ZoneId;
import java.util.function.UnaryOperator;

/**
 * One of the sites that an installation serves.
 *
 * @param host in lower case, or empty for any
 * @param prefix the path that it is under, such as {@code /de}, or empty
 */
public record Website(
        String code, String name, String host, String prefix, String theme, String locale, ZoneId timezone) {
    /** The code of the site that every installation has. It answers whatever no other does. */
    public static final String MAIN = Acting.MAIN_SITE;

    static Website of(String code, PhpArray values) {
        UnaryOperator<String> text = key -> Values.toText(values.get(key)).strip();
        String prefix = Texts.trim(text.apply("prefix"), "/", true, true);
        return new Website(
                code,
                text.apply("name"),
                Texts.lower(text.apply("host")),
                prefix.isEmpty() ? "" : "/" + prefix,
                text.apply("theme"),
                text.apply("locale"),
                ZoneId.of(text.apply("timezone")));
    }

    public boolean isMain() {
        return code.equals(MAIN);
    }

    /** As it is stored, and as its form has it. */
    public PhpArray values() {
        return PhpArray.builder()
                .put("code", code)
                .put("name", name)
                .put("host", host)
                .put("prefix", prefix)
                .put("theme", theme)
                .put("locale", locale)
                .put("timezone", timezone.getId())
                .build();
    }

    /** Its address, given the installation's. Neither ends in a slash. */
    public String baseUrl(String installation) {
        String base =
                host.isEmpty() ? installation : installation.replaceFirst("//(?:\\[[^]]*+]|[^:/]*+)", "//" + host);
        return prefix.isEmpty() ? base : base + prefix;
    }

    /** The name under which its values for a theme's settings are stored. */
    public String settingsOf(String themeName) {
        return isMain() ? Themes.settingsOf(themeName) : settingsPrefix() + themeName;
    }

    String settingsPrefix() {
        return "site-theme." + code + "/";
    }

    boolean covers(String path) {
        return path.startsWith(prefix) && (path.length() == prefix.length() || path.charAt(prefix.length()) == '/');
    }

    /** For work that is done on it. */
    public Acting acting(Actor actor) {
        return new Acting(actor, code, timezone);
    }
}
