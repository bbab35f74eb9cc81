package dev.ansigate.internal.terminal;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Recognizes a container's log on Linux. {@code docker run -dt} gives process 1 a terminal with a size, and passes all
 * that is written to it on to a log collector. {@code docker exec -t} opens another terminal.
 */
final class ContainerLog {
    private static final Set<String> SHELLS = Set.of("sh", "ash", "bash", "dash", "fish", "ksh", "mksh", "zsh");
    private static final int MOST_ANCESTORS = 32;

    private ContainerLog() {}

    /**
     * Whether the terminal is that of process 1, and nobody has typed the command at a shell on it.
     *
     * @param process the id of the process that writes to the terminal, or {@code self}
     */
    static boolean isBehind(@Nullable String terminal, String process, Host host) {
        return isTerminalOfProcess1(terminal, process, host) && !hasInteractiveShellAsAncestor(process, host);
    }

    private static boolean isTerminalOfProcess1(@Nullable String terminal, String process, Host host) {
        String device = host.procLink("1/fd/1");
        if (device != null) {
            return device.equals(terminal);
        }
        // Only its owner may see a process's descriptors, and an entry point may have switched to another user.
        ProcessStat first = ProcessStat.of(host, "1");
        if (first == null || first.terminal().equals("0")) {
            return false;
        }
        ProcessStat own = ProcessStat.of(host, process);
        return own != null && own.terminal().equals(first.terminal());
    }

    private static boolean hasInteractiveShellAsAncestor(String process, Host host) {
        ProcessStat child = ProcessStat.of(host, process);
        for (int i = 0; i < MOST_ANCESTORS && child != null; i++) {
            String commandLine = host.procFile(child.parent() + "/cmdline");
            if (commandLine != null && isInteractiveShell(List.of(commandLine.split("\0")))) {
                return true;
            }
            child = ProcessStat.of(host, child.parent());
        }
        return false;
    }

    /** A shell that has been given neither a script nor a command reads from the keyboard. A login shell's name starts with a dash. */
    private static boolean isInteractiveShell(List<String> command) {
        return !command.isEmpty()
                && SHELLS.contains(command.get(0).replaceFirst("^-|^.*/", ""))
                && command.stream().skip(1).allMatch(argument -> argument.startsWith("-"));
    }
}
