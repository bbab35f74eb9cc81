package dev.ansigate.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.ansigate.test.CaptureConsole;
import dev.ansigate.test.VirtualConsole;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.ApplicationContext;
import org.springframework.test.annotation.DirtiesContext;
import reactor.core.publisher.Mono;

@SpringBootTest(
        classes = {Apps.Empty.class, WebNoticesTest.WebFlux.class},
        properties = {
            "app.ansi.logging.layout=auto",
            "app.ansi.logging.wait-notices=false",
            "spring.main.web-application-type=reactive"
        })
@CaptureConsole(columns = 80, rows = 20, interactive = true)
@DirtiesContext // While it is open, the logs of other tests would follow this context.
class CapturedRequestLinesTest {
    @BeforeAll
    static void startAsInANewProcess() {
        Apps.resetLogging();
    }

    @Test
    void theCapturedConsoleGetsRequestLines(@Autowired ApplicationContext context, VirtualConsole console) {
        console.reset();
        WebNoticesTest.send(context, exchange -> Mono.empty()).block();

        // Another thread writes the line.
        await().untilAsserted(
                        () -> assertThat(console.text().strip()).matches("[\\d:]{8} 200 +GET /orders +[\\d.]+ m?s"));
    }
}
