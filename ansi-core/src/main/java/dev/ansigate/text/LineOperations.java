package dev.ansigate.text;

import dev.ansigate.internal.unicode.Graphemes;
import dev.ansigate.internal.wrap.Punctuation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Implements the line operations of {@link StyledText}: split, wrap, truncate and pad. Widths are in terminal cells.
 */
final class LineOperations {

    private LineOperations() {}

    static List<StyledText> split(StyledText styled) {
        String text = styled.text();

        List<StyledText> lines = new ArrayList<>();
        int start = 0;
        for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', start)) {
            lines.add(expandTabs(styled.slice(start, end > start && text.charAt(end - 1) == '\r' ? end - 1 : end)));
            start = end + 1;
        }
        lines.add(expandTabs(styled.slice(start, text.length())));
        return Collections.unmodifiableList(lines);
    }

    static List<StyledText> wrap(StyledText styled, int width) {
        checkWidth(width, 1);
        List<StyledText> wrapped = new ArrayList<>();
        for (StyledText line : split(styled)) {
            String text = line.text();
            int start = 0;
            do {
                int next = nextLineStart(text, start, width);
                int end = next;
                if (next < text.length()) {
                    while (end > start && text.charAt(end - 1) == ' ') {
                        end--;
                    }
                    while (next < text.length()
                            && text.charAt(next) == ' '
                            && Graphemes.clusterEnd(text, next) == next + 1) {
                        next++;
                    }
                }
                wrapped.add(line.slice(start, end));
                start = next;
            } while (start < text.length());
        }
        return Collections.unmodifiableList(wrapped);
    }

    static StyledText truncate(StyledText styled, int width, StyledText ellipsis) {
        checkWidth(width, 0);
        StyledText mark = ellipsis.width() <= width ? ellipsis : StyledText.EMPTY;
        return mapLines(styled, line -> {
            if (line.width() <= width) {
                return line;
            }
            int end = fittingEnd(line.text(), 0, width - mark.width());
            return StyledText.builder()
                    .append(line.slice(0, end))
                    .append(mark.styled(line.styleAt(end)))
                    .build();
        });
    }

    static StyledText pad(StyledText styled, int width, Align align) {
        checkWidth(width, 0);
        return mapLines(styled, line -> {
            int spare = Math.max(0, width - line.width());
            int before = switch (align) {
                case LEFT -> 0;
                case CENTER -> spare / 2;
                case RIGHT -> spare;
            };
            return spare == 0
                    ? line
                    : StyledText.builder()
                            .append(" ".repeat(before))
                            .append(line)
                            .append(" ".repeat(spare - before))
                            .build();
        });
    }

    /**
     * Returns where the next line starts, which is always past start. That is beside a space or a wide cluster if possible,
     * and otherwise inside a word. Punctuation is parted from its text only if the line has no other place to break.
     */
    private static int nextLineStart(String text, int start, int width) {
        int limit = fittingEnd(text, start, width);
        if (limit == text.length()) {
            return limit;
        }
        int betweenWords = start;
        int insideWord = Math.max(limit, Graphemes.clusterEnd(text, start));
        boolean seenWord = false;
        boolean afterSpace = false;
        boolean afterWide = false;
        int i = start;
        while (i <= limit) {
            int end = Graphemes.clusterEnd(text, i);
            boolean space = text.charAt(i) == ' ';
            boolean wide = Graphemes.clusterWidth(text, i, end) == 2;
            if (seenWord && (space || afterSpace || !Punctuation.forbidsBreak(text, i))) {
                if (space || afterSpace || wide || afterWide) {
                    betweenWords = i;
                } else {
                    insideWord = i;
                }
            }
            seenWord |= !space;
            afterSpace = space;
            afterWide = wide;
            i = end;
        }
        return betweenWords > start ? betweenWords : insideWord;
    }

    /** The end of the longest run of clusters from {@code start} that fits the width. */
    private static int fittingEnd(String text, int start, int width) {
        int room = width;
        int i = start;
        while (i < text.length()) {
            int end = Graphemes.clusterEnd(text, i);
            room -= Graphemes.clusterWidth(text, i, end);
            if (room < 0) {
                break;
            }
            i = end;
        }
        return i;
    }

    private static StyledText expandTabs(StyledText line) {
        String text = line.text();
        if (text.indexOf('\t') < 0) {
            return line;
        }
        StyledText.Builder expanded = StyledText.builder();
        int start = 0;
        for (int tab = text.indexOf('\t'); tab >= 0; tab = text.indexOf('\t', start)) {
            StyledText piece = line.slice(start, tab);
            expanded.append(piece).append(" ".repeat(Graphemes.TAB - piece.width() % Graphemes.TAB), line.styleAt(tab));
            start = tab + 1;
        }
        return expanded.append(line.slice(start, text.length())).build();
    }

    private static StyledText mapLines(StyledText styled, UnaryOperator<StyledText> change) {
        List<StyledText> lines = split(styled);
        if (lines.size() == 1) {
            return change.apply(lines.get(0));
        }
        StyledText.Builder joined = StyledText.builder();
        for (int i = 0; i < lines.size(); i++) {
            joined.append(i == 0 ? "" : "\n").append(change.apply(lines.get(i)));
        }
        return joined.build();
    }

    private static void checkWidth(int width, int least) {
        if (width < least) {
            throw new IllegalArgumentException("The width must be " + least + " or more, not " + width);
        }
    }
}
