package solstice.pages;

import dev.solstice.render.component.Component;
import dev.solstice.render.component.ComponentContext;
import dev.solstice.render.component.Property;
import dev.solstice.render.http.Outcome;
import dev.solstice.value.DotPath;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** {@code staticMenu} */
final class MenuComponent implements Component {
    static final Property<String> CODE =
            Property.text("code", "").describedAs("The menu's file under meta/menus, without .yaml.");

    private final ComponentContext context;
    private final Menus menus;
    private @Nullable PhpArray items;

    MenuComponent(ComponentContext context, Menus menus) {
        this.context = context;
        this.menus = menus;
    }

    @Override
    public Outcome onRun() {
        context.setVariable("menuItems", items());
        return Outcome.NONE;
    }

    /** Null if there is no such menu. */
    @Nullable PhpArray items() {
        return items == null ? load(context.get(CODE)) : items;
    }

    @Nullable PhpArray load(String code) {
        Optional<PhpArray> menu = Menus.find(context.page().theme(), code);
        items = menu.map(found -> menus.resolve(context.page(), found.get("items")))
                .orElse(null);
        menu.ifPresent(found -> context.share("menuName", found.get("name")));
        return items;
    }

    static long count(@Nullable Object items) {
        return Values.wrap(items).values().stream()
                .mapToLong(item -> 1 + count(DotPath.get(item, "items", null)))
                .sum();
    }
}
