package dev.ansigate;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.TerminalSize;
import dev.ansigate.escape.Cursor;
import dev.ansigate.escape.Erase;
import dev.ansigate.escape.Escape;
import dev.ansigate.escape.Osc;
import dev.ansigate.escape.Screen;
import dev.ansigate.escape.Sgr;
import dev.ansigate.internal.filter.EscapeFilter;
import dev.ansigate.internal.filter.FilteredOutputStream;
import dev.ansigate.internal.filter.FilteredWriter;
import dev.ansigate.internal.markup.MarkupWriter;
import dev.ansigate.internal.render.LinkTargets;
import dev.ansigate.internal.render.Renderer;
import dev.ansigate.internal.render.Transitions;
import dev.ansigate.internal.sanitize.SequenceCounts;
import dev.ansigate.style.Theme;
import dev.ansigate.text.Span;
import dev.ansigate.text.StyleChain;
import dev.ansigate.text.StyledText;
import java.io.OutputStream;
import java.io.Writer;
import java.util.Arrays;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Makes styled strings and escape sequences for one stream. Immutable and safe to share.
 *
 * <pre>{@code
 * Ansi ansi = Ansi.of(Capabilities.detect());
 * System.out.println(ansi.style("bold #ff8800 on blue").apply("text"));
 * }</pre>
 */
public final class Ansi {

    private final Capabilities capabilities;
    private final Theme theme;
    private final StyleChain unstyled;
    private final Transitions transitions;
    private final SequenceCounts counts = new SequenceCounts();

    private Ansi(Capabilities capabilities, Theme theme) {
        this.capabilities = Objects.requireNonNull(capabilities, "capabilities");
        this.theme = Objects.requireNonNull(theme, "theme");
        this.transitions = new Transitions(capabilities);
        this.unstyled = StyleChain.of(capabilities, theme);
    }

    /** Creates an instance for a stream, with the default theme. */
    public static Ansi of(Capabilities capabilities) {
        return of(capabilities, Theme.defaults());
    }

    /** Creates an instance for a stream, with a theme whose roles can then be used in styles and markup. */
    public static Ansi of(Capabilities capabilities, Theme theme) {
        return new Ansi(capabilities, theme);
    }

    public Capabilities capabilities() {
        return capabilities;
    }

    public Theme theme() {
        return theme;
    }

    /** Returns a builder for raw escape sequences that the other builders do not cover. */
    public Escape escape() {
        return Escape.of(capabilities);
    }

    /** Returns an empty builder for colours and attributes. */
    public Sgr sgr() {
        return Sgr.of(capabilities);
    }

    /** Returns an empty builder for cursor movements. */
    public Cursor cursor() {
        return Cursor.of(capabilities);
    }

    /** Returns an empty builder for erasing lines or the screen. */
    public Erase erase() {
        return Erase.of(capabilities);
    }

    /** Returns an empty builder for screen modes. */
    public Screen screen() {
        return Screen.of(capabilities);
    }

    /** Returns an empty builder for window titles and hyperlinks. */
    public Osc osc() {
        return Osc.of(capabilities);
    }

    /** A chain with no style yet. */
    public StyleChain style() {
        return unstyled;
    }

    /**
     * A chain for words of the style grammar, such as {@code bold red} or {@code error}.
     *
     * @throws IllegalArgumentException naming the word that is not understood and the nearest known one
     */
    public StyleChain style(String words) {
        return unstyled.and(words);
    }

    /** Turns styled text into a string with those escape sequences that this stream supports. */
    public String render(StyledText text) {
        Renderer renderer = new Renderer(
                transitions, text.text().length() + 16 * text.spans().size());
        LinkTargets out = new LinkTargets(capabilities, renderer);
        for (Span span : text.spans()) {
            out.append(span.text(), span.style());
        }
        out.end();
        return renderer.finish();
    }

    /**
     * Renders markup: {@code [style]text[/]}, {@code **bold**}, {@code __underline__}, {@code ~~strike~~},
     * {@code [label](https://...)}, and {@code {}} for each argument. Whatever is not valid markup stays as typed.
     * Arguments are never parsed, and their controls are escaped; a {@link StyledText} keeps its styles, and a
     * {@link Widget} is drawn.
     *
     * @throws IllegalArgumentException if styles nest more than 64 deep
     */
    public String markup(String template, @Nullable Object... arguments) {
        Renderer renderer =
                new Renderer(transitions, template.length() + 16 * (arguments == null ? 1 : arguments.length + 1));
        LinkTargets out = new LinkTargets(capabilities, renderer);
        MarkupWriter.write(template, withWidgetsRendered(arguments), theme, out);
        out.end();
        return renderer.finish();
    }

    /** Like {@link #markup}, but returns styled text, such as a widget takes as content. */
    public StyledText text(String template, @Nullable Object... arguments) {
        StyledText.Builder text = StyledText.builder();
        MarkupWriter.write(template, withWidgetsRendered(arguments), theme, MarkupWriter.sinkFor(text));
        return text.build();
    }

    /** The arguments, with each widget's lines in its place. */
    private @Nullable Object[] withWidgetsRendered(@Nullable Object @Nullable [] arguments) {
        // A lone null argument arrives as a null array.
        @Nullable
        Object[] values =
                arguments == null ? new Object[1] : Arrays.copyOf(arguments, arguments.length, Object[].class);
        for (int i = 0; i < values.length; i++) {
            if (values[i] instanceof Widget widget) {
                int width = widthFor(widget);
                StyledText.Builder lines = StyledText.builder();
                String separator = "";
                for (StyledText line : widget.render(this, width)) {
                    lines.append(separator).append(line.truncate(width, ""));
                    separator = System.lineSeparator();
                }
                values[i] = lines.build();
            }
        }
        return values;
    }

    /**
     * Renders a widget at the {@linkplain Capabilities#width stream's width}, or at the widget's preferred width if the
     * stream has none.
     */
    public String render(Widget widget) {
        return render(widget, widthFor(widget));
    }

    private int widthFor(Widget widget) {
        return capabilities.width().orElseGet(() -> widthWithoutTerminal(widget.measure(this)));
    }

    private static int widthWithoutTerminal(Widget.Measurement measurement) {
        return measurement.max() == Integer.MAX_VALUE
                ? Math.max(TerminalSize.CUSTOMARY.columns(), measurement.min())
                : Math.max(1, measurement.max());
    }

    /** Renders a widget at a width in cells. No line is wider, and the last has no line break. */
    public String render(Widget widget, int width) {
        if (width < 1) {
            throw new IllegalArgumentException("The width must be 1 or more, not " + width);
        }
        StringJoiner lines = new StringJoiner(System.lineSeparator());
        for (StyledText line : widget.render(this, width)) {
            lines.add(render(line.truncate(width, "")));
        }
        return lines.toString();
    }

    /**
     * For AnsiGate's own meters only. Not API: it may change in any release.
     *
     * @hidden
     */
    @SuppressWarnings("InvalidBlockTag") // The linter does not know that @hidden applies to methods.
    public SequenceCounts counts() {
        return counts;
    }

    /** Adapts another program's output to this stream: its escape sequences are passed, downgraded or stripped. */
    public String filter(CharSequence text) {
        return EscapeFilter.filter(text.toString(), capabilities, counts);
    }

    /**
     * A stream that filters UTF-8 output in bounded memory. Bytes that are not UTF-8 pass unchanged. Closing it writes
     * what an unfinished sequence held back, and closes the target unless that is {@code System.out} or
     * {@code System.err}.
     */
    public OutputStream filter(OutputStream target) {
        return new FilteredOutputStream(target, new EscapeFilter(capabilities, counts));
    }

    /** A writer that filters in bounded memory. Closing it writes what was held back, and closes the target. */
    public Writer filter(Writer target) {
        return new FilteredWriter(target, new EscapeFilter(capabilities, counts));
    }
}
