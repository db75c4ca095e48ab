package dev.solstice.check;

import dev.solstice.template.Problem;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.TemplateKind;
import dev.solstice.theme.ThemeTemplate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;

/** Warnings about one template. None of them stops a save. */
public final class TemplateCheck {
    private TemplateCheck() {}

    public static List<Problem> warnings(Snapshot theme, ThemeTemplate template) {
        if (template.kind() == TemplateKind.CONTENT || !template.errors().isEmpty()) {
            return List.of();
        }
        List<Problem> warnings = new ArrayList<>(template.markup().unknownNames());
        if (template.kind() == TemplateKind.PAGE) {
            checkPage(
                    theme,
                    template,
                    (key, message) -> warnings.add(
                            new Problem(template.path(), template.settings().lineOf(key), message)));
        }
        warnings.sort(Comparator.comparingInt(Problem::line));
        return warnings;
    }

    private static void checkPage(Snapshot theme, ThemeTemplate page, BiConsumer<String, String> warnAtSetting) {
        if (page.settings().text("title").isBlank()) {
            warnAtSetting.accept("title", "the page has no title");
        }
        String layout = page.settings().text("layout");
        if (!layout.isEmpty() && theme.template(TemplateKind.LAYOUT, layout) == null) {
            warnAtSetting.accept("layout", theme.describeMissing(TemplateKind.LAYOUT, layout));
        }
        if (page.url().isEmpty()) {
            warnAtSetting.accept("url", "the page has no url, so nobody can visit it");
            return;
        }
        theme.templates(TemplateKind.PAGE).stream()
                .filter(other -> !other.path().equals(page.path())
                        && other.url().filter(page.url().get()::isSameAs).isPresent())
                .forEach(other -> warnAtSetting.accept("url", other.path() + " has the same url"));
    }
}
