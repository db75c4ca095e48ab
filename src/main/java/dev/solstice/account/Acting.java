package dev.solstice.account;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.function.Supplier;

/**
 * Who this thread is working for, and on which site. Entities' behaviours read it, since nothing can be passed to them.
 * Commands and jobs have the console and the main site.
 *
 * @param site its code
 */
public record Acting(Actor actor, String site, ZoneId zone) {
    public static final String MAIN_SITE = "main";

    private static final Acting USUAL = new Acting(Actor.CONSOLE, MAIN_SITE, ZoneOffset.UTC);
    private static final ThreadLocal<Acting> CURRENT = ThreadLocal.withInitial(() -> USUAL);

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
