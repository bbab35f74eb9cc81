package dev.ansigate.internal.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** macOS, the BSDs and any other Unix without {@code /proc}, where only the shell can tell: {@code test -t} and {@code stty}. */
class Unix implements OperatingSystem {
    private record Reading(ProcessGroups groups, long nanoTime) {}

    private static final long FRESH_NANOS = 2_000_000_000;

    final Host host;
    private volatile @Nullable Reading last;

    Unix(Host host) {
        this.host = host;
    }

    @Override
    public String deviceName(Descriptor output) {
        return output.name();
    }

    @Override
    public OutputDevice.Kind kindOf(Descriptor output) {
        if (!isTerminal(output)) {
            return OutputDevice.Kind.OTHER;
        }
        return isContainerLog(output) ? OutputDevice.Kind.TERMINAL_OF_PROCESS_1 : OutputDevice.Kind.TERMINAL;
    }

    boolean isContainerLog(Descriptor output) {
        return host.pid() == 1;
    }

    boolean isTerminal(Descriptor descriptor) {
        return (descriptor != Descriptor.STDERR && host.hasTerminalConsole()) || passesTerminalTest(descriptor);
    }

    final boolean passesTerminalTest(Descriptor descriptor) {
        return host.shell(descriptor, "test -t " + descriptor.number) != null;
    }

    @Override
    public Optional<OutputDevice.Size> size(Descriptor output) {
        return OutputDevice.Size.parse(
                host.shell(output, output == Descriptor.STDOUT ? "stty size <&1 >&2" : "stty size <&2"));
    }

    @Override
    public boolean canReportSize() {
        return true;
    }

    /** The shell is asked first: a terminal with an unusual name in {@code /proc} must not echo a password. */
    @Override
    public StandardInput.Kind input() {
        if (host.shell(Descriptor.STDIN, ":") != null) {
            return passesTerminalTest(Descriptor.STDIN) ? StandardInput.Kind.TERMINAL : StandardInput.Kind.PIPE;
        }
        if (host.hasTerminalConsole()) {
            return StandardInput.Kind.JDK_CONSOLE;
        }
        return isTerminal(Descriptor.STDIN) ? StandardInput.Kind.TERMINAL : StandardInput.Kind.PIPE;
    }

    /** A missing locale gives ASCII, and UTF-8 is then the better guess. */
    @Override
    public Charset keyboardCharset() {
        Charset charset = host.charsetIn("stdin.encoding", "native.encoding").orElse(UTF_8);
        return charset.equals(StandardCharsets.US_ASCII) ? UTF_8 : charset;
    }

    @Override
    public ProcessGroups processGroups() {
        String reply = host.shell(Descriptor.STDERR, "ps -o pgid= -o tpgid= -p " + host.pid() + " 2>/dev/null");
        String[] ids = String.valueOf(reply).strip().split("\\s+", -1);
        ProcessGroups groups = ids.length == 2 ? ProcessGroups.parse(ids[0], ids[1]) : ProcessGroups.UNKNOWN;
        last = new Reading(groups, System.nanoTime());
        return groups;
    }

    @Override
    public ProcessGroups recentProcessGroups() {
        Reading reading = last;
        return reading == null || System.nanoTime() - reading.nanoTime() > FRESH_NANOS
                ? processGroups()
                : reading.groups();
    }

    @Override
    public String testThatWrapperRuns(long parent, long group) {
        return "ps -o pgid= -o stat= -p " + parent + " | grep -q '^ *" + group + "  *[^T ]'";
    }
}
