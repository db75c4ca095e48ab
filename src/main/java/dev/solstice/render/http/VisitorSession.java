package dev.solstice.render.http;

import dev.solstice.value.Arithmetic;
import dev.solstice.value.ArrayOps;
import dev.solstice.value.Budget;
import dev.solstice.value.Call;
import dev.solstice.value.DotPath;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClosure;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Values;
import dev.solstice.value.date.DateFormat;
import dev.solstice.value.date.PhpDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** What pages remember about a visitor. There is no session, and no cookie, until something is put in it. */
public final class VisitorSession {
    public static final String OLD_INPUT = "_old_input";
    public static final String ERRORS = "errors";

    private static final Methods<VisitorSession> MEMBERS = new Methods<VisitorSession>()
            .with("all()", (session, call) -> session.visit.session())
            .with("get(key, default?)", VisitorSession::getOrDefault)
            .with(
                    "has(...keys)",
                    (session, call) -> call.names(0).stream().allMatch(key -> session.get(key, null) != null))
            .with(
                    "exists(...keys)",
                    (session, call) ->
                            call.names(0).stream().allMatch(key -> DotPath.has(session.visit.session(), key)))
            .with(
                    "missing(...keys)",
                    (session, call) ->
                            !call.names(0).stream().allMatch(key -> DotPath.has(session.visit.session(), key)))
            .with(
                    "put(key, value?)",
                    (session, call) -> each(call.pairs(0), (key, value) -> session.put(key, value, call.budget())))
            .with(
                    "flash(key, value?)",
                    (session, call) -> each(
                            call.count() == 1 && Values.isText(call.get(0))
                                    ? PhpArray.EMPTY.with(call.string(0), true)
                                    : call.pairs(0),
                            (key, value) -> session.flash(key, value, call.budget())))
            .with(
                    "push(key, value)",
                    (session, call) -> session.put(
                            call.string(0),
                            Values.wrap(session.get(call.string(0), null)).plus(call.get(1)),
                            call.budget()))
            .with(
                    "increment(key, amount?)",
                    (session, call) -> session.put(
                            call.string(0),
                            Arithmetic.add(session.get(call.string(0), 0L), amount(call)),
                            call.budget()))
            .with(
                    "decrement(key, amount?)",
                    (session, call) -> session.put(
                            call.string(0),
                            Arithmetic.subtract(session.get(call.string(0), 0L), amount(call)),
                            call.budget()))
            .with(
                    "forget(...keys)",
                    (session, call) ->
                            each(ArrayOps.flip(PhpArray.listOf(call.names(0))), (key, value) -> session.forget(key)))
            .with("flush()", (session, call) -> each(session.visit.session(), (key, value) -> session.forget(key)))
            .with("pull remove(key, default?)", (session, call) -> {
                Object value = session.getOrDefault(call);
                session.forget(call.string(0));
                return value;
            })
            .with("token()", (session, call) -> VisitorSession.NO_SECRET);

    /** What templates can call. */
    public static final Methods<VisitorSession> METHODS =
            new Methods<VisitorSession>().withAll(MEMBERS, VisitorSession::noted);

    /** Stands where Winter has a form's token. Cross-site writes are told by their headers instead. */
    public static final String NO_SECRET = "same-origin";

    private static final String FLASHED = "_flash";

    private final Visit visit;
    private final List<String> flashedNow = new ArrayList<>(0);

    public VisitorSession(Visit visit) {
        this.visit = visit;
    }

    public @Nullable Object get(String path, @Nullable Object fallback) {
        return DotPath.get(visit.session(), path, fallback);
    }

    /** An object is stored as its data. Gives what was stored. */
    public @Nullable Object put(String path, @Nullable Object value, Budget budget) {
        Object stored = plain(value, budget);
        visit.saveSession(budget.charge(DotPath.with(visit.session(), path, stored)));
        return stored;
    }

    public void forget(String path) {
        if (DotPath.has(visit.session(), path)) {
            visit.saveSession(DotPath.without(visit.session(), path));
        }
    }

    /** Keeps a value until the end of the visitor's next page. */
    public void flash(String path, @Nullable Object value, Budget budget) {
        put(path, value, budget);
        flashedNow.add(path);
    }

    /** Drops what the previous request flashed. Call it once, when a request has been answered. */
    public void age() {
        Values.wrap(get(FLASHED, null)).values().stream()
                .map(Values::toText)
                .filter(path -> !flashedNow.contains(path))
                .forEach(this::forget);
        forget(FLASHED);
        if (!flashedNow.isEmpty()) {
            visit.saveSession(visit.session().with(FLASHED, PhpArray.listOf(flashedNow)));
        }
    }

    /** The default can be a closure, which is called only if the key is missing. */
    private @Nullable Object getOrDefault(Call call) {
        boolean missing = !DotPath.has(visit.session(), call.string(0));
        return missing && call.get(1) instanceof PhpClosure lazy ? lazy.invoke() : get(call.string(0), call.get(1));
    }

    private static Number amount(Call call) {
        return call.has(1) ? call.number(1) : (Number) 1L;
    }

    private static @Nullable Object each(PhpArray entries, BiConsumer<String, @Nullable Object> action) {
        entries.forEach(entry -> action.accept(entry.key().toString(), entry.value()));
        return null;
    }

    private static @Nullable Object plain(@Nullable Object value, Budget budget) {
        if (value instanceof PhpDate date) {
            return DateFormat.format(date.moment(), "c");
        }
        PhpArray array =
                value instanceof PhpObject object ? object.export() : value instanceof PhpArray given ? given : null;
        return array != null
                ? budget.charge(array.map(entry -> plain(entry.value(), budget)))
                : value instanceof PhpClosure ? null : value;
    }

    private VisitorSession noted() {
        visit.reads().noteUnrepeatable("read the session");
        return this;
    }
}
