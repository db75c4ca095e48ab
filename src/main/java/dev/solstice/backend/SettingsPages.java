package dev.solstice.backend;

import dev.solstice.account.Actor;
import dev.solstice.account.Permission;
import dev.solstice.config.Plugins;
import dev.solstice.config.Refusal;
import dev.solstice.config.Secrets;
import dev.solstice.config.StoredSettings;
import dev.solstice.form.FieldType;
import dev.solstice.form.Form;
import dev.solstice.form.FormField;
import dev.solstice.mail.MailSettings;
import dev.solstice.site.Maintenance;
import dev.solstice.value.DotPath;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/** The pages under Settings: ours, and those that plugins declare under {@code settings}. Passwords are stored encrypted. */
@Service
public class SettingsPages {
    /** The values are stored under its code. A plugin's has a code like {@code acme.shop.general}. */
    public record Page(String code, String label, String permission, Form form) {}

    private final StoredSettings stored;
    private final Secrets secrets;
    private final List<Page> pages = new ArrayList<>();
    private final Map<String, Supplier<Form>> ofPlugins = new HashMap<>();

    SettingsPages(StoredSettings stored, Secrets secrets, Plugins plugins, Forms forms) {
        this.stored = stored;
        this.secrets = secrets;
        pages.add(new Page(
                Maintenance.SETTINGS,
                "running.maintenance",
                Permission.SETTINGS.name(),
                forms.named(Maintenance.SETTINGS)));
        pages.add(
                new Page(Shell.BRANDING, "running.branding", Permission.SETTINGS.name(), forms.named(Shell.BRANDING)));
        pages.add(new Page(
                MailSettings.NAME, "common.mail-server", Permission.MAIL.name(), forms.named(MailSettings.NAME)));
        pages.addAll(plugins.declared("settings", (plugin, name, page) -> {
            String code = plugin.code() + "." + name;
            ofPlugins.put(code, () -> forms.of(page));
            return new Page(
                    code,
                    Values.toText(DotPath.get(page, "label", plugin.name())),
                    Values.toText(DotPath.get(page, "permission", Permission.SETTINGS.name())),
                    forms.of(page));
        }));
    }

    public List<Page> allowed(Actor actor) {
        return pages.stream().filter(page -> actor.may(page.permission())).toList();
    }

    public Page require(String code) {
        return pages.stream()
                .filter(page -> page.code().equals(code))
                .findFirst()
                .orElseThrow(() -> new Refusal(Refusal.Reason.NOT_FOUND, "There are no settings named " + code + "."));
    }

    /** The page's form with the choices of this moment, which a plugin's field types work out. */
    public Form currentForm(Page page) {
        return ofPlugins.getOrDefault(page.code(), page::form).get();
    }

    /** What is saved, with the defaults of the fields that never were. It does not ask the database. */
    public PhpArray values(String code) {
        Page page = require(code);
        return page.form().defaults().withAll(withPasswords(page, stored.get(code), secrets::decrypt));
    }

    /** A password that is the same as the stored text has been left alone. */
    public void save(Actor actor, Page page, PhpArray values, long expectedVersion) {
        actor.require(page.permission());
        PhpArray before = stored.load(page.code()).values();
        Set<String> encrypted = passwords(page)
                .map(path -> Values.toText(DotPath.get(before, path, null)))
                .collect(Collectors.toSet());
        stored.save(
                page.code(),
                withPasswords(page, values, text -> encrypted.contains(text) ? text : secrets.encrypt(text)),
                expectedVersion);
    }

    private static PhpArray withPasswords(Page page, PhpArray values, UnaryOperator<String> change) {
        PhpArray changed = values;
        for (String path : passwords(page).toList()) {
            if (DotPath.get(values, path, null) instanceof String text && !text.isEmpty()) {
                changed = DotPath.with(changed, path, change.apply(text));
            }
        }
        return changed;
    }

    private static Stream<String> passwords(Page page) {
        return page.form().fields().stream()
                .filter(field -> field.type() == FieldType.PASSWORD)
                .map(FormField::path);
    }
}
