package dev.ansigate.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.it.guest.StockApp;
import dev.ansigate.it.support.NeedsTools;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;

@NeedsTools("script")
class WatchedConsoleTest {
    @TempDir
    Path folder;

    @Test
    void inAPipeAutoGivesTheBytesOfStandard() {
        String app = Shell.java(StockApp.class) + " --logging.pattern.dateformat=yyyy --app.ansi.logging.layout=";

        assertThat(Shell.piped(app + "auto").output().replaceAll("ERROR \\d+", ""))
                .isEqualTo(Shell.piped(app + "standard").output().replaceAll("ERROR \\d+", ""))
                .contains(" --- ");
        assertThat(Shell.piped(app + "compact").output())
                .as("the control")
                .contains("ERROR")
                .doesNotContain(" --- ");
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

    @ParameterizedTest
    @CsvSource({
        "stty rows 24 cols 80;,true true true",
        "stty rows 0 cols 0;,true false false",
        "stty rows 0 cols 0; COLUMNS=80 LINES=24,true false false",
        "stty rows 24 cols 80; CI=true,true false false"
    })
    void aTerminalIsWatchedOnlyIfItHasASizeOutsideCi(String setUp, String expected) {
        assertThat(Shell.onTerminal(setUp + " TERM=xterm " + Shell.java(Report.class))
                        .output())
                .isEqualTo(expected);
    }

    @Test
    void theTerminalOfProcess1IsNotWatched() {
        BootBatch.assumeProcess1IsPermitted();

        assertThat(Shell.onTerminal(BootBatch.SIZED + BootBatch.AS_PROCESS_1 + Shell.java(Report.class))
                        .output())
                .isEqualTo("true false false");
    }

    @Test
    void aResizeIsFollowedAndNoLogCallRunsStty() {
        String output = Shell.onTerminal("stty rows 24 cols 200; NO_COLOR=1 " + Shell.java(Resized.class))
                .output();

        assertThat(output.lines().findFirst().orElseThrow()).hasSize(45 + 99);
        assertThat(output).contains("\n" + " ".repeat(45) + "word").endsWith("stty size was run by [ansigate-width]\n");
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
                    "--app.ansi.logging.wait-notices=false",
                    "--app.ansi.logging.layout=auto");
            Path starts = Files.createTempFile("starts", ".jfr");
            try (Recording recording = new Recording()) {
                recording.enable("jdk.ProcessStart");
                recording.start();
                AtomicBoolean wrapped = watchForAWrappedLine();
                for (int i = 0; i < 50 && !wrapped.get(); i++) {
                    LoggerFactory.getLogger("app").info("word ".repeat(20).strip());
                    if (i == 0) {
                        new ProcessBuilder("stty", "-F", "/dev/tty", "cols", "100")
                                .start()
                                .waitFor();
                    }
                    Thread.sleep(300);
                }
                recording.dump(starts);
            }
            List<String> threads = RecordingFile.readAllEvents(starts).stream()
                    .filter(start -> start.getString("command").contains("stty size"))
                    .map(start -> start.getThread().getJavaName())
                    .distinct()
                    .toList();
            System.out.println("stty size was run by " + threads);
            Files.delete(starts);
        }

        private static AtomicBoolean watchForAWrappedLine() {
            AtomicBoolean wrapped = new AtomicBoolean();
            System.setOut(new PrintStream(System.out, true, UTF_8) {
                @Override
                public void write(byte[] bytes, int offset, int length) {
                    if (new String(bytes, offset, length, UTF_8).contains("\n ")) {
                        wrapped.set(true);
                    }
                    super.write(bytes, offset, length);
                }
            });
            return wrapped;
        }
    }
}
