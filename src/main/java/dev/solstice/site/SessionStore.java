package dev.solstice.site;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.ConcurrencyFailureException;
import org.springframework.session.Session;
import org.springframework.session.SessionRepository;

/** Guards Spring Session's repository against damaged cookies, and against requests of one session that save at once. */
final class SessionStore implements SessionRepository<Session> {
    private static final Pattern ID = Pattern.compile("[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}");
    private static final int TRIES = 3;

    private final SessionRepository<Session> stored;

    @SuppressWarnings("unchecked") // It is only ever given back the sessions that it made.
    SessionStore(SessionRepository<? extends Session> stored) {
        this.stored = (SessionRepository<Session>) stored;
    }

    @Override
    public Session createSession() {
        return stored.createSession();
    }

    /** A cookie can hold bytes that a database refuses even to compare, so only a well-formed id is looked up. */
    @Override
    public @Nullable Session findById(String id) {
        return ID.matcher(id).matches() ? stored.findById(id) : null;
    }

    /** A database ends a deadlock between two saves by failing one of them, which is then tried again. */
    @Override
    public void save(Session session) {
        for (int tries = 1; ; tries++) {
            try {
                stored.save(session);
                return;
            } catch (ConcurrencyFailureException deadlock) {
                if (tries == TRIES) {
                    throw deadlock;
                }
            }
        }
    }

    @Override
    public void deleteById(String id) {
        stored.deleteById(id);
    }
}
