package dev.ansigate;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.Overrides;
import dev.ansigate.capability.StandardStream;
import dev.ansigate.internal.ThemeSettings;
import dev.ansigate.internal.settings.Settings;
import dev.ansigate.internal.stream.ConsoleOutput;
import dev.ansigate.style.Theme;
import dev.ansigate.text.StyledText;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Prints to stdout and stderr, each according to its own {@link Capabilities}. Each call is one write, so lines from
 * several threads do not mix. Escape sequences in strings are passed, downgraded or stripped to suit the stream.
 *
 * <pre>{@code
 * console.markup("[success]done[/] with {}", fileName);
 * console.err().println(StyledText.of("no such file", Style.parse("error")));
 * }</pre>
 */
public final class AnsiConsole {

    private final Ansi outAnsi;
    private final Ansi errAnsi;
    private final ConsoleOutput output;

    private AnsiConsole(Ansi outAnsi, Ansi errAnsi, ConsoleOutput output) {
        this.outAnsi = outAnsi;
        this.errAnsi = errAnsi;
        this.output = output;
    }

    /**
     * Prints to {@code System.out} and {@code System.err} as the environment and the {@code app.ansi.*} system
     * properties say.
     */
    public static AnsiConsole system() {
        Theme theme = ThemeSettings.read(Settings.ofProcess());
        return system(
                Ansi.of(Capabilities.detect(), theme),
                Ansi.of(Capabilities.detect(StandardStream.STDERR, Overrides.none()), theme));
    }

    /** Prints to whatever {@code System.out} and {@code System.err} are at the time of each call. */
    public static AnsiConsole system(Ansi out, Ansi err) {
        return new AnsiConsole(out, err, new ConsoleOutput(out.capabilities(), err.capabilities(), null));
    }

    /**
     * Creates a console that sends both stdout and stderr to one target, which is flushed after each call if it can be.
     */
    public static AnsiConsole of(Ansi ansi, Appendable target) {
        Objects.requireNonNull(target, "target");
        return new AnsiConsole(ansi, ansi, new ConsoleOutput(ansi.capabilities(), ansi.capabilities(), target));
    }

    /** The same console, printing to stderr. */
    public AnsiConsole err() {
        return new AnsiConsole(outAnsi, errAnsi, output.onStderr());
    }

    /** Returns the {@link Ansi} of the stream that this console prints to, with its capabilities and theme. */
    public Ansi ansi() {
        return output.stream() == StandardStream.STDOUT ? outAnsi : errAnsi;
    }

    /** Prints trusted text, whose sequences are passed, downgraded or stripped. An I/O failure is thrown unchecked. */
    public void print(CharSequence text) {
        output.write(ansi().filter(text));
    }

    /** Prints text with those of its styles that the stream can show. */
    public void print(StyledText text) {
        output.write(ansi().render(text));
    }

    /**
     * Prints a widget, fitted to the terminal, without a line break after its last line.
     *
     * @since 0.3.0
     */
    public void print(Widget widget) {
        output.write(ansi().render(widget));
    }

    public void println() {
        println("");
    }

    /** As {@link #print(CharSequence)}, with the platform's line break in the same write. */
    public void println(CharSequence text) {
        output.write(ansi().filter(text) + System.lineSeparator());
    }

    /** Prints a widget, fitted to the terminal. */
    public void println(Widget widget) {
        output.write(ansi().render(widget) + System.lineSeparator());
    }

    /** Prints one line of {@linkplain Ansi#markup markup}. */
    public void markup(String template, @Nullable Object... arguments) {
        output.write(ansi().markup(template, arguments) + System.lineSeparator());
    }

    /**
     * Whether a write to this stream has failed, as it does once the reader of a pipe is gone. The JVM ignores SIGPIPE,
     * so a program that prints without end has to ask.
     *
     * @since 0.2.0
     */
    public boolean isBroken() {
        Appendable target = output.target();
        return target instanceof PrintStream bytes
                ? bytes.checkError()
                : target instanceof PrintWriter chars && chars.checkError();
    }

    /**
     * Lets the live regions of {@code ansi-widgets} redirect this console. Not API: it may change in any release.
     *
     * @hidden
     */
    @SuppressWarnings("InvalidBlockTag") // The linter does not know that @hidden applies to methods.
    public ConsoleOutput output() {
        return output;
    }

    /** As {@link #print(StyledText)}, with the platform's line break in the same write. */
    public void println(StyledText text) {
        output.write(ansi().render(text) + System.lineSeparator());
    }
}
