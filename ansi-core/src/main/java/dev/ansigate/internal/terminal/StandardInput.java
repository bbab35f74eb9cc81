package dev.ansigate.internal.terminal;

import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** What answers are read from, which is stdin or else the process's terminal, and the echo of a terminal. */
public final class StandardInput {
    /** The kinds of input, which differ in how a password is kept off the screen. */
    public enum Kind {
        /** A terminal whose echo {@code stty} switches. */
        TERMINAL,
        /** A terminal without a shell, where only {@code Console.readPassword} can hide input. */
        JDK_CONSOLE,
        /** A Windows console that {@code System.console()} does not reach. Only its {@link StandardInput#keys} can hide input. */
        WINDOWS_CONSOLE,
        /** A pipe or a file, which shows nothing. */
        PIPE,
        /** It may be a keyboard, and nothing can hide what is typed: an IDE's console, or Windows with a redirection and without JLine. */
        UNKNOWN
    }

    private final Host host;
    private final OperatingSystem system;
    private final Kind kind;
    private final Charset keyboardCharset;
    private final Echo echo;
    private @Nullable InputStream keys;

    /** The file of the controlling terminal, or null for stdin. */
    private final @Nullable String file;

    private StandardInput(Host host, Kind kind, OperatingSystem system, @Nullable String file) {
        this.host = host;
        this.system = system;
        this.kind = kind;
        this.keyboardCharset = system.keyboardCharset();
        this.file = file;
        this.echo = new Echo(this::run, system, host);
    }

    static StandardInput ofStdin(OperatingSystem system, Host host) {
        Kind found = system.input();
        return new StandardInput(host, found == Kind.PIPE && host.isIdeConsole() ? Kind.UNKNOWN : found, system, null);
    }

    /** Without native code, the echo of a Windows console cannot be switched through its file. */
    static StandardInput ofControllingTerminal(OperatingSystem system, Host host) {
        if (system instanceof Windows windows) {
            WindowsConsole console = windows.console();
            Kind kind = console != null && console.codePage() != 0 ? Kind.WINDOWS_CONSOLE : Kind.UNKNOWN;
            return new StandardInput(host, kind, system, "\\\\.\\CONIN$");
        }
        return new StandardInput(host, Kind.TERMINAL, system, "/dev/tty");
    }

    public boolean isTerminal() {
        return kind == Kind.TERMINAL || kind == Kind.JDK_CONSOLE || kind == Kind.WINDOWS_CONSOLE;
    }

    /** Opens the process's terminal for writing, wherever stdout and stderr lead. */
    public OutputStream openScreen() throws IOException {
        return new FileOutputStream(kind == Kind.WINDOWS_CONSOLE ? "\\\\.\\CONOUT$" : "/dev/tty");
    }

    /**
     * The keys of a {@link Kind#WINDOWS_CONSOLE}: without echo, each as soon as it is pressed, and as the bytes that a Unix
     * terminal sends. Ctrl-C is one of them. Read nothing after the key that ends an answer, and do not ask what is
     * available then, since a read cannot be called off.
     */
    public synchronized InputStream keys() {
        if (keys == null) {
            keys = ConsoleKeys.of(Objects.requireNonNull(((Windows) system).console())::readKey);
        }
        return keys;
    }

    /** Opens the controlling terminal. */
    public InputStream open() throws IOException {
        try {
            return new FileInputStream(Objects.requireNonNull(file));
        } catch (FileNotFoundException e) {
            throw new IOException("The process has no terminal", e);
        }
    }

    /**
     * Discards what is waiting, and returns it with an x for each byte but a line break. A line that has not been ended is
     * readable only outside the driver's line mode, so that is left for a moment.
     */
    public String discardTypedAhead() {
        String masked = kind != Kind.TERMINAL
                ? null
                : run(
                        afterForeground()
                                + "s=$(stty -g) && trap 'stty \"$s\"' EXIT INT TERM && stty -icanon min 0 time 0 && LC_ALL=C tr -c '\\r\\n' '[x*]' && echo .");
        return masked == null || masked.isEmpty() ? "" : masked.substring(0, masked.length() - 1);
    }

    /** A background job has to stop until fg before it reads the modes, which are still those of the shell's editor. */
    private String afterForeground() {
        return system.processGroups().isInForeground() ? "" : "kill -TTOU 0; ";
    }

    /**
     * The terminal as it was before raw mode.
     *
     * @param columns 0 if the size is not known, as are the rows
     */
    public record SavedState(Runnable restoreModes, int columns, int rows) {}

    /**
     * From now on each key arrives at once and without echo, Ctrl-C and Ctrl-Z included. Output is left as it is. One shell
     * does it all, since keys are echoed until it has.
     */
    public SavedState enterRawMode() throws IOException {
        String reply = run(
                afterForeground()
                        + "trap '' INT TSTP; stty -g && stty -icanon -echo -isig -iexten -icrnl min 1 time 0 && { stty size || :; }");
        String[] lines = String.valueOf(reply).split("\n", 2);
        if (reply == null || !lines[0].matches("[\\w:=]+")) {
            throw new IOException("The terminal cannot be put into raw mode, since stty fails");
        }
        Optional<OutputDevice.Size> size = OutputDevice.Size.parse(lines.length > 1 ? lines[1] : null);
        return new SavedState(
                () -> run("stty " + lines[0]),
                size.map(OutputDevice.Size::columns).orElse(0),
                size.map(OutputDevice.Size::rows).orElse(0));
    }

    /** Makes Ctrl-C a signal again. Ctrl-Z stays a character, since a stop would leave the shell in raw mode. */
    public void allowInterrupt() {
        run("stty isig susp undef");
    }

    /** The size, as the function makes it of columns and rows. */
    public <T> Optional<T> size(BiFunction<Integer, Integer, T> ofColumnsAndRows) {
        return OutputDevice.Size.parse(run("stty size"))
                .map(size -> ofColumnsAndRows.apply(size.columns(), size.rows()));
    }

    /** Does what Ctrl-C does outside raw mode: it interrupts every process of the job, this one too. */
    public void interruptJob() {
        signalJob("INT");
    }

    /** Does what Ctrl-Z does outside raw mode. The shell that sends the signal stops too, so this returns after {@code fg}. */
    public void stopJob() {
        signalJob("TSTP");
    }

    /** The signals of Git Bash do not reach a JVM. */
    private void signalJob(String signal) {
        if (!(OperatingSystem.of(host) instanceof Windows)) {
            run("kill -" + signal + " 0");
        }
    }

    public Kind kind() {
        return kind;
    }

    /** The charset of what is typed. */
    public Charset keyboardCharset() {
        return keyboardCharset;
    }

    /** Turns echo off, also after Ctrl-Z and {@code fg}, until the result is run or the JVM exits. */
    public Runnable turnEchoOff() throws IOException {
        if (file != null) {
            open().close();
        }
        return echo.turnOff(Echo.Purpose.PASSWORD);
    }

    Echo echo() {
        return echo;
    }

    private @Nullable String run(String command) {
        return host.shell(Descriptor.STDIN, file == null ? command : "exec <" + file + "; " + command);
    }
}
