package dev.solstice.value.php;

import dev.solstice.value.ArrayOps;
import dev.solstice.value.Builtins;
import dev.solstice.value.Bytes;
import dev.solstice.value.Call;
import dev.solstice.value.MersenneTwister;
import dev.solstice.value.PhpArray;
import dev.solstice.value.Texts;
import dev.solstice.value.format.Sprintf;
import dev.solstice.value.format.WordCount;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;

/** PHP's functions that reshape, split and join strings. */
final class TextFunctions {

    private TextFunctions() {}

    static void addTo(Builtins functions) {
        functions.add("strtolower(string)", call -> Texts.mapAscii(call.string(0), Character::toLowerCase));
        functions.add("strtoupper(string)", call -> Texts.mapAscii(call.string(0), Character::toUpperCase));
        functions.add("ucfirst(string)", call -> initial(call.string(0), Character::toUpperCase));
        functions.add("lcfirst(string)", call -> initial(call.string(0), Character::toLowerCase));
        functions.add("ucwords(string, separators?)", TextFunctions::capitaliseWords);

        functions.add("trim(string, characters?)", call -> trim(call, true, true));
        functions.add("ltrim(string, characters?)", call -> trim(call, true, false));
        functions.add("rtrim(string, characters?)", call -> trim(call, false, true));
        functions.add("strrev(string)", call -> Bytes.text(Texts.reverse(Bytes.raw(call.string(0)))));
        functions.add(
                "str_repeat(string, times)", call -> Texts.repeat(call.string(0), call.integer(1, 0), call.budget()));
        functions.add("str_pad(string, length, pad_string?, pad_type?)", TextFunctions::pad);
        functions.add("wordwrap(string, width?, break?, cut_long_words?)", TextFunctions::wrap);
        functions.add(
                "sprintf(format, ...values)", call -> Sprintf.format(call.string(0), call.rest(1), call.budget()));
        functions.add(
                "vsprintf(format, values)",
                call -> Sprintf.format(call.string(0), call.array(1).toList(), call.budget()));
        functions.add("str_rot13(string)", call -> Texts.mapAscii(call.string(0), TextFunctions::rotate));
        functions.add(
                "str_shuffle(string)",
                call -> Texts.join(
                        ArrayOps.shuffle(
                                Texts.chunks(call.string(0), 1, call.budget()),
                                MersenneTwister.seededOrRandom(call.execution())),
                        "",
                        call.budget()));
        addSplitting(functions);
    }

    private static void addSplitting(Builtins functions) {
        functions.add("explode(separator, string, limit?)", call -> {
            if (call.string(0).isEmpty()) {
                throw call.error("needs a separator that is not empty");
            }
            return PhpArray.listOf(Texts.split(
                    call.string(1), call.string(0), call.coercedInteger(2, Integer.MAX_VALUE), call.budget()));
        });
        functions.add(
                "implode(separator, array?)",
                call -> call.has(1)
                        ? Texts.join(call.array(1).values(), call.string(0), call.budget())
                        : Texts.join(call.array(0).values(), "", call.budget()));
        functions.alias("join", functions, "implode");
        functions.add("str_split(string, length?)", call -> chunks(Bytes.raw(call.string(0)), call, Bytes::text));
        functions.add("chunk_split(string, length?, separator?)", call -> {
            String separator = call.coercedString(2, "\r\n");
            PhpArray chunks =
                    chunks(Bytes.raw(call.string(0)), call.with("", call.has(1) ? call.get(1) : 76L), Bytes::text);
            return Texts.join(chunks.values(), separator, call.budget()) + separator;
        });
        functions.add("str_word_count(string, format?, characters?)", call -> {
            PhpArray words = WordCount.byOffset(call.string(0), call.string(2), call.budget());
            return switch (call.integer(1, 0)) {
                case 0 -> (long) words.size();
                case 1 -> words.toList();
                case 2 -> words;
                default -> throw call.invalid("needs a format of 0, 1 or 2");
            };
        });
    }

    /** Cuts the text into pieces of the length that the second argument gives. */
    static PhpArray chunks(String text, Call call, UnaryOperator<String> encode) {
        if (call.integer(1, 1) < 1) {
            throw call.invalid("needs a length of at least 1");
        }
        return PhpArray.listOf(Texts.chunks(text, call.integer(1, 1), call.budget()).stream()
                .map(encode)
                .toList());
    }

    private static int rotate(int character) {
        int first = Character.isUpperCase(character) ? 'A' : 'a';
        return Character.isLetter(character) ? first + (character - first + 13) % 26 : character;
    }

    private static String initial(String text, IntUnaryOperator change) {
        return text.isEmpty() ? "" : Texts.mapAscii(text.substring(0, 1), change) + text.substring(1);
    }

    private static String capitaliseWords(Call call) {
        String separators = Texts.substring(call.coercedString(1, " \t\r\n\f\u000B"), 0, 256);
        char[] letters = call.string(0).toCharArray();
        for (int i = 0; i < letters.length; i++) {
            if (letters[i] < 0x80 && (i == 0 || separators.indexOf(letters[i - 1]) >= 0)) {
                letters[i] = Character.toUpperCase(letters[i]);
            }
        }
        return new String(letters);
    }

    private static String trim(Call call, boolean left, boolean right) {
        return Texts.trim(call.string(0), call.coercedString(1, Texts.WHITESPACE), left, right);
    }

    private static String pad(Call call) {
        String filler = Bytes.raw(call.string(2, " "));
        if (filler.isEmpty()) {
            throw call.error("needs something to pad with");
        }
        int missing = (int) Math.max(
                0, (long) call.integer(1, 0) - Bytes.raw(call.string(0)).length());
        int before = switch (call.coercedInteger(3, 1)) {
            case 0 -> missing;
            case 2 -> missing / 2;
            default -> 0;
        };
        String padding = Texts.repeat(filler, missing / filler.length() + 1, call.budget());
        return Bytes.text(padding.substring(0, before))
                + call.string(0)
                + Bytes.text(padding.substring(0, missing - before));
    }

    private static String wrap(Call call) {
        int width = Math.max(1, call.coercedInteger(1, 75));
        String lineEnd = Bytes.raw(call.string(2, "\n"));
        if (lineEnd.isEmpty()) {
            throw call.error("needs a line break that is not empty");
        }
        List<String> lines = new ArrayList<>();
        for (String paragraph : Texts.split(Bytes.raw(call.string(0)), lineEnd, Integer.MAX_VALUE, call.budget())) {
            int start = 0;
            int space = -1;
            for (int at = 0; at < paragraph.length(); at++) {
                space = paragraph.charAt(at) == ' ' ? at : space;
                boolean atSpace = space > start || space == at;
                if (at - start >= width && (atSpace || call.bool(3, false))) {
                    lines.add(call.budget()
                            .charge(paragraph.substring(start, atSpace ? space : at), PhpArray.ENTRY_BYTES));
                    start = atSpace ? space + 1 : at;
                }
            }
            lines.add(paragraph.substring(start));
        }
        return Bytes.text(Texts.join(lines, lineEnd, call.budget()));
    }
}
