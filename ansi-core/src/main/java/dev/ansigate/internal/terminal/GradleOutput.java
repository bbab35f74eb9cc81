package dev.ansigate.internal.terminal;

import dev.ansigate.internal.terminal.OutputDevice.Kind;
import dev.ansigate.internal.terminal.OutputDevice.Size;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Where Gradle sends the output of an application that it has started.
 *
 * <p>The application is a child of Gradle's daemon, and writes to pipes. The daemon passes the text to the client, which
 * is the {@code gradle} command that the user has typed. From inside, {@code gradle bootRun} and
 * {@code gradle bootRun > app.log} therefore look the same. Only Linux shows where another process writes.
 */
final class GradleOutput implements OutputSource {
    private static final List<String> VARIABLES_OF_TERMINALS =
            List.of("TERM_PROGRAM", "TERMINAL_EMULATOR", "WT_SESSION", "ALACRITTY_WINDOW_ID", "ConEmuANSI", "TERM");

    private final Host host;
    private final boolean isLinux;
    private final List<GradleClient> clients;

    private GradleOutput(Host host, OperatingSystem system) {
        this.host = host;
        this.isLinux = system instanceof Linux;
        this.clients = isLinux ? GradleClient.runningThisProject(host) : List.of();
    }

    /** It returns the interface, so that the JVM's verifier does not load this class for a caller that never gets here. */
    static OutputSource of(Host host, OperatingSystem system) {
        return new GradleOutput(host, system);
    }

    /** Nothing tells which of several clients has started this application, so all of them have to be at a terminal. */
    @Override
    public Kind kindOf(Descriptor output) {
        if (!clients.isEmpty()) {
            return clients.stream().allMatch(client -> client.writesToAWindow(output))
                    ? Kind.GRADLE_TO_TERMINAL
                    : Kind.GRADLE_TO_PROGRAM;
        }
        return !isLinux && hasVariableOfATerminal() ? Kind.GRADLE_PROBABLY_TO_TERMINAL : Kind.GRADLE_TO_UNKNOWN;
    }

    /** Gradle passes the client's environment on to the application. */
    private boolean hasVariableOfATerminal() {
        return VARIABLES_OF_TERMINALS.stream()
                .map(host::variable)
                .anyMatch(value -> !value.isEmpty() && !value.equals("dumb"));
    }

    /** Returns the size of the narrowest of the clients' terminals. */
    @Override
    public Optional<Size> size(Descriptor output) {
        return clients.stream()
                .flatMap(client -> client.terminalSize(output).stream())
                .min(Comparator.comparingInt(Size::columns));
    }

    @Override
    public boolean canReportSize() {
        return isLinux;
    }
}
