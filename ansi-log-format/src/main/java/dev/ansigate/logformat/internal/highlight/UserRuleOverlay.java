package dev.ansigate.logformat.internal.highlight;

import dev.ansigate.internal.render.TextSink;
import dev.ansigate.style.Style;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * Applies the user's own highlight patterns on top of the built-in highlighting. Where two patterns match the same
 * text, the first wins.
 */
final class UserRuleOverlay {
    private static final long READS_FOR_EACH_CHARACTER = 100;
    private static final long READS_FOR_ANY_MESSAGE = 10_000;

    private static final class ReadLimitExceeded extends RuntimeException {
        private static final long serialVersionUID = 1;

        ReadLimitExceeded() {
            super(null, null, /* enableSuppression= */ false, /* writableStackTrace= */ false);
        }
    }

    /** Bounds the time of a regular expression, which can be exponential, by limiting the characters it may read. */
    private static final class ReadLimitedText implements CharSequence {
        private final String text;
        private long readsLeft;

        ReadLimitedText(String text) {
            this.text = text;
            this.readsLeft = READS_FOR_ANY_MESSAGE + READS_FOR_EACH_CHARACTER * text.length();
        }

        @Override
        public char charAt(int index) {
            if (readsLeft-- < 0) {
                throw new ReadLimitExceeded();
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

    private UserRuleOverlay() {}

    /** Wraps {@code out} so that matches get their rule's style. The result must be given the whole message, in order. */
    static TextSink wrap(String message, List<Highlighter.Rule> rules, Style plain, TextSink out) {
        @Nullable Style[] styles = null;
        for (int i = rules.size() - 1; i >= 0; i--) {
            Style style = plain.and(rules.get(i).style());
            try {
                for (Matcher match = rules.get(i).pattern().matcher(new ReadLimitedText(message)); match.find(); ) {
                    styles = styles == null ? new Style[message.length()] : styles;
                    for (int at = match.start(); at < match.end(); at++) {
                        // Line breaks stay unstyled: a sequence between CR and LF would split the pair.
                        styles[at] = message.charAt(at) == '\r' || message.charAt(at) == '\n' ? null : style;
                    }
                }
            } catch (ReadLimitExceeded | StackOverflowError tooCostly) {
                // The matches found so far keep their style.
            }
        }
        return styles == null ? out : overlay(styles, out);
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
