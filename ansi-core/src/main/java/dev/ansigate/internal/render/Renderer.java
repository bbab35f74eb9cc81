package dev.ansigate.internal.render;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.style.Style;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Turns styled text into escape sequences, for logs, markup and widgets alike. It gates, downgrades, and writes only what changes
 * between pieces. By default a style is closed before each line break and reopened after it, so that a background does not fill
 * the margin and each line can stand alone.
 */
public final class Renderer implements TextSink {

    /** What becomes of a style that spans a line break. */
    public enum LineBreaks {
        /** It is closed before the break and opened again after it. */
        CLOSE_STYLE,
        /** It stays open, as with Logback's colour converters, so that no sequence stands within the text. */
        KEEP_STYLE
    }

    public static final String RESET = "\033[0m";

    /** On JDK 17 a range is appended char by char, and a whole string in one copy. */
    private static final int WORTH_A_SUBSTRING = 24;

    private final Transitions transitions;
    private final boolean plain;
    private final LineBreaks lineBreaks;
    private final StringBuilder out;
    private Style wanted = Style.NONE;
    private Style shown = Style.NONE;

    public Renderer(Transitions transitions, int expectedLength) {
        this(transitions, LineBreaks.CLOSE_STYLE, new StringBuilder(expectedLength));
    }

    /** Makes renderers that add to a builder, and share what they have worked out for the stream. */
    public static Function<StringBuilder, Renderer> forStream(Capabilities capabilities, LineBreaks lineBreaks) {
        Transitions transitions = new Transitions(capabilities);
        return out -> new Renderer(transitions, lineBreaks, out);
    }

    /** What is left of a style on a stream with these capabilities. */
    public static Style shown(Style style, Capabilities capabilities) {
        return Transitions.shown(style, capabilities);
    }

    /** Passes the text on, with a link's target after its label wherever the stream cannot show the link itself. */
    public static void spellOutLinks(Consumer<TextSink> text, Capabilities capabilities, TextSink out) {
        LinkTargets links = new LinkTargets(capabilities, out);
        text.accept(links);
        links.end();
    }

    private Renderer(Transitions transitions, LineBreaks lineBreaks, StringBuilder out) {
        this.lineBreaks = lineBreaks;
        this.transitions = transitions;
        this.plain = transitions.capabilities().shouldStripColor();
        this.out = out;
    }

    @Override
    public void append(String text, int start, int end, Style style) {
        int from = start;
        if (!plain && !style.isNone() && lineBreaks == LineBreaks.CLOSE_STYLE) {
            for (int i = start; i < end; i++) {
                if (text.charAt(i) == '\n') {
                    int lineEnd = i > from && text.charAt(i - 1) == '\r' ? i - 1 : i;
                    write(text, from, lineEnd, style);
                    write(text, lineEnd, i + 1, Style.NONE);
                    from = i + 1;
                }
            }
        }
        write(text, from, end, style);
    }

    @Override
    public void appendLine(String text, Style style) {
        if (!text.isEmpty()) {
            switchTo(style);
            out.append(text);
        }
    }

    /** Closes what is open. */
    public void end() {
        switchTo(Style.NONE);
    }

    /** Closes what is open and returns all that was written. */
    public String finish() {
        end();
        return out.toString();
    }

    private void write(String text, int start, int end, Style style) {
        if (end - start == text.length()) {
            appendLine(text, style);
        } else if (start < end) {
            switchTo(style);
            if (end - start < WORTH_A_SUBSTRING) {
                out.append(text, start, end);
            } else {
                out.append(text.substring(start, end));
            }
        }
    }

    @SuppressWarnings("ReferenceEquality") // An equal style only takes the longer way to an empty transition.
    private void switchTo(Style style) {
        if (style != wanted && !plain) {
            Transitions.Transition transition = transitions.between(shown, style);
            out.append(transition.sequence());
            wanted = style;
            shown = transition.shown();
        }
    }
}
