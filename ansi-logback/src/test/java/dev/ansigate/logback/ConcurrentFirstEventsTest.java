package dev.ansigate.logback;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.CoreConstants;
import ch.qos.logback.core.pattern.CompositeConverter;
import ch.qos.logback.core.pattern.Converter;
import dev.ansigate.logback.internal.parse.FirstEventReporter;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Two threads log the first events of an appender that was added in code, so both try to install AnsiGate in its layout. */
class ConcurrentFirstEventsTest {
    @RegisterExtension
    final Logs logs = new Logs();

    private final Thread loser = new Thread(() -> logs.logger.info("hi"));
    private final CompletableFuture<Void> loserHasFoundTheLayout = new CompletableFuture<>();
    private final CompletableFuture<Void> winnerIsMarkingConverters = new CompletableFuture<>();

    @Test
    void theThreadThatLosesWritesAWholeLineAndNoWarning() throws InterruptedException {
        Supplier<Converter<ILoggingEvent>> interleaving = Interleaving::new;
        logs.context.putObject(CoreConstants.PATTERN_RULE_REGISTRY_FOR_SUPPLIERS, Map.of("interleave", interleaving));
        logs.addConsole(new PatternLayoutEncoder(), "%interleave(-) %ansi<red>(%msg)!%n");

        loser.start();
        loserHasFoundTheLayout.join();
        logs.logger.info("hi");
        assertThat(winnerIsMarkingConverters).isDone();
        loser.join();

        assertThat(logs.out()).isEqualTo("- «31»hi«0»!¶".repeat(2));
        assertThat(logs.err()).isEmpty();
        assertThat(logs.problems()).isEmpty();
    }

    /** Holds the loser in its search until the winner has replaced the layout's head, but has not yet marked {@code %ansi}. */
    private final class Interleaving extends CompositeConverter<ILoggingEvent> implements FirstEventReporter {
        @Override
        public Converter<ILoggingEvent> getChildConverter() {
            if (Thread.currentThread().equals(loser)) {
                loserHasFoundTheLayout.complete(null);
                winnerIsMarkingConverters.join();
            }
            return super.getChildConverter();
        }

        @Override
        public void markInstalled() {
            // The converters of the new chain are marked too, but before they start.
            if (isStarted()) {
                winnerIsMarkingConverters.complete(null);
                while (loser.isAlive() && loser.getState() != Thread.State.BLOCKED) {
                    Thread.onSpinWait();
                }
            }
        }

        @Override
        protected String transform(ILoggingEvent event, String in) {
            return in;
        }
    }
}
