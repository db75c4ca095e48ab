package dev.solstice.backend.editor;

import dev.solstice.backend.Forms;
import dev.solstice.backend.Words;
import dev.solstice.config.Refusal;
import dev.solstice.form.Form;
import dev.solstice.form.FormView;
import dev.solstice.form.Submission;
import dev.solstice.render.component.ComponentRegistry;
import dev.solstice.render.component.ComponentType;
import dev.solstice.template.Settings;
import dev.solstice.template.TemplateDocument;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.TemplateKind;
import dev.solstice.theme.ThemeTemplate;
import dev.solstice.value.DotPath;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** A template's settings section as forms. A change to one rewrites only the lines of the settings that differ. */
@Component
class Inspector {
    record Panel(FormView settings, List<Card> components, List<ComponentType<?>> available) {}

    /** The description is null if the component is not installed. */
    record Card(String name, String alias, @Nullable String description, FormView form) {}

    private static final String SETTINGS = "settings";
    private static final String COMPONENTS = "components";

    private final Forms forms;
    private final ComponentRegistry registry;
    private final Words words;

    Inspector(Forms forms, ComponentRegistry registry, Words words) {
        this.forms = forms;
        this.registry = registry;
        this.words = words;
    }

    static PhpArray layoutsOf(Snapshot theme) {
        return Forms.options(theme.templates(TemplateKind.LAYOUT).stream().map(ThemeTemplate::baseFileName));
    }

    Panel panel(Snapshot theme, ThemeTemplate template) {
        List<Card> cards = new ArrayList<>();
        for (Settings.Component declared : template.settings().components()) {
            ComponentForm form = componentForm(declared);
            cards.add(new Card(
                    declared.name(),
                    declared.alias(),
                    registry.find(declared.name())
                            .map(ComponentType::description)
                            .orElse(null),
                    FormView.of(form.form(), COMPONENTS + "[" + cards.size() + "]", form.values())));
        }
        return new Panel(
                FormView.of(settingsForm(theme, template), SETTINGS, settingsOf(template)), cards, registry.all());
    }

    /** Takes the fields that were posted, and the name to {@code add} or the number to {@code remove} among the components. */
    TemplateDocument apply(Snapshot theme, ThemeTemplate template, PhpArray posted) {
        try {
            TemplateDocument document = withSettings(theme, template, Values.wrap(posted.get(SETTINGS)));
            List<Settings.Component> components = template.settings().components();
            for (int i = 0; i < components.size(); i++) {
                Settings.Component declared = components.get(i);
                document = Integer.toString(i).equals(posted.get("remove"))
                        ? document.withoutSection(declared.declaration())
                        : withComponent(
                                document, declared, Values.wrap(DotPath.get(posted, COMPONENTS + "." + i, null)));
            }
            return posted.get("add") instanceof String name ? withAnother(document, name) : document;
        } catch (IllegalArgumentException badName) {
            throw new Refusal(badName.getMessage() + ".", badName);
        }
    }

    private Form settingsForm(Snapshot theme, ThemeTemplate template) {
        return template.kind() == TemplateKind.PAGE
                ? forms.named("page").with("layout", "options", layoutsOf(theme))
                : forms.named("template");
    }

    private static PhpArray settingsOf(ThemeTemplate template) {
        return template.settings().values().with("is_hidden", template.isHidden() ? "1" : "0");
    }

    private TemplateDocument withSettings(Snapshot theme, ThemeTemplate template, PhpArray posted) {
        PhpArray before = settingsOf(template);
        TemplateDocument document = template.document();
        for (PhpArray.Entry setting :
                new Submission(settingsForm(theme, template), SETTINGS, before, posted).values()) {
            if (setting.value() instanceof String value && !value.equals(Values.toText(before.get(setting.key())))) {
                document = document.withSetting("", setting.key().toString(), value);
                if (setting.key().equals("is_hidden") && before.containsKey("hidden")) {
                    document = document.withSetting("", "hidden", value);
                }
            }
        }
        return document;
    }

    private TemplateDocument withComponent(TemplateDocument document, Settings.Component declared, PhpArray posted) {
        ComponentForm form = componentForm(declared);
        PhpArray values = new Submission(form.form(), COMPONENTS, form.values(), posted).values();
        TemplateDocument changed = form.write(document, values);
        String alias = Values.toText(values.get(ComponentForm.ALIAS)).strip();
        if (alias.equals(declared.alias()) || alias.isEmpty()) {
            return changed;
        }
        if (aliasesIn(document).contains(alias)) {
            throw new Refusal(words.text("editor.another-component-here-has", alias));
        }
        return changed.withSection(
                declared.declaration(),
                declared.declaration().split(" ", 2)[0] + (alias.equals(declared.name()) ? "" : " " + alias));
    }

    private static TemplateDocument withAnother(TemplateDocument document, String name) {
        List<String> taken = aliasesIn(document);
        String alias = name;
        for (int number = 2; taken.contains(alias); number++) {
            alias = name + number;
        }
        String declaration = alias.equals(name) ? name : name + " " + alias;
        return document.withSection(declaration, declaration);
    }

    private static List<String> aliasesIn(TemplateDocument document) {
        return new Settings("", document.settings().text())
                .components().stream().map(Settings.Component::alias).toList();
    }

    private ComponentForm componentForm(Settings.Component declared) {
        return new ComponentForm(
                declared,
                registry.find(declared.name()).map(ComponentType::properties).orElse(List.of()),
                forms);
    }
}
