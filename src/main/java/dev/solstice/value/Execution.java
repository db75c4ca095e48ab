package dev.solstice.value;

import java.security.SecureRandom;
import java.time.Clock;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** All that a function may know beyond its arguments: the budget, the clock, chance, and the host that runs it. */
public final class Execution {
    private static final SecureRandom SECURE = new SecureRandom();

    private final Budget budget;
    private final Reads reads;
    private final Clock clock;
    private final Object host;
    private final Map<Class<?>, Object> states = new HashMap<>();

    /** The {@code host} is whatever the caller's own functions need to find again, such as the page being rendered. */
    public Execution(Budget budget, Clock clock, Object host) {
        this(budget, clock, new Reads(), host);
    }

    public Execution(Budget budget, Clock clock, Reads reads, Object host) {
        this.reads = reads;
        this.budget = budget;
        this.clock = clock;
        this.host = host;
    }

    public Budget budget() {
        return budget;
    }

    /**
     * Calls a library function for a template, and accounts for the memory that the call uses.
     *
     * @param receiver the object whose method it is, if it is one
     */
    public @Nullable Object call(Builtin function, @Nullable PhpObject receiver, @Nullable Object[] arguments) {
        Object result = budget.memory().call(function, this, receiver, arguments);
        if (receiver == null
                && result instanceof PhpArray array
                && Arrays.stream(arguments).allMatch(Execution::isScalar)) {
            // No array went in, so the values in this one are new as well, as after explode() or json_decode().
            budget.grow(array.contentBytes());
        }
        return result;
    }

    private static boolean isScalar(@Nullable Object value) {
        return value == null || Values.isText(value) || Memory.isFree(value);
    }

    public Echo echo() {
        budget.noteCallKeepsValues();
        return state(Echo.class, () -> new Echo(budget));
    }

    /** The one object of that class that belongs to this execution, made on first use. */
    public <T> T state(Class<T> type, Supplier<T> initial) {
        return type.cast(states.computeIfAbsent(type, unused -> {
            T state = initial.get();
            budget.keep(state);
            return state;
        }));
    }

    public ZonedDateTime now() {
        reads.noteClock();
        return ZonedDateTime.now(clock);
    }

    public ZoneId zone() {
        return clock.getZone();
    }

    public RandomGenerator random() {
        reads.noteUnrepeatable("read a random value");
        return ThreadLocalRandom.current();
    }

    public RandomGenerator secureRandom() {
        reads.noteUnrepeatable("read a random value");
        return SECURE;
    }

    public Reads reads() {
        return reads;
    }

    public <T> T host(Class<T> type) {
        if (!type.isInstance(host)) {
            throw new PhpError("this cannot be used outside a page");
        }
        budget.noteCallKeepsValues();
        return type.cast(host);
    }
}
