package dev.ansigate.widgets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.Ansi;
import dev.ansigate.AnsiConsole;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.ColorModel;
import dev.ansigate.test.VirtualConsole;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

/** The input is first read once the prompt is on the screen, so what runs then is in the middle of a question. */
class ProgressAndQuestionsTest {
    private final VirtualConsole screen = new VirtualConsole(60, 10);
    private final AnsiConsole animated = screen.ansiConsole(ColorModel.BASIC_16);
    private final AnsiConsole plain = AnsiConsole.of(Ansi.of(Capabilities.plain()), screen.writer());

    @Test
    void aPlainLineThatFallsDueWaitsForTheAnswer() {
        Progress progress = Progress.start(plain);

        askWhile(plain, () -> {
            progress.spinner("Working").finish();
            progress.close();
        });

        assertThat(screen.text()).matches("Name: Ada\n(Working: [^\n]*\n)?Working: [^\n]*done");
    }

    @Test
    void aRegionThatStartsIsDrawnAfterTheAnswer() {
        List<LiveRegion> started = new ArrayList<>();

        askWhile(animated, () -> started.add(LiveRegion.start(animated, Text.of("frame"))));

        assertThat(screen).hasScreen("Name: Ada\nframe");
        assertThat(screen.isCursorVisible()).isFalse();
        started.get(0).close();
        assertThat(screen).hasScreen("Name: Ada\nframe").hasVisibleCursor();
    }

    @Test
    void regionsThatCloseLeaveTheirLastStatesAfterTheAnswer() {
        LiveRegion earlier = LiveRegion.start(animated, Text.of("earlier"));

        askWhile(animated, () -> {
            earlier.close();
            LiveRegion.start(animated, Text.of("brief")).close();
        });

        assertThat(screen).hasScreen("Name: Ada\nearlier\nbrief").hasVisibleCursor();
    }

    @Test
    void aQuestionInsideAConverterDoesNotEndTheOuterOne() {
        Questions questions =
                Questions.of(plain, screen.type("a", "b", "c", "d").inputStream());

        questions.ask("Outer", answer -> {
            questions.ask("Inner");
            LiveRegion.start(plain, Text.of("checked " + answer)).close();
            return answer.equals("c") ? 0 : Integer.parseInt(answer);
        });

        assertThat(screen.text()).endsWith("Outer: c\nInner: d\nchecked a\nchecked c");
    }

    @SuppressWarnings("InputStreamSlowMultibyteRead") // A question reads byte by byte.
    private void askWhile(AnsiConsole console, Runnable onAnotherThread) {
        InputStream answer = new ByteArrayInputStream("Ada\n".getBytes(UTF_8)) {
            @Override
            public synchronized int read() {
                if (pos == 0) {
                    CompletableFuture.runAsync(onAnotherThread)
                            .orTimeout(30, TimeUnit.SECONDS)
                            .join();
                    assertThat(screen).hasScreen("Name:").hasVisibleCursor();
                }
                return super.read();
            }
        };
        assertThat(Questions.of(console, answer).ask("Name")).isEqualTo("Ada");
    }
}
