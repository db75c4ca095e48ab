package solstice.pages;

import dev.solstice.render.component.Property;
import dev.solstice.template.Settings;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.TemplateKind;
import dev.solstice.theme.ThemeTemplate;
import dev.solstice.value.DotPath;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The part of a static page's form that follows from its layout. */
final class PageForm {
    private static final String TAB = "Content";

    private PageForm() {}

    static PhpArray of(Snapshot theme, String layoutName) {
        List<ThemeTemplate> all = theme.templates(TemplateKind.LAYOUT);
        List<ThemeTemplate> fitting =
                all.stream().filter(layout -> componentOf(layout).isPresent()).toList();
        List<ThemeTemplate> offered = fitting.isEmpty() ? all : fitting;
        Optional<ThemeTemplate> usual =
                offered.stream().min(Comparator.comparing(layout -> !has(layout, PageComponent.DEFAULT)));
        Optional<ThemeTemplate> chosen =
                layoutName.isEmpty() ? usual : Optional.ofNullable(theme.template(TemplateKind.LAYOUT, layoutName));
        PhpArray.Builder options = PhpArray.builder();
        offered.forEach(layout -> options.put(
                layout.baseFileName(),
                layout.settings().text("description").isEmpty()
                        ? layout.baseFileName()
                        : layout.settings().text("description")));

        String markup = chosen.map(layout -> layout.document().markup().text()).orElse("");
        PhpArray editor = PhpArray.EMPTY
                .with("type", "richeditor")
                .with("tab", TAB)
                .with("snippets", Snippets.of(theme).toJson());
        PhpArray.Builder fields = PhpArray.builder();
        if (chosen.map(layout -> has(layout, PageComponent.USE_CONTENT)).orElse(true)) {
            fields.put("markup", editor.with("label", "Text"));
        }
        LayoutFields.fields(markup)
                .forEach(field ->
                        fields.put(field.key(), PhpArray.EMPTY.with("tab", TAB).withAll(Values.wrap(field.value()))));
        LayoutFields.placeholders(markup)
                .filter(placeholder -> !Values.toText(DotPath.get(placeholder.value(), "ignore", ""))
                        .matches("true|1"))
                .forEach(placeholder -> fields.put(
                        "placeholders[" + placeholder.key() + "]",
                        editor.with("label", DotPath.get(placeholder.value(), "title", null))
                                .with(
                                        "type",
                                        "text".equals(DotPath.get(placeholder.value(), "type", null))
                                                ? "textarea"
                                                : "richeditor")));
        fields.put(
                "layout",
                PhpArray.EMPTY
                        .with("options", options.build())
                        .with("default", usual.map(ThemeTemplate::baseFileName).orElse(null)));
        return PhpArray.EMPTY.with("tabs", PhpArray.EMPTY.with("fields", fields.build()));
    }

    private static boolean has(ThemeTemplate layout, Property<Boolean> flag) {
        return Values.isTrue(componentOf(layout)
                .map(component -> component.properties().get(flag.name()))
                .orElse(flag.fallback()));
    }

    private static Optional<Settings.Component> componentOf(ThemeTemplate layout) {
        return layout.settings().components().stream()
                .filter(component -> component.name().equals("staticPage"))
                .findFirst();
    }
}
