package dev.ansigate.internal.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Windows. Where JLine's native library may be used, the {@link WindowsConsole} answers every question. Otherwise the JDK
 * shows which output streams are on a console, but not its size, and variables have to say what the terminal can do.
 *
 * <p>mintty, the terminal of Git Bash, is the exception unless it runs in its ConPTY mode. A JVM sees only pipes there,
 * but the {@code sh} and {@code stty} that come with it recognise them, so it is asked like a Unix.
 */
final class Windows implements OperatingSystem {
    private static final List<String> VARIABLES_OF_TERMINALS =
            List.of("WT_SESSION", "TERM_PROGRAM", "TERMINAL_EMULATOR", "ALACRITTY_WINDOW_ID", "TERM");

    /** Windows 11 and Server 2025 open programs in Windows Terminal by default, and then set no variable. */
    private static final Pattern WITH_WINDOWS_TERMINAL =
            Pattern.compile("Windows (1[1-9]|Server 20(2[5-9]|[3-9][0-9]))");

    private static final int UTF_8_CODE_PAGE = 65001;

    private final Host host;
    private final Unix gitBash;
    private volatile Optional<OutputDevice.Size> reportedSize = Optional.empty();

    /** Null until the application has a use for the native library. */
    private volatile @Nullable ConsoleAccess access;

    Windows(Host host) {
        this.host = host;
        this.gitBash = new Unix(host);
    }

    @Override
    public synchronized boolean openConsole(boolean forCompactLayout) {
        if (access != null || !(forCompactLayout || host.hasCommandLineStarter())) {
            return false;
        }
        access = host.openWindowsConsole();
        return console() != null;
    }

    @Override
    public Terminals.ConsoleObstacle consoleObstacle() {
        ConsoleAccess tried = access;
        return tried == null ? Terminals.ConsoleObstacle.NOT_ASKED_FOR : tried.obstacle();
    }

    @Nullable
    WindowsConsole console() {
        ConsoleAccess tried = access;
        return tried == null ? null : tried.console();
    }

    @Override
    public boolean turnSequencesOn(Descriptor output) {
        WindowsConsole console = console();
        if (console == null || console.takesSequences(output)) {
            return false;
        }
        console.turnSequencesOn(output);
        return console.takesSequences(output);
    }

    private boolean asksGitBash() {
        return !host.hasTerminalConsole() && host.variable("TERM_PROGRAM").equals("mintty");
    }

    @Override
    public String deviceName(Descriptor output) {
        return output.name();
    }

    @Override
    public OutputDevice.Kind kindOf(Descriptor output) {
        if (!isOnConsole(output)) {
            return asksGitBash() && gitBash.passesTerminalTest(output)
                    ? OutputDevice.Kind.TERMINAL
                    : OutputDevice.Kind.OTHER;
        }
        // ConEmu and ANSICON act on sequences themselves, whatever the console's mode is.
        if (host.variable("ConEmuANSI").equalsIgnoreCase("on")
                || !host.variable("ANSICON").isEmpty()) {
            return OutputDevice.Kind.TERMINAL;
        }
        WindowsConsole console = console();
        if (console != null) {
            return console.takesSequences(output)
                    ? OutputDevice.Kind.TERMINAL
                    : OutputDevice.Kind.TERMINAL_WITHOUT_SEQUENCES;
        }
        if (VARIABLES_OF_TERMINALS.stream()
                .anyMatch(name -> !host.variable(name).isEmpty())) {
            return OutputDevice.Kind.TERMINAL;
        }
        return WITH_WINDOWS_TERMINAL
                        .matcher(String.valueOf(host.systemProperty("os.name")))
                        .matches()
                ? OutputDevice.Kind.TERMINAL_FOR_COLOR_ONLY
                : OutputDevice.Kind.TERMINAL_WITHOUT_SEQUENCES;
    }

    /**
     * {@code System.console()} tells only whether stdin and stdout together are on a console. But the JDK also puts the
     * console's code page into the encoding property of each output stream that is on it. For any other stream that
     * property is missing or, from JDK 19, is the system's own encoding.
     */
    private boolean isOnConsole(Descriptor output) {
        WindowsConsole console = console();
        if (console != null) {
            return console.isBehind(output);
        }
        String property = encodingProperty(output);
        String encoding = host.systemProperty(property);
        boolean isSystemEncoding =
                host.javaVersion() >= 19 && String.valueOf(encoding).equals(host.systemProperty("native.encoding"));
        if (host.hasTerminalConsole()) {
            // Where the console and the system both use UTF-8, nothing shows a redirection, and stderr follows stdout.
            return output == Descriptor.STDOUT || (encoding != null && (!isSystemEncoding || encoding.equals("UTF-8")));
        }
        // IDEs, build tools and applications set these properties too, so only the JDK's own spelling of a code page
        // counts.
        return !isSystemEncoding
                && String.valueOf(encoding).matches("(cp|ms)[0-9]+")
                && host.charsetIn(property).isPresent()
                && !host.isSetByJvmOption(property)
                && !host.isSetByJvmOption("sun." + property);
    }

    private String encodingProperty(Descriptor output) {
        return (host.javaVersion() >= 19 ? "" : "sun.") + output.name().toLowerCase(Locale.ROOT) + ".encoding";
    }

    /** {@code mode con} would tell a console's size without native code, but it can disturb what is being typed. */
    @Override
    public Optional<OutputDevice.Size> size(Descriptor output) {
        WindowsConsole console = console();
        if (console != null && console.isBehind(output)) {
            return console.size(output);
        }
        return asksGitBash() ? gitBash.size(output) : reportedSize;
    }

    void setConsoleSize(OutputDevice.Size size) {
        reportedSize = Optional.of(size);
    }

    @Override
    public boolean canReportSize() {
        return false;
    }

    /** {@code stty} has a lasting effect only on mintty's own devices, and not on a console, which it calls {@code /dev/cons0}. */
    @Override
    public StandardInput.Kind input() {
        if (stdinIsOnConsole()) {
            return host.hasTerminalConsole() ? StandardInput.Kind.JDK_CONSOLE : StandardInput.Kind.WINDOWS_CONSOLE;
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

    private boolean stdinIsOnConsole() {
        WindowsConsole console = console();
        return console != null ? console.isBehind(Descriptor.STDIN) : host.hasTerminalConsole();
    }

    /** Before JDK 25 the JDK shows a console's code page only in the properties of the output streams that are on it. */
    @Override
    public Charset keyboardCharset() {
        WindowsConsole console = console();
        boolean stdinIsOnConsole = stdinIsOnConsole();
        if (asksGitBash() && !stdinIsOnConsole) {
            return UTF_8;
        }
        Optional<Charset> ofStdin = host.charsetIn("stdin.encoding");
        if (stdinIsOnConsole && ofStdin.isPresent()) {
            return ofStdin.get();
        }
        String output = encodingProperty(host.hasTerminalConsole() ? Descriptor.STDOUT : Descriptor.STDERR);
        return charsetOf(console == null ? 0 : console.codePage())
                .or(() -> host.charsetIn("stdin.encoding", output, "native.encoding"))
                .orElse(UTF_8);
    }

    /** Java's {@code cp932} and the like are IBM's charsets, so the names of Microsoft's are tried first. */
    private static Optional<Charset> charsetOf(int codePage) {
        return codePage == UTF_8_CODE_PAGE
                ? Optional.of(UTF_8)
                : Stream.of("ms" + codePage, "cp" + codePage)
                        .filter(Charset::isSupported)
                        .findFirst()
                        .map(Charset::forName);
    }
}
