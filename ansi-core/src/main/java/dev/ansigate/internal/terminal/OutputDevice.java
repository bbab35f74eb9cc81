package dev.ansigate.internal.terminal;

import java.io.Console;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What stdout or stderr leads to: its kind and, for a terminal, its size. The process has one instance for each device,
 * so where {@code /proc} shows both streams on one terminal, one {@code stty} serves both.
 *
 * <p>The kind is decided once, from the raw answer of {@code stty}, so that a stream counts as watched, or not, for the whole run. The size
 * is asked for again once it is half a second old, since windows get resized.
 */
public final class OutputDevice {

    /** The kinds of device that the gate tells apart. */
    public enum Kind {
        /** A terminal that has a size, or any terminal on Windows, where the size cannot be asked. */
        TERMINAL,
        /** A terminal of 0 x 0, or one for which {@code stty} fails, as a container runtime makes them. */
        TERMINAL_WITHOUT_SIZE,
        /** The terminal of a JVM that is process 1, which means that it runs in a container. */
        TERMINAL_OF_PROCESS_1,
        /** IntelliJ's Run or Debug console, which is a pipe that shows colour. */
        IDE_CONSOLE,
        /** A pipe, a file, or anything else. */
        OTHER;

        public boolean isTerminal() {
            return this != IDE_CONSOLE && this != OTHER;
        }
    }

    /** A size in cells. Both numbers are 1 or more. */
    public record Size(int columns, int rows) {}

    private record Reading(Optional<Size> size, long nanoTime) {}

    private static final long FRESH_NANOS = 500_000_000;
    private static final Map<String, OutputDevice> BY_NAME = new ConcurrentHashMap<>();

    private final Descriptor descriptor;
    private final Kind kind;
    private volatile @Nullable Reading last;

    private OutputDevice(Descriptor descriptor) {
        this.descriptor = descriptor;
        if (!isTerminal(descriptor)) {
            kind = IdeConsole.isAttached() ? Kind.IDE_CONSOLE : Kind.OTHER;
        } else if (Shell.IS_WINDOWS) {
            kind = Kind.TERMINAL;
        } else if (ProcessHandle.current().pid() == 1) {
            kind = Kind.TERMINAL_OF_PROCESS_1;
        } else {
            Optional<Size> reported = sizeFromStty(descriptor);
            kind = reported.isPresent() ? Kind.TERMINAL : Kind.TERMINAL_WITHOUT_SIZE;
            last = new Reading(reported.or(OutputDevice::sizeFromVariables), System.nanoTime());
        }
    }

    /** The first call for a terminal starts a process, as does any first call where there is no {@code /proc}. */
    public static OutputDevice of(Descriptor output) {
        return BY_NAME.computeIfAbsent(
                Objects.requireNonNullElse(output.device(), output.name()), name -> new OutputDevice(output));
    }

    /** The charset in which {@code System.out} or {@code System.err} encodes. */
    public static Charset charset(Descriptor output) {
        String prefix = Runtime.version().feature() >= 19 ? "" : "sun.";
        try {
            String name = System.getProperty(prefix + output.name().toLowerCase(Locale.ROOT) + ".encoding");
            return name == null ? Charset.defaultCharset() : Charset.forName(name);
        } catch (IllegalArgumentException unknownCharset) {
            return Charset.defaultCharset();
        }
    }

    public Kind kind() {
        return kind;
    }

    /**
     * A terminal's size: from {@code stty}, else from {@code COLUMNS} and {@code LINES}, else the last one known. It may
     * start a process, so never call it from a log call.
     */
    public Optional<Size> recentSize() {
        Reading reading = last;
        if (reading == null || System.nanoTime() - reading.nanoTime() > FRESH_NANOS) {
            // One run of stty can fail in passing, as when Ctrl-C reaches its process too.
            Optional<Size> known = reading == null ? Optional.empty() : reading.size();
            reading = new Reading(
                    sizeFromStty(descriptor).or(OutputDevice::sizeFromVariables).or(() -> known), System.nanoTime());
            last = reading;
        }
        return reading.size();
    }

    private static Optional<Size> sizeFromStty(Descriptor output) {
        String reply = Shell.run(output, output == Descriptor.STDOUT ? "stty size <&1 >&2" : "stty size <&2");
        return parseSize(reply == null ? "" : reply);
    }

    private static Optional<Size> sizeFromVariables() {
        return parseSize(System.getenv().getOrDefault("LINES", "24") + " " + System.getenv("COLUMNS"));
    }

    private static Optional<Size> parseSize(String rowsAndColumns) {
        Matcher size = Pattern.compile("([1-9][0-9]{0,4}) ([1-9][0-9]{0,4})").matcher(rowsAndColumns.strip());
        return size.matches()
                ? Optional.of(new Size(Integer.parseInt(size.group(2)), Integer.parseInt(size.group(1))))
                : Optional.empty();
    }

    private static boolean isTerminal(Descriptor output) {
        if (Shell.IS_WINDOWS) {
            return hasConsole() && windowsProcessesEscapes(System.getenv(), System.getProperty("os.name", ""));
        }
        return output.device() != null
                ? output.isOnTerminalDevice()
                : (output == Descriptor.STDOUT && hasConsole()) || output.passesTerminalTest();
    }

    /** Windows consoles print escape sequences as text unless one of these says otherwise. */
    static boolean windowsProcessesEscapes(Map<String, String> variables, String osName) {
        return !variables.getOrDefault("WT_SESSION", "").isEmpty()
                || variables.getOrDefault("ConEmuANSI", "").strip().equalsIgnoreCase("on")
                || !variables.getOrDefault("ANSICON", "").isEmpty()
                || !variables.getOrDefault("TERM", "").isEmpty()
                || osName.equals("Windows 11");
    }

    @SuppressWarnings("SystemConsoleNull") // It is null on JDK 17 and 25; isTerminal covers 22 to 24.
    private static boolean hasConsole() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJdk22) {
            return true;
        }
    }
}
