package dev.solstice.render.markup;

import dev.solstice.asset.StyleVariable;
import dev.solstice.render.PageRun;
import dev.solstice.theme.Snapshot;
import dev.solstice.twig.parser.Vocabulary;
import dev.solstice.value.DotPath;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.util.Set;
import java.util.regex.Pattern;

/** A theme's settings, for markup and for CSS. */
final class SettingFunctions {
    private static final Set<String> STYLE_TYPES =
            Set.of("colorpicker", "number", "dropdown", "radio", "balloon-selector");
    private static final Pattern NAME = Pattern.compile("[\\w-]++");
    private static final Pattern SPECIAL = Pattern.compile("[^\\p{L}\\p{N} .,/_-]");

    private SettingFunctions() {}

    static void addTo(Vocabulary vocabulary) {
        vocabulary.functions().add("theme_settings(path?, default?)", call -> {
            PhpArray settings = PageRun.of(call).themeObject().export();
            return call.has(0) ? DotPath.get(settings, call.string(0), call.get(1)) : settings;
        });
        vocabulary
                .functions()
                .add(
                        "theme_asset(path)",
                        call -> PageRun.of(call)
                                .links()
                                .theme("assets/" + Texts.trim(call.string(0), "/", true, false)));
        vocabulary
                .tags()
                .put(
                        "cssVariables",
                        CmsTags.printing(
                                frame -> customProperties(PageRun.of(frame).theme())));
    }

    private static String customProperties(Snapshot theme) {
        StringBuilder css = new StringBuilder("<style>:root {");
        theme.form().fields().forEach((path, field) -> {
            String name = (field.get("assetVar") instanceof String named ? named : path).replaceAll("[._]", "-");
            Object value = DotPath.get(theme.settings(), path, null);
            boolean isStyle = field.containsKey("assetVar")
                    || (field.get("type") instanceof String type && STYLE_TYPES.contains(type));
            if (isStyle
                    && NAME.matcher(name).matches()
                    && !(value instanceof PhpArray)
                    && !Values.toText(value).isBlank()) {
                css.append(" --")
                        .append(name)
                        .append(": ")
                        .append(cssValue(Values.toText(value).strip()))
                        .append(';');
            }
        });
        return css.append(" }</style>").toString();
    }

    /** What could be more than a value is written as a string. So is a name such as Source Sans 3, which CSS wants quoted. */
    private static String cssValue(String value) {
        return StyleVariable.isPlain(value) && !value.matches("\\p{Lu}[\\p{L} ]*+\\d[\\w ]*+")
                ? value
                : '"'
                        + SPECIAL.matcher(value)
                                .replaceAll(special -> "\\\\"
                                        + Integer.toHexString(special.group().codePointAt(0)) + " ")
                        + '"';
    }
}
