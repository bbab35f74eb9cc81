package dev.ansigate.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.LayoutBase;
import dev.ansigate.Ansi;
import dev.ansigate.AnsiConsole;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.widgets.Questions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.ExitCodeExceptionMapper;
import org.springframework.boot.ExitCodeGenerator;
import org.springframework.context.support.GenericApplicationContext;

class FailuresTest {

    private static final String HINT = "   (--debug shows the trace)\n";

    @SuppressWarnings("OverrideThrowableToString") // Users' exceptions do, to mask their messages.
    static class MaskingException extends RuntimeException {
        MaskingException() {
            super("password hunter2");
        }

        @Override
        public String toString() {
            return "password ***";
        }
    }

    static class CodedException extends RuntimeException implements ExitCodeGenerator {
        @Override
        public int getExitCode() {
            return 4;
        }
    }

    static Stream<Arguments> failures() {
        Exception missing = new NoSuchFileException("a.txt");
        Questions questions = Questions.of(
                AnsiConsole.of(Ansi.of(Capabilities.plain()), new StringBuilder()),
                new ByteArrayInputStream("x\n".repeat(5).getBytes(StandardCharsets.UTF_8)));
        return Stream.of(
                arguments(
                        "could not reach the registry: connection refused",
                        new IllegalStateException(
                                "could not reach the registry",
                                new IOException("in between", new ConnectException("connection refused")))),
                arguments("no such file or directory: a.txt", missing),
                arguments("no such file or directory: a.txt", new UncheckedIOException((IOException) missing)),
                arguments("no plan: no such file or directory: a.txt", new IOException("no plan: " + missing, missing)),
                arguments(
                        "upload failed: timeout",
                        new IOException("upload failed: timeout", new IOException("timeout"))),
                arguments("UnsupportedOperationException", new UnsupportedOperationException()),
                arguments("no plan: NullPointerException", new IOException("no plan.", new NullPointerException())),
                arguments("login failed: password ***", new IOException("login failed", new MaskingException())),
                arguments("\\e[2J[red]{}\n  second", new IOException("\033[2J[red]{}\nsecond")),
                arguments(
                        "No answer to 'Port': 5 answers were refused. 'x' is not a valid number.",
                        catchException(() -> questions.ask("Port", Integer::parseInt))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("failures")
    void aRunnersExceptionIsOneMessage(String message, Exception failure) {
        ToolRun run = ToolRun.failingWith(failure);

        assertThat(run.stderr()).isEqualTo("error: " + message + HINT);
        assertThat(run.stdout()).isEmpty();
    }

    @Test
    void aCircularCauseEnds() {
        Exception first = new IllegalStateException("first");
        first.initCause(new IOException("second", first));

        ToolRun run = ToolRun.failingWith(first);

        assertThat(run.stderr()).isEqualTo("error: first: second" + HINT);
        assertThat(run.thrown() == first)
                .as("Boot rethrows it, and no StackOverflowError")
                .isTrue();
        assertThat(run.exitCode()).isEqualTo(1);
    }

    @Test
    void aBeanThatCannotBeMadeIsReportedWithoutSpringsWrappers() {
        ToolRun run = ToolRun.of(application -> application.addInitializers(
                (GenericApplicationContext context) -> context.registerBean(Runnable.class, () -> {
                    throw new IllegalStateException("no token");
                })));

        assertThat(run.stderr()).endsWith("\nerror: no token" + HINT).doesNotContain("\tat ");
    }

    @Test
    void debugShowsTheTraceOnceAndThenTheMessage() {
        ToolRun run = ToolRun.failingWith(new IllegalStateException("broken"), "--debug");

        assertThat(run.stderr())
                .containsOnlyOnce("java.lang.IllegalStateException: broken\n\tat ")
                .contains("\nerror: broken\n");
        assertThat(run.stdout()).isEmpty();
    }

    @Test
    void switchedOffBootLogsTheTrace() {
        ToolRun run = ToolRun.failingWith(new IllegalStateException("broken"), "--app.ansi.enabled=false");

        assertThat(run.stdout()).contains("Application run failed", "\tat ");
        assertThat(run.stderr()).isEmpty();
    }

    @Test
    void aLogFileGetsTheTrace(@TempDir Path folder) {
        Path log = folder.resolve("log");

        ToolRun run = ToolRun.failingWith(new IllegalStateException("broken"), "--logging.file.name=" + log);

        assertThat(run.stderr()).isEqualTo("error: broken" + HINT);
        assertThat(log).content().containsOnlyOnce("Application run failed").contains("\tat ");
    }

    @Test
    void aConsoleThatMasksGetsTheFailureThroughItsMask() {
        RuntimeException failure = new IllegalStateException("password=hunter2");

        assertThat(ToolRun.failingWith(failure, "--logging.pattern.console=%replace(%m %ex){'hunter2','***'}%nopex")
                        .stderr())
                .contains("password=***")
                .doesNotContain("hunter2");
        assertThat(ToolRun.failingWith(failure).stderr()).isEqualTo("error: password=hunter2" + HINT);
    }

    /** A layout that is no pattern layout. */
    public static class MaskingLayout extends LayoutBase<ILoggingEvent> {
        @Override
        public String doLayout(ILoggingEvent event) {
            return event.getThrowableProxy().getMessage().replace("hunter2", "***") + "\n";
        }
    }

    @Test
    void anyLayoutThatIsNotKnownToHideNothingGetsTheFailure(@TempDir Path folder) throws IOException {
        Path xml = Files.writeString(folder.resolve("logback.xml"), """
                <configuration>
                  <appender name="out" class="ch.qos.logback.core.ConsoleAppender">
                    <encoder class="ch.qos.logback.core.encoder.LayoutWrappingEncoder"><layout class="%s"/></encoder>
                  </appender>
                  <root level="ERROR"><appender-ref ref="out"/></root>
                </configuration>""".formatted(MaskingLayout.class.getName()));

        ToolRun run = ToolRun.failingWith(new IllegalStateException("password=hunter2"), "--logging.config=" + xml);

        assertThat(run.stdout() + run.stderr()).isEqualTo("password=***\n");
    }

    @Test
    void bootsJsonGetsTheFailureOnlyIfItIsCustomized() {
        RuntimeException failure = new IllegalStateException("password=hunter2");
        String json = "--logging.structured.format.console=ecs";

        assertThat(ToolRun.failingWith(failure, json).stderr()).isEqualTo("error: password=hunter2" + HINT);
        assertThat(ToolRun.failingWith(failure, json, "--logging.structured.json.exclude=error")
                        .stderr())
                .contains("Application run failed")
                .doesNotContain("hunter2");
    }

    @Test
    void theTraceGoesToTheFilesThatALogCallWouldReach(@TempDir Path folder) throws IOException {
        Path xml = Files.writeString(folder.resolve("logback.xml"), """
                <configuration>
                  <appender name="a" class="ch.qos.logback.core.FileAppender"><file>DIR/spring</file><encoder><pattern>%m%n</pattern></encoder></appender>
                  <appender name="b" class="ch.qos.logback.core.FileAppender"><file>DIR/root</file><encoder><pattern>%m%n</pattern></encoder></appender>
                  <logger name="org.springframework" additivity="false"><appender-ref ref="a"/></logger>
                  <root level="WARN"><appender-ref ref="b"/></root>
                </configuration>""".replace("DIR", folder.toString()));

        ToolRun.failingWith(new IllegalStateException("broken"), "--logging.config=" + xml);

        assertThat(folder.resolve("spring")).content().contains("Application run failed");
        assertThat(folder.resolve("root")).isEmptyFile();
    }

    @Test
    void bootsFailureAnalysisComesFirst() {
        assertThat(ToolRun.failingWith(new NoSuchBeanDefinitionException(Runnable.class))
                        .stderr())
                .containsOnlyOnce("APPLICATION FAILED TO START")
                .doesNotContain("error:");
    }

    @Test
    void bootsExitCodesStillCount() {
        assertThat(ToolRun.failingWith(new IOException("outer", new CodedException()))
                        .exitCode())
                .isEqualTo(4);
        assertThat(ToolRun.of(ToolRun.withBean(ExitCodeExceptionMapper.class, failure -> 5)
                                .andThen(ToolRun.withBean(CommandLineRunner.class, ignored -> {
                                    throw new CodedException();
                                })))
                        .exitCode())
                .isEqualTo(5);
    }
}
