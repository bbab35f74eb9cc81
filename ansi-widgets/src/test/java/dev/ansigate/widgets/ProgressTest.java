package dev.ansigate.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ansigate.Ansi;
import dev.ansigate.AnsiConsole;
import dev.ansigate.Widget;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.ColorModel;
import dev.ansigate.test.VirtualConsole;
import dev.ansigate.text.AnsiText;
import dev.ansigate.widgets.internal.progress.ProgressBars;
import dev.ansigate.widgets.internal.progress.ProgressLines;
import dev.ansigate.widgets.internal.progress.TaskState.Unit;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProgressTest {

    private final StringBuilder pipe = new StringBuilder();
    private final AnsiConsole piped = AnsiConsole.of(Ansi.of(Capabilities.of(ColorModel.BASIC_16)), pipe);
    private long now;

    @Test
    void drawsTasksInColumnsThatGiveWayOnANarrowScreen() {
        ProgressTask files = new ProgressTask("Files", Unit.STEPS, () -> now).setTotal(200);
        ProgressTask download = new ProgressTask("Download", Unit.BYTES, () -> now).setTotal(2_500_000);
        ProgressTask waiting = new ProgressTask("Waiting", Unit.STEPS, () -> now);
        files.advance(50);
        download.advance(2_500_000);
        now = 10_000_000_000L;
        Widget bars = new ProgressBars(() -> List.of(files.state(), download.state(), waiting.state()));

        assertThat(WidgetPicturesTest.print(bars, 71)).hasScreen("""
                ⠋ Files    ━━━━────────────  25%            50/200      5.0/s 0:30 left
                ✓ Download ━━━━━━━━━━━━━━━━ 100%     2.5 MB/2.5 MB 250.0 kB/s      0:10
                ⠋ Waiting                                                          0:10""");
        assertThat(WidgetPicturesTest.print(bars, 34)).hasRow(0, "⠋ Files    ━━──────  25% 0:30 left");
        assertThat(Ansi.of(Capabilities.plain().withCharset(StandardCharsets.US_ASCII))
                        .render(bars, 24))
                .startsWith("| Files    ##------  25%");
    }

    @Test
    void aPipeGetsAFewPlainLines() {
        try (Progress progress = Progress.start(piped)) {
            progress.track("Steps", IntStream.range(0, 100).boxed().toList()).forEach(step -> {});
        }
        assertThat(pipe.toString().replace(System.lineSeparator(), "\n")).doesNotContain("\r", "\033");
        StringBuilder terminal = new StringBuilder();
        Ansi interactive = Ansi.of(piped.ansi().capabilities().withInteractive(true));
        try (Progress progress = Progress.start(AnsiConsole.of(interactive, terminal))) {
            progress.task("Steps", 1).advance();
        }
        assertThat(terminal).as("the control").contains("\r", "\033");
        assertThat(pipe.toString().lines())
                .hasSizeBetween(1, 5)
                .last()
                .asString()
                .startsWith("Steps: 100%, 100/100, ")
                .endsWith("done");
    }

    @Test
    void plainLinesComeAtEachQuarter() {
        ProgressTask task = new ProgressTask("Steps", Unit.STEPS, () -> now).setTotal(100);
        ProgressLines lines = new ProgressLines(piped, () -> List.of(task.state()));
        for (int step = 0; step <= 100; step++) {
            lines.report();
            task.advance();
            now += 1_000_000_000;
        }
        assertThat(pipe.toString().lines())
                .containsExactly(
                        "Steps: 0%, 0/100",
                        "Steps: 25%, 25/100, 1.0/s, 1:15 left",
                        "Steps: 50%, 50/100, 1.0/s, 0:50 left",
                        "Steps: 75%, 75/100, 1.0/s, 0:25 left",
                        "Steps: 100%, 100/100, 1.0/s, 1:40, done");
    }

    @Test
    void countsFromManyThreadsAndStreams() throws IOException {
        VirtualConsole screen = new VirtualConsole(80, 10);
        try (Progress progress = Progress.start(screen.ansiConsole(ColorModel.BASIC_16))) {
            ProgressTask task = progress.spinner("Starting").setLabel("Steps").setTotal(100_000);
            IntStream.range(0, 100_000).parallel().forEach(i -> task.advance());
            try (InputStream in = progress.bytes("Bytes", 900).track(new ByteArrayInputStream(new byte[500]))) {
                assertThat(in.read() + in.skip(9) + in.readAllBytes().length + in.read())
                        .isEqualTo(498);
            }
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> task.advance(-1))
                    .withMessageContaining("not -1");
        }
        assertThat(screen)
                .containsText("✓ Steps")
                .containsText("100000/100000")
                .containsText("· Bytes")
                .containsText("500 B/900 B")
                .hasCursorAt(2, 0);
    }

    @Test
    void theRateIsThatOfRecentWork() {
        ProgressTask task = new ProgressTask("Queued", Unit.STEPS, () -> now).setTotal(100);
        ProgressLines lines = new ProgressLines(piped, () -> List.of(task.state()));
        for (int tick = 1; tick <= 55; tick++) {
            now += 100_000_000;
            task.advance(tick > 30 ? 1 : 0);
            lines.report();
        }
        double working = task.state().perSecond();
        now += 10_000_000_000L;

        assertThat(pipe.toString().lines()).last().isEqualTo("Queued: 25%, 25/100, 10.0/s, 0:08 left");
        assertThat(task.state().perSecond()).isLessThan(working / 4);
    }

    @Test
    void eachEndHasItsMark() {
        VirtualConsole screen = new VirtualConsole(80, 20);
        try (Progress progress = Progress.start(screen.ansiConsole(ColorModel.BASIC_16))) {
            progress.task("Early", 10).finish();
            progress.task("Broken", 10).setCompleted(7).setCompleted(3).fail();
            progress.bytes("Unsized", -1).advance(2500);
        }

        assertThat(screen.row(0).text()).matches("✓ Early +─+ done +0/10.*");
        assertThat(screen.row(1).text()).matches("✗ Broken +━+─+  30% +3/10.*");
        assertThat(screen.row(2).text()).matches("· Unsized +2.5 kB .*");
    }

    @Test
    void aSpinnerShowsHowItsWorkEnded() {
        assertThat(Progress.spin(piped, "Good", () -> 7)).isEqualTo(7);
        assertThatThrownBy(() -> Progress.spin(piped, "Bad", () -> Files.delete(Path.of("missing"))))
                .isInstanceOf(NoSuchFileException.class);

        assertThat(pipe.toString()).containsPattern("Good: .*done").containsPattern("Bad: .*failed");
    }

    @Test
    void itemsCountWhenTheyAreDoneAndFailuresArePassedOn() {
        try (Progress progress = Progress.widget()) {
            List<String> seen = progress.map(
                    "Serial", List.of(1, 2), Runnable::run, item -> piped.ansi().render(progress, 80));
            List<Integer> started = new ArrayList<>();

            assertThat(seen)
                    .satisfiesExactly(
                            first -> assertThat(first).contains("0/2"),
                            second -> assertThat(second).contains("1/2"));
            assertThat(progress.map("Parallel", IntStream.range(0, 500).boxed().toList(), item -> item * 2))
                    .hasSize(500)
                    .isSorted();
            assertThatThrownBy(() -> progress.map(
                            "Failing", List.of(1, 0, 2), Runnable::run, item -> started.add(item) ? 1 / item : 0))
                    .isInstanceOf(ArithmeticException.class);
            assertThat(started).containsExactly(1, 0);
            assertThat(AnsiText.strip(piped.ansi().render(progress, 80)))
                    .contains("✓ Parallel", "500/500", "✗ Failing", "1/3");
        }
    }

    @Test
    void finishedTasksCanHideAndTheDisplayCanVanish() {
        VirtualConsole screen = new VirtualConsole(80, 20);
        AnsiConsole console = screen.ansiConsole(ColorModel.BASIC_16);
        try (Progress progress = Progress.start(console).hideFinished()) {
            progress.spinner("Hidden").finish();
            progress.spinner("Failed").fail();
        }
        try (Progress progress = Progress.start(console).clearOnClose()) {
            progress.spinner("Gone");
            progress.stepAside(() -> {}); // Coming back redraws at once.
            assertThat(screen).containsText("Gone");
            progress.stepAside(() -> assertThat(screen).hasVisibleCursor().doesNotContainText("Gone"));
            assertThat(screen).containsText("Gone");
        }

        assertThat(screen.text()).matches("✗ Failed 0:0\\d");
    }
}
