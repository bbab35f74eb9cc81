package dev.ansigate.autoconfigure;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.AnsiConsole;
import dev.ansigate.test.CaptureConsole;
import dev.ansigate.test.VirtualConsole;
import dev.ansigate.widgets.Progress;
import dev.ansigate.widgets.Rule;
import java.io.IOException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.impl.completer.StringsCompleter;
import org.jline.terminal.Size;
import org.jline.terminal.impl.LineDisciplineTerminal;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.test.annotation.DirtiesContext;

@SpringBootTest(
        classes = Apps.Empty.class,
        webEnvironment = SpringBootTest.WebEnvironment.NONE,
        properties = "app.ansi.logging.layout=auto")
@CaptureConsole(columns = 70, rows = 20, interactive = true)
@DirtiesContext // While it is open, the logs of other tests would follow this context.
class InteractiveCaptureTest {
    @BeforeAll
    static void startAsInANewProcess() {
        Apps.resetLogging();
    }

    @Test
    void theApplicationSeesTheCapturedConsole(@Autowired AnsiConsole out, VirtualConsole console) {
        console.reset();
        out.println(Rule.of());
        try (Progress progress = Progress.start(out)) {
            progress.task("Files", 2).advance(2);
            Apps.log("a message that is too long for one row");
        }

        assertThat(console).hasRow(0, "─".repeat(70)).hasRow(2, " ".repeat(11) + "row");
        assertThat(console.row(3).text()).startsWith("✓ Files ━━━");
    }

    @ParameterizedTest
    @ValueSource(strings = {"xterm-256color", "screen-256color"})
    void aJLinePromptRunsOnTheStrictConsole(String type) throws IOException {
        VirtualConsole screen = new VirtualConsole(30, 6);
        try (var terminal = new LineDisciplineTerminal("test", type, screen.printStream(), UTF_8)) {
            terminal.setSize(new Size(30, 6));
            terminal.enterRawMode();
            LineReader reader = LineReaderBuilder.builder()
                    .terminal(terminal)
                    .completer(new StringsCompleter("deploy"))
                    .build();
            // Completes a word, types past the edge, and goes back to the start to insert one.
            terminal.processInputBytes("dep\tthe shop to every host we have\001do \r".getBytes(UTF_8));

            assertThat(reader.readLine("\033[33mshell:>\033[0m")).isEqualTo("do deploy the shop to every host we have");
        }

        assertThat(screen)
                .hasScreen("shell:>do deploy the shop to e\nvery host we have")
                .hasStyle("shell:>", "yellow")
                .hasCursorAt(2, 0);
    }
}
