package dev.solstice.value.format;

import dev.solstice.value.Budget;
import dev.solstice.value.Floats;
import dev.solstice.value.Numbers;
import dev.solstice.value.PhpArray;
import dev.solstice.value.PhpError;
import dev.solstice.value.PhpObject;
import dev.solstice.value.StdClass;
import dev.solstice.value.Values;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Writes a value as PHP's {@code json_encode} does. */
final class JsonWriter {
    private static final int MAX_DEPTH = 512;

    private final StringBuilder json = new StringBuilder();
    private final int flags;
    private final Budget budget;

    private JsonWriter(int flags, Budget budget) {
        this.flags = flags;
        this.budget = budget;
    }

    static String encode(@Nullable Object value, int flags, Budget budget) {
        JsonWriter writer = new JsonWriter(flags, budget);
        writer.write(value, 0);
        return writer.json.toString();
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
            Number number = has(Json.NUMERIC_CHECK) ? Numbers.numeric(value) : null;
            if (number == null) {
                writeString(value.toString());
            } else {
                write(number, depth);
            }
        } else if (value instanceof PhpArray array) {
            writeArray(array, array.isList() && !has(Json.FORCE_OBJECT), depth);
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
        json.append(text).append(has(Json.PRESERVE_ZERO_FRACTION) && !text.contains(".") ? ".0" : "");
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
                json.append(has(Json.PRETTY_PRINT) ? ": " : ":");
            }
            write(array.valueAt(i), depth + 1);
        }
        if (!array.isEmpty()) {
            newLine(depth);
        }
        json.append(list ? ']' : '}');
    }

    private void newLine(int depth) {
        if (has(Json.PRETTY_PRINT)) {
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
            } else if (c == '"' || (c == '/' && !has(Json.UNESCAPED_SLASHES))) {
                json.append('\\').append(c);
            } else if (c < ' '
                    || (c > 0x7F && !has(Json.UNESCAPED_UNICODE))
                    || ((c == 0x2028 || c == 0x2029) && !has(Json.UNESCAPED_LINE_TERMINATORS))) {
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
            case '<', '>' -> has(Json.HEX_TAG);
            case '&' -> has(Json.HEX_AMP);
            case '\'' -> has(Json.HEX_APOS);
            case '"' -> has(Json.HEX_QUOT);
            default -> false;
        };
    }
}
