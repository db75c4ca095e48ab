package dev.solstice.backend.dashboard;

import dev.solstice.account.Actor;
import dev.solstice.theme.Snapshot;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A panel on the dashboard. Declare it as a bean.
 *
 * @param title text or a key
 * @param view a Thymeleaf template or fragment, such as {@code acme.shop/orders}. It finds the content's data in {@code data}.
 * @param fields its properties, as under {@code fields} in a form
 */
public record DashboardWidget(
        String code,
        String title,
        Predicate<Actor> allowed,
        String view,
        PhpArray fields,
        Function<Request, Content> content) {
    /** The fields of a widget that lists things, with the one property {@code count}. */
    public static final PhpArray COUNT = PhpArray.EMPTY.with(
            "count",
            PhpArray.copyOf(Map.of(
                    "label",
                    "dashboard.how-many-to-show",
                    "type",
                    "number",
                    "min",
                    1L,
                    "max",
                    50L,
                    "default",
                    6L,
                    "required",
                    true)));

    /** The theme is null if the site's is not installed. */
    public record Request(Actor actor, @Nullable Snapshot theme, PhpArray properties) {
        public int count() {
            return (int) Values.toLong(properties.get("count"));
        }
    }

    /** The link is the address of a screen with more, such as {@code /backend/logs}, or empty. */
    public record Content(Object data, String link) {}
}
