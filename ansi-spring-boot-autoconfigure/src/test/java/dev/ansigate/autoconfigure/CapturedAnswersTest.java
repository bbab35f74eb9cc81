package dev.ansigate.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.AnsiConsole;
import dev.ansigate.test.CaptureConsole;
import dev.ansigate.test.VirtualConsole;
import dev.ansigate.widgets.Questions;
import java.io.IOException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.test.annotation.DirtiesContext;

@SpringBootTest(
        classes = {Apps.Empty.class, CapturedAnswersTest.Greeter.class},
        webEnvironment = SpringBootTest.WebEnvironment.NONE)
@CaptureConsole(answers = {"Ada", "n", "left over"})
@DirtiesContext // While it is open, the logs of other tests would follow this context.
class CapturedAnswersTest {
    @BeforeAll
    static void startAsInANewProcess() {
        Apps.resetLogging();
    }

    @Test
    void aRunnerGetsTheAnswersAndATestNoneThatAreLeft(@Autowired Greeter greeter, VirtualConsole console)
            throws IOException {
        assertThat(greeter.answers).isEqualTo("Ada false");
        assertThat(console).containsText("Name: Ada");
        console.type("x");
        assertThat(System.in.readAllBytes()).asString().isEqualTo("x\n");
    }

    @Nested
    @CaptureConsole(answers = "Grace")
    class WithOtherAnswers {
        @RepeatedTest(2)
        @DirtiesContext
        void eachStartOfAnotherContextGetsThemAndThenTheDefault(@Autowired Greeter greeter) {
            assertThat(greeter.answers).isEqualTo("Grace true");
        }
    }

    static class Greeter implements CommandLineRunner {
        @Autowired
        AnsiConsole console;

        String answers;

        @Override
        public void run(String... arguments) {
            Questions questions = Questions.of(console);
            answers = questions.ask("Name") + " " + questions.confirm("Sure?", true);
        }
    }
}
