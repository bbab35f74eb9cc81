package dev.ansigate.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.Ansi;
import dev.ansigate.AnsiConsole;
import dev.ansigate.test.CaptureConsole;
import dev.ansigate.test.VirtualConsole;
import dev.ansigate.widgets.Questions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.test.annotation.DirtiesContext;

@SpringBootTest(classes = Apps.Empty.class, webEnvironment = SpringBootTest.WebEnvironment.NONE)
@CaptureConsole
@DirtiesContext // While it is open, the logs of other tests would follow this context.
class CaptureConsoleTest {
    @BeforeAll
    static void startAsInANewProcess() {
        Apps.resetLogging();
    }

    private final Logger log = LoggerFactory.getLogger("com.acme.Importer");

    private static ConfigurableApplicationContext plainApplication;

    /** The parameter loads the test's own context first, so that the logs would follow the plain one. */
    @BeforeAll
    static void startAnotherApplicationAfterOurs(@Autowired Ansi unused) {
        plainApplication = Apps.application().run();
    }

    @AfterAll
    static void closeIt() {
        plainApplication.close();
    }

    @ParameterizedTest
    @CsvSource({"first,second", "second,first"})
    void eachTestSeesTheStartAndItsOwnOutputInColor(
            String own, String other, @Autowired AnsiConsole out, VirtualConsole console) {
        log.warn("{} skipped", own);
        out.err().println(out.ansi().style("#ff8800").apply("done"));

        assertThat(console)
                .hasStyle(":: Spring Boot ::", "green")
                .containsText(own + " skipped")
                .doesNotContainText(other + " skipped")
                .hasStyle("WARN", "yellow")
                .hasStyle("done", "#ff8800");
    }

    @Test
    void answersCanBeScripted(@Autowired Questions questions, VirtualConsole console) {
        console.type("Ada");

        assertThat(questions.ask("Name")).isEqualTo("Ada");
        assertThat(console).containsText("Name: Ada");
    }
}
