package solstice.search;

import dev.solstice.content.ContentSource;
import dev.solstice.theme.Snapshot;
import dev.solstice.theme.TemplateKind;
import dev.solstice.theme.ThemeTemplate;
import dev.solstice.theme.Website;
import dev.solstice.value.PhpArray;
import java.util.List;
import java.util.stream.Stream;

/**
 * What decides who sees what on a site. If it changes, the index is built anew.
 *
 * @param shared the site, its settings, and the templates that any page may use
 */
record Design(List<Object> shared, List<ThemeTemplate> pages) {
    static Design of(Website site, Snapshot theme, PhpArray rebuilds) {
        List<?> templates = Stream.of(TemplateKind.values())
                .filter(kind -> kind != TemplateKind.CONTENT && kind != TemplateKind.PAGE)
                .map(theme::templates)
                .toList();
        return new Design(List.of(site, theme.settings(), rebuilds, templates), theme.templates(TemplateKind.PAGE));
    }

    /** What an item's render follows from, apart from records. An item with texts is shown by any one of the pages. */
    Object inputsOf(ContentSource.Item item) {
        return List.of(item.version(), shared, item.texts() == null ? List.of() : pages);
    }
}
