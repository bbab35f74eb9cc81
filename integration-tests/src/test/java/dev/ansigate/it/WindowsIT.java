package dev.ansigate.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.it.support.NeedsTools;
import dev.ansigate.it.support.Tmux;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Runs the packaged jars on a Windows JVM in Wine's console, which is like the classic console of Windows 10: no variable
 * names it, and escape sequences are off. It shows streams, modes, sizes and keys, but does not render sequences as Windows
 * does, so no test here looks at a picture. {@code .ci/windows} starts it.
 */
@EnabledIfSystemProperty(named = "windows.jdk17", matches = ".+")
@NeedsTools({"tmux", "wine"})
class WindowsIT {
    private static final Path SAMPLE =
            Path.of("../sample-cli/target/sample-cli.jar").toAbsolutePath().normalize();

    private Tmux terminal;

    @BeforeEach
    void openTheConsole(@TempDir Path folder) throws IOException {
        terminal = new Tmux(folder);
        // The sample's jar brings the command-line starter and JLine to the class path.
        String tool =
                " -cp %s -Dloader.path=%s -Dloader.main=%s org.springframework.boot.loader.launch.PropertiesLauncher"
                        .formatted(
                                SAMPLE,
                                Path.of("target/test-classes").toAbsolutePath(),
                                WindowsConsoleApp.class.getName());
        String plainStarter = " -cp '" + System.getProperty("java.class.path").replace(':', ';') + "' "
                + WindowsConsoleApp.class.getName();
        script("tool", java(17) + tool + " \"$@\"");
        script("tool24", java(24) + tool + " \"$@\"");
        script("app", java(17) + plainStarter + " \"$@\"");
        script("sample", java(17) + " -jar " + SAMPLE + " \"$@\"");
        script("sample24", java(24) + " -jar " + SAMPLE + " \"$@\"");
        // Wine has no whole console if Linux's shell redirects stdin or both outputs, so Wine's own shell does that.
        script("silenced-tool", "cmd /c \"" + java(17) + tool + " $* >out.txt 2>err.log\"");
        script("piped-tool", "cmd /c \"echo data | " + java(17) + tool + " $*\"");
        Files.writeString(Files.createDirectory(folder.resolve("files")).resolve("a"), "abc");
        terminal.start(110, 40);
    }

    private void script(String name, String command) throws IOException {
        terminal.script(name, "unset TERM TERM_PROGRAM COLORTERM; stty susp undef </dev/tty; exec wine " + command);
    }

    private static String java(int version) {
        Path java = Path.of(System.getProperty("windows.jdk" + version), "bin/java.exe");
        return "Z:" + java.toString().replace("/", "\\\\")
                + " -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-PrintWarnings";
    }

    @AfterEach
    void closeTheConsole() {
        terminal.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ./tool streams 2>err.log               | animated for a person in 110 | plain
            ./tool streams >out.txt                | plain                        | animated for a person in 110
            ./app streams                          | plain for a person           | plain for a person
            WT_SESSION=1 ./app streams 2>err.log   | animated for a person        | plain
            WT_SESSION=1 ./app streams >out.txt    | plain                        | animated for a person
            WT_SESSION=1 ./tool24 streams >out.txt | plain                        | animated for a person
            """)
    void eachStreamIsJudgedByItself(String command, String stdout, String stderr) {
        start(command);

        assertThat(results()).isEqualTo("stdout " + stdout + ", stderr " + stderr);
        assertThat(terminal.screen()).doesNotContain("WARNING");
    }

    @ParameterizedTest
    @CsvSource({"'',sequences on", "NO_COLOR=1,sequences off"})
    void aToolTurnsSequencesOnUnlessColourIsOffAndDrawsWithTheCodePagesLines(String variable, String mode) {
        start(variable + " ./tool mode table");

        assertThat(results()).isEqualTo(mode + "\n┌───┐\n│ a │\n└───┘");
    }

    @Test
    void withStderrInAFileTheMenuIsOnStdoutAndTheFileIsPlain() {
        start("./sample files 2>err.log");
        terminal.await("> SHA-256");
        terminal.press("Enter").await("ended with 0");

        assertThat(terminal.read("err.log")).contains("100%").doesNotContain("\033", "Algorithm");
    }

    @Test
    void onJdk24TheSamplesManifestAllowsTheMenuWithoutAWarning() {
        start("./sample24 files >out.txt");

        assertThat(terminal.await("> SHA-256")).doesNotContain("WARNING");
        terminal.press("Enter").await("ended with 0");
        assertThat(terminal.read("out.txt")).contains("ba7816bf").doesNotContain("\033");
    }

    @Test
    void behindAPipeQuestionsGetAMenuAndAHiddenPassword() {
        start("./piped-tool password menu stdin");
        terminal.await("(hidden)");
        terminal.type("secret").press("Enter").await("> test");
        terminal.press("Down", "Enter");

        assertThat(results()).isEqualTo("secret\nprod\ndata");
        assertThat(terminal.screen()).doesNotContain("secret");
    }

    @ParameterizedTest
    @CsvSource({"NO_COLOR=1 ./tool name password >out.txt", "./silenced-tool name password"})
    void inPlainLinesAnAnswerShowsOnceAndAPasswordNever(String command) {
        start(command);
        terminal.await("Name:");
        terminal.type("Jörg").press("Enter").await("Password:");
        terminal.type("süßx").press("BSpace", "Enter");

        assertThat(results()).isEqualTo("Jörg\nsüß");
        assertThat(terminal.screen()).containsOnlyOnce("Jörg").doesNotContain("süß", "will show");
    }

    private void start(String command) {
        terminal.enter(command + "; code=$?; echo; echo ended with $code");
    }

    private String results() {
        terminal.await("\nended with 0");
        return terminal.read("results");
    }
}
