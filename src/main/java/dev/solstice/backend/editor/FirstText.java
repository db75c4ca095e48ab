package dev.solstice.backend.editor;

import dev.solstice.storage.RelativePath;
import dev.solstice.template.TemplateDocument;
import dev.solstice.theme.TemplateKind;
import dev.solstice.value.Texts;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a new file starts with. */
final class FirstText {
    private static final String LAYOUT = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <title>{{ this.page.title }}</title>
                {% styles %}
            </head>
            <body>
                {% page %}
                {% scripts %}
            </body>
            </html>
            """;

    private FirstText() {}

    static String of(FilesController.NewFile file, RelativePath path) {
        if (file.shelf() == Shelf.PAGES || file.shelf() == Shelf.LAYOUTS) {
            return file.shelf() == Shelf.PAGES ? page(file, path) : LAYOUT;
        }
        return Map.of(
                        "block",
                        "name: New block\nfields:\n    text:\n        label: Text\n==\n<p>{{ text }}</p>\n",
                        "json",
                        "{}\n",
                        "php",
                        "<?php\n\nreturn [];\n")
                .getOrDefault(path.extension(), "");
    }

    private static String page(FilesController.NewFile file, RelativePath path) {
        String url = path.parent().substring(TemplateKind.PAGE.folder().length()) + "/" + path.baseName();
        TemplateDocument page = new TemplateDocument("")
                .withSetting(
                        "",
                        "title",
                        orElse(file.title(), Texts.upperFirst(path.baseName().replace('-', ' '))))
                .withSetting("", "url", orElse(file.url(), url));
        String layout = orElse(file.layout(), "");
        return (layout.isEmpty() ? page : page.withSetting("", "layout", layout))
                .withMarkup("<h1>{{ this.page.title }}</h1>\n")
                .text();
    }

    private static String orElse(@Nullable String typed, String fallback) {
        return typed == null || typed.isBlank() ? fallback : typed.strip();
    }
}
