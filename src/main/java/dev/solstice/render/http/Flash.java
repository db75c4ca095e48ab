package dev.solstice.render.http;

import dev.solstice.value.Budget;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;

/** Messages for the visitor. Each waits in the session until a page or an AJAX response shows it. */
public final class Flash {
    private static final String KEY = "_flash_oc";

    private final VisitorSession session;
    private final Budget budget;
    private PhpArray shown = PhpArray.EMPTY;
    private boolean added;

    public Flash(VisitorSession session, Budget budget) {
        this.session = session;
        this.budget = budget;
    }

    /** The usual types are "success", "error", "warning" and "info". A request's messages replace unread older ones. */
    public void add(String type, String message) {
        PhpArray waiting = added ? waiting() : PhpArray.EMPTY;
        session.put(KEY, waiting.with(type, Values.wrap(waiting.get(type)).plus(message)), budget);
        added = true;
    }

    /** A list of messages for each type. They stay readable for the rest of this request, and no longer. */
    public PhpArray take() {
        shown = shown.withAll(waiting());
        session.forget(KEY);
        return shown;
    }

    /** The first message of each type. */
    public PhpArray takeFirstOfEach() {
        return take().map(type -> Values.wrap(type.value()).first());
    }

    public boolean isEmpty() {
        return shown.isEmpty() && waiting().isEmpty();
    }

    /** Drops the messages of one type. */
    public void forget(String type) {
        shown = shown.without(type);
        PhpArray others = waiting().without(type);
        if (others.isEmpty()) {
            session.forget(KEY);
        } else {
            session.put(KEY, others, budget);
        }
    }

    public void clear() {
        session.forget(KEY);
        shown = PhpArray.EMPTY;
    }

    private PhpArray waiting() {
        return Values.wrap(session.get(KEY, null));
    }
}
