package dev.ansigate.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ansigate.AnsiConsole;
import dev.ansigate.capability.ColorModel;
import dev.ansigate.test.VirtualConsole;
import java.io.InputStream;
import java.util.List;
import java.util.function.Supplier;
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
  Type a number from 1 to 2, or one of: [red]dev[/], prod.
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

    @Test
    void theEndOfTheInputDoesNotTakeTheDefaultAfterARefusal() {
        Choices<String> stages = Choices.of(List.of("test", "prod")).byDefault("test");

        assertNoAnswer("nope", () -> questions.confirm("Overwrite?", true), "Answer y or n.");
        assertNoAnswer("prdo", () -> questions.choose("Stage", stages), "one of: test, prod.");
        assertNoAnswer("test,prdo", () -> questions.chooseMany("Stages", stages), "one of: test, prod.");
        assertNoAnswer("80x", () -> questions.ask("Port", "8080", Integer::parseInt), "'80x' is not a valid number.");
        assertThat(screen).doesNotContainText("no more input");
        assertThat(questions.confirm("Another question?", true)).isTrue();
    }

    private void assertNoAnswer(String typed, Supplier<?> question, String reason) {
        screen.type(typed);
        assertThatThrownBy(question::get)
                .isInstanceOf(NoAnswerException.class)
                .hasMessageContaining("the input has ended, and the last answer was refused.")
                .hasMessageEndingWith(reason);
    }

    @Test
    void anAmbiguousAnswerIsRefusedAndANumberWorks() {
        Choices<String> people =
                Choices.of(List.of("Ann Lee", "Bo Kim", "Cy Lee")).label(name -> name.substring(name.indexOf(' ') + 1));
        screen.type("Lee", "3", "kim,lee", "kim,1");

        assertThat(questions.choose("Who", people)).isEqualTo("Cy Lee");
        assertThat(questions.chooseMany("Who", people)).containsExactly("Ann Lee", "Bo Kim");
        assertThat(screen).containsText("'Lee' is ambiguous. Type one of these numbers: 1, 3.");
        assertNoAnswer("PROD", () -> questions.choose("Stage", List.of("prod", "Prod")), "numbers: 1, 2.");
    }

    @Test
    void aPositionCanBeTypedWhereTheLabelsAreNumbers() {
        screen.type("1", "#1");

        assertThat(questions.choose("Size", Choices.of(List.of(1.2, 1.4)).label(Double::intValue)))
                .isEqualTo(1.2);
        assertThat(screen).containsText("Type one of these numbers: #1, #2.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            koln             | Köln;Bonn               | Köln
            café             | tea;cafe\u0301          | cafe\u0301
            cafe\u0301       | cafe;café               | café
            CAFE             | café;cafe               | cafe
            lodz,giessen     | Łódź;Gießen;Bonn        | Łódź;Gießen
            Doe, Jo,Lee      | Lee;Doe, Jo;Kim         | Lee;Doe, Jo
            3, doe, jo, lee, | Lee;Doe, Jo;Kim         | Lee;Doe, Jo;Kim
            Doe, Jo,Doe, Al  | Doe;Doe, Jo;Doe, Al     | Doe, Jo;Doe, Al
            a,b,c            | a,b;a;b,c,d;c           | a,b;c
            Doe, Jo          | Doe;Jo;Doe, Jo          | Doe, Jo
            Doe,Jo           | Doe;Jo;Doe, Jo          | Doe;Jo
            """)
    void aLabelIsFoundAsAPersonTypesIt(String typed, String labels, String chosen) {
        screen.type(typed);

        assertThat(String.join(";", questions.chooseMany("Which", List.of(labels.split(";")))))
                .isEqualTo(chosen);
    }

    @Test
    void aLooseMatchIsNeverAGuess() {
        assertNoAnswer("cote", () -> questions.choose("Word", List.of("côte", "côté")), "numbers: 1, 2.");
        assertNoAnswer("カス", () -> questions.choose("Word", List.of("ガス")), "one of: ガス.");
        assertNoAnswer(
                "Doe, Jo,Lee",
                () -> questions.chooseMany("Who", List.of("Doe", "Jo", "Doe, Jo", "Lee")),
                "Type the numbers of the choices, such as 1.");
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
    void aChoiceBeatsAPositionAndADefaultIsNeverParsed() {
        screen.type("2", "3", "");

        assertThat(questions.choose("Cores", List.of(2, 4, 8))).isEqualTo(2);
        assertThat(questions.choose("Cores", List.of(2, 4, 8))).isEqualTo(8);
        assertThat(questions.choose("Cores", List.of(2, 4, 8), 4)).isEqualTo(4);
        assertThat(questions.choose("Cores", List.of(2, 4, 8), 4))
                .as("at the end of the input")
                .isEqualTo(4);
        assertThat(screen).containsText("  - 8").containsText("Choice [4]: 4 (no more input)");
    }

    @Test
    void anEnumTakesLabelsAndNamesAndListsThemAfterAWrongAnswer() {
        Choices<Thread.State> states =
                Choices.of(Thread.State.class).label(state -> state.name().substring(0, 3));
        screen.type("sleeping", "run", "timed_waiting");

        assertThat(questions.choose("State", states)).isEqualTo(Thread.State.RUNNABLE);
        assertThat(questions.choose("State", states)).isEqualTo(Thread.State.TIMED_WAITING);
        assertThat(screen.transcript().text()).contains("or one of: NEW, RUN, BLO, WAI, TIM, TER.");
    }

    @Test
    void severalCanBeChosen() {
        Choices<String> services = Choices.of(List.of("orders", "billing", "a, b"));
        screen.type("3, ORDERS,1", "2 x", "2 1", "a, b", "", "", "none");

        assertThat(questions.chooseMany("Services", services)).containsExactly("orders", "a, b");
        assertThat(questions.chooseMany("Services", services)).containsExactly("orders", "billing");
        assertThat(questions.chooseMany("Services", services)).containsExactly("a, b");
        assertThat(questions.chooseMany("Services", services)).isEmpty();
        assertThat(questions.chooseMany("Services", services.byDefault("billing")))
                .containsExactly("billing");
        assertThat(questions.chooseMany("Services", services.byDefault("billing")))
                .isEmpty();
        assertThatThrownBy(() -> questions.chooseMany("Services", services)).isInstanceOf(NoAnswerException.class);
        assertThatThrownBy(() -> questions.choose("Service", services.byDefault("orders", "billing")))
                .hasMessageContaining("takes one default");
    }

    @Test
    void aNewPasswordHasToBeTypedTwiceAlike() {
        screen.type("one", "two", "same", "same");

        assertThat(new String(questions.fromTerminal().newPassword("Password"))).isEqualTo("same");
        assertThat(screen)
                .hasScreen("Password:\nPassword [again]:\n  The two do not match.\nPassword:\nPassword [again]:");
    }

    @Test
    void aLabelStaysText() {
        screen.type("1");

        assertThat(questions.choose("Pick", List.of("a\033[2J\nb"))).isEqualTo("a\033[2J\nb");
        assertThat(screen.text().lines())
                .hasSize(3)
                .anyMatch(row -> row.startsWith("  1) a\\e[2J") && row.endsWith("b"));
    }

    @Test
    void aChoiceInItsOwnCaseWins() {
        screen.type("Prod");

        assertThat(questions.choose("Stage", List.of("prod", "Prod"))).isEqualTo("Prod");
    }
}
