package dev.solstice.account;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.function.Supplier;

/**
 * The current user and site of this thread. Entities' behaviours read it, since nothing can be passed to them.
 *
 * <p>A request has its user, and commands and jobs have {@link #CONSOLE}. Any other thread has no permissions, so work
 * that is handed to one must take its actor along:
 *
 * <pre>{@code
 * Acting acting = Acting.current();
 * executor.execute(() -> acting.run(() -> records.save(product)));
 * }</pre>
 *
 * @param site its code
 */
public record Acting(Actor actor, String site, ZoneId zone) {
    public static final String MAIN_SITE = "main";

    /** Every permission, on the main site. */
    public static final Acting CONSOLE = new Acting(Actor.CONSOLE, MAIN_SITE, ZoneOffset.UTC);

    private static final Acting NOBODY = new Acting(Actor.NOBODY, MAIN_SITE, ZoneOffset.UTC);
    private static final ThreadLocal<Acting> CURRENT = ThreadLocal.withInitial(() -> NOBODY);

    public static Acting current() {
        return CURRENT.get();
    }

    public Acting on(String otherSite) {
        return new Acting(actor, otherSite, zone);
    }

    public <T> T run(Supplier<T> work) {
        Acting before = CURRENT.get();
        begin();
        try {
            return work.get();
        } finally {
            before.begin();
        }
    }

    /** For a caller that cannot wrap its work in {@link #run}. It must call {@link #end}. */
    public void begin() {
        CURRENT.set(this);
    }

    public static void end() {
        CURRENT.remove();
    }
}
