package dev.ansigate.cli.internal.questions;

import static dev.ansigate.cli.internal.questions.AskingTool.answers;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.it.support.NeedsTools;
import dev.ansigate.it.support.Tmux;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Types real keys at questions in plain lines: without this starter, or with it under NO_COLOR. */
@NeedsTools("tmux")
class PlainQuestionsTest {
    @AutoClose
    private final Tmux tmux;

    PlainQuestionsTest(@TempDir Path folder) {
        tmux = new Tmux(folder);
    }

    @Test
    void neitherEarlierKeysNorCtrlDNorAnArrowGiveAnAnswer() throws IOException {
        AskingTool.startShell(tmux, 80, 24);
        tmux.enter("./plain spinner delete password name city").await("Working");
        tmux.press("Enter", "y");
        tmux.touch("go");
        tmux.await("Delete? [Y/n]");
        tmux.enter("n");
        tmux.awaitThat("a second question", () -> tmux.screen().endsWith("Delete? [Y/n]\n"));
        tmux.press("C-d").await("Password:");
        tmux.press("C-d").await("Name:");
        tmux.press("Aa", "Left", "d", "Enter").await("Type it again.\nName:");
        tmux.enter("Ada").await("City:");
        tmux.press("C-c");

        assertThat(answers(tmux)).containsExactly("false", "no answer", "no answer", "Ada");
        assertThat(tmux.screen())
                .contains("Delete? [Y/n] n\n", "Delete? [Y/n]\nPassword:\nName:")
                .doesNotContain("Exception");
        tmux.assertEndedWith(130);
    }

    @Test
    void theTerminalIsAskedWhileStdinIsAPipe() throws IOException {
        AskingTool.startShell(tmux, 80, 24);
        tmux.enter("echo data | ./plain tty stdin tty").await("Key:");
        tmux.enter("s3cret").await("reading stdin\nKey:");
        assertThat(tmux.hasItsFirstModes()).isFalse();
        tmux.press("C-c");

        assertThat(answers(tmux)).containsExactly("s3cret", "data");
        assertThat(tmux.screen()).doesNotContain("s3cret");
    }

    @Test
    void noColorTurnsTheMenusOfTheStarterIntoLines() throws IOException {
        AskingTool.startShell(tmux, 80, 24);
        tmux.enter("NO_COLOR=1 ./tool stage services").await("  3) prod\nNumber [2]:");
        tmux.enter("prod").await("Numbers, with commas [3]:");
        tmux.enter("1, billing");

        assertThat(answers(tmux)).containsExactly("prod", "[orders, billing]");
        assertThat(tmux.run("capture-pane", "-p", "-e")).doesNotContain("\033");
    }

    @Test
    void ctrlZInAPasswordSaysThatItsStartIsLost() throws IOException {
        AskingTool.startShell(tmux, 80, 24);
        tmux.enter("./plain password").await("Password:");
        tmux.type("Pass").press("C-z").await("Stopped");
        tmux.enter("fg").await("Type it again.\nPassword:");
        tmux.enter("Password");

        assertThat(answers(tmux)).containsExactly("Password");
    }

    @Test
    void aLineThatTheTerminalHasCutIsNoAnswer() throws IOException {
        AskingTool.startShell(tmux, 80, 24);
        tmux.enter("./plain password tty").await("Password:");
        tmux.enter("x".repeat(5000)).await("Key:");
        tmux.enter("x".repeat(4094));

        assertThat(answers(tmux)).containsExactly("no answer", "x".repeat(4094));
    }

    @Test
    void theSecondLineOfAPasteDoesNotAnswerTheRepeatedQuestion() throws IOException {
        AskingTool.startShell(tmux, 80, 24);
        tmux.enter("./plain delete").await("Delete?");
        tmux.paste("note\ny\n").await("Answer y or n.\nDelete?");
        tmux.enter("n");

        assertThat(answers(tmux)).containsExactly("false");
    }
}
