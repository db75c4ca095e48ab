package dev.solstice.value.format;

import dev.solstice.value.Budget;
import dev.solstice.value.Floats;
import dev.solstice.value.Limits;
import dev.solstice.value.Numbers;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.PhpObject;
import dev.solstice.value.StdClass;
import dev.solstice.value.Values;
import java.util.HexFormat;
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

    private static final int MAX_DEPTH = 512;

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

    private final StringBuilder json = new StringBuilder();
    private final int flags;
    private final Budget budget;

    private Json(int flags, Budget budget) {
        this.flags = flags;
        this.budget = budget;
    }

    public static String encode(@Nullable Object value, int flags) {
        return encode(value, flags, new Budget(Limits.DEFAULT));
    }

    public static String encode(@Nullable Object value, int flags, Budget budget) {
        Json writer = new Json(flags, budget);
        writer.write(value, 0);
        return writer.json.toString();
    }

    /** Reads JSON, with its objects as arrays. */
    public static @Nullable Object decode(String json) throws Malformed {
        return convert(parse(json), false);
    }

    /** Like {@link #decode}, with each JSON object as a {@code stdClass}. */
    public static @Nullable Object decodeToObjects(String json) throws Malformed {
        return convert(parse(json), true);
    }

    private static @Nullable Object parse(String json) throws Malformed {
        try {
            return Reader.MAPPER.readValue(json, Object.class);
        } catch (JacksonException e) {
            throw new Malformed(e);
        }
    }

    private static @Nullable Object convert(@Nullable Object value, boolean objects) {
        PhpArray.Builder array = PhpArray.builder();
        if (value instanceof Map<?, ?> map) {
            map.forEach((key, member) -> array.put(key, convert(member, objects)));
            return objects ? new StdClass(array.build()) : array.build();
        } else if (value instanceof List<?> list) {
            list.forEach(item -> array.add(convert(item, objects)));
        } else if (value instanceof Number number) {
            return number instanceof Integer || number instanceof Long
                    ? (Object) number.longValue()
                    : (Object) number.doubleValue();
        } else {
            return value;
        }
        return array.build();
    }

    private boolean has(int flag) {
        return (flags & flag) != 0;
    }

    private void write(@Nullable Object value, int depth) {
        budget.expect(json.length(), 1);
        if (value == null || value instanceof Boolean || value instanceof Long) {
            json.append(value);
        } else if (value instanceof Double number) {
            writeFloat(number);
        } else if (Values.isText(value)) {
            Number number = has(NUMERIC_CHECK) ? Numbers.numeric(value) : null;
            if (number == null) {
                writeString(value.toString());
            } else {
                write(number, depth);
            }
        } else if (value instanceof PhpArray array) {
            writeArray(array, array.isList() && !has(FORCE_OBJECT), depth);
        } else if (value instanceof PhpObject object && object.jsonText() != null) {
            writeString(object.jsonText());
        } else if (value instanceof PhpObject object) {
            PhpArray exported = object.export();
            writeArray(exported, exported.isList() && object.items() != null && !(object instanceof StdClass), depth);
        } else {
            json.append("{}");
        }
    }

    private void writeFloat(double number) {
        if (!Double.isFinite(number)) {
            throw new PhpError("JSON cannot hold " + Floats.toText(number));
        }
        String text = Floats.shortest(number).replace('E', 'e');
        json.append(text).append(has(PRESERVE_ZERO_FRACTION) && !text.contains(".") ? ".0" : "");
    }

    private void writeArray(PhpArray array, boolean list, int depth) {
        if (depth >= MAX_DEPTH) {
            throw new PhpError("JSON cannot be nested deeper than " + MAX_DEPTH + " levels");
        }
        json.append(list ? '[' : '{');
        for (int i = 0; i < array.size(); i++) {
            json.append(i > 0 ? "," : "");
            newLine(depth + 1);
            if (!list) {
                writeString(array.keyAt(i).toString());
                json.append(has(PRETTY_PRINT) ? ": " : ":");
            }
            write(array.valueAt(i), depth + 1);
        }
        if (!array.isEmpty()) {
            newLine(depth);
        }
        json.append(list ? ']' : '}');
    }

    private void newLine(int depth) {
        if (has(PRETTY_PRINT)) {
            json.append('\n').append("    ".repeat(depth));
        }
    }

    private void writeString(String text) {
        json.append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int control = "\b\f\n\r\t\\".indexOf(c);
            if (isHexFlagged(c)) {
                json.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits(c));
            } else if (control >= 0) {
                json.append('\\').append("bfnrt\\".charAt(control));
            } else if (c == '"' || (c == '/' && !has(UNESCAPED_SLASHES))) {
                json.append('\\').append(c);
            } else if (c < ' ' || (c > 0x7F && !has(UNESCAPED_UNICODE)) || c == 0x2028 || c == 0x2029) {
                json.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                json.append(c);
            }
            budget.expect(json.length(), 1);
        }
        json.append('"');
    }

    private boolean isHexFlagged(char c) {
        return switch (c) {
            case '<', '>' -> has(HEX_TAG);
            case '&' -> has(HEX_AMP);
            case '\'' -> has(HEX_APOS);
            case '"' -> has(HEX_QUOT);
            default -> false;
        };
    }

    /** Reads an array that {@link #encode} wrote. */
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
}
