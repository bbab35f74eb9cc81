package dev.ansigate.widgets.internal.table;

import dev.ansigate.Ansi;
import dev.ansigate.Widget;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Measures a table's columns for one stream, and shares a width out among them. */
final class ColumnWidths {
    // A column stays readable while short words are whole, and a long one is in few pieces.
    private static final int SHORT_WORD = 6;
    private static final int MOST_PIECES = 4;
    private static final int WIDE_ENOUGH = 20;
    private static final int LEAST_WHEN_CUT = 8;

    // From wide to narrow: nothing wraps; only words stay whole; only numbers, dates and ids do; nothing does.
    private final int[] unwrapped;
    private final int[] words;
    private final int[] unbreakable;
    private final int[] narrowest;

    ColumnWidths(Ansi ansi, TableContent content, List<Widget> header) {
        boolean mayCut = ansi.capabilities().size().isPresent();
        int count = content.columns().size();
        unwrapped = new int[count];
        words = new int[count];
        unbreakable = new int[count];
        narrowest = new int[count];
        measure(header, ansi);
        measure(content.footer(), ansi);
        content.rows().forEach(row -> measure(row, ansi));
        for (int i = 0; i < count; i++) {
            ColumnSpec column = content.columns().get(i);
            int least = Math.max(1, column.minWidth());
            boolean cuts = column.overflow() == ColumnSpec.Overflow.CUT;
            boolean whole = column.overflow() == ColumnSpec.Overflow.NEVER;
            unwrapped[i] = Math.max(
                    least, whole || (cuts && !mayCut) ? unwrapped[i] : Math.min(unwrapped[i], column.maxWidth()));
            narrowest[i] =
                    whole ? unwrapped[i] : Math.min(unwrapped[i], cuts ? SHORT_WORD : narrowestReadable(words[i]));
            int widestValue = content.unbreakableWidths().getOrDefault(i, 0);
            int wholeWords = cuts ? LEAST_WHEN_CUT : Math.max(words[i], widestValue);
            words[i] = whole ? unwrapped[i] : Math.max(least, Math.min(unwrapped[i], wholeWords));
            unbreakable[i] = Math.min(words[i], Math.max(narrowest[i], cuts ? 0 : widestValue));
            narrowest[i] = Math.min(narrowest[i], unbreakable[i]);
        }
    }

    private static int narrowestReadable(int longestWord) {
        return Math.max(SHORT_WORD, Math.min(WIDE_ENOUGH, (longestWord - 1) / MOST_PIECES + 1));
    }

    long least() {
        return sum(words);
    }

    long most() {
        return sum(unwrapped);
    }

    /** Null if the room is too small even for narrow columns. */
    int @Nullable [] fitInto(int room) {
        if (sum(words) <= room) {
            return distribute(room, words, unwrapped);
        }
        if (sum(unbreakable) <= room) {
            return distribute(room, unbreakable, words);
        }
        return sum(narrowest) <= room ? distribute(room, narrowest, unbreakable) : null;
    }

    private void measure(List<Widget> row, Ansi ansi) {
        for (int i = 0; i < row.size(); i++) {
            Widget.Measurement cell = row.get(i).measure(ansi);
            words[i] = Math.max(words[i], cell.min());
            unwrapped[i] = Math.max(unwrapped[i], cell.max());
        }
    }

    /** Starts from the least widths and widens the narrowest column first, so that only the widest ones lose room. */
    private static int[] distribute(int room, int[] least, int[] most) {
        if (sum(most) <= room) {
            return most;
        }
        int[] widths = least.clone();
        for (long spare = room - sum(least); spare > 0; spare--) {
            int pick = -1;
            for (int i = 0; i < widths.length; i++) {
                if (widths[i] < most[i] && (pick < 0 || widths[i] < widths[pick])) {
                    pick = i;
                }
            }
            widths[pick]++;
        }
        return widths;
    }

    private static long sum(int[] widths) {
        return IntStream.of(widths).asLongStream().sum();
    }
}
