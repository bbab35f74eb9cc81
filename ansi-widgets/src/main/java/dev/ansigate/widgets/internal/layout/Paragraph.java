package dev.ansigate.widgets.internal.layout;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ansigate.Ansi;
import dev.ansigate.Widget;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.internal.markup.MarkupWriter;
import dev.ansigate.internal.render.Renderer;
import dev.ansigate.internal.sanitize.Sanitizer;
import dev.ansigate.style.Style;
import dev.ansigate.text.AnsiText;
import dev.ansigate.text.Span;
import dev.ansigate.text.StyledText;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Text that wraps to the width it is given, and the rules by which any content becomes text. */
public record Paragraph(StyledText text) implements Widget {

    /** A widget as it is, a collection or array with widgets as a stack, and anything else as its text. */
    public static Widget of(@Nullable Object content) {
        if (content instanceof Widget widget) {
            return widget;
        }
        Collection<?> items = content instanceof Collection<?> collection
                ? collection
                : content instanceof Object[] array ? Arrays.asList(array) : List.of();
        return !items.isEmpty() && items.stream().anyMatch(Widget.class::isInstance)
                ? StackLayout.of(items)
                : new Paragraph(styled(content));
    }

    /** Any value as text. Its SGR sequences become styles, and its other controls are escaped. */
    public static StyledText styled(@Nullable Object content) {
        if (content instanceof StyledText styled) {
            return styled;
        }
        String string = ValueFormatter.text(content);
        StyledText plain = StyledText.of(string);
        // An escaped control makes the text longer, so the same length means that there is none.
        if (plain.text().length() == string.length()) {
            return plain;
        }
        StyledText.Builder text = StyledText.builder();
        Sanitizer.keepingStyle().write(string, Style.NONE, MarkupWriter.sinkFor(text));
        return text.build();
    }

    private static StyledText withLinkTargets(StyledText text, Capabilities capabilities) {
        StyledText.Builder shown = StyledText.builder();
        Renderer.spellOutLinks(
                out -> text.spans().forEach(span -> out.append(span.text(), span.style())),
                capabilities,
                MarkupWriter.sinkFor(shown));
        return shown.build();
    }

    /** The text as the stream will show it, with the targets of links that it cannot show, and a question mark for what its charset lacks. */
    public static StyledText shown(StyledText text, Ansi ansi) {
        StyledText linked = hasLink(text) ? withLinkTargets(text, ansi.capabilities()) : text;
        Charset charset = ansi.capabilities().charset();
        if (charset.equals(UTF_8) || !charset.canEncode()) {
            return linked;
        }
        StyledText.Builder written = StyledText.builder();
        linked.spans()
                .forEach(span -> written.append(new String(span.text().getBytes(charset), charset), span.style()));
        return written.build();
    }

    /** Spares most cells a copy, which shows in the benchmark {@code Scaling.table}. */
    private static boolean hasLink(StyledText text) {
        for (Span span : text.spans()) {
            if (span.style().link() != null) {
                return true;
            }
        }
        return false;
    }

    /** For a title or a label, which has no room for line breaks. */
    public static StyledText oneLine(StyledText text, Ansi ansi) {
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
        int longestWord = 0;
        for (String word : shown.text().split(" ", -1)) {
            longestWord = Math.max(longestWord, AnsiText.width(word));
        }
        int max = shown.width();
        return new Measurement(Math.min(max, longestWord), max);
    }

    @Override
    public List<StyledText> render(Ansi ansi, int width) {
        return WidgetLines.cut(shown(text, ansi).wrap(width), ansi, width);
    }

    /** The lines as they are, for a column that cuts instead of wrapping. */
    public List<StyledText> unwrapped(Ansi ansi) {
        return shown(text, ansi).lines();
    }
}
