package dev.ansigate.widgets;

import dev.ansigate.Ansi;
import dev.ansigate.Widget;
import dev.ansigate.style.Style;
import dev.ansigate.text.AnsiText;
import dev.ansigate.text.Span;
import dev.ansigate.text.StyledText;
import dev.ansigate.text.internal.LinkTargets;
import dev.ansigate.text.internal.Sanitizer;
import dev.ansigate.text.internal.TextSink;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Text that wraps to the width it is given.
 *
 * <pre>{@code
 * console.println(Text.of(longDescription));
 * }</pre>
 */
public final class Text implements Widget {

    private final StyledText text;

    private Text(StyledText text) {
        this.text = text;
    }

    /**
     * Any content as a widget. A widget is itself, a {@link StyledText} keeps its styles, and null is empty. Anything
     * else is data: its string is never markup, its SGR sequences are kept, and its other controls are spelt out.
     */
    public static Widget of(@Nullable Object content) {
        return content instanceof Widget widget ? widget : new Text(styled(content));
    }

    static StyledText styled(@Nullable Object content) {
        if (content instanceof StyledText styled) {
            return styled;
        }
        String string = content == null ? "" : String.valueOf(content.toString());
        if (Sanitizer.isClean(string)) {
            return StyledText.of(string);
        }
        StyledText.Builder text = StyledText.builder();
        Sanitizer.keepingStyle().write(string, Style.NONE, TextSink.into(text));
        return text.build();
    }

    /** The text as the stream will show it, which is longer if the targets of links have to be spelt out. */
    static StyledText shown(StyledText text, Ansi ansi) {
        if (!hasLink(text)) {
            return text;
        }
        StyledText.Builder shown = StyledText.builder();
        LinkTargets out = new LinkTargets(ansi.capabilities(), TextSink.into(shown));
        text.spans().forEach(span -> out.append(span.text(), span.style()));
        out.end();
        return shown.build();
    }

    private static boolean hasLink(StyledText text) {
        for (Span span : text.spans()) {
            if (span.style().link() != null) {
                return true;
            }
        }
        return false;
    }

    /** For a title or a label, which has no room for line breaks. */
    static StyledText oneLine(StyledText text, Ansi ansi) {
        StyledText.Builder line = StyledText.builder();
        String separator = "";
        for (StyledText part : shown(text, ansi).lines()) {
            line.append(separator).append(part);
            separator = " ";
        }
        return line.build();
    }

    @Override
    public Measurement measure(Ansi ansi) {
        StyledText shown = shown(text, ansi);
        int max = shown.width();
        String plain = shown.text();
        int longestWord = 0;
        int start = 0;
        for (int space = plain.indexOf(' '); space >= 0; space = plain.indexOf(' ', start)) {
            longestWord = Math.max(longestWord, AnsiText.width(plain.substring(start, space)));
            start = space + 1;
        }
        return new Measurement(
                start == 0 ? max : Math.min(max, Math.max(longestWord, AnsiText.width(plain.substring(start)))), max);
    }

    @Override
    public List<StyledText> render(Ansi ansi, int width) {
        return Layout.cut(shown(text, ansi).wrap(width), ansi, width);
    }

    /** The lines as they are, for a column that cuts instead of wrapping. */
    List<StyledText> unwrapped(Ansi ansi) {
        return shown(text, ansi).lines();
    }
}
