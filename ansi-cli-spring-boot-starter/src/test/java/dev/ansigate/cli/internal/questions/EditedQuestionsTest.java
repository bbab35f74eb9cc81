package dev.ansigate.cli.internal.questions;

import static dev.ansigate.cli.internal.questions.AskingTool.answers;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.it.support.NeedsTools;
import dev.ansigate.it.support.Tmux;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Types real keys at the questions of this starter. */
@NeedsTools("tmux")
class EditedQuestionsTest {
    @AutoClose
    private final Tmux tmux;

    EditedQuestionsTest(@TempDir Path folder) {
        tmux = new Tmux(folder);
    }

    @Test
    void linesAreEditedInPlaceAndShrinkOnceAnswered() throws IOException {
        AskingTool.startShell(tmux, 60, 20);
        tmux.enter("./tool name city port stdin child twice spinner password >out")
                .await("? Name");
        assertThat(tmux.hasItsFirstModes()).isFalse();
        tmux.press("日本語", "BSpace", "Left", "x", "F5").await("? Name  日x本\n");
        assertThat(tmux.variable("cursor_x")).isEqualTo("11");
        tmux.press("Home", "!!\\", "End", "😀", "Enter").await("? City");
        tmux.paste("New\nYork\n").await("? City  New York\n");
        tmux.press("Enter").await("? Port [8080]");
        tmux.enter("abc").await("? Port [8080]  abc\n  'abc' is not a valid number.\n");
        tmux.press("BSpace").await("? Port [8080]  ab\n");
        tmux.press("C-u", "Enter").await("reading stdin");
        tmux.enter("typed").await("child asks");
        tmux.enter("7").await("? New password");
        tmux.enter("s3cret").await("[again]");
        assertThat(tmux.enter("other").await("do not match")).doesNotContain("s3cret", "other");
        tmux.enter("s3cret").await("[again]");
        tmux.enter("s3cret").await("Working");
        tmux.press("y", "Enter", "y");
        tmux.touch("go");
        tmux.await("? Delete? [Y/n]\n");
        tmux.enter("n").await("? Password");
        tmux.press("C-d");

        assertThat(answers(tmux))
                .containsExactly("!!\\日x本😀", "New York", "8080", "typed", "7", "s3cret", "false", "no answer");
        assertThat(tmux.screen())
                .contains("""
                ✓ Name  !!\\日x本😀
                ✓ City  New York
                ✓ Port  8080
                reading stdin
                typed
                child asks 7
                ✓ New password
                """)
                .contains("✓ Delete?  no\n", "✗ Password\n")
                .doesNotContain("WARNING");
        assertThat(tmux.file("out")).hasContent("");
    }

    @Test
    void menusScrollFilterAndFollowAResize() throws IOException {
        AskingTool.startShell(tmux, 60, 10);
        tmux.enter("./tool hosts stage services labels stage stage");
        assertThat(tmux.await("(1 of 1000)"))
                .startsWith("? Host  (type to filter)\n  > host-1\n")
                .hasLineCount(10);
        tmux.press("Up").await("    host-999\n  > host-1000\n    (1000 of 1000)\n");
        tmux.press("Home").await("(1 of 1000)");
        tmux.press("NPage", "Down").await("  > host-10\n    (10 of 1000)\n");
        tmux.run("resize-window", "-x", "20", "-y", "6");
        tmux.await("? Host\n    host-7\n    host-8\n    host-9\n  > host-10\n    (10 of 1000)\n");
        tmux.run("resize-window", "-x", "60", "-y", "10");
        tmux.await("    host-14\n    (10 of 1000)\n");
        tmux.press("77x", "Enter").await("? Host  77x\n    (nothing matches)\n");
        tmux.press("BSpace", "Down", "Enter")
                .await("✓ Host  host-177\n? Stage  (type to filter)\n    preprod\n  > test\n    prod\n");
        tmux.enter("prod").await("? Services");
        tmux.press("Space", "Down").await("    [x] orders\n  > [ ] billing\n    [x] mail\n");
        tmux.press("Down", "Space", "bil", "Tab", "Enter");
        String labels = tmux.await("? Label");
        assertThat(tmux.await("title")).containsPattern("  > a\\S+2Jb\n    c d\\S+e\n    f\\S+title\\S+g\n");
        assertThat(labels).contains("✓ Services  orders, billing\n");
        assertThat(tmux.variable("pane_title")).isNotEqualTo("title");
        tmux.press("Enter").await("? Stage");
        assertThat(tmux.press("Enter").await("✓ Stage  test\n? Stage")).containsPattern("✓ Label  a\\S+2Jb\n");
        tmux.press("C-d");

        assertThat(answers(tmux)).containsExactly("host-177", "prod", "[orders, billing]", "6", "test", "no answer");
    }

    @Test
    void ctrlZAndCtrlCGiveTheTerminalBackEvenWhileAContextStarts() throws IOException {
        AskingTool.startShell(tmux, 60, 20);
        tmux.enter("./tool name starting").await("? Name");
        tmux.press("Ad").await("? Name  Ad");
        tmux.press("C-z").await("Stopped");
        tmux.assertRestored();
        tmux.enter("fg").await("? Name  Ad");
        tmux.press("a", "Enter").await("? Bean");
        tmux.press("C-c");

        tmux.assertEndedWith(130);
        assertThat(tmux.screen()).contains("✓ Name  Ada\n✗ Bean\n$ echo").containsOnlyOnce("Name");
        assertThat(tmux.file("hook-ran")).exists();
    }

    @Test
    void ctrlCEndsAConverterThatHangs() throws IOException {
        AskingTool.startShell(tmux, 60, 20);
        tmux.enter("./tool slow").await("? Slow");
        tmux.enter("x").await("checking");
        tmux.press("C-c");

        tmux.assertEndedWith(130);
    }

    @Test
    void ctrlZDuringAConverterWaitsForTheNextQuestionWhichRestoresTheTerminal() throws IOException {
        AskingTool.startShell(tmux, 60, 20);
        tmux.enter("./tool slow name").await("? Slow");
        tmux.enter("x").await("checking");
        tmux.press("C-z").touch("go").await("Stopped");
        tmux.assertRestored();
        tmux.enter("fg").await("? Name");
        tmux.enter("Ada");

        assertThat(answers(tmux)).containsExactly("go", "Ada");
    }

    @Test
    void logsPassAboveAQuestionAndSigtermRestoresTheTerminal() throws IOException {
        AskingTool.startShell(tmux, 100, 20);
        tmux.enter("./tool logs stage").await("? Stage");
        tmux.press("pr").await("? Stage  pr\n");
        tmux.touch("log");
        assertThat(tmux.await("a log line\nin two parts\n? Stage  pr\n  > preprod\n    prod\n"))
                .containsOnlyOnce("Stage");
        tmux.signal("TERM");
        tmux.assertEndedWith(143);
        assertThat(tmux.screen()).contains("in two parts\n✗ Stage\n$ echo");
    }

    @Test
    void theTerminalIsAskedBetweenTwoPipes() throws IOException {
        AskingTool.startShell(tmux, 100, 20);
        tmux.enter("echo data | LC_ALL=C ./tool logs tty stdin | cat").await("? Key  (hidden)");
        tmux.press("s3c");
        tmux.touch("log");
        tmux.await("in two parts\n");
        tmux.await("a log line\n");
        tmux.enter("ret");

        assertThat(answers(tmux)).containsExactly("logs", "s3cret", "data");
        assertThat(tmux.screen()).contains("+ Key\n").doesNotContain("s3c");
    }

    @Test
    void theApplicationsTerminalIsUsedForAsLongAsItsContextLives() throws IOException {
        AskingTool.startShell(tmux, 100, 20);
        tmux.enter("./tool shared name").await("? Shared");
        tmux.touch("type");
        tmux.await("? Name");
        tmux.enter("Ada");

        assertThat(answers(tmux)).containsExactly("from the bean", "Ada");
    }

    @ParameterizedTest
    @CsvSource({"tool,? Name,✗ Name", "plain,Name:,Name:"})
    void sigtermEndsTheQuestionAndThenTheBar(String tool, String prompt, String ending) throws IOException {
        AskingTool.startShell(tmux, 60, 20);
        tmux.enter("./" + tool + " bar").await(prompt);

        tmux.signal("TERM").assertEndedWith(143);

        assertThat(tmux.screen())
                .containsPattern("bar\n" + ending + "\n. Working[^\n]*\n\\$ echo")
                .containsOnlyOnce("Name");
    }

    @ParameterizedTest
    @CsvSource({"tool,'? Name  ',✓ Name  Ada", "plain,'Name: ',Name: Ada"})
    void aBarThatStartsDuringAQuestionIsDrawnAfterIt(String tool, String prompt, String ending) throws IOException {
        AskingTool.startShell(tmux, 60, 20);
        tmux.enter("./" + tool + " late-bar name").await(prompt.strip());

        tmux.touch("start").awaitThat("the display's start", () -> Files.exists(tmux.file("started")));

        assertThat(tmux.press("Ada").await("Ada")).endsWith("name\n" + prompt + "Ada\n");
        tmux.press("Enter").await("Working");
        tmux.touch("finish");
        assertThat(answers(tmux)).containsExactly("late-bar", "Ada");
        assertThat(tmux.screen()).containsPattern("name\n" + ending + "\n✓ Working[^\n]*\n\\$\n");
    }
}
