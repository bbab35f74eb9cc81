package dev.ansigate.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.it.guest.StockApp;
import dev.ansigate.logback.internal.settings.ConsoleWidths;
import dev.ansigate.logback.internal.settings.Destination;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;

@EnabledOnOs(value = OS.LINUX, disabledReason = "needs util-linux script")
class WatchedConsoleTest {
    @TempDir
    Path folder;

    @Test
    void inAPipeAutoGivesTheBytesOfStandard() {
        String app = Shell.java(StockApp.class) + " --logging.pattern.dateformat=yyyy --app.ansi.logging.layout=";

        assertThat(Shell.piped(app + "auto").output().replaceAll("ERROR \\d+", ""))
                .isEqualTo(Shell.piped(app + "standard").output().replaceAll("ERROR \\d+", ""))
                .contains(" --- ");
    }

    @ParameterizedTest
    @CsvSource({
        "'','',true false true",
        "NO_COLOR=1,'',false false true",
        "'',com.intellij.rt.junit.JUnitStarter,false false false"
    })
    void intellijsConsoleGetsColorOutsideTestRuns(String variables, String argument, String expected)
            throws IOException {
        Path agent = folder.resolve("com/intellij/rt/execution/application/AppMainV2.class");
        Files.createDirectories(agent.getParent());
        Files.createFile(agent);

        assertThat(Shell.piped(variables + " " + Shell.java(Report.class).replace("-cp '", "-cp '" + folder + ":") + " "
                                + argument)
                        .output())
                .isEqualTo(expected);
    }

    @Test
    void aResizeIsFollowedAndNoLogCallRunsStty() {
        String output = Shell.onTerminal("stty rows 24 cols 200; NO_COLOR=1 " + Shell.java(Resized.class))
                .output();

        assertThat(output.lines().findFirst().orElseThrow()).hasSize(45 + 99);
        assertThat(output).contains("\n" + " ".repeat(45) + "word").endsWith("probes by the logging thread: 0\n");
    }

    static final class Report {
        public static void main(String[] args) {
            Capabilities stdout = Capabilities.detect();
            System.out.print(stdout.shouldEmitAnsi() + " " + stdout.isInteractive() + " " + stdout.isWatched());
        }
    }

    @EnableAutoConfiguration
    static class Resized {
        public static void main(String[] args) throws Exception {
            SpringApplication.run(
                    Resized.class,
                    "--spring.main.banner-mode=off",
                    "--spring.main.log-startup-info=false",
                    "--app.ansi.logging.layout=auto");
            Path starts = Files.createTempFile("starts", ".jfr");
            try (Recording recording = new Recording()) {
                recording.enable("jdk.ProcessStart");
                recording.start();
                for (int i = 0; i < 100 && (i == 0 || ConsoleWidths.of(Destination.STDOUT) != 100); i++) {
                    LoggerFactory.getLogger("app").info("word ".repeat(20).strip());
                    new ProcessBuilder("stty", "-F", "/dev/tty", "cols", "100")
                            .start()
                            .waitFor();
                    Thread.sleep(600);
                }
                LoggerFactory.getLogger("app").info("word ".repeat(20).strip());
                recording.dump(starts);
            }
            System.out.println("probes by the logging thread: "
                    + RecordingFile.readAllEvents(starts).stream()
                            .filter(start -> start.getString("command").contains("stty size")
                                    && start.getThread().getJavaName().equals("main"))
                            .count());
            Files.delete(starts);
        }
    }
}
