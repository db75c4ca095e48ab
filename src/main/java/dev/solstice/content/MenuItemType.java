package dev.solstice.content;

import dev.solstice.render.component.PageContext;
import dev.solstice.theme.Snapshot;
import dev.solstice.value.PhpArray;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A bean that is a kind of item in menus.
 *
 * @param fields what an item has besides its title, as under {@code fields} in a form
 * @param resolver gives where an item leads, from the values of its fields. It is empty if that is gone.
 */
public record MenuItemType(
        String code,
        String label,
        Function<Snapshot, PhpArray> fields,
        BiFunction<PageContext, PhpArray, Optional<Target>> resolver) {
    /** The path is from the site's root, and null for an item that only holds others. */
    public record Target(String title, @Nullable String path, List<Target> children) {}

    /** The settings of a dropdown. */
    public static PhpArray choice(String label, PhpArray options) {
        return PhpArray.copyOf(Map.of("label", label, "type", "dropdown", "required", true, "options", options));
    }

    public static PhpArray flag(String label) {
        return PhpArray.EMPTY.with("label", label).with("type", "checkbox");
    }

    /** The field {@code replace}, for a type that has children. */
    public static PhpArray replacing(PhpArray fields) {
        return fields.with("replace", flag("Show the items that it brings in its place"));
    }
}
