package dev.ansigate.style.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds the known word closest to a misspelt one, for "did you mean" in error messages. */
public final class SpellingSuggestions {

    /** No known word is longer, and the cut keeps the cost bounded. */
    private static final int LONGEST_COMPARED = 80;

    private SpellingSuggestions() {}

    /** The known word that the fewest edits lead to, the first of equals; empty if more than a third would change. */
    public static Optional<String> nearest(String word, Collection<String> known) {
        String typed =
                word.substring(0, Math.min(word.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
        return known.stream()
                .min(Comparator.comparingInt(candidate -> edits(typed, candidate)))
                .filter(nearest -> edits(typed, nearest) <= Math.max(1, typed.length() / 3));
    }

    /** Counts insertions, deletions, replacements and swaps of neighbours. */
    private static int edits(String from, String candidate) {
        String to = candidate.toLowerCase(Locale.ROOT);
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[from.length()][to.length()];
    }
}
