package dev.ansigate.text;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.ColorModel;
import dev.ansigate.internal.render.Transitions;
import dev.ansigate.internal.scan.SequenceScanner;
import dev.ansigate.internal.unicode.Graphemes;
import java.util.List;

/**
 * Measures and reshapes strings that may hold escape sequences.
 *
 * <pre>{@code
 * AnsiText.strip("\033[31m中国\033[0m"); // 中国
 * AnsiText.width("\033[31m中国\033[0m"); // 4
 * }</pre>
 */
public final class AnsiText {

    private static final Capabilities LOSSLESS =
            Capabilities.of(ColorModel.TRUE_COLOR).withHyperlinks(true);

    private AnsiText() {}

    /**
     * The text without any escape sequence; a string that has none is returned itself. Single controls such as LF
     * stay. A control string that is never terminated loses only its opener.
     */
    public static String strip(CharSequence text) {
        return SequenceScanner.strip(text.toString());
    }

    /**
     * The terminal cells that the widest line takes, by grapheme cluster and the same on every JDK. Sequences and
     * controls take none, a tab reaches the next multiple of 8, and East Asian wide characters and emoji take 2.
     */
    public static int width(CharSequence text) {
        return Graphemes.widestLine(text.toString());
    }

    /** As {@link StyledText#wrap}. Each line opens and closes its own styles; other sequences are dropped. */
    public static List<String> wrap(CharSequence text, int width) {
        Transitions transitions = new Transitions(LOSSLESS);
        return StyledText.fromAnsi(text).wrap(width).stream()
                .map(line -> line.render(transitions))
                .toList();
    }

    /** As {@link StyledText#truncate}. Styles and links are kept and closed; other sequences are dropped. */
    public static String truncate(CharSequence text, int width, String ellipsis) {
        return StyledText.fromAnsi(text).truncate(width, ellipsis).render(Transitions.forOneText(LOSSLESS));
    }

    /** As {@link StyledText#pad}. Styles and links are kept and closed; other sequences are dropped. */
    public static String pad(CharSequence text, int width, Align align) {
        return StyledText.fromAnsi(text).pad(width, align).render(Transitions.forOneText(LOSSLESS));
    }
}
