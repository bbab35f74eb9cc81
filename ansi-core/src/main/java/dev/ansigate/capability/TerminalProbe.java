package dev.ansigate.capability;

import java.io.Console;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Asks the operating system about the standard streams, without native code. */
final class TerminalProbe {

    private static final long COMMAND_TIMEOUT_SECONDS = 2;
    private static final Map<StandardStream, Gate.Device> TERMINALS = new ConcurrentHashMap<>();

    private TerminalProbe() {}

    /** The answer for a terminal is the one from the first time it was asked, so a stream never changes its reader. */
    static Gate.Device device(StandardStream stream) {
        if (!isTerminal(stream)) {
            return IdeProbe.isRunConsole() ? Gate.Device.IDE_CONSOLE : Gate.Device.OTHER;
        }
        return TERMINALS.computeIfAbsent(stream, TerminalProbe::kindOfTerminal);
    }

    private static Gate.Device kindOfTerminal(StandardStream stream) {
        if (System.getProperty("os.name", "").startsWith("Windows")) {
            return Gate.Device.TERMINAL;
        }
        if (ProcessHandle.current().pid() == 1) {
            return Gate.Device.TERMINAL_OF_PROCESS_1;
        }
        return reportedSize(stream).isPresent() ? Gate.Device.TERMINAL : Gate.Device.TERMINAL_WITHOUT_SIZE;
    }

    private static Optional<TerminalSize> reportedSize(StandardStream stream) {
        String reply = shell(stream, stream == StandardStream.STDOUT ? "stty size <&1 >&2" : "stty size <&2");
        return parseSize(reply == null ? "" : reply);
    }

    private static boolean isTerminal(StandardStream stream) {
        String os = System.getProperty("os.name", "");
        if (os.startsWith("Windows")) {
            return hasConsole() && Gate.windowsProcessesEscapes(System.getenv(), os);
        }
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor(stream)))
                    .toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty") || device.equals("/dev/console");
        } catch (IOException | UnsupportedOperationException | SecurityException noProcFileSystem) {
            return stream == StandardStream.STDOUT ? Shell.STDOUT_IS_TERMINAL : Shell.STDERR_IS_TERMINAL;
        }
    }

    static Optional<TerminalSize> size(StandardStream stream) {
        return reportedSize(stream)
                .or(() -> parseSize(System.getenv().getOrDefault("LINES", String.valueOf(TerminalSize.CUSTOMARY.rows()))
                        + " " + System.getenv("COLUMNS")));
    }

    /** The charset in which {@code System.out} or {@code System.err} encodes. */
    static Charset charset(StandardStream stream) {
        String property = (Runtime.version().feature() >= 19 ? "" : "sun.") + stream.label() + ".encoding";
        try {
            String name = System.getProperty(property);
            return name == null ? Charset.defaultCharset() : Charset.forName(name);
        } catch (IllegalArgumentException unknownCharset) {
            return Charset.defaultCharset();
        }
    }

    private static Optional<TerminalSize> parseSize(String rowsAndColumns) {
        Matcher size = Pattern.compile("([1-9][0-9]{0,4}) ([1-9][0-9]{0,4})").matcher(rowsAndColumns.strip());
        return size.matches()
                ? Optional.of(new TerminalSize(Integer.parseInt(size.group(2)), Integer.parseInt(size.group(1))))
                : Optional.empty();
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

    /** Runs a command that inherits one stream and answers on the other. Returns null if it fails. */
    private static @Nullable String shell(StandardStream inherited, String command) {
        boolean stdout = inherited == StandardStream.STDOUT;
        try {
            ProcessBuilder builder = new ProcessBuilder("sh", "-c", command);
            Process process =
                    start(stdout ? builder.redirectOutput(Redirect.INHERIT) : builder.redirectError(Redirect.INHERIT));
            try (InputStream reply = stdout ? process.getErrorStream() : process.getInputStream()) {
                return process.waitFor(COMMAND_TIMEOUT_SECONDS, TimeUnit.SECONDS) && process.exitValue() == 0
                        ? new String(reply.readAllBytes(), StandardCharsets.US_ASCII)
                        : null;
            } finally {
                process.destroy();
            }
        } catch (IOException | SecurityException noShell) {
            return null;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return null;
        }
    }

    /** JDK 17's process reaper thread outlives the process, and would keep the caller's context class loader alive. */
    private static Process start(ProcessBuilder builder) throws IOException {
        Thread caller = Thread.currentThread();
        ClassLoader loader = caller.getContextClassLoader();
        caller.setContextClassLoader(null);
        try {
            return builder.start();
        } finally {
            caller.setContextClassLoader(loader);
        }
    }

    private static int descriptor(StandardStream stream) {
        return stream == StandardStream.STDOUT ? 1 : 2;
    }

    /** Starting a shell is slow and the answers cannot change, so it is asked once, and only without /proc. */
    private static final class Shell {
        static final boolean STDOUT_IS_TERMINAL = hasConsole() || shell(StandardStream.STDOUT, "test -t 1") != null;
        static final boolean STDERR_IS_TERMINAL = shell(StandardStream.STDERR, "test -t 2") != null;
    }
}
