package dev.ansigate.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.Ansi;
import dev.ansigate.AnsiConsole;
import dev.ansigate.Widget;
import dev.ansigate.it.support.NeedsTools;
import dev.ansigate.test.VirtualConsole;
import dev.ansigate.text.StyledText;
import dev.ansigate.widgets.LiveRegion;
import dev.ansigate.widgets.Progress;
import dev.ansigate.widgets.ProgressTask;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;

@NeedsTools("script")
class LiveTest {

    private static final int THREADS = 8;
    private static final int LINES = 300;

    @ParameterizedTest
    @CsvSource({"INT,130", "TERM,143"})
    void everyLineAppearsOnceAndASignalRestoresTheCursor(String signal, int exitCode) {
        // A shell that started the build in the background has left SIGINT ignored.
        Shell.Result run = Shell.onTerminal("stty rows 24 cols 100; TERM=xterm exec env --default-signal=INT "
                + Shell.java(Busy.class) + " " + signal);
        VirtualConsole screen = new VirtualConsole(100, 24);
        screen.write(run.output());

        List<String> lines =
                screen.transcript().text().lines().map(String::strip).toList();
        assertThat(run.exitCode()).isEqualTo(exitCode);
        assertThat(run.output()).contains("\033[?25l", "left");
        assertThat(lines.subList(0, lines.size() - 1))
                .hasSize(THREADS * LINES)
                .doesNotHaveDuplicates()
                .allMatch(line -> line.matches("(log|out|err) \\d+"));
        assertThat(lines).last().asString().contains("Working", "2400/4800");
        assertThat(screen).hasVisibleCursor();
    }

    @EnableAutoConfiguration
    static class Busy {

        @SuppressWarnings("ThreadPriorityCheck")
        public static void main(String[] args) throws Exception {
            var context = SpringApplication.run(
                    Busy.class,
                    "--spring.main.banner-mode=off",
                    "--spring.main.log-startup-info=false",
                    "--logging.pattern.console=%ansi<%msg>%n");
            Progress progress = Progress.widget();
            AtomicInteger redraws = new AtomicInteger();
            Widget counted = new Widget() {
                @Override
                public Measurement measure(Ansi ansi) {
                    return progress.measure(ansi);
                }

                @Override
                public List<StyledText> render(Ansi ansi, int width) {
                    redraws.incrementAndGet();
                    return progress.render(ansi, width);
                }
            };
            try (var unused = LiveRegion.start(context.getBean(AnsiConsole.class), counted)) {
                ProgressTask task = progress.task("Working", 2 * THREADS * LINES);
                ExecutorService threads = Executors.newFixedThreadPool(THREADS);
                threads.invokeAll(IntStream.range(0, THREADS * LINES)
                        .<Callable<Object>>mapToObj(id -> () -> {
                            // Each batch of lines starts as a redraw does, so that the two race.
                            while (redraws.get() < 2 + id / LINES) {
                                Thread.yield();
                            }
                            switch (id % 4) {
                                case 0 -> System.out.println("out " + id);
                                case 1 -> System.err.printf("%s %d%n", "err", id);
                                default -> LoggerFactory.getLogger(Busy.class).info("log {}", id);
                            }
                            task.advance();
                            return id;
                        })
                        .toList());
                new ProcessBuilder(
                                "sh",
                                "-c",
                                "kill -" + args[0] + " "
                                        + ProcessHandle.current().pid())
                        .start()
                        .waitFor();
                Thread.currentThread().join();
            }
        }
    }
}
