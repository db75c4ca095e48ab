package dev.solstice.render.facade;

import dev.solstice.value.Budget;
import dev.solstice.value.Execution;
import dev.solstice.value.Markup;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpClosure;
import dev.solstice.value.PhpObject;
import dev.solstice.value.StdClass;
import dev.solstice.value.Values;
import dev.solstice.value.collection.PhpCollection;
import dev.solstice.value.date.PhpDate;
import dev.solstice.value.date.PhpInterval;
import dev.solstice.value.date.PhpZone;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A value that requests share. It is copied on its way in and out, as PHP would serialize it, so that no request can
 * change what another reads.
 */
final class CachedValue {
    private final @Nullable Object value;
    private final long bytes;

    private CachedValue(@Nullable Object value, long bytes) {
        this.value = value;
        this.bytes = bytes;
    }

    /** Empty if the value holds something that belongs to one request, such as a closure or a record. */
    static Optional<CachedValue> of(@Nullable Object value, Budget budget) {
        Copier copier = new Copier(budget, null);
        Object copy = copier.copy(value);
        return copier.complete ? Optional.of(new CachedValue(copy, copier.bytes)) : Optional.empty();
    }

    static CachedValue of(long number) {
        return new CachedValue(number, Budget.OBJECT_BYTES);
    }

    @Nullable Object read(Execution execution) {
        return new Copier(execution.budget(), execution).copy(value);
    }

    long toLong() {
        return Values.toLong(value);
    }

    long bytes() {
        return bytes;
    }

    private static final class Copier {
        private final Budget budget;
        /** The execution that is reading the value, or null if the copy is to be stored. */
        private final @Nullable Execution reader;

        private long bytes;
        private boolean complete = true;

        Copier(Budget budget, @Nullable Execution reader) {
            this.reader = reader;
            this.budget = budget;
        }

        @Nullable Object copy(@Nullable Object value) {
            bytes += Budget.OBJECT_BYTES;
            if (value instanceof String || value instanceof Markup) {
                bytes += 2L * Values.toText(value).length();
                return value;
            }
            if (value instanceof PhpArray array) {
                return copyEntries(array);
            }
            if (value instanceof PhpCollection collection) {
                return new PhpCollection(copyEntries(collection.items()));
            }
            if (value instanceof StdClass object) {
                return new StdClass(copyEntries(object.items()));
            }
            if (value instanceof PhpDate date) {
                return date.copyFor(reader);
            }
            boolean immutable = value instanceof PhpZone || value instanceof PhpInterval || value instanceof MediaItem;
            complete &= immutable || !(value instanceof PhpObject || value instanceof PhpClosure);
            return value;
        }

        private PhpArray copyEntries(PhpArray array) {
            budget.enter();
            try {
                PhpArray.Builder copy = PhpArray.builder();
                for (PhpArray.Entry entry : array) {
                    bytes += entry.key() instanceof String key ? 2L * key.length() : 0;
                    copy.put(entry.key(), copy(entry.value()));
                }
                return budget.charge(copy.build());
            } finally {
                budget.leave();
            }
        }
    }
}
