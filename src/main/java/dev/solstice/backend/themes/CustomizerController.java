package dev.solstice.backend.themes;

import dev.solstice.account.Actor;
import dev.solstice.account.Permission;
import dev.solstice.backend.Addresses;
import dev.solstice.backend.Forms;
import dev.solstice.backend.Needs;
import dev.solstice.backend.Notice;
import dev.solstice.config.Plugins;
import dev.solstice.config.SolsticeProperties;
import dev.solstice.config.StoredSettings;
import dev.solstice.form.Form;
import dev.solstice.form.FormField;
import dev.solstice.form.Submission;
import dev.solstice.render.Translator;
import dev.solstice.site.FramedPreview;
import dev.solstice.template.TemplateException;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.Themes;
import dev.solstice.theme.Website;
import dev.solstice.theme.edit.ThemeSettings;
import dev.solstice.value.DotPath;
import dev.solstice.value.PhpArray;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** A theme's settings beside a preview. Visitors see nothing of them until they are published. */
@Controller
@Needs(Permission.SETTINGS)
@RequestMapping(Addresses.THEME + "/customize")
class CustomizerController {
    /** Stands for every field in a reset. */
    private static final String ALL = "*";

    private final Themes themes;
    private final ThemeSettings settings;
    private final FramedPreview preview;
    private final SolsticeProperties properties;
    private final Plugins plugins;
    private final Forms forms;

    CustomizerController(
            Themes themes,
            ThemeSettings settings,
            FramedPreview preview,
            Forms forms,
            Plugins plugins,
            SolsticeProperties properties) {
        this.forms = forms;
        this.plugins = plugins;
        this.themes = themes;
        this.settings = settings;
        this.preview = preview;
        this.properties = properties;
    }

    @GetMapping
    ModelAndView open(
            @RequestAttribute Actor actor,
            @RequestAttribute Website site,
            @PathVariable String name,
            HttpSession session) {
        Snapshot theme = themes.require(name);
        StoredSettings.Saved saved = settings.saved(site, name);
        preview.trySettings(actor, session, name, saved.values());
        return new ModelAndView("themes/customizer")
                .addObject("theme", theme)
                .addObject("version", saved.version())
                .addObject("site", site)
                .addObject(
                        "form",
                        Forms.show(
                                formOf(theme),
                                saved.version() == 0
                                        ? formOf(theme).defaults()
                                        : theme.form().values(saved.values())));
    }

    /** Hands the values to the preview, and answers with the fields as they then are. A reset names a field's path. */
    @PostMapping(params = "refresh")
    ModelAndView refresh(
            @RequestAttribute Actor actor,
            @RequestAttribute Website site,
            @PathVariable String name,
            @RequestParam(required = false) @Nullable String reset,
            HttpServletRequest request) {
        Snapshot theme = themes.require(name);
        Submission submission = read(site, theme, request);
        UnaryOperator<PhpArray> change = values -> reset == null ? values : withDefaults(formOf(theme), values, reset);
        preview.trySettings(actor, request.getSession(), name, change.apply(submission.values()));
        return Forms.fields(submission.view(change));
    }

    @PostMapping
    ModelAndView publish(
            @RequestAttribute Actor actor,
            @RequestAttribute Website site,
            @PathVariable String name,
            @RequestParam long version,
            HttpServletRequest request,
            RedirectAttributes next) {
        Snapshot theme = themes.require(name);
        return Forms.ifValid(read(site, theme, request), values -> {
            settings.publish(actor, site, name, theme.form().withoutGuessedDefaults(values), version);
            return Notice.success("themes.published-the-settings").at(Addresses.of(name, "customize"), next);
        });
    }

    private Submission read(Website site, Snapshot theme, HttpServletRequest request) {
        return Forms.read(
                formOf(theme),
                theme.form().values(settings.saved(site, theme.name()).values()),
                request);
    }

    private static PhpArray withDefaults(Form form, PhpArray values, String reset) {
        PhpArray result = values;
        for (FormField field : form.fields()) {
            if (field.isEditable() && (reset.equals(ALL) || reset.equals(field.path()))) {
                result = DotPath.with(result, field.path(), DotPath.get(form.defaults(), field.path(), null));
            }
        }
        return result;
    }

    /** A broken language file must not keep the form from opening. */
    private Form formOf(Snapshot theme) {
        String locale = LocaleContextHolder.getLocale().toLanguageTag();
        Translator translator = new Translator(theme, locale, properties.fallbackLocale(), plugins);
        return forms.of(theme.form().definition(), key -> {
                    try {
                        return key.contains("::") ? translator.find(key, locale) : null;
                    } catch (TemplateException broken) {
                        return null;
                    }
                })
                .in("update");
    }
}
