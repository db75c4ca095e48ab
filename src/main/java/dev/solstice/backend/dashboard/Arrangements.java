package dev.solstice.backend.dashboard;

import dev.solstice.account.Actor;
import dev.solstice.account.UserRemoved;
import dev.solstice.config.StoredSettings;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;

/** Each user's order of the widgets, and each widget's properties. A widget that they have never seen goes last. */
@Service
class Arrangements {
    static final String HIDDEN = "_hidden";

    private static final String STORED = "dashboard.";

    private final StoredSettings settings;
    private final List<DashboardWidget> widgets;

    Arrangements(StoredSettings settings, List<DashboardWidget> widgets) {
        this.settings = settings;
        this.widgets = widgets;
    }

    /** The hidden ones too. */
    List<DashboardWidget> widgetsOf(Actor actor) {
        List<@Nullable Object> order = Values.wrap(
                        settings.load(STORED + actor.name()).values().get("order"))
                .values();
        return widgets.stream()
                .filter(widget -> widget.allowed().test(actor))
                .sorted(Comparator.comparing(
                        widget -> order.contains(widget.code()) ? order.indexOf(widget.code()) : order.size()))
                .toList();
    }

    PhpArray propertiesOf(Actor actor, DashboardWidget widget) {
        return Values.wrap(
                Values.wrap(settings.get(STORED + actor.name()).get("widgets")).get(widget.code()));
    }

    void order(Actor actor, List<String> codes) {
        change(
                actor,
                all -> all.with(
                        "order",
                        PhpArray.listOf(codes.stream()
                                .distinct()
                                .filter(code -> widgets.stream()
                                        .anyMatch(widget -> widget.code().equals(code)))
                                .toList())));
    }

    void set(Actor actor, DashboardWidget widget, PhpArray properties) {
        change(
                actor,
                all -> all.with(
                        "widgets",
                        Values.wrap(all.get("widgets"))
                                .with(widget.code(), propertiesOf(actor, widget).withAll(properties))));
    }

    void reset(String login) {
        settings.put(STORED + login, PhpArray.EMPTY);
    }

    @EventListener
    void forget(UserRemoved user) {
        reset(user.login());
    }

    private void change(Actor actor, UnaryOperator<PhpArray> change) {
        settings.put(
                STORED + actor.name(),
                change.apply(settings.load(STORED + actor.name()).values()));
    }
}
