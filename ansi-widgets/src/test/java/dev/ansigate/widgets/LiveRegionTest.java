package dev.ansigate.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.ansigate.Ansi;
import dev.ansigate.AnsiConsole;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.ColorModel;
import dev.ansigate.test.VirtualConsole;
import java.io.PrintStream;
import java.util.List;
import org.junit.jupiter.api.Test;

class LiveRegionTest {

    private final VirtualConsole screen = new VirtualConsole(20, 6);
    private final AnsiConsole console = screen.ansiConsole(ColorModel.BASIC_16);

    @Test
    void aLineBetweenTwoRedrawsAppearsOnceAbove() {
        try (LiveRegion live = LiveRegion.start(console, Text.of("first frame\nsecond row"))) {
            console.print("a log");
            console.println(" line");
            assertThat(screen).containsText("a log line\n").containsText("first frame\nsecond row");
            assertThat(screen.isCursorVisible()).isFalse();
            live.update(Text.of("end"));
        }
        console.println("after");
        assertThat(screen).hasScreen("a log line\nend\nafter").hasVisibleCursor();
    }

    @Test
    void unfinishedLinesBeforeAndDuringARegionSurvive() {
        console.print("before");
        try (var unused = LiveRegion.start(console, Text.of("frame"))) {
            console.print("during");
        }
        assertThat(screen).hasScreen("before\nframe\nduring");
    }

    @Test
    void aRegionTallerThanTheScreenErasesNothing() {
        console.println("earlier");
        try (var unused = LiveRegion.start(console, Text.of("1\n2\n3\n4\n5\n6\n7\n8"))) {
            console.println("log");
            assertThat(screen).hasScreen("log\n1\n2\n3\n4\n... 4 more lines");
        }
        assertThat(screen.transcript()).hasToString("earlier\nlog\n1\n2\n3\n4\n5\n6\n7\n8");
    }

    @Test
    void aWindowNarrowerThanBelievedErasesNothing() {
        AnsiConsole stale = AnsiConsole.of(Ansi.of(console.ansi().capabilities().withSize(60, 30)), screen.writer());
        stale.println("earlier");
        try (LiveRegion live = LiveRegion.start(stale, Text.of("x".repeat(50) + "\ny"))) {
            stale.println("log");
            live.update(Text.of("end"));
        }
        assertThat(screen.transcript().text().replace(" ", "")).isEqualTo("earlier\nlog\nend");
    }

    @Test
    void regionsShareAScreenAndCloseInAnyOrder() {
        LiveRegion first = LiveRegion.start(console, Text.of("first"));
        try (var unused = LiveRegion.start(console.err(), Text.of("second"))) {
            first.close();
            first.close();
            console.println("log");
            assertThat(screen).hasScreen("first\nlog\nsecond");
        }
        assertThat(screen).hasScreen("first\nlog\nsecond").hasVisibleCursor();
    }

    @Test
    void aVeryLongLineIsPassedOnWhole() {
        StringBuilder out = new StringBuilder();
        AnsiConsole recorded = AnsiConsole.of(console.ansi(), out);
        String line = "x".repeat(3_000_000);
        try (var unused = LiveRegion.start(recorded, Text.of("frame"))) {
            recorded.println(line);
        }
        assertThat(out.toString().contains(line + System.lineSeparator())).isTrue();
    }

    @Test
    void theSystemsStreamsAreRestoredAfterAnException() {
        PrintStream realOut = System.out;
        PrintStream realErr = System.err;
        PrintStream out = screen.printStream();
        PrintStream err = screen.printStream();
        System.setOut(out);
        System.setErr(err);
        try {
            assertThatIllegalStateException().isThrownBy(() -> {
                try (var unused =
                        LiveRegion.start(AnsiConsole.system(console.ansi(), console.ansi()), Text.of("frame"))) {
                    System.out.println("out é");
                    System.err.println("err");
                    throw new IllegalStateException();
                }
            });
            assertThat(List.of(System.out, System.err)).containsExactly(out, err);
        } finally {
            System.setOut(realOut);
            System.setErr(realErr);
        }
        assertThat(screen).hasScreen("out é\nerr\nframe").hasVisibleCursor();
    }

    @Test
    void aThreadThatHoldsTheOldStreamCanPrintDuringARedraw() throws InterruptedException {
        PrintStream realOut = System.out;
        PrintStream old = screen.printStream();
        System.setOut(old);
        try {
            LiveRegion live = LiveRegion.start(
                    AnsiConsole.system(console.ansi(), Ansi.of(Capabilities.plain())), Text.of("frame"));
            PrintStream diverted = System.out;
            Thread drawing = new Thread(live::close);
            Thread holding = new Thread(() -> {
                synchronized (old) {
                    drawing.start();
                    while (drawing.getState() == Thread.State.RUNNABLE) {
                        Thread.onSpinWait();
                    }
                    diverted.println("printed");
                }
            });
            for (Thread thread : List.of(drawing, holding)) {
                thread.setDaemon(true);
            }
            holding.start();
            holding.join(10_000);
            drawing.join(10_000);
        } finally {
            System.setOut(realOut);
        }
        assertThat(screen).containsText("printed").hasVisibleCursor();
    }

    @Test
    void aFailingWidgetIsReportedInItsPlace() {
        LiveRegion.start(console, Panel.of("x").borderStyle("rde")).close();
        assertThat(screen)
                .containsText("The widget failed")
                .containsText("'rde'")
                .hasVisibleCursor();
    }

    @Test
    void aPipeGetsOnlyTheLastState() {
        StringBuilder out = new StringBuilder();
        try (LiveRegion live = LiveRegion.start(AnsiConsole.of(Ansi.of(Capabilities.plain()), out), Text.of("first"))) {
            live.update(Text.of("last"));
        }
        assertThat(out).hasToString("last" + System.lineSeparator());
    }
}
