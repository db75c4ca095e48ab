package solstice.pages;

import dev.solstice.template.Settings;
import dev.solstice.theme.ThemeTemplate;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.util.regex.Pattern;

/** A file under {@code content/static-pages}: a view bag, then placeholders if it has any, then HTML that is not Twig. */
record StaticPage(ThemeTemplate file) {
    static final String FOLDER = "content/static-pages";
    static final String VIEW_BAG = "viewBag";

    /** A body ends at the next {@code put}, or each of many unclosed ones would be read to the end of the file. */
    static final Pattern PUT = Pattern.compile(
            "(\\{%\\s*+put\\s++(\\w++)\\s*+%})((?:(?!\\{%\\s*+put\\s).)*?)(\\{%\\s*+endput\\s*+%})", Pattern.DOTALL);

    /** Its file, without the folder and the extension. */
    String name() {
        return file.baseFileName().substring("static-pages/".length());
    }

    PhpArray viewBag() {
        return viewBagOf(file.settings());
    }

    static PhpArray viewBagOf(Settings settings) {
        return settings.components().stream()
                .filter(section -> section.name().equals(VIEW_BAG))
                .findFirst()
                .map(Settings.Component::properties)
                .orElse(PhpArray.EMPTY);
    }

    String text(String key) {
        return viewBag().get(key) instanceof String text ? text : "";
    }

    boolean is(String key) {
        return Values.isTrue(text(key));
    }

    /** Whether generated navigation lists it. A hidden page is left out too, since visitors would get a 404 for it. */
    boolean isInNavigation() {
        return !is("navigation_hidden") && !is("is_hidden");
    }

    /** With one slash first, and none last. */
    String path() {
        return "/" + Texts.trim(text("url").strip(), "/", true, true);
    }

    String markup() {
        return file.document().markup().trimmed().text();
    }
}
