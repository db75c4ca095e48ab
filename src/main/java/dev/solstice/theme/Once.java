package dev.solstice.theme;

import static java.util.Objects.requireNonNull;

import dev.solstice.template.Problem;
import dev.solstice.template.TemplateException;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/** Something parsed from a file, on first use. A failure is remembered like a result, so a broken file costs no more. */
final class Once<T> {
    private record Result<T>(@Nullable T value, @Nullable Problem problem) {}

    private final Supplier<Result<T>> result;

    Once(Supplier<T> parser) {
        this.result = SingletonSupplier.of(() -> {
            try {
                return new Result<>(parser.get(), null);
            } catch (TemplateException e) {
                return new Result<>(null, e.problem());
            }
        });
    }

    T get() {
        Result<T> known = result.get();
        if (known.problem() != null) {
            throw new TemplateException(known.problem());
        }
        return requireNonNull(known.value());
    }

    Optional<Problem> problem() {
        return Optional.ofNullable(result.get().problem());
    }
}
