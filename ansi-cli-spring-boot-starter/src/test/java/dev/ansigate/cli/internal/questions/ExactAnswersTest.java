package dev.ansigate.cli.internal.questions;

import static dev.ansigate.cli.internal.questions.AskingTool.answers;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.it.support.NeedsTools;
import dev.ansigate.it.support.Tmux;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An answer is what was typed and shown, whatever else the keyboard sends and however small the window is. */
@NeedsTools("tmux")
class ExactAnswersTest {
    @AutoClose
    private final Tmux tmux;

    ExactAnswersTest(@TempDir Path folder) {
        tmux = new Tmux(folder);
    }

    private Tmux start(String command, int columns, int rows) throws IOException {
        AskingTool.startShell(tmux, columns, rows);
        return tmux.enter(command);
    }

    /** The keys may fall before, into or after the gap. The next test forces the worst of those. */
    @ParameterizedTest
    @ValueSource(strings = {"tool", "plain"})
    void aPasswordTypedStraightAfterEnterIsWholeOrAskedForAgain(String tool) throws IOException {
        start("./" + tool + " name password", 80, 20).await("Name");

        tmux.type("Ada\rcorrect horse\r")
                .awaitThat("an answer or the notice", () -> tmux.screen().endsWith("\n$\n") || isAskedAgain());
        if (isAskedAgain()) {
            tmux.type("correct horse\r");
        }

        assertThat(answers(tmux)).containsExactly("Ada", "correct horse");
    }

    private boolean isAskedAgain() {
        return Pattern.compile("(\\? Password.*\n.*Type it again.|Type it again.\nPassword:)\n\\z")
                .matcher(tmux.screen())
                .find();
    }

    @ParameterizedTest
    @CsvSource({"tool,? Password", "plain,Password:"})
    void theRestOfAPasswordWhoseStartWasDiscardedIsNoAnswer(String tool, String prompt) throws IOException {
        start("./" + tool + " busy password", 80, 20).await("\nbusy\n");

        tmux.type("cor").await("cor");
        tmux.touch("go").await(prompt);
        tmux.type("rect\r").awaitThat("the notice", this::isAskedAgain);
        tmux.type("correct\r");

        assertThat(answers(tmux)).containsExactly("go", "correct");
        assertThat(tmux.screen()).doesNotContain("rect");
    }

    @Test
    void earlierKeysThatLookLikeASequenceCountAsTheStartOfAPassword() throws IOException {
        start("./tool busy password", 80, 20).await("\nbusy\n");
        tmux.press("Escape").type("Pass").await("Pass");
        tmux.touch("go").await("? Password");
        tmux.type("word\r").awaitThat("the notice", this::isAskedAgain);
        tmux.type("Pass\tword\r");

        assertThat(answers(tmux)).containsExactly("go", "Pass\tword");
    }

    @Test
    void altEnterDoesNotTurnAnAnswerIntoTheDefault() throws IOException {
        start("./tool delete", 80, 20).await("? Delete");
        tmux.type("n").press("M-Enter").type("o\r");

        assertThat(answers(tmux)).containsExactly("false");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tool", "plain"})
    void aQuestionThatAConverterAsksIsShown(String tool) throws IOException {
        start("./" + tool + " nested nested", 80, 20).await("File");
        tmux.type("a\r").await("Overwrite a?");
        tmux.type("n\r").awaitMatch("(?s)(File  a\n  Then another|Then another.\nFile:)");
        tmux.press("C-u").type("b\r").await("Overwrite b?");
        tmux.type("y\r").awaitMatch("(✓ File  b\n\\? File|y\nFile:)");
        tmux.type("c\r").await("Overwrite c?");
        tmux.press("C-d");

        assertThat(answers(tmux)).containsExactly("b", "no answer");
    }

    @Test
    void aFilterIgnoresAccentsButNotSpacesAndEnterNeverGuesses() throws IOException {
        start("./tool tables people people people services", 80, 20).await("? Tables");
        tmux.type("order ").press("C-a", "Enter").await("? Who");
        tmux.type("koln").await("? Who  koln\n  > Köln\n    Kolner\n");
        tmux.press("Enter").await("✓ Who  Köln\n? Who");
        tmux.type("afé\r").awaitMatch("✓ Who  Caf.*\n\\? Who");
        tmux.type("Lee\r").await("? Who  Lee\n    Lee\n    Lee\n    Leeds\n    (ambiguous; choose with Down)\n");
        tmux.press("Down", "Down", "Enter").await("? Services");
        tmux.type("odrers\r").await("nothing matches");
        tmux.press("C-u", "Space", "Enter");

        assertThat(answers(tmux))
                .containsExactly("[order history]", "Ed Köln", "Jo Cafe\u0301", "Cy Lee", "[orders, mail]");
    }

    @Test
    void escClearsAndTakesNoKeyWithIt() throws IOException {
        start("./tool name stage", 80, 20).await("? Name");

        tmux.type("wrong").await("? Name  wrong\n");
        tmux.press("Escape").await("? Name\n");
        tmux.type("database\r").await("? Stage");
        tmux.type("xy").await("nothing matches");
        tmux.press("Escape").await("  > test\n");
        tmux.type("prod\r");

        assertThat(answers(tmux)).containsExactly("database", "prod");
    }

    @Test
    void anUnknownKeyLeavesNothingInAPassword() throws IOException {
        start("./tool password", 80, 20).await("? Password");

        for (String key : List.of("\033[27;2;13~", "\033[13;2u", "\033Oc")) {
            tmux.type("a").press(key);
        }
        tmux.type("b\r");

        assertThat(answers(tmux)).containsExactly("aaab");
    }

    @Test
    void editingMovesByWholeCharacters() throws IOException {
        start("./tool name city name password", 80, 20).await("? Name");

        tmux.type("a🇩🇪🇫🇷").press("BSpace", "Enter").await("? City");
        tmux.type("ze\u0301").press("Left").type("x").await("? City  zxe");
        assertThat(tmux.variable("cursor_x")).isEqualTo("10");
        tmux.press("Enter").await("\n? Name");
        tmux.paste("a\tb").press("Left", "Left").type("x").await("? Name  ax b\n");
        assertThat(tmux.variable("cursor_x")).isEqualTo("10");
        tmux.press("Enter").await("? Password");
        tmux.paste("a\tb").press("Enter");

        assertThat(answers(tmux)).containsExactly("a🇩🇪", "zxe\u0301", "ax b", "a\tb");
    }

    @Test
    void aMultipleChoiceReturnsExactlyWhatIsTicked() throws IOException {
        start("./tool nothing tables tables tables", 80, 20).await("? Tables");

        tmux.type("order hi")
                .await("? Tables  order hi\n  > [ ] order history\n    (1 of 1, 0 selected; Tab selects)\n");
        tmux.press("Tab", "Enter").await("✓ Tables  order history\n? Tables");
        tmux.type(" bil").await("  > [ ] billing\n    (1 of 1, 1 selected, 1 of them hidden; Tab selects)\n");
        tmux.press("Enter").await("✓ Tables  orders\n? Tables");
        tmux.type("il").press("C-a").await("  > [x] billing\n    [x] mail\n");
        tmux.press("Enter");

        assertThat(answers(tmux)).containsExactly("[]", "[order history]", "[orders]", "[billing, mail]");
        assertThat(tmux.screen()).doesNotContain("Nothing");
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 20})
    void thePointedChoiceCanBeReadInASmallWindow(int rows) throws IOException {
        start("./tool paths", 40, rows).await("  > /srv");

        assertThat(tmux.await("first.yml").replaceAll("\\s", ""))
                .contains(">" + "/srv/apps/orders/releases/current/config/environments/first.yml");
        tmux.press("Down").awaitMatch("  > /srv\\S+\n +\\S+second.yml");
        assertThat(tmux.screen()).contains("? Which of these");
        tmux.press("Enter");

        assertThat(answers(tmux)).singleElement().asString().endsWith("/second.yml");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tool", "plain"})
    void withBothOutputsRedirectedTheTerminalIsAsked(String tool) throws IOException {
        start("x=$(./" + tool + " name password stage 2>/dev/null); echo \"got <$x>\"", 80, 20)
                .await("\nName:");

        tmux.type("Ada\r").await("Name: Ada\nPassword:");
        tmux.type("s3cret\r").await("Number [2]:");
        tmux.type("3\r").await("got <>");

        assertThat(answers(tmux)).containsExactly("Ada", "s3cret", "prod");
        assertThat(tmux.screen()).containsOnlyOnce("Ada").doesNotContain("s3cret");
    }
}
