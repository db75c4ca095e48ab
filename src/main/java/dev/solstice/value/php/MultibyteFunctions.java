package dev.solstice.value.php;

import static java.util.Objects.requireNonNull;

import dev.solstice.value.Builtin;
import dev.solstice.value.Builtins;
import dev.solstice.value.Call;
import dev.solstice.value.IndexedText;
import dev.solstice.value.PhpArray;
import dev.solstice.value.TextViews.Form;
import dev.solstice.value.Texts;
import dev.solstice.value.Values;
import dev.solstice.value.format.Encoding;
import dev.solstice.value.format.Occurrences;
import dev.solstice.value.format.TextWidth;
import dev.solstice.value.library.Slugs;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** PHP's functions that count characters and not bytes, and those that convert between encodings. */
final class MultibyteFunctions {
    private static final Encoding LATIN_1 = Encoding.named("ISO-8859-1");

    private MultibyteFunctions() {}

    static void addTo(Builtins functions) {
        functions.add(
                "mb_strlen(string, encoding?)", call -> (long) indexed(call, 1).length());
        functions.add("mb_strwidth(string, encoding?)", call -> (long) TextWidth.of(characters(call, 1)));
        functions.add(
                "mb_substr(string, start, length?, encoding?)",
                call -> Encoding.of(call, 3)
                        .encode(indexed(call, 3).substring(call.integer(1, 0), call.integerOrNull(2))));
        functions.add(
                "mb_strimwidth(string, start, width, trim_marker?, encoding?)",
                call -> change(call, 4, text -> trimToWidth(text, call)));
        functions.add("mb_strtolower(string, encoding?)", call -> change(call, 1, Texts::lower));
        functions.add("mb_strtoupper(string, encoding?)", call -> change(call, 1, Texts::upper));
        functions.add(
                "mb_convert_case(string, mode, encoding?)", call -> change(call, 2, text -> convertCase(text, call)));
        functions.add(
                "mb_str_split(string, length?, encoding?)",
                call -> TextFunctions.chunks(characters(call, 2), call, Encoding.of(call, 2)::encode));
        functions.add(
                "mb_substr_count(haystack, needle, encoding?)",
                call -> Occurrences.count(
                        characters(call, 2), Encoding.of(call, 2).decode(call.string(1)), call));
        functions.add(
                "mb_strstr(haystack, needle, before_needle?, encoding?)",
                call -> around(call, requireNonNull(functions.find("mb_strpos"))));
        functions.add(
                "mb_stristr(haystack, needle, before_needle?, encoding?)",
                call -> around(call, requireNonNull(functions.find("mb_stripos"))));
        functions.add(
                "mb_strrchr(haystack, needle, before_needle?, encoding?)",
                call -> around(call, requireNonNull(functions.find("mb_strrpos"))));
        functions.add("mb_ord(string, encoding?)", call -> {
            if (call.string(0).isEmpty()) {
                throw call.invalid("needs a string that is not empty");
            }
            return (long) characters(call, 1).codePointAt(0);
        });
        functions.add("mb_chr(codepoint, encoding?)", call -> {
            int point = call.integer(0, 0);
            Encoding encoding = Encoding.of(call, 1);
            return Character.isValidCodePoint(point) && encoding.has(point)
                    ? encoding.encode(Character.toString(point))
                    : (Object) false;
        });
        SubstringFunctions.addPositions(
                functions,
                "mb_%s(haystack, needle, offset?, encoding?)",
                (call, text) -> Encoding.of(call, 3).decode(text),
                Form.CHARACTERS,
                Form.LOWER_CASE_CHARACTERS);
        addConversions(functions);
    }

    private static void addConversions(Builtins functions) {
        functions.add("mb_internal_encoding(encoding?)", call -> {
            if (!Encoding.of(call, 0).equals(Encoding.UTF_8)) {
                throw call.unsupported("any encoding but UTF-8");
            }
            return call.has(0) ? (Object) true : "UTF-8";
        });
        functions.add(
                "mb_check_encoding(value, encoding?)",
                call -> call.strings(0).stream().allMatch(Encoding.of(call, 1)::isValid));
        functions.add(
                "mb_convert_encoding(string, to_encoding, from_encoding?)",
                call -> convertAll(call.get(0) instanceof PhpArray ? call.get(0) : call.string(0), call));
        functions.add("utf8_encode(string)", call -> convert(call.string(0), LATIN_1, Encoding.UTF_8));
        functions.add("utf8_decode(string)", call -> convert(call.string(0), Encoding.UTF_8, LATIN_1));
        functions.add("iconv(from_encoding, to_encoding, string)", MultibyteFunctions::iconv);
    }

    /** The first argument, read in the encoding that another argument names. */
    private static String characters(Call call, int encodingIndex) {
        return Encoding.of(call, encodingIndex).decode(call.string(0));
    }

    private static IndexedText indexed(Call call, int encodingIndex) {
        return Encoding.of(call, encodingIndex).index(call.string(0), call.budget());
    }

    private static String change(Call call, int encodingIndex, UnaryOperator<String> change) {
        return Encoding.of(call, encodingIndex).encode(change.apply(characters(call, encodingIndex)));
    }

    /** The haystack from, or up to, the position at which {@code search} finds the needle. */
    private static Object around(Call call, Builtin search) {
        if (!(search.body().call(call.with(call.get(0), call.get(1), 0L, call.get(3))) instanceof Long position)) {
            return false;
        }
        int at = position.intValue();
        return change(
                call, 3, text -> call.bool(2, false) ? Texts.substring(text, 0, at) : Texts.substring(text, at, null));
    }

    private static String trimToWidth(String text, Call call) {
        if (Math.abs(call.integer(1, 0)) > Texts.length(text)) {
            throw call.invalid("was given a start outside the string");
        }
        String rest = Texts.substring(text, call.integer(1, 0), null);
        int width = call.integer(2, 0) + (call.integer(2, 0) < 0 ? TextWidth.of(rest) : 0);
        String marker = Encoding.of(call, 4).decode(call.string(3));
        return TextWidth.of(rest) <= width ? rest : TextWidth.cut(rest, width - TextWidth.of(marker)) + marker;
    }

    /** The modes are the {@code MB_CASE_} constants. The simple ones never change the number of characters. */
    private static String convertCase(String text, Call call) {
        return switch (call.integer(1, 0)) {
            case 0 -> Texts.upper(text);
            case 1 -> Texts.lower(text);
            case 2, 6 -> Texts.title(text);
            case 3 -> mapEach(Texts.upper(text), Character::toLowerCase);
            case 4 -> mapEach(text, Character::toUpperCase);
            case 5 -> mapEach(text, Character::toLowerCase);
            case 7 -> mapEach(text, point -> Character.toLowerCase(Character.toUpperCase(point)));
            default -> throw call.invalid("needs one of the MB_CASE constants as its mode");
        };
    }

    private static String mapEach(String text, IntUnaryOperator change) {
        int[] points = text.codePoints().map(change).toArray();
        return new String(points, 0, points.length);
    }

    /** Converts the strings in nested arrays, and leaves their other values alone. */
    private static @Nullable Object convertAll(@Nullable Object value, Call call) {
        if (value instanceof PhpArray array) {
            return array.map(entry -> convertAll(entry.value(), call));
        }
        return Values.isText(value) ? convert(Values.toText(value), Encoding.of(call, 2), Encoding.of(call, 1)) : value;
    }

    private static String convert(String string, Encoding from, Encoding to) {
        return to.encode(Encoding.scrub(from.decode(string), "?"));
    }

    /** The target may end in {@code //TRANSLIT} or {@code //IGNORE}, for the characters that it lacks. */
    private static String iconv(Call call) {
        Encoding from = Encoding.named(call.string(0).split("//", -1)[0]);
        List<String> target = List.of(Texts.upper(call.string(1)).split("//", -1));
        Encoding to = Encoding.named(target.get(0));
        StringBuilder converted = new StringBuilder();
        from.decode(call.string(2)).codePoints().forEach(point -> {
            call.budget().step();
            if (to.has(point)) {
                converted.appendCodePoint(point);
            } else if (target.contains("TRANSLIT")) {
                String spelled = Slugs.ascii(Character.toString(point));
                converted.append(spelled.isEmpty() ? "?" : spelled);
            } else if (!target.contains("IGNORE")) {
                throw call.error(
                        "met a character that it cannot convert. Add //TRANSLIT or //IGNORE to the target encoding");
            }
        });
        return to.encode(converted.toString());
    }
}
