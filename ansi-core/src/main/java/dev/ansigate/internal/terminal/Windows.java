package dev.ansigate.internal.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Windows, where without native code the JDK tells only whether stdin and stdout together are on a console. So stderr
 * follows stdout, the size is unknown until JLine reports it, and variables have to say what the terminal can do.
 *
 * <p>mintty, the terminal of Git Bash, is the exception unless it runs in its ConPTY mode. A JVM sees only pipes there,
 * but the {@code sh} and {@code stty} that come with it recognise them, so it is asked like a Unix.
 */
final class Windows implements OperatingSystem {
    private static final List<String> VARIABLES_OF_TERMINALS =
            List.of("WT_SESSION", "TERM_PROGRAM", "TERMINAL_EMULATOR", "ALACRITTY_WINDOW_ID", "ANSICON", "TERM");

    /** Windows 11 and Server 2025 open programs in Windows Terminal by default, and then set no variable. */
    private static final Pattern WITH_WINDOWS_TERMINAL =
            Pattern.compile("Windows (1[1-9]|Server 20(2[5-9]|[3-9][0-9]))");

    private final Host host;
    private final Unix gitBash;
    private volatile Optional<OutputDevice.Size> consoleSize = Optional.empty();

    Windows(Host host) {
        this.host = host;
        this.gitBash = new Unix(host);
    }

    private boolean asksGitBash() {
        return !host.hasTerminalConsole() && host.variable("TERM_PROGRAM").equals("mintty");
    }

    @Override
    public String deviceName(Descriptor output) {
        return asksGitBash() ? output.name() : "CON";
    }

    @Override
    public OutputDevice.Kind kindOf(Descriptor output) {
        if (!host.hasTerminalConsole()) {
            return asksGitBash() && gitBash.passesTerminalTest(output)
                    ? OutputDevice.Kind.TERMINAL
                    : OutputDevice.Kind.OTHER;
        }
        if (host.variable("ConEmuANSI").equalsIgnoreCase("on")
                || VARIABLES_OF_TERMINALS.stream()
                        .anyMatch(name -> !host.variable(name).isEmpty())) {
            return OutputDevice.Kind.TERMINAL;
        }
        return WITH_WINDOWS_TERMINAL
                        .matcher(String.valueOf(host.systemProperty("os.name")))
                        .matches()
                ? OutputDevice.Kind.TERMINAL_FOR_COLOR_ONLY
                : OutputDevice.Kind.TERMINAL_WITHOUT_SEQUENCES;
    }

    /** {@code mode con} would tell a console's size, but it can disturb what is being typed. */
    @Override
    public Optional<OutputDevice.Size> size(Descriptor output) {
        return asksGitBash() ? gitBash.size(output) : consoleSize;
    }

    void setConsoleSize(OutputDevice.Size size) {
        consoleSize = Optional.of(size);
    }

    @Override
    public boolean canReportSize() {
        return false;
    }

    /** {@code stty} has a lasting effect only on mintty's own devices, and not on a console, which it calls {@code /dev/cons0}. */
    @Override
    public StandardInput.Kind input() {
        if (host.hasTerminalConsole()) {
            return StandardInput.Kind.JDK_CONSOLE;
        }
        String device =
                asksGitBash() ? host.shell(Descriptor.STDIN, "if test -t 0; then tty; else echo none; fi") : null;
        if ("none".equals(device)) {
            return StandardInput.Kind.PIPE;
        }
        return device != null && device.startsWith("/dev/pty")
                ? StandardInput.Kind.TERMINAL
                : StandardInput.Kind.UNKNOWN;
    }

    /** Before JDK 25 a console's code page shows only in the properties of the output streams that are on it. */
    @Override
    public Charset keyboardCharset() {
        if (asksGitBash()) {
            return UTF_8;
        }
        String output = (host.javaVersion() >= 19 ? "" : "sun.") + (host.hasTerminalConsole() ? "stdout" : "stderr");
        return host.charsetIn("stdin.encoding", output + ".encoding", "native.encoding")
                .orElse(UTF_8);
    }
}
