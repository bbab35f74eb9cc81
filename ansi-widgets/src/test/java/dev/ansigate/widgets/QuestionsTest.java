package dev.ansigate.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ansigate.AnsiConsole;
import dev.ansigate.capability.ColorModel;
import dev.ansigate.test.VirtualConsole;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuestionsTest {
    private final VirtualConsole screen = new VirtualConsole(60, 20);
    private final AnsiConsole console = screen.ansiConsole(ColorModel.BASIC_16);
    private final Questions questions = Questions.of(console, screen.inputStream());

    @Test
    void wrongAnswersAreAskedForAgain() {
        screen.type("maybe", " YES\r", "", "Zoë", "x", "", "7", "Prod");

        assertThat(questions.confirm("Go on?")).isTrue();
        assertThat(questions.ask("Name:")).isEqualTo("Zoë");
        assertThat(questions.<Integer>ask("Port", "8080", Integer::parseInt)).isEqualTo(8080);
        assertThat(questions.choose("Stage", List.of("[red]dev[/]", "prod"))).isEqualTo("prod");
        assertThat(screen).hasScreen("""
Go on? [y/n] maybe
  Answer y or n.
Go on? [y/n] YES
Name:
  An answer is needed.
Name: Zoë
Port [8080]: x
  'x' is not a valid number.
Port [8080]:
Stage
  1) [red]dev[/]
  2) prod
Number [1-2]: 7
  Type a number from 1 to 2.
Number [1-2]: Prod""");
    }

    @Test
    void theEndOfTheInputTakesTheDefaultOrNamesTheQuestion() {
        assertThat(questions.confirm("Delete?", false)).isFalse();
        assertThat(screen).hasScreen("Delete? [y/N] n (no more input)");
        assertThat(questions.choose("Stage", List.of(3, 1), 1)).isEqualTo(1);
        assertThatThrownBy(() -> questions.ask("Name"))
                .isInstanceOf(NoAnswerException.class)
                .hasMessage("No answer to 'Name': the input has ended");
        assertThatThrownBy(() -> questions.password("Pin")).hasMessageContaining("'Pin'");
        assertThatThrownBy(() -> questions.ask("Port", "x", Integer::parseInt))
                .hasMessageContaining("the default is refused");
    }

    @ParameterizedTest
    @CsvSource({"10,5 answers were refused", "0,longer than 65536 bytes"})
    @SuppressWarnings("InputStreamSlowMultibyteRead")
    void endlessInputEndsTheQuestion(int repeated, String reason) {
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return repeated;
            }
        };

        assertThatThrownBy(() -> Questions.of(console, endless).ask("Name")).hasMessageContaining(reason);
    }

    @Test
    void aPasswordIsNotShownAndARegionStepsAside() {
        screen.type(" s3cret", "y");
        try (var unused = LiveRegion.start(console, Text.of("frame"))) {
            assertThat(new String(questions.password("Password"))).isEqualTo(" s3cret");
            assertThat(questions.confirm("Sure?")).isTrue();
        }

        assertThat(screen).hasScreen("Password:\nSure? [y/n] y\nframe").hasVisibleCursor();
    }

    @Test
    void aChoiceInItsOwnCaseWins() {
        screen.type("Prod");

        assertThat(questions.choose("Stage", List.of("prod", "Prod"))).isEqualTo("Prod");
    }
}
