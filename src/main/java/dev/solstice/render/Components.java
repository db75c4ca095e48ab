package dev.solstice.render;

import dev.solstice.template.Settings;
import dev.solstice.template.TemplateException;
import dev.solstice.theme.ThemeTemplate;
import dev.solstice.value.DotPath;
import dev.solstice.value.PhpArray;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes the components that a template's sections declare. The only one so far is {@code viewBag}. */
final class Components {
    private static final Pattern EXTERNAL = Pattern.compile("\\{\\{([^}]+)}}");

    private Components() {}

    /** The components by alias. */
    static PhpArray of(ThemeTemplate template, PhpArray urlParameters, PhpArray variables) {
        requireKnown(template);
        PhpArray.Builder components = PhpArray.builder();
        for (Settings.Component component : template.settings().components()) {
            if (isViewBag(component)) {
                components.put(
                        component.alias(),
                        new ViewBag(component
                                .properties()
                                .map(property -> resolve(property.value(), urlParameters, variables))));
            }
        }
        return components.build();
    }

    /** An unknown component is an error, since it may be what guards the page, unless it is marked soft with {@code @}. */
    static void requireKnown(ThemeTemplate template) {
        for (Settings.Component component : template.settings().components()) {
            if (!isViewBag(component) && !component.isSoft()) {
                throw new TemplateException(
                        template.path(), component.line(), "unknown component \"" + component.name() + "\"");
            }
        }
    }

    private static boolean isViewBag(Settings.Component component) {
        return component.name().equals(ViewBag.NAME);
    }

    /** A value written {@code {{ :name }}} comes from the URL, and {@code {{ name }}} from a variable. */
    private static @Nullable Object resolve(@Nullable Object value, PhpArray urlParameters, PhpArray variables) {
        Matcher external = EXTERNAL.matcher(value instanceof String text ? text : "");
        if (!external.matches()) {
            return value;
        }
        String name = external.group(1).strip();
        return name.startsWith(":") ? urlParameters.get(name.substring(1)) : DotPath.get(variables, name, null);
    }
}
