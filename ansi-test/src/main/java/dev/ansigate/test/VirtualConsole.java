package dev.ansigate.test;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ansigate.Ansi;
import dev.ansigate.AnsiConsole;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.ColorModel;
import dev.ansigate.internal.stream.ConsoleOutput;
import dev.ansigate.parse.AnsiParser;
import dev.ansigate.parse.Element;
import dev.ansigate.style.Style;
import dev.ansigate.test.internal.Emulator;
import dev.ansigate.test.internal.GridCell;
import dev.ansigate.text.Align;
import dev.ansigate.text.AnsiText;
import dev.ansigate.text.StyledText;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.AssertProvider;

/**
 * A terminal in memory. It behaves like xterm, except that LF also moves to column 0. Rows and columns count from
 * 0. It understands what text programs write, and by default throws on anything else. Thread-safe.
 *
 * <pre>{@code
 * var console = new VirtualConsole(80, 24);
 * console.ansiConsole(ColorModel.BASIC_16).println(StyledText.of("ok", Style.parse("green")));
 * assertThat(console).hasRow(0, "ok").hasStyle("ok", "green").hasCursorAt(1, 0);
 * }</pre>
 */
public final class VirtualConsole implements AssertProvider<VirtualConsoleAssert> {

    private static final int MAX_COLUMNS = 1000;
    private static final int MAX_ROWS = 10_000;

    private record Handler(Predicate<Element> matches, Consumer<Element> action) {}

    private final Deque<Handler> handlers = new ArrayDeque<>();
    private final Deque<Element> parsed = new ArrayDeque<>();
    private AnsiParser parser = new AnsiParser(parsed::add);
    private final TypedInput input = new TypedInput();
    private Emulator emulator;
    private boolean lenient;

    /**
     * Creates a blank screen of the given size.
     *
     * @throws IllegalArgumentException for less than 1 x 1 or more than 1,000 x 10,000 cells
     */
    public VirtualConsole(int columns, int rows) {
        if (columns < 1 || columns > MAX_COLUMNS || rows < 1 || rows > MAX_ROWS) {
            throw new IllegalArgumentException("A virtual console has 1 to " + MAX_COLUMNS + " columns and 1 to "
                    + MAX_ROWS + " rows, not " + columns + " x " + rows);
        }
        emulator = new Emulator(columns, rows);
    }

    /**
     * Makes this console ignore unknown sequences from now on, instead of throwing {@link UnknownSequenceException}.
     */
    public synchronized VirtualConsole lenient() {
        lenient = true;
        return this;
    }

    /** Hands matching elements to the action instead of the console. The newest handler that matches wins. */
    public synchronized VirtualConsole on(Predicate<Element> matches, Consumer<Element> action) {
        handlers.push(new Handler(matches, action));
        return this;
    }

    /**
     * Processes output. A sequence may be split across calls.
     *
     * @throws UnknownSequenceException for the first thing not understood, once the rest has been processed
     */
    public synchronized void write(CharSequence output) {
        Element unknown = null;
        int chunk = 4096;
        for (int start = 0; start < output.length(); start += chunk) {
            parser.feed(output.subSequence(start, Math.min(output.length(), start + chunk)));
            parser.flush();
            // A handler may write too, and its output must come before the elements that are still waiting.
            List<Element> elements = List.copyOf(parsed);
            parsed.clear();
            for (Element element : elements) {
                if (!handle(element) && unknown == null) {
                    unknown = element;
                }
            }
        }
        if (unknown != null && !lenient) {
            throw new UnknownSequenceException(unknown);
        }
    }

    private boolean handle(Element element) {
        for (Handler handler : handlers) {
            if (handler.matches().test(element)) {
                handler.action().accept(element);
                return true;
            }
        }
        return emulator.apply(element);
    }

    /** Forgets all output. Handlers and leniency stay. */
    public synchronized void reset() {
        parser = new AnsiParser(parsed::add);
        emulator = new Emulator(columns(), rows());
    }

    /** A UTF-8 stream into this console, fit for {@code System.setOut}. */
    public PrintStream printStream() {
        return new PrintStream(ConsoleOutput.decoding(UTF_8, this::write), true, UTF_8);
    }

    /**
     * Types each line and Enter, ahead of time, for {@link #inputStream()}. The console does not echo them.
     *
     * @since 0.2.0
     */
    public VirtualConsole type(String... lines) {
        List.of(lines).forEach(input::add);
        return this;
    }

    /**
     * A stream of what has been {@linkplain #type typed}, in UTF-8, which ends after the last line.
     * {@link CaptureConsole} makes it {@code System.in}.
     *
     * @since 0.2.0
     */
    public InputStream inputStream() {
        return input;
    }

    /** An unbuffered writer into this console. */
    public Writer writer() {
        return new Writer() {
            @Override
            public void write(char[] chars, int offset, int length) {
                VirtualConsole.this.write(new String(chars, offset, length));
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        };
    }

    /** An {@link AnsiConsole} that treats this as an interactive terminal of the given depth, with hyperlinks. */
    public AnsiConsole ansiConsole(ColorModel model) {
        return AnsiConsole.of(
                Ansi.of(Capabilities.of(model)
                        .withSize(columns(), rows())
                        .withInteractive(true)
                        .withHyperlinks(true)),
                writer());
    }

    public synchronized int columns() {
        return emulator.terminal.grid.columns;
    }

    public synchronized int rows() {
        return emulator.terminal.grid.rows;
    }

    /**
     * A row of the screen as it is now.
     *
     * @throws IndexOutOfBoundsException outside the screen
     */
    public synchronized Row row(int row) {
        return new Row(
                emulator.terminal.grid.line(Objects.checkIndex(row, rows())).toRow());
    }

    /**
     * A cell of the screen as it is now.
     *
     * @throws IndexOutOfBoundsException outside the screen
     */
    public synchronized Cell cell(int row, int column) {
        GridCell glyph =
                emulator.terminal.grid.line(Objects.checkIndex(row, rows())).get(Objects.checkIndex(column, columns()));
        return new Cell(glyph.text(), glyph.style());
    }

    /** The last 10,000 rows that scrolled off the top, oldest first. */
    public synchronized List<Row> scrollback() {
        return emulator.terminal.grid.scrollback.stream().map(Row::new).toList();
    }

    /** The rows of the screen joined by LF, without trailing spaces or trailing empty rows. */
    public String text() {
        return usedRows().stream()
                .map(Row::text)
                .collect(Collectors.joining("\n"))
                .stripTrailing();
    }

    /** The scrollback and the screen as one text, in which a line that wrapped is whole again. */
    public synchronized StyledText transcript() {
        StyledText.Builder all = StyledText.builder();
        String separator = "";
        for (List<Row> part : List.of(scrollback(), usedRows())) {
            for (Row row : part) {
                all.append(separator).append(row.styledText());
                separator = row.isWrapped() ? "" : "\n";
            }
        }
        return all.build();
    }

    /** The cursor's row, counted from 0 at the top of the screen. */
    public synchronized int cursorRow() {
        return emulator.terminal.cursor.row();
    }

    /**
     * The cursor's column, counted from 0. After a character in the last column it stays there, until the next one
     * wraps.
     */
    public synchronized int cursorColumn() {
        return emulator.terminal.cursor.column();
    }

    public synchronized boolean isCursorVisible() {
        return emulator.terminal.cursorVisible;
    }

    /** Whether the alternate screen, which full-screen programs use, is showing. */
    public synchronized boolean isAlternateScreen() {
        return emulator.terminal.grid.isAlternate();
    }

    /** The style that the next text would get. */
    public synchronized Style currentStyle() {
        return emulator.terminal.style;
    }

    /** The window's title; empty until one is set. */
    public synchronized String title() {
        return emulator.title;
    }

    /** The screen as an SVG image. Its text is escaped, and only http and https links are live. */
    public synchronized String toSvg(Backdrop backdrop) {
        return SvgExport.of(usedRows(), columns(), title(), backdrop);
    }

    /** The screen as an HTML {@code pre} element. Its text is escaped, and only http and https links are live. */
    public String toHtml(Backdrop backdrop) {
        return HtmlExport.of(usedRows(), backdrop);
    }

    /** Lets AssertJ's own {@code assertThat} take a console. */
    @Override
    public VirtualConsoleAssert assertThat() {
        return new VirtualConsoleAssert(this);
    }

    /** The screen in a frame, with row numbers and the cursor's place. */
    @Override
    public synchronized String toString() {
        StringBuilder picture = new StringBuilder();
        List<Row> used = usedRows();
        int width = Math.max(
                1,
                used.stream().mapToInt(row -> AnsiText.width(row.text())).max().orElse(0));
        for (int i = 0; i < used.size(); i++) {
            picture.append(String.format(
                    Locale.ROOT, "%4d |%s|\n", i, AnsiText.pad(used.get(i).text(), width, Align.LEFT)));
        }
        return picture + "(" + columns() + " x " + rows() + ", cursor at row " + cursorRow() + ", column "
                + cursorColumn() + ", " + emulator.terminal.grid.scrollback.size() + " rows of scrollback)";
    }

    private synchronized List<Row> usedRows() {
        List<Row> used = IntStream.range(0, rows()).mapToObj(this::row).toList();
        int end = used.size();
        while (end > 0 && used.get(end - 1).styledText().isEmpty()) {
            end--;
        }
        return used.subList(0, end);
    }
}
