package dev.solstice.render.http;

import dev.solstice.value.Builtin;
import dev.solstice.value.Call;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpObject;
import dev.solstice.value.Texts;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseCookie;

/**
 * A cookie that code has made, and may attach to a response or queue.
 *
 * @param value as code gave it. {@link CookieJar} encrypts and encodes it.
 * @param attributes the name and all else but the value
 * @param raw whether the value is sent without percent-encoding
 */
public record CookieObject(String value, ResponseCookie attributes, boolean raw) implements PhpObject {
    /** The parameters of {@code Cookie::make} that follow the minutes. */
    public static final String OPTIONS = "path?, domain?, secure?, httpOnly?, raw?, sameSite?";

    public static final Methods<CookieObject> METHODS = new Methods<CookieObject>()
            .with("getName()", (cookie, call) -> cookie.name())
            .with("getValue()", (cookie, call) -> cookie.value)
            .with("getPath()", (cookie, call) -> cookie.attributes.getPath())
            .with("getDomain()", (cookie, call) -> cookie.attributes.getDomain())
            .with(
                    "getMaxAge()",
                    (cookie, call) -> Math.max(0, cookie.attributes.getMaxAge().toSeconds()))
            .with("isSecure()", (cookie, call) -> cookie.attributes.isSecure())
            .with("isHttpOnly()", (cookie, call) -> cookie.attributes.isHttpOnly());

    /** The age of a cookie that lasts until the browser is closed. */
    public static final Duration BROWSER_SESSION = Duration.ofSeconds(-1);

    private static final int SECONDS_PER_MINUTE = 60;

    /** The cookie that is the call's first argument, or else one made of the arguments of {@code Cookie::make}. */
    public static CookieObject of(Call call, CookieJar jar) {
        if (call.get(0) instanceof CookieObject cookie) {
            return cookie;
        }
        long seconds = call.has(2) ? (long) (call.number(2).doubleValue() * SECONDS_PER_MINUTE) : 0;
        return of(call, jar, seconds == 0 ? BROWSER_SESSION : lasting(seconds), 3);
    }

    /** A cookie from a name, a value, and the {@link #OPTIONS} that start at {@code first}. */
    public static CookieObject of(Call call, CookieJar jar, Duration maxAge, int first) {
        ResponseCookie.ResponseCookieBuilder attributes = located(call, first)
                .maxAge(maxAge)
                .secure(call.get(first + 2) instanceof Boolean secure ? secure : jar.isSecure())
                .httpOnly(call.bool(first + 3, true))
                .sameSite(call.bool(first + 5, false) ? sameSite(call, call.string(first + 5)) : "lax");
        return new CookieObject(call.string(1), build(call, attributes), call.bool(first + 4, false));
    }

    /** A cookie that removes the one with the name, path and domain that the call gives. */
    public static CookieObject expired(Call call, CookieJar jar) {
        return new CookieObject("", build(call, located(call, 1).maxAge(0).secure(jar.isSecure())), false);
    }

    /** Turns Spring's complaint about a name, a path or a domain into an error of the call. */
    public static ResponseCookie build(Call call, ResponseCookie.ResponseCookieBuilder attributes) {
        try {
            return attributes.build();
        } catch (IllegalArgumentException e) {
            throw call.error("cannot make that cookie: " + Texts.substring(String.valueOf(e.getMessage()), 0, 200));
        }
    }

    /** The age of a cookie that expires in so many seconds. If that is in the past, the cookie is removed. */
    public static Duration lasting(long seconds) {
        return Duration.ofSeconds(Math.max(0, Math.min(Integer.MAX_VALUE, seconds)));
    }

    public static String sameSite(Call call, String policy) {
        if (!List.of("lax", "strict", "none").contains(Texts.lower(policy))) {
            throw call.error("expects lax, strict or none as a cookie's SameSite");
        }
        return Texts.lower(policy);
    }

    private static ResponseCookie.ResponseCookieBuilder located(Call call, int pathIndex) {
        return ResponseCookie.from(call.string(0))
                .path(call.bool(pathIndex, false) ? call.string(pathIndex) : "/")
                .domain(call.bool(pathIndex + 1, false) ? call.string(pathIndex + 1) : null);
    }

    public String name() {
        return attributes.getName();
    }

    @Override
    public String className() {
        return "Cookie";
    }

    @Override
    public Builtin.@Nullable Body method(String name) {
        return METHODS.bind(this, name);
    }
}
