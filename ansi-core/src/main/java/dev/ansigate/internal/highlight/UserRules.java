package dev.ansigate.internal.highlight;

import dev.ansigate.internal.render.TextSink;
import dev.ansigate.style.Style;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Lays the styles of the user's own patterns over a message. Of two that match the same text, the first wins. */
final class UserRules {
    private static final long READS_FOR_EACH_CHARACTER = 100;
    private static final long READS_FOR_ANY_MESSAGE = 10_000;

    private static final class OutOfReads extends RuntimeException {
        private static final long serialVersionUID = 1;

        OutOfReads() {
            super(null, null, false, false);
        }
    }

    /** A regular expression can take exponential time, but not without reading, so its reads are rationed. */
    private static final class Rationed implements CharSequence {
        private final String text;
        private long reads;

        Rationed(String text) {
            this.text = text;
            this.reads = READS_FOR_ANY_MESSAGE + READS_FOR_EACH_CHARACTER * text.length();
        }

        @Override
        public char charAt(int index) {
            if (reads-- < 0) {
                throw new OutOfReads();
            }
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.substring(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }

    private UserRules() {}

    /** A sink that must be given the whole message, in order. */
    static TextSink over(String message, List<Highlighter.Rule> rules, Style plain, TextSink out) {
        @Nullable Style[] styles = null;
        for (int i = rules.size() - 1; i >= 0; i--) {
            BitSet matched = matches(rules.get(i).pattern(), message);
            Style style = plain.and(rules.get(i).style());
            for (int at = matched.nextSetBit(0); at >= 0; at = matched.nextSetBit(at + 1)) {
                styles = styles == null ? new Style[message.length()] : styles;
                styles[at] = style;
            }
        }
        return styles == null ? out : overlay(styles, out);
    }

    private static BitSet matches(Pattern pattern, String message) {
        BitSet matched = new BitSet();
        try {
            for (Matcher match = pattern.matcher(new Rationed(message)); match.find(); ) {
                matched.set(match.start(), match.end());
            }
        } catch (OutOfReads | StackOverflowError tooCostly) {
            // What it has found so far keeps its style.
        }
        // A sequence between the halves of a CRLF would break it.
        for (int at = matched.nextSetBit(0); at >= 0; at = matched.nextSetBit(at + 1)) {
            if (message.charAt(at) == '\r' || message.charAt(at) == '\n') {
                matched.clear(at);
            }
        }
        return matched;
    }

    private static TextSink overlay(@Nullable Style[] styles, TextSink out) {
        int[] position = {0};
        return (text, start, end, style) -> {
            int offset = position[0] - start;
            int from = start;
            for (int i = start + 1; i <= end; i++) {
                if (i == end
                        || (!Objects.equals(styles[offset + i], styles[offset + from])
                                && !Character.isLowSurrogate(text.charAt(i)))) {
                    out.append(text, from, i, Objects.requireNonNullElse(styles[offset + from], style));
                    from = i;
                }
            }
            position[0] += end - start;
        };
    }
}
