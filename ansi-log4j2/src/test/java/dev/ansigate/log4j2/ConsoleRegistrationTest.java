package dev.ansigate.log4j2;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.log4j2.internal.install.ConsoleRegistration;
import dev.ansigate.logformat.internal.console.NoticeQueue;
import dev.ansigate.logformat.internal.notice.Remark;
import dev.ansigate.logformat.internal.settings.Audience;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.logging.log4j.core.config.DefaultConfiguration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConsoleRegistrationTest {
    private static final String PATTERN = "<PatternLayout pattern='%p %m%n'/>";
    private static final String WRAPPED = "<AnsiLayout>" + PATTERN + "</AnsiLayout>";
    private static final String SCREEN = "<Console name='Screen' follow='true'>" + WRAPPED + "</Console>";

    @RegisterExtension
    final Logs logs = new Logs();

    private final ConsoleRegistration registration = new ConsoleRegistration(logs.context);

    @AfterEach
    void stopFollowing() {
        registration.close();
    }

    /** Closing the queue waits for its thread. */
    private static void publish(String text) {
        List<Throwable> problems = new ArrayList<>();
        try (NoticeQueue queue = new NoticeQueue(problems::add)) {
            queue.publisherFor(Audience.PERSON).publish(hiddenKeys -> new Remark(text));
        }
        assertThat(problems).isEmpty();
    }

    @Test
    void noticesFollowEachReconfiguration() throws IOException {
        logs.configureConsole(WRAPPED);
        publish("first");
        logs.configureConsole(WRAPPED);
        publish("second");
        logs.configure("<Null name='Out'/>");
        publish("third");

        assertThat(logs.rows()).containsExactly("AnsiGate: first", "AnsiGate: second");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<Async name='Out'><AppenderRef ref='Screen'/></Async>",
                "<Rewrite name='Out'><AppenderRef ref='Screen'/></Rewrite>",
                "<Routing name='Out'><Routes pattern='x'><Route ref='Screen'/></Routes></Routing>"
            })
    void aConsoleBehindAnotherAppenderGetsNotices(String forwarder) throws IOException {
        logs.use(Logs.TERMINAL, "layout=auto", "pattern-hides-nothing=true");
        logs.configure(SCREEN + forwarder);

        publish("shown");

        assertThat(logs.rows()).containsExactly("AnsiGate: shown");
    }

    @Test
    void noNoticeGoesPastARewritePolicy() throws IOException {
        logs.configure(SCREEN + "<Rewrite name='Out'><AppenderRef ref='Screen'/></Rewrite>");

        publish("card 4111");

        assertThat(logs.rows()).singleElement().asString().contains("not compact, since <Rewrite> may hide something");
    }

    @ParameterizedTest
    @ValueSource(strings = {"log4j2.logEventFactory", "log4j2.messageFactory"})
    void noNoticeGoesPastAFactoryOfTheApplications(String property) throws IOException {
        System.setProperty(property, "com.acme.Masking");
        logs.configureConsole(WRAPPED);

        publish("card 4111");

        assertThat(logs.rows())
                .singleElement()
                .asString()
                .contains("not compact, since the factory com.acme.Masking may hide something");
    }

    @Test
    void aConsoleThatNoLoggerUsesGetsNothing() throws IOException {
        logs.configure(SCREEN + "<Console name='Spare' follow='true'>" + PATTERN + "</Console><Null name='Out'/>");

        publish("unseen");

        assertThat(logs.out()).isEmpty();
    }

    @Test
    void aPersonIsToldOnceHowToWrapTheLayout() throws IOException {
        logs.configureConsole(PATTERN);
        logs.context.updateLoggers();

        assertThat(logs.rows())
                .containsExactly("AnsiGate: Out is not compact, since its layout is not wrapped in <AnsiLayout>."
                        + " In your Log4j2 configuration, write <AnsiLayout><PatternLayout .../></AnsiLayout>.");
    }

    @Test
    void aPersonWithoutAConfigurationIsNotToldToEditIt() {
        logs.context.start(new DefaultConfiguration());

        assertThat(logs.rows())
                .singleElement()
                .asString()
                .endsWith("since Log4j2 has found no configuration and fallen back to its own."
                        + " Give it a log4j2.xml with <AnsiLayout>.");
    }

    @Test
    void aProgramIsToldNothing() throws IOException {
        logs.use(Capabilities.plain(), "layout=compact");

        logs.configureConsole(PATTERN);

        assertThat(logs.out()).isEmpty();
        assertThat(logs.reports().get(0)).contains("untouched", "not wrapped in <AnsiLayout>");
    }
}
