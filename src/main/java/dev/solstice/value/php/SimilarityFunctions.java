package dev.solstice.value.php;

import dev.solstice.value.Budget;
import dev.solstice.value.Builtins;
import dev.solstice.value.Bytes;
import dev.solstice.value.Call;
import java.util.stream.LongStream;

/** PHP's functions that tell how alike two strings are. They compare bytes. */
final class SimilarityFunctions {
    private SimilarityFunctions() {}

    static void addTo(Builtins functions) {
        functions.add(
                "levenshtein(string1, string2, insertion_cost?, replacement_cost?, deletion_cost?)",
                SimilarityFunctions::editDistance);
        functions.add("similar_text(string1, string2, &percent?)", call -> {
            String left = Bytes.raw(call.string(0));
            String right = Bytes.raw(call.string(1));
            long shared = shared(left, right, call.budget());
            call.set(2, shared == 0 ? 0.0 : shared * 200.0 / (left.length() + right.length()));
            return shared;
        });
    }

    private static long editDistance(Call call) {
        String from = Bytes.raw(call.string(0));
        String to = Bytes.raw(call.string(1));
        long insertion = call.coercedInteger(2, 1);
        long replacement = call.coercedInteger(3, 1);
        long deletion = call.coercedInteger(4, 1);
        call.budget().expect(to.length(), Long.BYTES);
        long[] row = LongStream.rangeClosed(0, to.length())
                .map(length -> length * insertion)
                .toArray();
        for (int i = 0; i < from.length(); i++) {
            call.budget().scan(to);
            long diagonal = row[0];
            row[0] += deletion;
            for (int j = 0; j < to.length(); j++) {
                long replaced = diagonal + (from.charAt(i) == to.charAt(j) ? 0 : replacement);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replaced, Math.min(diagonal + deletion, row[j] + insertion));
            }
        }
        return row[to.length()];
    }

    /** The length of the first longest common substring, plus what the texts share before it and after it. */
    private static long shared(String left, String right, Budget budget) {
        int longest = 0;
        int leftStart = 0;
        int rightStart = 0;
        for (int i = 0; i < left.length(); i++) {
            for (int j = 0; j < right.length(); j++) {
                budget.step();
                while (left.regionMatches(i, right, j, longest + 1)) {
                    budget.step();
                    longest++;
                    leftStart = i;
                    rightStart = j;
                }
            }
        }
        if (longest == 0) {
            return 0;
        }
        return longest
                + shared(left.substring(0, leftStart), right.substring(0, rightStart), budget)
                + shared(left.substring(leftStart + longest), right.substring(rightStart + longest), budget);
    }
}
