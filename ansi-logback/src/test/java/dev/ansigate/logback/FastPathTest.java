package dev.ansigate.logback;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.spi.LoggingEvent;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each shortcut of the compiled pattern, against Logback's plain way. */
class FastPathTest {

    @RegisterExtension
    final Logs logs = new Logs();

    private final Random random = new Random(8);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "%d",
                "%d{HH:mm:ss}",
                "%d{ss.S}",
                "%d{ss.SS}",
                "%d{ss.SSSSSS}",
                "%d{SSS-SSS}",
                "%d{n}",
                "%d{A}",
                "%d{N}",
                "%d{s'000'SSS'999'}",
                "%d{yyyy-MM-dd'T'HH:mm:ss.SSSXXX, Europe/Berlin}",
                "%d{MMMM d SSS, UTC, ja}",
                "%.-21d %30d"
            })
    void datesAreLogbacks(String pattern) {
        compare(
                pattern,
                event -> event.setTimeStamp(
                        List.of(0L, 1_792_890_000_000L).get(random.nextInt(20) / 19) + random.nextInt(4000) - 2000));
    }

    @Test
    void namesAreLogbacksEvenWhenThereAreTooManyToRemember() {
        compare(
                "%-20.20logger{15}|%logger{0}|%5p|%.-1p|%8.8t|%-8.-8t|",
                event -> {
                    event.setLoggerName("com.acme" + ".x".repeat(random.nextInt(9)) + ".C" + random.nextInt(900));
                    event.setThreadName("t".repeat(random.nextInt(12)));
                    event.setLevel(List.of(Level.TRACE, Level.DEBUG, Level.INFO, Level.WARN, Level.ERROR, Level.OFF)
                            .get(random.nextInt(6)));
                });
    }

    @Test
    void aChangedPropertyShowsAtOnce() throws Exception {
        BootPattern.load(logs, "CONSOLE");
        compare(
                "%esb(){APPLICATION_NAME}%esb{NOT_SET}%esb(%t){APPLICATION_NAME}",
                event -> {
                    logs.context.putProperty("APPLICATION_NAME", "app".repeat(random.nextInt(3)));
                    event.setLoggerContextRemoteView(logs.context.getLoggerContextRemoteView());
                    event.setThreadName("t" + random.nextInt(3));
                });
    }

    private void compare(String pattern, Consumer<LoggingEvent> vary) {
        PatternLayout stock = logs.stockLayout(pattern);
        PatternLayout ours = logs.layout(pattern, "plain");
        for (int round = 0; round < 10_000; round++) {
            LoggingEvent event = new LoggingEvent();
            vary.accept(event);
            assertThat(ours.doLayout(event)).isEqualTo(stock.doLayout(event));
        }
        assertThat(logs.problems()).isEmpty();
    }
}
