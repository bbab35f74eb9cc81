package dev.ansigate.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.AnsiConsole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.LoggerFactory;

/** With no Spring on the class path, {@code app.ansi.*} comes from system properties, else from variables. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class WithoutSpringTest {

    private static final String UNSET = "ERROR a\\e[2Jb\nprinted\nwidth 0\n";

    @TempDir
    static Path folder;

    @BeforeAll
    static void writeConfiguration() throws IOException {
        Files.writeString(folder.resolve("logback.xml"), """
                <configuration>
                  <appender name="out" class="ch.qos.logback.core.ConsoleAppender"><encoder><pattern>%ansi(%level) %m%n</pattern></encoder></appender>
                  <root level="INFO"><appender-ref ref="out"/></root>
                </configuration>""");
    }

    @Test
    void withNothingSetAPipeIsPlain() {
        assertThat(stdout("", "")).isEqualTo(UNSET);
        assertThat(folder.resolve("stderr")).isEmptyFile();
    }

    @ParameterizedTest
    @CsvSource({
        "'',-Dapp.ansi.force-color=true -Dapp.ansi.width=60 -Dapp.ansi.theme.error=blue -Dapp.ansi.logging.escapes=strip",
        "APP_ANSI_FORCE_COLOR=true APP_ANSI_WIDTH=60 APP_ANSI_THEME_ERROR=blue APP_ANSI_LOGGING_ESCAPES=strip,''",
        "APP_ANSI_FORCE_COLOR=true APP_ANSI_WIDTH=99 APP_ANSI_THEME_ERROR=green APP_ANSI_LOGGING_ESCAPES=strip,"
                + "-Dapp.ansi.width=60 -Dapp.ansi.theme.error=blue"
    })
    void logsAndTheConsoleObeyAndAPropertyBeatsAVariable(String variables, String properties) {
        assertThat(stdout(variables, properties))
                .isEqualTo("\033[34mERROR\033[0m ab\n\033[34mprinted\033[0m\nwidth 60\n");
        assertThat(folder.resolve("stderr")).isEmptyFile();
    }

    @ParameterizedTest
    @CsvSource({"'',-Dapp.ansi.logging.layout=compact", "APP_ANSI_LOGGING_LAYOUT=compact,''"})
    void theLayoutCanBeChosen(String variables, String properties) {
        assertThat(stdout(variables, properties)).containsPattern("\\A\\d\\d:\\d\\d:\\d\\d.* ERROR .*a\\\\e\\[2Jb\n");
    }

    @Test
    void eachWrongValueIsReportedInOneLineAndIgnored() throws IOException {
        String wrong = "-Dapp.ansi.force-color=maybe -Dapp.ansi.width=wide -Dapp.ansi.theme.error=blurple"
                + " -Dapp.ansi.logging.layout=tiny";

        assertThat(stdout("", wrong)).isEqualTo(UNSET);
        assertThat(Files.readAllLines(folder.resolve("stderr")))
                .satisfiesExactlyInAnyOrder(
                        line -> assertThat(line).contains("app.ansi.force-color"),
                        line -> assertThat(line).contains("app.ansi.width"),
                        line -> assertThat(line).contains("app.ansi.theme.error"),
                        line -> assertThat(line).contains("app.ansi.logging.layout"));
    }

    @Test
    void theCoreAlonePrintsStyledText() {
        String classPath =
                Shell.classPath(entry -> entry.matches(".*/(test-classes/?|ansi-core[^/]*(/target/classes/?|\\.jar))"));

        assertThat(Shell.piped("FORCE_COLOR=1 " + Shell.java(System.getProperty("java.home")) + " -cp '" + classPath
                                + "' '" + CoreApp.class.getName() + "'")
                        .output())
                .isEqualTo("\033[1;31mprinted\033[0m\n");
    }

    static final class CoreApp {
        public static void main(String[] args) {
            AnsiConsole.system().markup("[bold red]printed[/]");
        }
    }

    private static String stdout(String variables, String properties) {
        String classPath = Shell.classPath(
                entry -> entry.matches(
                        ".*/(test-classes/?|(ansi-core|ansi-log-format|ansi-logback|logback-c|slf4j-api)[^/]*(/target/classes/?|\\.jar))"));
        return Shell.piped("cd '" + folder + "' && " + variables + " " + Shell.java(System.getProperty("java.home"))
                        + " " + properties + " -cp '.:" + classPath + "' '" + App.class.getName() + "' 2>stderr")
                .output();
    }

    static final class App {
        public static void main(String[] args) {
            LoggerFactory.getLogger("app").error("a\033[2Jb");
            AnsiConsole console = AnsiConsole.system();
            console.markup("[error]printed[/]");
            console.println("width " + console.ansi().capabilities().width().orElse(0));
        }
    }
}
