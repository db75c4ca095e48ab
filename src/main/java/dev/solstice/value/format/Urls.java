package dev.solstice.value.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.solstice.value.Budget;
import dev.solstice.value.NestedArray;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Percent-encoding and query strings. */
public final class Urls {
    /** PHP's {@code max_input_vars}. */
    private static final int MAX_FIELDS = 1000;

    private static final String HEX = "0123456789ABCDEF";

    private Urls() {}

    /** PHP's {@code rawurlencode}. */
    public static String encode(String text) {
        return encode(text, "");
    }

    /** Encodes all but letters, digits, {@code -_.~} and the characters in {@code keep}. */
    public static String encode(String text, String keep) {
        StringBuilder encoded = new StringBuilder(text.length() + 8);
        for (byte octet : text.getBytes(UTF_8)) {
            char c = (char) (octet & 0xFF);
            if (c < 0x80 && (Character.isLetterOrDigit(c) || "-_.~".indexOf(c) >= 0 || keep.indexOf(c) >= 0)) {
                encoded.append(c);
            } else {
                encoded.append('%').append(HEX.charAt(c >> 4)).append(HEX.charAt(c & 15));
            }
        }
        return encoded.toString();
    }

    /** PHP's {@code rawurldecode}: a plus sign and a stray percent sign stay as they are. */
    public static String decode(String text) {
        if (text.indexOf('%') < 0) {
            return text;
        }
        byte[] bytes = text.getBytes(UTF_8);
        int length = 0;
        for (int i = 0; i < bytes.length; i++) {
            if (bytes[i] == '%'
                    && i + 2 < bytes.length
                    && HexFormat.isHexDigit(bytes[i + 1])
                    && HexFormat.isHexDigit(bytes[i + 2])) {
                bytes[length++] =
                        (byte) (HexFormat.fromHexDigit(bytes[i + 1]) << 4 | HexFormat.fromHexDigit(bytes[i + 2]));
                i += 2;
            } else {
                bytes[length++] = bytes[i];
            }
        }
        return new String(bytes, 0, length, UTF_8);
    }

    /** PHP's {@code http_build_query}, with spaces as {@code %20}. */
    public static String buildQuery(PhpArray fields, Budget budget) {
        StringJoiner query = new StringJoiner("&");
        for (PhpArray.Entry field : fields) {
            addField(query, encode(field.key().toString()), field.value(), budget);
        }
        return query.toString();
    }

    private static void addField(StringJoiner query, String name, @Nullable Object value, Budget budget) {
        if (value instanceof PhpArray array) {
            for (PhpArray.Entry entry : array) {
                addField(query, name + "%5B" + encode(entry.key().toString()) + "%5D", entry.value(), budget);
            }
        } else if (value != null) {
            query.add(name + "=" + (value.equals(false) ? "0" : encode(Values.toText(value))));
            budget.expect(query.length(), 1);
        }
    }

    /** Reads a query string or form body as PHP does, with {@code tags[]} and {@code filter[min]} as arrays. */
    public static PhpArray parseQuery(String query) {
        return fields(Arrays.stream(query.split("&", MAX_FIELDS + 1))
                .map(pair -> pair.replace('+', ' ').split("=", 2))
                .map(pair -> Map.entry(decode(pair[0]), pair.length > 1 ? decode(pair[1]) : ""))
                .toList());
    }

    /** Nests form fields by their names. As in PHP, those past the thousandth or nested too deep are left out. */
    public static PhpArray fields(List<? extends Map.Entry<String, ?>> namesAndValues) {
        return allFields(namesAndValues.subList(0, Math.min(MAX_FIELDS, namesAndValues.size())));
    }

    /** As {@link #fields}, however many there are. */
    public static PhpArray allFields(List<? extends Map.Entry<String, ?>> namesAndValues) {
        NestedArray fields = new NestedArray();
        for (Map.Entry<String, ?> field : namesAndValues) {
            List<String> path = new ArrayList<>(NestedArray.path(field.getKey().stripLeading()));
            path.set(0, path.get(0).replace('.', '_').replace(' ', '_'));
            if (!path.get(0).isEmpty() && path.size() <= NestedArray.MAX_DEPTH) {
                fields.put(path, field.getValue());
            }
        }
        return fields.build();
    }
}
