package dev.ansigate.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.it.support.FullBuild;
import dev.ansigate.it.support.NeedsTools;
import dev.ansigate.it.support.Tmux;
import dev.ansigate.text.AnsiText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowingConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the applications of {@code src/it/consumers}, on this JDK and on each of {@code other.jdks}. */
@NeedsTools({"script", "tmux"})
@Execution(ExecutionMode.CONCURRENT)
@ParameterizedClass
@MethodSource("dev.ansigate.it.Shell#jdks")
record ConsumersIT(String jdk) {

    private static final String ORANGE = "\033[38;5;208m";
    private static final String TERMINAL = "TERM=xterm-256color ";

    @ParameterizedTest
    @CsvSource({"boot-3.4,3.4.2", "boot-3.5,3.5.16", "boot-4.0,4.0.10", "boot-4.2,4.2.0", "aot,4.2.0", "log4j2,4.2.0"})
    void bannerLogsAndOutputFollowTheGate(String project, String version) {
        String command = TERMINAL + app(project, "-Dspring.aot.enabled=" + project.equals("aot"))
                + " --app.ansi.banner.gradient=#ff8800";

        Shell.Result colored = Shell.onTerminal(command);
        Shell.Result plain = Shell.onTerminal("NO_COLOR=1 " + command + " --spring.output.ansi.enabled=always");

        assertThat(List.of(colored, plain)).allSatisfy(run -> {
            assertThat(run.exitCode()).as(run.output()).isZero();
            assertThat(AnsiText.strip(run.output()))
                    .contains("│ 中文 │ Boot " + version + " │", ": logged\n", "IllegalStateException: cause")
                    .doesNotContain("WARNING", "|-", "SLF4J");
        });
        assertThat(colored.output()).contains(ORANGE + " :: Spring Boot", "\033[33m WARN", ORANGE + "中文");
        assertThat(colored.output().contains("AOT-processed")).isEqualTo(project.equals("aot"));
        assertThat(plain.output()).doesNotContain("\033");
    }

    @Test
    void olderBootTakesTheAngleFormAndCleansJson(@TempDir Path folder) throws IOException {
        Path log = folder.resolve("log.json");
        String output = Shell.piped(
                        "FORCE_COLOR=2 " + app("boot-3.5", "") + " '--logging.pattern.console=%ansi<#ff8800>(%msg)!%n'"
                                + " --spring.main.banner-mode=log --logging.structured.format.file=ecs --logging.file.name="
                                + log)
                .output();

        assertThat(output).contains(ORANGE + "logged\033[0m!\n");
        assertThat(Files.readString(log)).contains(":: Spring Boot ::").doesNotContainIgnoringCase("u001b");
    }

    @Test
    void aWrongSettingGetsAReportAndNoStackTrace() {
        Shell.Result run = Shell.piped("APP_ANSI_COLOR_MODEL=many " + app("boot-4.2", ""));
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.output())
                .contains("'many' for app.ansi.color-model", "APP_ANSI_COLOR_MODEL", "Write 8, 16")
                .doesNotContain("\tat ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"logback", "logback-oldest"})
    void plainLogbackNeedsNoSetUp(String project) {
        assertThat(Shell.onTerminal(TERMINAL + app(project, "")).output()).isEqualTo(ORANGE + "logged\033[0m\n");
        assertThat(Shell.piped(TERMINAL + app(project, "")).output()).isEqualTo("logged\n");
    }

    @Test
    void switchedOffWithoutSpringThePatternStillPrints() {
        assertThat(Shell.onTerminal(TERMINAL + "APP_ANSI_ENABLED=false " + app("logback", ""))
                        .output())
                .isEqualTo("logged\n");
        assertThat(Shell.onTerminal(TERMINAL + app("logback", "-Dapp.ansi.enabled=false"))
                        .output())
                .isEqualTo("logged\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"old-boot-3.2", "old-boot-3.3", "old-boot-3.4"})
    void onAnOldLogbackTheAppStartsWithOneWarning(String project) {
        Shell.Result run = Shell.onTerminal(
                TERMINAL + app(project, "") + " --app.ansi.banner.gradient=#ff8800 --app.ansi.diagnose=true"
                        + " '--logging.pattern.console=%clr(%p) %ansi(%m){red}%n'");

        assertThat(run.exitCode()).as(run.output()).isZero();
        assertThat(run.output())
                .containsOnlyOnce("log formatting is off: it needs Logback 1.5.13 or newer")
                .contains(
                        ORANGE + " :: Spring Boot",
                        "\033[33mWARN\033[0;39m logged\n",
                        ORANGE + "中文",
                        "untouched, to stdout")
                .doesNotContain("|-");
    }

    @Test
    void settingsOutliveSpringCloudsBootstrapContexts(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("application.properties"), """
app.ansi.force-color=true
app.ansi.theme.brand=magenta
logging.pattern.console=%ansi<brand>(%m)%n
""");

        String output = Shell.piped("cd " + folder + " && " + app("cloud", "-Dspring.cloud.bootstrap.enabled=true"))
                .output();

        assertThat(output)
                .containsSubsequence(Stream.of("started", "during a refresh", "refreshed", "destroyed", "closed")
                        .map(message -> "\033[35m" + message + "\033[0m\n")
                        .toList())
                .doesNotContain("Unknown style");
    }

    @ParameterizedTest
    @ValueSource(strings = {"web-3.5", "web-4.2"})
    void aHostileRequestRaisesTheCounter(String project) {
        String output =
                Shell.piped("TERM=xterm TOKEN=secret " + app(project, "")).output();

        assertThat(output)
                .containsSubsequence(
                        "\"value\":0.0",
                        "searched for \\e[2J",
                        "\"value\":1.0",
                        "\"reason\":\"stdout is not a terminal\"",
                        "\"variables\":{\"TERM\":\"xterm\"}",
                        "{\"name\":\"CONSOLE\",\"destination\":\"stdout\",\"treatment\":\"formatted\"",
                        "\"prefix\":\"app.ansi\"",
                        "\"multiline\":\"keep\"")
                .doesNotContain("\033", "secret", "already registered");
    }

    @ParameterizedTest
    @ValueSource(strings = {"shell", "shell-jline"})
    void aShellCommandsOutputFollowsTheGate(String project) {
        String command =
                TERMINAL + app(project, "-Dspring.shell.interactive.enabled=false -Dspring.shell.history.enabled=false")
                        + " hello";
        assertThat(Shell.onTerminal(command).output()).contains(ORANGE + "orange");
        assertThat(Shell.piped(command).output()).contains("orange").doesNotContain("\033");
    }

    @ParameterizedTest
    @CsvSource({"shell-jline,true", "shell-jline,false", "shell,false"})
    void anInteractiveShellFollowsTheGateAndStillEditsLines(String project, boolean color, @TempDir Path folder)
            throws IOException {
        String shell = (color ? "" : "NO_COLOR=1 ")
                + app(
                        project,
                        "-Dspring.main.banner-mode=off -Dlogging.level.root=off -Dspring.shell.history.enabled=false");

        String screen = inTmux(
                folder,
                shell,
                tmux -> {
                    tmux.awaitMatch("[:$]>");
                    // The typo is mended by moving left, which only a line editor can do.
                    tmux.press((project.equals("shell") ? "hello Enter" : "helo Left l Enter").split(" "))
                            .await("orange");
                },
                "-e");

        assertThat(AnsiText.strip(screen)).contains(">hello", "orange");
        assertThat(screen.contains("\033")).as(screen).isEqualTo(color);
        assertThat(screen.contains("\033[33mshell:>")).as(screen).isEqualTo(color);
    }

    @Test
    void theDiagnosisSaysThatAnOldShellIsNotCovered() {
        assertThat(Shell.onTerminal("NO_COLOR=1 " + app("old-shell", "-Dapp.ansi.diagnose=true"))
                        .output())
                .contains("unset NO_COLOR", "needs Spring Shell 4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cli-3.5", "cli-4.2"})
    void aToolsStdoutHoldsTheResultAndItsFailureIsOneLine(String project, @TempDir Path folder) throws IOException {
        Shell.Result run = Shell.piped("cd " + folder + " && " + app(project, "")
                + " fail '--logging.pattern.console=%p %m%n' --logging.file.name=log </dev/null >out");

        assertThat(folder.resolve("out")).hasContent("stage test");
        assertThat(run.output())
                .contains("WARN slow\n")
                .endsWith("\nerror: could not read the plan: no such file or directory: plan.txt"
                        + "   (--debug shows the trace)\n")
                .doesNotContain("INFO", "Exception", "WARNING");
        assertThat(run.exitCode()).isEqualTo(7);
        assertThat(folder.resolve("log")).content().contains("Caused by: java.nio.file.NoSuchFileException");
    }

    @Test
    void aToolOnLog4j2KeepsItsLogsAndStillFailsInOneLine() {
        Shell.Result run = Shell.piped(app("cli-log4j2", "") + " fail </dev/null");

        assertThat(run.output())
                .contains(": routine\n", "stage test\n", "error: could not read the plan")
                .doesNotContain("Spring Boot", "Started", "Exception");
        assertThat(run.exitCode()).isEqualTo(7);
    }

    @Test
    void aToolsErrorLineDoesNotGoPastAMaskOfLog4j2() {
        Shell.Result run = Shell.piped(
                app("cli-log4j2", "") + " fail '--logging.pattern.console=%replace{%m %ex}{plan}{****}%n' </dev/null");

        assertThat(run.output()).contains("could not read the ****").doesNotContain("plan");
        assertThat(run.exitCode()).isEqualTo(7);
    }

    @ParameterizedTest
    @CsvSource({"cli-3.5,stderr", "cli-4.2,stderr", "cli-4.2,stdout"})
    void aPipedToolShowsAMenuAndLogsAboveItsBar(String project, String logStream, @TempDir Path folder)
            throws IOException {
        // Setting the stream back to stdout is the control. The default needs no property.
        String tool = app(
                project,
                "-Dlogging.pattern.console=%m%n"
                        + (logStream.equals("stdout") ? " -Dapp.ansi.cli.log-stream=stdout" : ""));

        String screen = inTmux(
                folder,
                tool + " upload | cat",
                tmux -> {
                    tmux.await("Stage");
                    tmux.enter("prod").await("Upload");
                    tmux.touch("log").await("slow");
                    tmux.touch("advance").await("50%");
                    tmux.touch("finish").await("stage prod");
                },
                "-S-");

        assertThat(screen).contains("stage prod").doesNotContain("WARNING", "Spring Boot");
        if (logStream.equals("stderr")) {
            assertThat(screen).containsPattern("(?m)^slow\\n.*Upload.*100%").containsOnlyOnce("Upload");
        } else {
            assertThat(screen).contains("slow").doesNotContainPattern("(?m)^slow$");
        }
    }

    @Test
    void aToolAsksBesideSpringShellAndPicocliWithOneJLine(@TempDir Path folder) throws IOException {
        String screen = inTmux(
                folder,
                app("cli-shell", "-Dspring.shell.history.enabled=false"),
                tmux -> {
                    tmux.awaitMatch("[:$]>");
                    tmux.enter("deploy").await("Stage");
                    tmux.enter("prod").await("Usage");
                    tmux.press("versio", "Left", "Right", "n", "Enter").awaitMatch("[:$]>version");
                },
                "-S-");

        // Spring Shell's own terminal loads native code, and on JDK 25 warns of that before its first prompt.
        assertThat(screen.substring(screen.indexOf(">deploy")))
                .contains("stage prod", "Usage: deploy", ">version")
                .doesNotContain("WARNING");
        try (JarFile jar = new JarFile("target/it/consumers/cli-shell/target/app.jar")) {
            assertThat(jar.stream().map(JarEntry::getName))
                    .filteredOn(name -> name.startsWith("BOOT-INF/lib/jline"))
                    .hasSize(1);
        }
    }

    /** The screen after the steps, as tmux captures it with that option. */
    private static String inTmux(Path folder, String command, ThrowingConsumer<Tmux> steps, String option)
            throws IOException {
        Tmux tmux = new Tmux(folder);
        tmux.script("tool", "exec env -i LANG=C.UTF-8 PATH=\"$PATH\" sh ./command");
        tmux.script("command", TERMINAL + command + "; read keep_the_screen");
        try (tmux) {
            tmux.start(100, 30);
            steps.accept(tmux.enter("./tool"));
            return tmux.run("capture-pane", "-p", option);
        }
    }

    private String app(String project, String options) {
        if (project.matches(".*(old|3\\.\\d|4\\.0).*")) {
            FullBuild.assumeOn();
        }
        return Shell.java(jdk) + " " + options + " -jar '"
                + Path.of("target/it/consumers", project, "target/app.jar").toAbsolutePath() + "'";
    }
}
