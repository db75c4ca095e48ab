package dev.solstice.render.facade;

import static dev.solstice.render.http.CookieObject.OPTIONS;

import dev.solstice.render.PageRun;
import dev.solstice.render.RequestObject;
import dev.solstice.render.http.CookieJar;
import dev.solstice.render.http.CookieObject;
import dev.solstice.script.runtime.Library;
import dev.solstice.value.Call;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClass;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseCookie;

/** {@code Cookie} and {@code cookie()}, whose values are encrypted, and PHP's {@code setcookie} and {@code $_COOKIE}. */
final class CookieFacades {
    /** The longest that browsers keep a cookie. */
    private static final Duration FOREVER = Duration.ofDays(400);

    private static final List<String> SETCOOKIE_OPTIONS =
            List.of("expires", "path", "domain", "secure", "httponly", "samesite");

    private static final Methods<CookieJar> COOKIE = new Methods<CookieJar>()
            .with("get(key?, default?)", RequestObject::cookie)
            .with("has(key)", (jar, call) -> jar.get(call.string(0)) != null)
            .with("make(name, value, minutes?, " + OPTIONS + ")", (jar, call) -> CookieObject.of(call, jar))
            .with("forever(name, value, " + OPTIONS + ")", (jar, call) -> CookieObject.of(call, jar, FOREVER, 2))
            .with("forget(name, path?, domain?)", (jar, call) -> CookieObject.expired(call, jar))
            .with("queue(name, value?, minutes?, " + OPTIONS + ")", (jar, call) -> {
                jar.queue(CookieObject.of(call, jar));
                return null;
            })
            .with("expire(name, path?, domain?)", (jar, call) -> {
                jar.queue(CookieObject.expired(call, jar));
                return null;
            })
            .with("unqueue(name, path?)", (jar, call) -> {
                jar.unqueue(call.string(0), pathAt(call, 1));
                return null;
            })
            .with(
                    "hasQueued(key, path?)",
                    (jar, call) -> jar.queued(call.string(0), pathAt(call, 1)).isPresent())
            .with("queued(key, default?, path?)", (jar, call) -> {
                CookieObject queued =
                        jar.queued(call.string(0), pathAt(call, 2)).orElse(null);
                return queued == null ? call.get(1) : queued;
            });

    private CookieFacades() {}

    static void addTo(Library library) {
        PhpClass cookie =
                PhpClass.facade("Cookie", COOKIE, CookieFacades::jarOf).instances(CookieObject.METHODS);
        library.add(cookie);
        library.functions()
                .add(
                        "cookie(name?, value?, minutes?, " + OPTIONS + ")",
                        call -> call.has(0) ? cookie.call("make", call) : COOKIE.object("Cookie", jarOf(call)));

        String parameters = "(name, value?, expires_or_options?, path?, domain?, secure?, httponly?)";
        library.functions().add("setcookie" + parameters, call -> setCookie(call, false));
        library.functions().add("setrawcookie" + parameters, call -> setCookie(call, true));
        library.superglobals().add("_COOKIE()", call -> jarOf(call).undecrypted());
    }

    private static boolean setCookie(Call call, boolean raw) {
        PhpArray options = optionsOf(call);
        String path = Values.toText(options.get("path"));
        String sameSite = Values.toText(options.get("samesite"));
        ResponseCookie.ResponseCookieBuilder attributes = ResponseCookie.from(call.string(0))
                .maxAge(maxAge(call, Values.toLong(options.get("expires"))))
                .path(path.isEmpty() ? null : path)
                .domain(Values.toText(options.get("domain")))
                .secure(Values.isTrue(options.get("secure")))
                .httpOnly(Values.isTrue(options.get("httponly")))
                .sameSite(sameSite.isEmpty() ? null : CookieObject.sameSite(call, sameSite));
        jarOf(call).queueUnencrypted(new CookieObject(call.string(1), CookieObject.build(call, attributes), raw));
        return true;
    }

    /** The options of {@code setcookie}, which can be one array or separate arguments. */
    private static PhpArray optionsOf(Call call) {
        PhpArray.Builder options = PhpArray.builder();
        if (!(call.get(2) instanceof PhpArray given)) {
            for (int i = 0; i < SETCOOKIE_OPTIONS.size(); i++) {
                options.put(SETCOOKIE_OPTIONS.get(i), call.get(2 + i));
            }
            return options.build();
        }
        for (PhpArray.Entry option : given) {
            String name = Texts.lower(option.key().toString());
            if (!SETCOOKIE_OPTIONS.contains(name)) {
                throw call.error("has no option \"" + Texts.abbreviate(name) + "\"");
            }
            options.put(name, option.value());
        }
        return options.build();
    }

    /** As in PHP, an empty value removes the cookie. */
    private static Duration maxAge(Call call, long expires) {
        if (call.string(1).isEmpty()) {
            return Duration.ZERO;
        }
        if (expires <= 0) {
            return CookieObject.BROWSER_SESSION;
        }
        return CookieObject.lasting(expires - call.execution().now().toEpochSecond());
    }

    private static @Nullable String pathAt(Call call, int index) {
        return call.has(index) ? call.string(index) : null;
    }

    private static CookieJar jarOf(Call call) {
        return PageRun.of(call).visit().cookies();
    }
}
