package dev.ansigate.log4j2;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.capability.Capabilities;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.apache.logging.log4j.core.Appender;
import org.apache.logging.log4j.core.config.Reconfigurable;
import org.apache.logging.log4j.core.layout.PatternLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Spring Boot passes its logging properties to its default configuration as system properties, and so do these tests. */
class BootDefaultsTest {

    @RegisterExtension
    final Logs logs = new Logs();

    @Test
    void theConsoleKeepsItsNameThresholdAndCharset() {
        System.setProperty("CONSOLE_LOG_THRESHOLD", "WARN");
        System.setProperty("CONSOLE_LOG_CHARSET", "ISO-8859-1");
        logs.use(Capabilities.plain(), "layout=compact");
        logs.configureAsBoot("log4j2.xml");

        logs.logger.info("routine");
        logs.logger.warn("Zoë");

        assertThat(new String(logs.outBytes(), ISO_8859_1).strip()).matches("[\\d:.]{12} WARN +App +Zoë");
        assertThat(logs.reports())
                .containsExactly("Console: formatted; it is Spring Boot's default console; its lines are compact");
    }

    @Test
    void theConsoleStillFollowsSystemOut() {
        logs.configureAsBoot("log4j2.xml");
        ByteArrayOutputStream later = new ByteArrayOutputStream();
        System.setOut(new PrintStream(later, true, UTF_8));

        logs.logger.info("moved");

        assertThat(later.toString(UTF_8)).contains("moved");
        assertThat(logs.out()).isEmpty();
    }

    @Test
    void withTheStandardLayoutTheConsoleIsLog4j2sOwn() {
        logs.use(Logs.TERMINAL);

        logs.configureAsBoot("log4j2.xml");

        Appender console = logs.context.getConfiguration().getAppender("Console");
        assertThat(console.getLayout()).isInstanceOf(PatternLayout.class);
    }

    @Test
    void theFileKeepsItsLayout(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("app.log");
        System.setProperty("LOG_FILE", file.toString());
        System.setProperty("FILE_LOG_CHARSET", "UTF-8");
        logs.configureAsBoot("log4j2-file.xml");

        logs.logger.info("stored");
        logs.context.stop();

        assertThat(logs.rows()).containsExactly("INFO App stored");
        assertThat(Files.readString(file)).contains(" --- [main] ", " : stored");
    }

    @ParameterizedTest
    @CsvSource({
        "CONSOLE_LOG_PATTERN,%p : %m%n,logging.pattern.console",
        "LOG_LEVEL_PATTERN,%p,logging.pattern.level",
        "LOG_EXCEPTION_CONVERSION_WORD,%ex,logging.exception-conversion-word"
    })
    void aCustomizedConsoleIsLeftAlone(String systemProperty, String value, String bootsProperty) {
        System.setProperty(systemProperty, value);
        logs.configureAsBoot("log4j2.xml");

        logs.logger.info("as it was");

        assertThat(logs.rows()).singleElement().asString().endsWith(" : as it was");
        assertThat(logs.reports().get(0)).contains("untouched", bootsProperty + " may hide something");
    }

    @Test
    void noEventIsLostOrChangesItsLayoutWhileTheConfigurationIsReadAgain() {
        int events = 3000;
        logs.configureAsBoot("log4j2.xml");

        CompletableFuture<Void> logging =
                CompletableFuture.runAsync(() -> IntStream.range(0, events).forEach(i -> logs.logger.info("n" + i)));
        do {
            logs.context.onChange((Reconfigurable) logs.context.getConfiguration());
        } while (!logging.isDone());
        logging.join();
        logs.logger.info("n" + events);

        assertThat(logs.rows().stream().map(row -> row.replaceFirst("^INFO (\\S+ )?App ", "")))
                .containsExactlyElementsOf(
                        IntStream.rangeClosed(0, events).mapToObj(i -> "n" + i).toList());
    }
}
