package dev.solstice.render.facade;

import static dev.solstice.render.facade.LaravelArguments.orDefault;

import dev.solstice.render.PageRun;
import dev.solstice.render.http.Visit;
import dev.solstice.script.runtime.Library;
import dev.solstice.value.Call;
import dev.solstice.value.Methods;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClass;
import dev.solstice.value.PhpClosure;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** {@code Cache} and {@code cache()}, as one site sees them. */
record CacheFacade(CodeCache store, String scope) {
    private static final Methods<CacheFacade> METHODS = new Methods<CacheFacade>()
            .with("get(key, default?)", CacheFacade::get)
            .with("many(keys)", CacheFacade::many)
            .with("has(key)", (cache, call) -> cache.read(call.string(0), call) != null)
            .with("missing(key)", (cache, call) -> cache.read(call.string(0), call) == null)
            .with("pull(key, default?)", CacheFacade::pull)
            .with(
                    "put set(key, value?, ttl?)",
                    (cache, call) ->
                            cache.putAll(call.pairs(0), expiry(call, call.get(0) instanceof PhpArray ? 1 : 2), call))
            .with("putMany(values, ttl?)", (cache, call) -> cache.putAll(call.array(0), expiry(call, 1), call))
            .with("forever(key, value)", (cache, call) -> cache.putAll(call.pairs(0), Instant.MAX, call))
            .with("add(key, value, ttl?)", CacheFacade::add)
            .with(
                    "remember(key, ttl, callback)",
                    (cache, call) -> cache.remember(call, expiry(call, 1), call.closure(2)))
            .with(
                    "rememberForever sear(key, callback)",
                    (cache, call) -> cache.remember(call, Instant.MAX, call.closure(1)))
            .with("increment(key, value?)", (cache, call) -> cache.increment(call.string(0), amount(call)))
            .with("decrement(key, value?)", (cache, call) -> cache.increment(call.string(0), -amount(call)))
            .with(
                    "forget delete(key)",
                    (cache, call) ->
                            cache.store.remove(cache.key(call.string(0))).isPresent())
            .with("flush clear()", (cache, call) -> {
                cache.store.clear(cache.scope);
                return true;
            })
            .with("store driver(ignored name?)", (cache, call) -> CacheFacade.METHODS.object("Cache", cache));

    static void addTo(Library library, CodeCache store) {
        Function<Call, CacheFacade> ofSite = call -> new CacheFacade(store, scopeOf(call));
        PhpClass facade = PhpClass.facade("Cache", METHODS, ofSite);
        library.add(facade);
        library.functions()
                .add(
                        "cache(key?, default?)",
                        call -> call.has(0)
                                ? facade.call(call.get(0) instanceof PhpArray ? "put" : "get", call)
                                : METHODS.object("Cache", ofSite.apply(call)));
    }

    /** A preview shows one user's drafts, so what it stores must reach neither visitors nor other users. */
    private static String scopeOf(Call call) {
        call.execution().reads().noteUnrepeatable("used Cache");
        Visit visit = PageRun.of(call).visit();
        String site = visit.site().code();
        return visit.isPreview() ? site + " preview " + visit.signedInAs().orElse("") : site;
    }

    private @Nullable Object get(Call call) {
        if (call.get(0) instanceof PhpArray) {
            return many(call);
        }
        return orDefault(read(call.string(0), call), call.get(1));
    }

    private PhpArray many(Call call) {
        return LaravelArguments.many(call.array(0), name -> read(name, call));
    }

    private @Nullable Object pull(Call call) {
        return orDefault(valueOf(store.remove(key(call.string(0))), call), call.get(1));
    }

    private boolean putAll(PhpArray values, Instant expires, Call call) {
        boolean stored = true;
        for (PhpArray.Entry entry : values) {
            stored &=
                    store.put(key(entry.key().toString()), new CodeCache.Entry(storable(entry.value(), call), expires));
        }
        return stored;
    }

    @SuppressWarnings("ReferenceEquality") // Only the very entry that was offered shows that it was this call's.
    private boolean add(Call call) {
        CodeCache.Entry offered = new CodeCache.Entry(storable(call.get(1), call), expiry(call, 2));
        return offered.expires().isAfter(Instant.now())
                && store.update(key(call.string(0)), current -> current.orElse(offered)) == offered;
    }

    /** A result that cannot be stored, such as blog posts, is made anew each time, which is slower but right. */
    private @Nullable Object remember(Call call, Instant expires, PhpClosure callback) {
        Object known = read(call.string(0), call);
        if (known != null) {
            return known;
        }
        Object made = callback.invoke();
        CachedValue.of(made, call.budget())
                .ifPresent(value -> store.put(key(call.string(0)), new CodeCache.Entry(value, expires)));
        return made;
    }

    private long increment(String name, long amount) {
        CodeCache.Entry zero = new CodeCache.Entry(CachedValue.of(0), Instant.MAX);
        return store.update(key(name), current -> {
                    CodeCache.Entry before = current.orElse(zero);
                    return new CodeCache.Entry(CachedValue.of(before.value().toLong() + amount), before.expires());
                })
                .value()
                .toLong();
    }

    private @Nullable Object read(String name, Call call) {
        return valueOf(store.get(key(name)), call);
    }

    private CodeCache.Key key(String name) {
        return new CodeCache.Key(scope, name);
    }

    private static @Nullable Object valueOf(Optional<CodeCache.Entry> entry, Call call) {
        return entry.map(found -> found.value().read(call.execution())).orElse(null);
    }

    private static CachedValue storable(@Nullable Object value, Call call) {
        return CachedValue.of(value, call.budget())
                .orElseThrow(() -> call.error("can store scalars, arrays, collections, plain objects and dates, but no"
                        + " closures or records. Store a record's id or its fields instead"));
    }

    private static long amount(Call call) {
        return call.has(1) ? call.number(1).longValue() : 1;
    }

    private static Instant expiry(Call call, int index) {
        return call.has(index) ? LaravelArguments.endOfDelay(call, index) : Instant.MAX;
    }
}
