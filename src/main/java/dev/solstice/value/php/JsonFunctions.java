package dev.solstice.value.php;

import dev.solstice.value.Budget;
import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.StdClass;
import dev.solstice.value.format.Encoding;
import dev.solstice.value.format.Json;
import org.jspecify.annotations.Nullable;

/** PHP's {@code json_} functions, which report a failure through {@code json_last_error} unless told to throw. */
final class JsonFunctions {
    private static final int DEFAULT_DEPTH = 512;
    private static final int OBJECT_AS_ARRAY = 1;
    private static final int BIGINT_AS_STRING = 2;
    private static final int PARTIAL_OUTPUT_ON_ERROR = 512;
    private static final int INVALID_UTF8_IGNORE = 1 << 20;
    private static final int INVALID_UTF8_SUBSTITUTE = 1 << 21;
    private static final int THROW_ON_ERROR = 1 << 22;

    private enum Outcome {
        NO_ERROR(0, "No error"),
        TOO_DEEP(1, "Maximum stack depth exceeded"),
        SYNTAX(4, "Syntax error"),
        NOT_UTF8(5, "Malformed UTF-8 characters, possibly incorrectly encoded"),
        NOT_FINITE(7, "Inf and NaN cannot be JSON encoded");

        private final long code;
        private final String message;

        Outcome(long code, String message) {
            this.code = code;
            this.message = message;
        }
    }

    /** How the last call of an execution went. */
    private static final class LastCall {
        Outcome outcome = Outcome.NO_ERROR;
    }

    private final Call call;
    private final int flags;
    private Outcome outcome = Outcome.NO_ERROR;

    private JsonFunctions(Call call, int flags) {
        this.call = call;
        this.flags = flags;
    }

    static void addTo(Builtins functions) {
        functions.add(
                "json_encode(value, flags?, depth?)", call -> new JsonFunctions(call, call.integer(1, 0)).encode());
        functions.add(
                "json_decode(json, associative?, depth?, flags?)",
                call -> new JsonFunctions(call, call.integer(3, 0)).decode());
        functions.add("json_last_error()", call -> lastCall(call).outcome.code);
        functions.add("json_last_error_msg()", call -> lastCall(call).outcome.message);
    }

    private static LastCall lastCall(Call call) {
        return call.execution().state(LastCall.class, LastCall::new);
    }

    private boolean has(int flag) {
        return (flags & flag) != 0;
    }

    private Object encode() {
        Object value = encodable(call.get(0), call.integer(2, DEFAULT_DEPTH));
        if (has(PARTIAL_OUTPUT_ON_ERROR)) {
            lastCall(call).outcome = outcome;
        } else if (!succeeded()) {
            return false;
        }
        return Json.encode(value, flags, call.budget());
    }

    /** Notes what JSON cannot hold, and replaces it as partial output does. */
    private @Nullable Object encodable(@Nullable Object value, int levelsLeft) {
        call.budget().step();
        if (value instanceof Double number && !Double.isFinite(number)) {
            outcome = Outcome.NOT_FINITE;
            return 0L;
        }
        if (value instanceof String text) {
            return validText(text);
        }
        PhpArray entries = entriesOf(value);
        if (entries == null) {
            return value;
        }
        if (levelsLeft < 1) {
            outcome = Outcome.TOO_DEEP;
            return value;
        }
        PhpArray checked = entries.map(entry -> encodable(entry.value(), Math.min(levelsLeft, DEFAULT_DEPTH) - 1));
        call.budget().charge(checked, Budget.OBJECT_BYTES + (long) checked.size() * PhpArray.ENTRY_BYTES);
        return value instanceof StdClass ? new StdClass(checked) : checked;
    }

    private static @Nullable PhpArray entriesOf(@Nullable Object value) {
        if (value instanceof StdClass object) {
            return object.export();
        }
        return value instanceof PhpArray array ? array : null;
    }

    private @Nullable String validText(String text) {
        String scrubbed = Encoding.scrub(text, has(INVALID_UTF8_IGNORE) ? "" : "\uFFFD");
        if (scrubbed.equals(text) || has(INVALID_UTF8_IGNORE | INVALID_UTF8_SUBSTITUTE)) {
            return scrubbed;
        }
        outcome = Outcome.NOT_UTF8;
        return null;
    }

    private @Nullable Object decode() {
        // The objects inside the result are not weighed, so the text stands for them.
        call.budget().spend(null, call.string(0).length() * 4L);
        int depth = call.integer(2, DEFAULT_DEPTH);
        if (depth < 1) {
            throw call.invalid("needs a depth of at least 1");
        }
        String json = validText(call.string(0));
        Object value = null;
        try {
            value = json == null ? null : Json.decode(json, !call.bool(1, has(OBJECT_AS_ARRAY)), has(BIGINT_AS_STRING));
        } catch (Json.Malformed e) {
            outcome = Outcome.SYNTAX;
        }
        if (depthOf(value) > depth) {
            outcome = Outcome.TOO_DEEP;
        }
        return succeeded() ? value : null;
    }

    /** When PHP decodes, the values in the innermost array count as a level too. */
    private static int depthOf(@Nullable Object value) {
        PhpArray entries = entriesOf(value);
        return entries == null
                ? 1
                : 1
                        + entries.values().stream()
                                .mapToInt(JsonFunctions::depthOf)
                                .max()
                                .orElse(1);
    }

    /** Records the outcome for {@code json_last_error}, or throws it if the flags say so. */
    private boolean succeeded() {
        if (!has(THROW_ON_ERROR)) {
            lastCall(call).outcome = outcome;
        } else if (outcome != Outcome.NO_ERROR) {
            throw new JsonException(outcome);
        }
        return outcome == Outcome.NO_ERROR;
    }

    private static final class JsonException extends PhpError {
        JsonException(Outcome outcome) {
            super("JsonException", outcome.message, outcome.code, null, false);
        }
    }
}
