package solstice.demo;

import dev.solstice.render.component.Component;
import dev.solstice.render.component.ComponentContext;
import dev.solstice.render.component.Property;
import dev.solstice.render.http.ApplicationException;
import dev.solstice.render.http.Outcome;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A to-do list that lives in its own form, so the server stores nothing. */
final class TodoList implements Component {
    static final Property<Long> MAX = Property.integer("max", 10);

    private static final Property<List<String>> LIST = Property.list("items");

    private final ComponentContext context;
    private final List<String> items;

    TodoList(ComponentContext context) {
        this.context = context;
        this.items = new ArrayList<>(LIST.read(posted("items")));
    }

    @Override
    public Outcome onRun() {
        context.addCss(List.of("assets/todo.css"), PhpArray.EMPTY);
        return Outcome.NONE;
    }

    PhpArray items() {
        return PhpArray.listOf(items);
    }

    Outcome add() {
        String item = Values.toText(posted("newItem")).strip();
        if (items.size() >= context.get(MAX)) {
            throw new ApplicationException("The list is full: it holds " + context.get(MAX) + " things.");
        }
        if (item.isEmpty()) {
            context.flash().add("error", "Write something to do first.");
        } else {
            items.add(item);
        }
        return changed();
    }

    Outcome remove() {
        long position = Values.toLong(posted("position"));
        if (position >= 0 && position < items.size()) {
            items.remove((int) position);
        }
        return changed();
    }

    /** Themes that override the list's partial for Winter's component read a variable. */
    private Outcome changed() {
        context.setVariable("items", items());
        return Outcome.NONE;
    }

    private @Nullable Object posted(String field) {
        return context.input().posted().get(field);
    }
}
