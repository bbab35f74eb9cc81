package dev.ansigate.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.it.support.NeedsTools;
import dev.ansigate.it.support.Tmux;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.springframework.util.FileSystemUtils;

/** Runs the project in {@code src/it/gradle} with real Gradle, in a terminal. {@code .ci/gradle} starts it. */
@EnabledIfSystemProperty(named = "gradle", matches = ".+")
@NeedsTools("tmux")
class GradleIT {
    private static final Path PROJECT = Path.of("target/gradle/project").toAbsolutePath();
    private static final String STOCK_LINE = "] com.example.greeter.GreeterApp           : hello hello";

    private final Tmux terminal = new Tmux(PROJECT);

    /** The daemon has a home of its own, so that stopping it stops no other. */
    @BeforeAll
    static void compileTheProject() throws IOException {
        FileSystemUtils.deleteRecursively(PROJECT);
        FileSystemUtils.copyRecursively(Path.of("src/it/gradle"), PROJECT);
        Files.write(
                PROJECT.resolve("gradle.properties"),
                List.of(
                        "bootVersion=" + System.getProperty("boot.version"),
                        "ansigateVersion=" + System.getProperty("ansigate.version"),
                        "ansigateRepository=" + Path.of("target/repository").toAbsolutePath(),
                        "org.gradle.jvmargs=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"));
        new Tmux(PROJECT)
                .script(
                        "gradle",
                        "JAVA_HOME='%s' GRADLE_USER_HOME='%s' exec '%s' \"$@\""
                                .formatted(
                                        System.getProperty("java.home"),
                                        PROJECT.resolveSibling("home"),
                                        System.getProperty("gradle")));

        Shell.Result build = inAPipe("testClasses resolveMainClassName");
        assertThat(build.exitCode()).as(build.output()).isZero();
    }

    @AfterAll
    static void stopTheDaemon() {
        inAPipe("--stop");
    }

    @BeforeEach
    void openTheTerminal() {
        terminal.start(100, 60);
    }

    @AfterEach
    void closeTheTerminal() {
        terminal.close();
    }

    @Test
    void bootRunAtATerminalIsCompactColouredAndWrapped() {
        String screen = run("./gradle bootRun");

        assertThat(screen)
                .containsPattern("INFO +GreeterApp +(hello ){8}hello\n {45}hello")
                .containsPattern("> 16 │ +log.error")
                .doesNotContain("AnsiGate:");
        assertThat(terminal.run("capture-pane", "-p", "-e")).contains("\033[32mINFO");
    }

    @Test
    void bootRunIntoAFileGetsSpringBootsLinesWithoutAnEscape() {
        assertThat(run("./gradle bootRun >app.log")).doesNotContain("AnsiGate:");

        assertThat(terminal.read("app.log")).contains(STOCK_LINE).doesNotContain("\033");
    }

    @Test
    void anotherTaskGetsOneLineThatNamesTheSetting() {
        run("./gradle greet >app.log 2>err.log");

        assertThat(terminal.read("app.log")).contains(STOCK_LINE).doesNotContain("\033", "AnsiGate:");
        assertThat(terminal.read("err.log").lines())
                .singleElement()
                .asString()
                .contains("not compact", "SPRING_OUTPUT_ANSI_CONSOLEAVAILABLE=true");
    }

    @Test
    void withThatSettingLinesWrapAtTheGivenWidth() {
        String screen = run("SPRING_OUTPUT_ANSI_CONSOLEAVAILABLE=true COLUMNS=70 ./gradle greet");

        assertThat(screen).containsPattern("INFO +GreeterApp +hello").doesNotContain("AnsiGate:");
        assertThat(screen.lines().filter(line -> line.contains("hello hello")))
                .hasSizeGreaterThan(2)
                .allMatch(line -> line.length() <= 70);
    }

    @Test
    void theRecipeForTestsShowsWhyAContextFailedAndKeepsTheReportsClean() throws IOException {
        run("./gradle test");

        assertThat(terminal.run("capture-pane", "-p", "-J", "-S", "-"))
                .contains("required a bean of type 'java.time.Clock'", "ApplicationContext for MissingBeanTest")
                .doesNotContain("AnsiGate:", "CONDITIONS EVALUATION REPORT");
        for (String reports : List.of("build/test-results/test", "build/reports/tests")) {
            assertThat(textBelow(PROJECT.resolve(reports)))
                    .contains("Application failed to start")
                    .doesNotContainPattern("\033|\\[[0-9;]+m");
        }
    }

    private String run(String command) {
        return terminal.enter(command + "; echo ended with $?").await("\nended with ");
    }

    private static Shell.Result inAPipe(String arguments) {
        return Shell.piped("cd '" + PROJECT + "' && ./gradle " + arguments);
    }

    private static String textBelow(Path folder) throws IOException {
        StringBuilder text = new StringBuilder();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(path -> path.toString().matches(".*\\.(xml|html)"))
                    .toList()) {
                text.append(Files.readString(file));
            }
        }
        return text.toString();
    }
}
