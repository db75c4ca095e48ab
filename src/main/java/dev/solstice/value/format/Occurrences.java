package dev.solstice.value.format;

import dev.solstice.value.Bytes;
import dev.solstice.value.Call;
import dev.solstice.value.Texts;

/** PHP's {@code substr_count}, which Laravel's {@code Str} offers too. */
public final class Occurrences {
    private Occurrences() {}

    /** The arguments are a haystack, a needle, and an optional offset and length in bytes. */
    public static long count(Call call) {
        String haystack = Bytes.raw(call.string(0));
        String rest = Texts.substring(haystack, call.integer(2, 0), null);
        if (Math.abs(call.integer(2, 0)) > haystack.length() || Math.abs(call.integer(3, 0)) > rest.length()) {
            throw call.invalid("was given an offset or a length outside the string");
        }
        return count(Texts.substring(rest, 0, call.integerOrNull(3)), Bytes.raw(call.string(1)), call);
    }

    public static long count(String haystack, String needle, Call call) {
        if (needle.isEmpty()) {
            throw call.invalid("cannot count an empty string");
        }
        return Texts.split(haystack, needle, Integer.MAX_VALUE, call.budget()).size() - 1L;
    }
}
