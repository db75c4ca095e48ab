package dev.solstice.render.http;

import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.format.Urls;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/**
 * The cookies of one request: those that the visitor sent, and those that are queued for the response. As in Winter,
 * values are encrypted, so a cookie that the visitor made or changed reads as null. Not thread-safe.
 *
 * <pre>{@code
 * String currency = context.visit().cookies().get("currency");
 * }</pre>
 */
public final class CookieJar {
    /** The site's rules for cookies. */
    public interface Policy {
        /** True for the cookies of the session and the backend, which pages can neither read nor set. */
        boolean isReserved(String name);

        String encrypt(String name, String value);

        /** Null unless the site gave this value to a cookie of this name. */
        @Nullable String decrypt(String name, String sent);
    }

    private record Queued(CookieObject cookie, String header) {}

    /** Browsers drop a larger cookie without a word. */
    private static final int MAX_COOKIE_BYTES = 4096;

    /** Tomcat has 8 KB for all the headers of a response, and as much for those of the next request. */
    private static final int MAX_QUEUED_BYTES = 6000;

    private static final Policy NOT_SENT_ANYWHERE = new Policy() {
        @Override
        public boolean isReserved(String name) {
            return false;
        }

        @Override
        public String encrypt(String name, String value) {
            return value;
        }

        @Override
        public String decrypt(String name, String sent) {
            return sent;
        }
    };

    private final Policy policy;
    private final boolean secure;
    private final PhpArray sent;
    private final List<Queued> queue = new ArrayList<>();

    /** The {@code header} is the request's {@code Cookie}. It is {@code secure} if the site's address is HTTPS. */
    public CookieJar(String header, boolean secure, Policy policy) {
        this.policy = policy;
        this.secure = secure;
        this.sent =
                parse(header).filter(cookie -> !policy.isReserved(cookie.key().toString()));
    }

    /** A jar for a visit that came from no browser. */
    static CookieJar empty() {
        return new CookieJar("", false, NOT_SENT_ANYWHERE);
    }

    /** The name of the cookie that a browser would make of a {@code Set-Cookie} header. */
    public static String nameIn(String setCookie) {
        // A cookie without a name is sent back as its bare value, which can look like a name and a value.
        return setCookie.replaceFirst("^[\\s=]*+", "").split("[=;]", 2)[0].strip();
    }

    /** The values as the browser sent them, which is what PHP's {@code $_COOKIE} has. */
    public PhpArray undecrypted() {
        return sent;
    }

    public PhpArray all() {
        return sent.map(cookie -> get(cookie.key().toString()));
    }

    public @Nullable String get(String name) {
        return sent.containsKey(name) ? policy.decrypt(name, Values.toText(sent.get(name))) : null;
    }

    boolean isSecure() {
        return secure;
    }

    /** Sends the cookie with whatever response the request gets, in place of a queued one of that name and path. */
    public void queue(CookieObject cookie) {
        enqueue(new Queued(cookie, headerFor(cookie)));
    }

    /** Like {@link #queue}, without encryption, as PHP's {@code setcookie} does. */
    public void queueUnencrypted(CookieObject cookie) {
        enqueue(new Queued(cookie, format(cookie, cookie.value())));
    }

    /** The last cookie of that name to be queued. A null path stands for any. */
    public Optional<CookieObject> queued(String name, @Nullable String path) {
        return queue.stream().filter(at(name, path)).map(Queued::cookie).reduce((earlier, later) -> later);
    }

    /** A null path stands for any. */
    public void unqueue(String name, @Nullable String path) {
        queue.removeIf(at(name, path));
    }

    public Reply addQueuedTo(Reply reply) {
        Reply withCookies = reply;
        for (Queued queued : queue) {
            withCookies = withCookies.plus(HttpHeaders.SET_COOKIE, queued.header());
        }
        return withCookies;
    }

    /** The value of the {@code Set-Cookie} header. */
    String headerFor(CookieObject cookie) {
        boolean expired = cookie.attributes().getMaxAge().isZero();
        return format(cookie, expired ? "" : policy.encrypt(cookie.name(), cookie.value()));
    }

    private void enqueue(Queued added) {
        unqueue(added.cookie().name(), added.cookie().attributes().getPath());
        int bytes = queue.stream().mapToInt(queued -> queued.header().length()).sum();
        if (bytes + added.header().length() > MAX_QUEUED_BYTES) {
            throw new PhpError("the cookies of one response can have " + MAX_QUEUED_BYTES + " bytes in all");
        }
        queue.add(added);
    }

    private String format(CookieObject cookie, String value) {
        String name = Texts.abbreviate(cookie.name());
        if (policy.isReserved(cookie.name())) {
            throw new PhpError("the cookie \"" + name + "\" belongs to Solstice, so choose another name");
        }
        String encoded = cookie.raw() ? value : Urls.encode(value);
        if (cookie.name().length() + encoded.length() > MAX_COOKIE_BYTES) {
            throw new PhpError("the cookie \"" + name + "\" is larger than the " + MAX_COOKIE_BYTES
                    + " bytes that a browser keeps, so put the value in the session instead");
        }
        try {
            return cookie.attributes().mutate().value(encoded).build().toString();
        } catch (IllegalArgumentException e) {
            throw new PhpError("the raw cookie \"" + name + "\" has a character that must be encoded", e);
        }
    }

    private static Predicate<Queued> at(String name, @Nullable String path) {
        return queued -> queued.cookie().name().equals(name)
                && (path == null || path.equals(queued.cookie().attributes().getPath()));
    }

    /** Unlike Tomcat, PHP keeps a value that has spaces or quotes. Of two cookies with one name, the first counts. */
    private static PhpArray parse(String header) {
        PhpArray cookies = PhpArray.EMPTY;
        for (String pair : header.split(";", -1)) {
            String[] nameAndValue = pair.strip().split("=", 2);
            String name = nameAndValue[0].strip();
            if (!name.isEmpty() && !cookies.containsKey(name)) {
                cookies = cookies.with(name, nameAndValue.length < 2 ? "" : Urls.decode(nameAndValue[1]));
            }
        }
        return cookies;
    }
}
