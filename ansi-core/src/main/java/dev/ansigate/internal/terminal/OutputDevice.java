package dev.ansigate.internal.terminal;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What stdout or stderr leads to: its kind and, for a terminal, its size. The kind is decided once, from the system's
 * raw answer, so that a stream counts as watched, or not, for the whole run. The size is asked for again once it is
 * half a second old, since windows get resized.
 */
public final class OutputDevice {

    /** The kinds of device that the gate tells apart. */
    public enum Kind {
        /** A terminal in a window. */
        TERMINAL,
        /** A Windows console that is probably Windows Terminal, but may be the classic host, where redrawing is garbage. */
        TERMINAL_FOR_COLOR_ONLY,
        /** The classic Windows console host, which prints escape sequences as text. */
        TERMINAL_WITHOUT_SEQUENCES,
        /** A terminal of 0 x 0, or one for which {@code stty} fails, as a container runtime makes them. */
        TERMINAL_WITHOUT_SIZE,
        /** The terminal that process 1 writes to, which is a container's log. */
        TERMINAL_OF_PROCESS_1,
        /** IntelliJ's Run or Debug console, which is a pipe that shows colour. */
        IDE_CONSOLE,
        /** A pipe to Gradle, whose client is seen to write to a terminal in a window. */
        GRADLE_TO_TERMINAL,
        /** A pipe to Gradle, whose client is seen to write to a pipe, a file or a container's log. */
        GRADLE_TO_PROGRAM,
        /** A pipe to Gradle, whose client cannot be seen, but has passed on a variable that terminals set. */
        GRADLE_PROBABLY_TO_TERMINAL,
        /** A pipe to Gradle, with no sign of where it leads. */
        GRADLE_TO_UNKNOWN,
        /** A pipe, a file, or anything else. */
        OTHER;

        public boolean isTerminal() {
            return this == TERMINAL
                    || this == TERMINAL_FOR_COLOR_ONLY
                    || this == TERMINAL_WITHOUT_SEQUENCES
                    || this == TERMINAL_WITHOUT_SIZE
                    || this == TERMINAL_OF_PROCESS_1;
        }
    }

    /** A size in cells. Both numbers are 1 or more. */
    public record Size(int columns, int rows) {
        /** Reads the rows and columns as {@code stty size} prints them. */
        static Optional<Size> parse(@Nullable String rowsAndColumns) {
            Matcher size = Pattern.compile("([1-9][0-9]{0,4}) ([1-9][0-9]{0,4})")
                    .matcher(String.valueOf(rowsAndColumns).strip());
            return size.matches()
                    ? Optional.of(new Size(Integer.parseInt(size.group(2)), Integer.parseInt(size.group(1))))
                    : Optional.empty();
        }
    }

    private record Reading(Optional<Size> size, long nanoTime) {}

    private static final long FRESH_NANOS = 500_000_000;

    private final Descriptor descriptor;
    private final OutputSource source;
    private final Host host;
    private final Kind kind;
    private volatile @Nullable Reading last;

    OutputDevice(Descriptor descriptor, OutputSource source, Host host) {
        this.descriptor = descriptor;
        this.source = source;
        this.host = host;
        Kind found = source.kindOf(descriptor);
        if (found == Kind.TERMINAL && source.canReportSize()) {
            Optional<Size> reported = source.size(descriptor);
            found = reported.isPresent() ? found : Kind.TERMINAL_WITHOUT_SIZE;
            last = new Reading(reported.isPresent() ? reported : sizeFromVariables(), System.nanoTime());
        }
        this.kind = found == Kind.OTHER && host.isIdeConsole() ? Kind.IDE_CONSOLE : found;
    }

    public Kind kind() {
        return kind;
    }

    /**
     * A terminal's size: from the system, else from {@code COLUMNS} and {@code LINES}, else the last one known. It may
     * start a process, so never call it from a log call.
     */
    public Optional<Size> recentSize() {
        Reading reading = last;
        if (reading == null || System.nanoTime() - reading.nanoTime() > FRESH_NANOS) {
            // One run of stty can fail in passing, as when Ctrl-C reaches its process too.
            Optional<Size> known = reading == null ? Optional.empty() : reading.size();
            reading = new Reading(
                    source.size(descriptor).or(this::sizeFromVariables).or(() -> known), System.nanoTime());
            last = reading;
        }
        return reading.size();
    }

    private Optional<Size> sizeFromVariables() {
        return Size.parse(host.variables().getOrDefault("LINES", "24") + " " + host.variable("COLUMNS"));
    }
}
