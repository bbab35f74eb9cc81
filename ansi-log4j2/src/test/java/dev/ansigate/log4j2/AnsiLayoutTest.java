package dev.ansigate.log4j2;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.logformat.internal.settings.ActiveSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.MarkerManager;
import org.apache.logging.log4j.ThreadContext;
import org.apache.logging.log4j.core.Appender;
import org.apache.logging.log4j.core.appender.FileAppender;
import org.apache.logging.log4j.message.StringFormattedMessage;
import org.apache.logging.log4j.status.StatusConsoleListener;
import org.apache.logging.log4j.status.StatusData;
import org.apache.logging.log4j.status.StatusListener;
import org.apache.logging.log4j.status.StatusLogger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnsiLayoutTest {
    private static final String COLORED =
            "<AnsiLayout><PatternLayout disableAnsi='false' pattern='%highlight{%p} %style{%m}{bold}%n'/></AnsiLayout>";

    @RegisterExtension
    final Logs logs = new Logs();

    private static String wrapped(String pattern) {
        return "<AnsiLayout><PatternLayout pattern='" + pattern + "'/></AnsiLayout>";
    }

    @Test
    void aCompactLineHasThePairsWithoutSecretsAndAShortTrace() throws IOException {
        logs.configureConsole(COLORED);
        ThreadContext.put("tenant", "north");
        ThreadContext.put("password", "hunter2");

        logs.logger.fatal(MarkerManager.getMarker("audit"), "no \033[2J", new IllegalStateException("down"));

        assertThat(logs.rows()).startsWith("ERROR App no \\e[2J #audit tenant=north", "IllegalStateException: down");
        assertThat(logs.out()).contains(" frames in ").doesNotContain("hunter2");
    }

    @Test
    void aCompactLineHasTheCallerAndTheContextKeysThatThePatternNames() throws IOException {
        logs.configureConsole(wrapped("%p %F %x %X{tenant} %m%n"));
        ThreadContext.push("checkout");
        ThreadContext.put("tenant", "north");
        ThreadContext.put("desk", "7");

        logs.logger.info("paid");

        assertThat(logs.rows()).containsExactly("INFO App paid ndc=checkout tenant=north file=AnsiLayoutTest.java");
    }

    @Test
    void theWrappedLayoutKeepsItsColoursOnlyWhileTheGateIsOpen() throws IOException {
        logs.configureConsole(COLORED);

        logs.use(Logs.TERMINAL);
        logs.logger.warn("open");
        logs.use(Capabilities.plain(), "layout=auto");
        logs.logger.warn("shut");

        assertThat(logs.out())
                .startsWith("\033[33mWARN")
                .contains("\033[1mopen")
                .endsWith("m\nWARN shut\n");
    }

    @Test
    void switchedOffItWritesTheWrappedLayoutsBytes() throws IOException {
        logs.use(Capabilities.plain(), "layout=compact");
        ActiveSettings.setOff(true);
        logs.configureConsole(COLORED);
        logs.logger.warn("a \033[2J");
        String wrapped = logs.out();

        logs.configureConsole(COLORED.replaceAll("</?AnsiLayout>", ""));
        logs.logger.warn("a \033[2J");

        assertThat(wrapped).contains("\033[33mWARN");
        assertThat(logs.out()).isEqualTo(wrapped + wrapped);
    }

    @Test
    void inAFileItIsNeitherCompactNorColoured(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("app.log");
        logs.use(Logs.TERMINAL, "layout=compact");
        logs.configure("<File name='Out' fileName='" + file + "'>" + COLORED + "</File>");

        logs.logger.warn("stored");
        logs.context.stop();

        assertThat(Files.readAllLines(file)).containsExactly("WARN stored");
    }

    @Test
    void aFileThatBorrowsTheConsolesLayoutIsNeitherCompactNorColoured(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("app.log");
        logs.configureConsole(COLORED);
        Appender console = logs.context.getConfiguration().getAppender("Out");
        FileAppender borrower = FileAppender.newBuilder()
                .setName("File")
                .setFileName(file.toString())
                .setLayout(console.getLayout())
                .build();
        borrower.start();
        logs.context.getConfiguration().getRootLogger().addAppender(borrower, null, null);

        logs.logger.warn("stored");
        borrower.stop();

        assertThat(Files.readAllLines(file)).containsExactly("WARN stored");
        assertThat(logs.rows()).containsExactly("WARN App stored");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "%d{HH:mm:ss.SSS} [%t] %-5level %logger{36} - %msg%n",
                "%style{%d}{dim} %highlight{%-5p} %notEmpty{[%marker] }%X %m%n%xEx",
                "%clr{%d}{faint} %clr{%-40.40c{1.}}{cyan} 100%% %m{nolookups}%n%xwEx"
            })
    void aPatternThatHidesNothingIsReplaced(String pattern) throws IOException {
        logs.configureConsole(wrapped(pattern));

        logs.logger.info("card 4111");

        assertThat(logs.rows()).containsExactly("INFO App card 4111");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        %p %replace{%m}{\\d}{*}%n           | %replace may hide something
        %p %highlight{%maxLen{%m}{4}}%n     | %maxLen may hide something
        %p %mask%n                          | MaskConverter may hide something
        %p %.-4m%n                          | a width in the pattern cuts event text
        %p %.-4style{%m}{bold}%n            | a width in the pattern cuts event text
        %p %c%n                             | the pattern leaves the message out
        """)
    void aPatternThatMayMaskStaysUnlessTheUserOverrulesThat(String pattern, String reason) throws IOException {
        logs.configureConsole(wrapped(pattern));
        logs.logger.info("card 4111");
        assertThat(logs.out()).startsWith("INFO").doesNotContain("4111");
        assertThat(logs.reports().get(0)).contains("not compact", reason);

        logs.use(Logs.TERMINAL, "layout=auto", "pattern-hides-nothing=true");
        logs.logger.info("card 4111");

        assertThat(logs.rows()).endsWith("INFO App card 4111");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<PatternLayout pattern='%p %m%n%ex{0}'/>",
                "<PatternLayout pattern='%p %m%n' alwaysWriteExceptions='false'/>",
                "<PatternLayout pattern='%p %m%n'><Replace regex='4111' replacement='*'/></PatternLayout>",
                "<PatternLayout><LevelPatternSelector><PatternMatch key='ERROR' pattern='%m%n%ex{0}'/></LevelPatternSelector></PatternLayout>",
                "<SyslogLayout/>"
            })
    void whatALayoutHidesOfAFailureStaysHidden(String layout) throws IOException {
        logs.configureConsole("<AnsiLayout>" + layout + "</AnsiLayout>");

        logs.logger.error("refused", new IllegalStateException("card 4111"));

        assertThat(logs.out()).contains("refused").doesNotContain("card 4111");
    }

    @Test
    void theValuesOfJsonStayAsTheyAre() throws IOException {
        logs.use(Capabilities.plain());
        logs.configureConsole("<AnsiLayout><GelfLayout compressionType='OFF' host='h'/></AnsiLayout>");

        logs.logger.info("a\u009b31mb");

        assertThat(logs.out()).contains("a\u009b31mb");
    }

    @Test
    void aMessageThatThrowsIsAskedOnce() throws IOException {
        logs.configureConsole(COLORED);
        AtomicInteger calls = new AtomicInteger();

        logs.logger.info(new StringFormattedMessage("") {
            @Override
            public String getFormattedMessage() {
                throw new IllegalStateException("call " + calls.incrementAndGet());
            }
        });

        assertThat(calls).hasValue(1);
    }

    @Test
    void anElementWithoutALayoutIsReportedAndLosesNoEvent() throws IOException {
        List<String> errors = new ArrayList<>();
        StatusListener listener = new StatusConsoleListener(Level.ERROR) {
            @Override
            public void log(StatusData data) {
                errors.add(data.getMessage().getFormattedMessage());
            }
        };
        StatusLogger.getLogger().registerListener(listener);
        try {
            logs.configureConsole("<AnsiLayout/>");
        } finally {
            StatusLogger.getLogger().removeListener(listener);
        }

        logs.logger.info("kept");

        assertThat(errors).anyMatch(error -> error.startsWith("AnsiLayout needs one layout"));
        assertThat(logs.rows()).endsWith("kept");
    }
}
