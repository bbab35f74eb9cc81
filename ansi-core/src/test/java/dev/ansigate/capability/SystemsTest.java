package dev.ansigate.capability;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.internal.settings.Settings;
import dev.ansigate.internal.terminal.ConsoleAccess;
import dev.ansigate.internal.terminal.Descriptor;
import dev.ansigate.internal.terminal.Host;
import dev.ansigate.internal.terminal.OutputDevice;
import dev.ansigate.internal.terminal.StandardInput;
import dev.ansigate.internal.terminal.Terminals;
import dev.ansigate.internal.terminal.WindowsConsole;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simulates the terminals of other systems by what a JVM can learn there. */
class SystemsTest {
    /**
     * @param console what the JDK finds: {@code terminal}, {@code none}, or {@code pipe} for a console that is no terminal
     * @param tty what {@code sh} calls the terminal, and the descriptors that are on it; null without a shell
     * @param properties the system properties. Three more keys describe the JVM: {@code idea}, {@code tool} for the
     *     command-line starter, and {@code option} for the property that a JVM option has set
     */
    private record FakeHost(
            Map<String, String> variables,
            Map<String, String> properties,
            int javaVersion,
            String console,
            String tty,
            ConsoleAccess jline)
            implements Host {
        @Override
        public boolean isSetByJvmOption(String property) {
            return property.equals(properties.get("option"));
        }

        @Override
        public boolean hasCommandLineStarter() {
            return properties.containsKey("tool");
        }

        @Override
        public ConsoleAccess openWindowsConsole() {
            return jline;
        }

        @Override
        public String systemProperty(String name) {
            return properties.get(name);
        }

        @Override
        public long pid() {
            return 4711;
        }

        @Override
        public boolean hasConsole() {
            return !console.equals("none");
        }

        @Override
        public boolean consoleIsTerminal() {
            assertThat(javaVersion).as("the JDK has Console.isTerminal").isGreaterThanOrEqualTo(22);
            return console.equals("terminal");
        }

        @Override
        public boolean isIdeConsole() {
            return properties.containsKey("idea");
        }

        @Override
        public String device(Descriptor descriptor) {
            return null;
        }

        @Override
        public String shell(Descriptor inherited, String command) {
            if (tty == null) {
                return null;
            }
            boolean onTerminal = tty.contains(inherited.name().substring(3).toLowerCase(Locale.ROOT));
            if (command.contains("then tty")) {
                return onTerminal ? tty.split(" ", 2)[0] : "none";
            }
            return command.equals(":") ? "" : !onTerminal ? null : command.startsWith("stty size") ? "50 200" : "";
        }
    }

    /** A console of 120 x 30 whose sequences are off, with all streams on it. */
    private static final class FakeConsole implements WindowsConsole {
        private final boolean acceptsSequences;
        private boolean takesSequences;

        FakeConsole(boolean acceptsSequences) {
            this.acceptsSequences = acceptsSequences;
        }

        @Override
        public boolean isBehind(Descriptor stream) {
            return true;
        }

        @Override
        public boolean takesSequences(Descriptor output) {
            return takesSequences;
        }

        @Override
        public void turnSequencesOn(Descriptor output) {
            takesSequences = acceptsSequences;
        }

        @Override
        public Optional<OutputDevice.Size> size(Descriptor output) {
            return Optional.of(new OutputDevice.Size(120, 30));
        }

        @Override
        public int codePage() {
            return 850;
        }

        @Override
        public int readKey() {
            return -1;
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
    Windows Terminal           | Windows 10          | 17 | WT_SESSION=1                         | terminal |                         | TRUE_COLOR  | 0   | true  | true  | JDK_CONSOLE
    the same with COLUMNS      | Windows 11          | 25 | WT_SESSION=1 COLUMNS=150             | terminal |                         | TRUE_COLOR  | 150 | true  | true  | JDK_CONSOLE
    the same, app > out.txt    | Windows 11          | 17 | WT_SESSION=1                         | none     |                         | plain       | 0   | false | false | UNKNOWN
    classic host on 10         | Windows 10          | 17 | ConEmuANSI=OFF                       | terminal |                         | plain       | 0   | true  | false | JDK_CONSOLE
    classic host on 2022       | Windows Server 2022 | 21 |                                      | terminal |                         | plain       | 0   | true  | false | JDK_CONSOLE
    classic host on 11         | Windows 11          | 21 |                                      | terminal |                         | BASIC_16    | 0   | true  | false | JDK_CONSOLE
    Server 2025                | Windows Server 2025 | 21 |                                      | terminal |                         | BASIC_16    | 0   | true  | false | JDK_CONSOLE
    ConEmu                     | Windows 10          | 17 | ConEmuANSI=ON                        | terminal |                         | BASIC_16    | 0   | true  | true  | JDK_CONSOLE
    ANSICON                    | Windows 10          | 17 | ANSICON=1                            | terminal |                         | BASIC_16    | 0   | true  | true  | JDK_CONSOLE
    OpenSSH                    | Windows 10          | 17 | TERM=xterm                           | terminal |                         | BASIC_16    | 0   | true  | true  | JDK_CONSOLE
    VS Code on 10              | Windows 10          | 17 | TERM_PROGRAM=vscode                  | terminal |                         | TRUE_COLOR  | 0   | true  | true  | JDK_CONSOLE
    JetBrains' terminal on 10  | Windows 10          | 17 | TERMINAL_EMULATOR=JetBrains-JediTerm | terminal |                         | TRUE_COLOR  | 0   | true  | true  | JDK_CONSOLE
    JetBrains' Run console     | Windows 11          | 17 | -Didea=1                             | none     |                         | BASIC_16    | 0   | true  | false | UNKNOWN
    Git Bash                   | Windows 10          | 17 | TERM=xterm TERM_PROGRAM=mintty       | none     | /dev/pty0 in out err    | TRUE_COLOR  | 200 | true  | true  | TERMINAL
    Git Bash, app > out.txt    | Windows 10          | 17 | TERM=xterm TERM_PROGRAM=mintty       | none     | /dev/pty0 in err        | plain       | 0   | false | false | TERMINAL
    Git Bash, a piped password | Windows 10          | 17 | TERM=xterm TERM_PROGRAM=mintty       | none     | /dev/pty0 out err       | TRUE_COLOR  | 200 | true  | true  | PIPE
    Git Bash without sh        | Windows 10          | 17 | TERM=xterm TERM_PROGRAM=mintty       | none     |                         | plain       | 0   | false | false | UNKNOWN
    Git Bash with ConPTY       | Windows 11          | 17 | TERM=xterm TERM_PROGRAM=mintty       | terminal | /dev/cons0 in out err   | TRUE_COLOR  | 0   | true  | true  | JDK_CONSOLE
    the same, app > out.txt    | Windows 11          | 17 | TERM=xterm TERM_PROGRAM=mintty       | none     | /dev/cons0 in err       | plain       | 0   | false | false | UNKNOWN
    JDK 23 in a pipe           | Windows 11          | 23 | WT_SESSION=1                         | pipe     |                         | plain       | 0   | false | false | UNKNOWN
    the same without a shell   | Linux               | 23 | TERM=xterm                           | pipe     |                         | plain       | 0   | false | false | PIPE
    Terminal.app               | Mac OS X            | 21 | TERM=xterm-256color TERM_PROGRAM=Apple_Terminal | terminal | /dev/ttys0 in out err | INDEXED_256 | 200 | true | true | TERMINAL
    iTerm2                     | Mac OS X            | 25 | TERM=xterm-256color TERM_PROGRAM=iTerm.app | terminal | /dev/ttys0 in out err | TRUE_COLOR | 200 | true | true | TERMINAL
    iTerm2, app < in.txt       | Mac OS X            | 23 | TERM=xterm-256color TERM_PROGRAM=iTerm.app | pipe | /dev/ttys0 out err     | TRUE_COLOR  | 200 | true  | true  | PIPE
    VS Code on macOS           | Mac OS X            | 17 | TERM_PROGRAM=vscode                  | terminal | /dev/ttys0 in out err   | TRUE_COLOR  | 200 | true  | true  | TERMINAL
    JetBrains' Run on macOS    | Mac OS X            | 17 | -Didea=1                             | none     | /dev/ttys0              | BASIC_16    | 0   | true  | false | UNKNOWN
    """)
    void colorWidthReaderRedrawingAndPasswords(
            String name,
            String os,
            int jdk,
            String settings,
            String console,
            String tty,
            String depth,
            int width,
            boolean watched,
            boolean redraws,
            StandardInput.Kind input) {
        Terminals terminals = terminals(os, jdk, settings, console, tty);
        Capabilities stdout = detect(StandardStream.STDOUT, terminals);

        assertThat(stdout.shouldEmitAnsi() ? stdout.effectiveColorModel().name() : "plain")
                .isEqualTo(depth);
        assertThat(stdout.width().orElse(0)).as("width").isEqualTo(width);
        assertThat(stdout.isWatched()).as("watched").isEqualTo(watched);
        assertThat(stdout.isInteractive()).as("redraws").isEqualTo(redraws);
        assertThat(terminals.input().kind()).isEqualTo(input);
    }

    @Test
    void anUnknownSizeIsStillReportedAs80By24AndTheWidthCanBeSet() {
        Terminals windows = terminals("Windows 11", 17, "WT_SESSION=1", "terminal", null);

        assertThat(detect(StandardStream.STDOUT, windows).size()).hasValue(TerminalSize.CUSTOMARY);
        assertThat(Capabilities.detect(StandardStream.STDOUT, Overrides.none().width(140), windows)
                        .width())
                .hasValue(140);
    }

    @ParameterizedTest
    @CsvSource({"Windows 11,,132", "Mac OS X,/dev/ttys0 in out err,200"})
    void theSizeThatJLineReportsCountsOnlyOnWindows(String os, String tty, int width) {
        Terminals terminals = terminals(os, 17, "WT_SESSION=1", "terminal", tty);
        Capabilities stdout = detect(StandardStream.STDOUT, terminals);

        terminals.reportConsoleSize(132, 43);

        assertThat(stdout.width()).hasValue(width);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
    a tool                  | -Dtool=1              | standard | true  | true  | true  | 120
    a compact console       |                       | auto     | true  | true  | true  | 120
    any other application   |                       | standard | true  | false | false | 0
    colour is off           | -Dtool=1 NO_COLOR=1   | standard | true  | false | false | 120
    a console that refuses  | -Dtool=1 WT_SESSION=1 | standard | false | false | false | 120
    the same under ConEmu   | ConEmuANSI=ON         | compact  | false | false | true  | 120
    """)
    void aClassicConsoleIsAskedThroughJLineOnlyIfTheApplicationHasAUseForIt(
            String name,
            String settings,
            String layout,
            boolean accepts,
            boolean turnedOn,
            boolean redraws,
            int width) {
        FakeConsole console = new FakeConsole(accepts);
        Terminals terminals = terminals("Windows 10", 17, settings, "terminal", null, ConsoleAccess.to(console));
        terminals.examineOutputs();

        Capabilities stdout = Capabilities.detect(
                StandardStream.STDOUT,
                Overrides.none().completedFrom(Settings.of("app.ansi.logging.layout", layout)),
                terminals);

        assertThat(console.takesSequences).as("turned on").isEqualTo(turnedOn);
        assertThat(stdout.isInteractive()).as("redraws").isEqualTo(redraws);
        assertThat(stdout.width().orElse(0)).isEqualTo(width);
        assertThat(stdout.isWatched()).isTrue();
    }

    @Test
    void switchedOffAToolLeavesTheConsoleAlone() {
        FakeConsole console = new FakeConsole(true);
        Terminals terminals = terminals("Windows 10", 17, "-Dtool=1", "terminal", null, ConsoleAccess.to(console));

        Capabilities.detect(StandardStream.STDOUT, Overrides.none().enabled(false), terminals);

        assertThat(console.takesSequences).isFalse();
        assertThat(terminals.consoleObstacle()).isEqualTo(Terminals.ConsoleObstacle.NOT_ASKED_FOR);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
    no redirection     | 17 | terminal | -Dsun.stderr.encoding=cp850                              | true
    app 2>err.log      | 17 | terminal |                                                          | false
    app >out.txt       | 17 | none     | -Dsun.stderr.encoding=cp850                              | true
    no redirection     | 21 | terminal | -Dstderr.encoding=cp1252                                 | true
    app 2>err.log      | 21 | terminal | -Dstderr.encoding=Cp1252                                 | false
    app >out.txt       | 21 | none     | -Dstderr.encoding=ms932                                  | true
    all is UTF-8       | 21 | terminal | -Dstderr.encoding=UTF-8 -Dnative.encoding=UTF-8          | true
    an IDE's pipe      | 21 | none     | -Dstderr.encoding=UTF-8                                  | false
    a script's option  | 21 | none     | -Dstderr.encoding=cp866 -Doption=stderr.encoding         | false
    its older spelling | 21 | none     | -Dstderr.encoding=cp866 -Doption=sun.stderr.encoding     | false
    a service          | 17 | none     | -Dsun.stderr.encoding=cp0                                | false
    """)
    void withoutJLineTheEncodingShowsWhetherStderrIsOnTheConsole(
            String name, int jdk, String console, String properties, boolean colored) {
        String settings = "WT_SESSION=1 -Dnative.encoding=Cp1252" + (properties == null ? "" : " " + properties);

        assertThat(detect(StandardStream.STDERR, terminals("Windows 11", jdk, settings, console, null))
                        .shouldEmitAnsi())
                .isEqualTo(colored);
    }

    @ParameterizedTest
    @CsvSource({
        "Windows 11,TERM_PROGRAM=mintty,none,/dev/pty0 in out,false",
        "Mac OS X,TERM=xterm,terminal,/dev/ttys0 in out,false",
        "Mac OS X,TERM=xterm,none,/dev/ttys0 in err,true"
    })
    void aShellTellsWhetherStderrIsATerminal(String os, String settings, String console, String tty, boolean colored) {
        assertThat(detect(StandardStream.STDERR, terminals(os, 17, settings, console, tty))
                        .shouldEmitAnsi())
                .isEqualTo(colored);
    }

    @ParameterizedTest
    @CsvSource({
        "17,terminal,-Dsun.stdout.encoding=cp850,IBM850,IBM850",
        "18,none,-Dsun.stderr.encoding=cp850,windows-1252,IBM850",
        "21,terminal,-Dstdout.encoding=ms932,windows-31j,windows-31j",
        "21,none,-Dstdout.encoding=cp1252 -Dstderr.encoding=cp437,windows-1252,IBM437",
        "25,terminal,-Dstdout.encoding=UTF-8 -Dstdin.encoding=cp850,UTF-8,IBM850",
        "21,none,-Dstdout.encoding=cp1252 TERM_PROGRAM=mintty,windows-1252,UTF-8"
    })
    void eachStreamHasItsOwnCodePage(int jdk, String console, String settings, Charset stdout, Charset keyboard) {
        Terminals windows = terminals("Windows 11", jdk, "-Dnative.encoding=cp1252 " + settings, console, null);

        assertThat(detect(StandardStream.STDOUT, windows).charset()).isEqualTo(stdout);
        assertThat(windows.input().keyboardCharset()).isEqualTo(keyboard);
    }

    private static Capabilities detect(StandardStream stream, Terminals terminals) {
        return Capabilities.detect(stream, Overrides.none(), terminals);
    }

    private static Terminals terminals(String os, int jdk, String settings, String console, String tty) {
        return terminals(
                os, jdk, settings, console, tty, ConsoleAccess.without(Terminals.ConsoleObstacle.LIBRARY_IS_MISSING));
    }

    private static Terminals terminals(
            String os, int jdk, String settings, String console, String tty, ConsoleAccess jline) {
        Map<String, String> variables = new HashMap<>();
        Map<String, String> properties = new HashMap<>(Map.of("os.name", os));
        for (String setting : settings == null ? new String[0] : settings.split(" ", -1)) {
            String[] pair = setting.replace("-D", "").split("=", 2);
            (setting.startsWith("-D") ? properties : variables).put(pair[0], pair[1]);
        }
        return new Terminals(new FakeHost(variables, properties, jdk, console, tty, jline));
    }
}
