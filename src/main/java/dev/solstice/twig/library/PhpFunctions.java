package dev.solstice.twig.library;

import static java.util.Objects.requireNonNull;

import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.php.PhpLibrary;
import org.jspecify.annotations.Nullable;

/** PHP's own functions, for the filters that Twig hands straight to one. They are loaded on first use. */
final class PhpFunctions {
    private static final Builtins FUNCTIONS = new Builtins();

    static {
        PhpLibrary.addTo(FUNCTIONS, type -> {});
    }

    private PhpFunctions() {}

    static @Nullable Object call(String name, Call call) {
        return requireNonNull(FUNCTIONS.find(name), name).body().call(call);
    }
}
