package dev.solstice.value.format;

import dev.solstice.value.Budget;
import dev.solstice.value.Limits;
import dev.solstice.value.PhpArray;
import dev.solstice.value.StdClass;
import dev.solstice.value.Values;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** PHP's {@code json_encode}, with its flags, and {@code json_decode}. */
public final class Json {
    public static final int HEX_TAG = 1;
    public static final int HEX_AMP = 2;
    public static final int HEX_APOS = 4;
    public static final int HEX_QUOT = 8;
    public static final int FORCE_OBJECT = 16;
    public static final int NUMERIC_CHECK = 32;
    public static final int UNESCAPED_SLASHES = 64;
    public static final int PRETTY_PRINT = 128;
    public static final int UNESCAPED_UNICODE = 256;
    public static final int PRESERVE_ZERO_FRACTION = 1024;
    public static final int UNESCAPED_LINE_TERMINATORS = 2048;

    /** Loads Jackson only when something is decoded. */
    private static final class Reader {
        static final JsonMapper MAPPER = JsonMapper.builder()
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .build();
    }

    /** Text that is not JSON. */
    public static final class Malformed extends Exception {
        private final int line;

        private Malformed(JacksonException cause) {
            super(cause.getOriginalMessage(), cause);
            this.line = cause.getLocation() == null
                    ? 1
                    : Math.max(1, cause.getLocation().getLineNr());
        }

        public int line() {
            return line;
        }
    }

    private Json() {}

    public static String encode(@Nullable Object value, int flags) {
        return encode(value, flags, new Budget(Limits.DEFAULT));
    }

    public static String encode(@Nullable Object value, int flags, Budget budget) {
        return JsonWriter.encode(value, flags, budget);
    }

    /** Reads JSON, with its objects as arrays. */
    public static @Nullable Object decode(String json) throws Malformed {
        return decode(json, false, false);
    }

    /** Reads JSON. An integer too large for PHP becomes a float, or a string if {@code bigIntegersAsText}. */
    public static @Nullable Object decode(String json, boolean objects, boolean bigIntegersAsText) throws Malformed {
        return convert(parse(json), objects, bigIntegersAsText);
    }

    /** Like {@link #decode}, with each JSON object as a {@code stdClass}. */
    public static @Nullable Object decodeToObjects(String json) throws Malformed {
        return decode(json, true, false);
    }

    /** Writes an array to store it, so that {@link #decodeOwn} gives it back with the same types. */
    public static String encodeOwn(PhpArray values) {
        return encode(values, PRESERVE_ZERO_FRACTION);
    }

    /** Reads an array that {@link #encodeOwn} wrote. */
    public static PhpArray decodeOwn(String json) {
        try {
            return Values.wrap(decode(json));
        } catch (Malformed e) {
            throw new IllegalStateException("what was stored is not JSON", e);
        }
    }

    public static boolean isValid(String json) {
        try {
            parse(json);
            return true;
        } catch (Malformed e) {
            return false;
        }
    }

    private static @Nullable Object parse(String json) throws Malformed {
        try {
            return Reader.MAPPER.readValue(json, Object.class);
        } catch (JacksonException e) {
            throw new Malformed(e);
        }
    }

    private static @Nullable Object convert(@Nullable Object value, boolean objects, boolean bigIntegersAsText) {
        PhpArray.Builder array = PhpArray.builder();
        if (value instanceof Map<?, ?> map) {
            map.forEach((key, member) -> array.put(key, convert(member, objects, bigIntegersAsText)));
            return objects ? new StdClass(array.build()) : array.build();
        } else if (value instanceof List<?> list) {
            list.forEach(item -> array.add(convert(item, objects, bigIntegersAsText)));
        } else if (value instanceof BigInteger && bigIntegersAsText) {
            return value.toString();
        } else if (value instanceof Number number) {
            return number instanceof Integer || number instanceof Long
                    ? (Object) number.longValue()
                    : (Object) number.doubleValue();
        } else {
            return value;
        }
        return array.build();
    }
}
