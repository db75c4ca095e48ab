package dev.solstice.template;

import dev.solstice.value.Texts;
import java.util.Collection;
import java.util.Map;

/** Finds the name that a misspelt one was meant to be. */
public final class Suggestions {
    private static final int LONGEST_COMPARED = 200;

    private Suggestions() {}

    /** A sentence to append to an error, such as {@code . Did you mean "footer"?}, or nothing. */
    public static String didYouMean(String wrong, Collection<String> known) {
        if (wrong.length() > LONGEST_COMPARED) {
            return "";
        }
        int tolerance = Math.min(3, Math.max(1, wrong.length() / 3));
        return known.stream()
                .filter(name -> Math.abs(name.length() - wrong.length()) <= tolerance)
                .map(name -> Map.entry(name, distance(Texts.lower(wrong), Texts.lower(name))))
                .filter(candidate -> candidate.getValue() <= tolerance)
                .min(Map.Entry.<String, Integer>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(best -> ". Did you mean \"" + best.getKey() + "\"?")
                .orElse("");
    }

    /** The number of letters to add, remove, change or swap with a neighbour. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
