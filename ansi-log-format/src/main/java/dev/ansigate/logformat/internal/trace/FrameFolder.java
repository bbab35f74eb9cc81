package dev.ansigate.logformat.internal.trace;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Decides which frames of one throwable get a row. Runs of framework frames and recursion are counted, and each frame
 * of the application is shown at least once.
 */
final class FrameFolder {
    /**
     * One row of a trace.
     *
     * @param frame the frame that the row shows, or null if the row counts frames
     * @param count the text of a row that counts frames
     * @param frames how many frames the row stands for
     */
    record Row(@Nullable StackTraceElement frame, String count, int frames) {
        static Row of(StackTraceElement frame) {
            return new Row(frame, "", 1);
        }
    }

    /** Which frames of frameworks get rows. */
    enum Detail {
        ALL,
        /** The frame that threw, and the first frame outside the JDK. The others are counted. */
        FIRST_FRAMES_AND_COUNTS,
        APPLICATION_ONLY
    }

    private static final int MOST_NAMES = 4;
    private static final int SHOWN_WITHOUT_THE_APPLICATION = 3;

    /** The JVM records at most 1,024 frames, so a longer cycle cannot occur twice in a trace. */
    private static final int LONGEST_CYCLE = 512;

    /**
     * A cycle of fewer frames is counted only from its third round on. For two rounds, the count would hardly save a
     * row.
     */
    private static final int SHORTEST_COUNTED_TWICE = 8;

    /** If a cycle has more of the application's frames than this, the frames of frameworks between them get no rows. */
    private static final int MOST_DETAILED_IN_CYCLE = 4;

    /**
     * If more of the application's frames than this are repeats of earlier frames, the repeats are counted even if they
     * form no cycle.
     */
    private static final int MOST_REPEATS_LISTED = 8;

    /**
     * Orders frames for a sorted map, which stays fast even if their hashes collide. Most comparisons end at the line
     * number.
     */
    private static final Comparator<StackTraceElement> BY_CALL_SITE = Comparator.comparingInt(
                    StackTraceElement::getLineNumber)
            .thenComparing(StackTraceElement::getMethodName)
            .thenComparing(StackTraceElement::getClassName)
            .thenComparing(StackTraceElement::getFileName, Comparator.nullsFirst(Comparator.naturalOrder()));

    private final List<StackTraceElement> frames;
    private final FrameOrigins origins;
    private final List<Row> rows = new ArrayList<>();

    /** For each frame, the index of the first frame that is equal to it. */
    private final int[] firstEqual;

    private final boolean[] ofApplication;
    private final BitSet firstFrames = new BitSet();
    private final boolean countsRepeats;

    private FrameFolder(List<StackTraceElement> frames, FrameOrigins origins) {
        this.frames = frames;
        this.origins = origins;
        this.firstEqual = new int[frames.size()];
        this.ofApplication = new boolean[frames.size()];
        Map<StackTraceElement, Integer> seen = new TreeMap<>(BY_CALL_SITE);
        int repeats = 0;
        for (int i = 0; i < frames.size(); i++) {
            StackTraceElement frame = frames.get(i);
            Integer first = seen.putIfAbsent(frame, i);
            firstEqual[i] = first == null ? i : first;
            ofApplication[i] = first == null ? origins.isApplication(frame) : ofApplication[first];
            repeats += first != null && ofApplication[i] ? 1 : 0;
        }
        this.countsRepeats = repeats > MOST_REPEATS_LISTED;
        firstFrames.set(0);
        int wanted = countApplicationFrames(0, frames.size()) > 0 ? 1 : SHOWN_WITHOUT_THE_APPLICATION;
        for (int i = 0; i < frames.size() && wanted > 0; i++) {
            if (origins.isOutsideTheJdk(frames.get(i))) {
                firstFrames.set(i);
                wanted--;
            }
        }
    }

    static List<Row> fold(List<StackTraceElement> frames, FrameOrigins origins, Detail detail) {
        if (detail == Detail.ALL) {
            return frames.stream().map(Row::of).toList();
        }
        FrameFolder folder = new FrameFolder(frames, origins);
        folder.fold(0, frames.size(), detail);
        return folder.rows;
    }

    private void fold(int start, int end, Detail detail) {
        int[] repeatsUntil = new int[LONGEST_CYCLE + 1];
        int i = start;
        while (i < end) {
            if (!ofApplication[i]) {
                i = foldFrameworkRun(i, end, detail);
            } else if (countsRepeats && firstEqual[i] < i) {
                i = foldRepeatedRun(i, end);
            } else {
                int length = cycleAt(i, end, repeatsUntil);
                if (length == 0) {
                    rows.add(Row.of(frames.get(i++)));
                } else {
                    foldCycle(i, length, (repeatsUntil[length] - i) / length, detail);
                    i = repeatsUntil[length];
                }
            }
        }
    }

    /**
     * Returns the length of the cycle that begins at {@code start} and covers the most frames, or 0 if no cycle begins
     * there.
     *
     * @param repeatsUntil for each cycle length, the index of the first frame that differs from the frame one cycle
     *     before it. The array is kept from call to call, so that no two frames are compared twice
     */
    private int cycleAt(int start, int end, int[] repeatsUntil) {
        int best = 0;
        for (int length = 1; length <= LONGEST_CYCLE && start + 2 * length <= end; length++) {
            int until = Math.max(repeatsUntil[length], start + length);
            while (until < end && firstEqual[until] == firstEqual[until - length]) {
                until++;
            }
            repeatsUntil[length] = until;
            int fewestRounds = length < SHORTEST_COUNTED_TWICE ? 3 : 2;
            if (until - start >= length * fewestRounds && (best == 0 || until > repeatsUntil[best])) {
                best = length;
            }
        }
        return best;
    }

    private void foldCycle(int start, int length, int rounds, Detail detail) {
        int applicationFrames = countApplicationFrames(start, start + length);
        Detail inside = applicationFrames > MOST_DETAILED_IN_CYCLE ? Detail.APPLICATION_ONLY : detail;
        int firstRow = rows.size();
        fold(start, start + length, inside);
        int above = rows.subList(firstRow, rows.size()).stream()
                .mapToInt(Row::frames)
                .sum();
        String hidden = above < length
                ? ", with " + (length - above) + " in " + frameworkNames(start, start + length) + ","
                : "";
        addCount(
                (length == 1 ? "this frame" : "these " + above + " frames")
                        + hidden
                        + (rounds == 2 ? " once more" : " " + (rounds - 1) + " more times"),
                rounds * length - above);
    }

    private int foldFrameworkRun(int start, int limit, Detail detail) {
        int end = start;
        while (end < limit && !ofApplication[end]) {
            end++;
        }
        int from = start;
        while (detail == Detail.FIRST_FRAMES_AND_COUNTS && from < end) {
            int shown = firstFrames.nextSetBit(from);
            int to = shown < 0 ? end : Math.min(shown, end);
            if (from < to) {
                addCount(frames(to - from) + " in " + frameworkNames(from, to), to - from);
            }
            if (to < end) {
                rows.add(Row.of(frames.get(to)));
            }
            from = to + 1;
        }
        return end;
    }

    private int foldRepeatedRun(int start, int limit) {
        int end = start;
        while (end < limit && (!ofApplication[end] || firstEqual[end] < end)) {
            end++;
        }
        addCount(frames(end - start) + " of further recursion", end - start);
        return end;
    }

    private String frameworkNames(int start, int end) {
        List<String> names = new ArrayList<>();
        for (int i = start; i < end && names.size() <= MOST_NAMES; i++) {
            String origin = origins.of(frames.get(i));
            if (!ofApplication[i] && !names.contains(origin)) {
                names.add(names.size() == MOST_NAMES ? "others" : origin);
            }
        }
        return String.join(", ", names);
    }

    private int countApplicationFrames(int start, int end) {
        int count = 0;
        for (int i = start; i < end; i++) {
            count += ofApplication[i] ? 1 : 0;
        }
        return count;
    }

    private void addCount(String text, int covered) {
        rows.add(new Row(null, "... " + text, covered));
    }

    private static String frames(int count) {
        return count + (count == 1 ? " frame" : " frames");
    }
}
