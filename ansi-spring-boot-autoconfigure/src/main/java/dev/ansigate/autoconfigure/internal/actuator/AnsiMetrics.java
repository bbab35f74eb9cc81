package dev.ansigate.autoconfigure.internal.actuator;

import dev.ansigate.Ansi;
import dev.ansigate.AnsiConsole;
import dev.ansigate.autoconfigure.internal.startup.LoggingLibraries;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.StandardStream;
import dev.ansigate.internal.sanitize.SequenceCounts;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;

/**
 * Binds the meters {@code ansi.enabled} and {@code ansi.sequences}. They read counters that AnsiGate keeps anyway, so a
 * log call never calls Micrometer.
 */
public final class AnsiMetrics implements MeterBinder {

    private final AnsiConsole console;
    private final Set<SequenceCounts> counts;

    public AnsiMetrics(Ansi ansi, AnsiConsole console) {
        this.console = console;
        this.counts = new HashSet<>(List.of(
                ansi.counts(), console.ansi().counts(), console.err().ansi().counts()));
        counts.addAll(LoggingLibraries.counts());
    }

    @Override
    public void bindTo(MeterRegistry registry) {
        if (registry.find("ansi.enabled").gauge() != null) {
            return; // The registry has the meters already, perhaps through a composite registry.
        }
        gauge(registry, StandardStream.STDOUT, console.ansi().capabilities());
        gauge(registry, StandardStream.STDERR, console.err().ansi().capabilities());
        counter(registry, "stripped", each -> each.stripped);
        counter(registry, "downgraded", each -> each.downgraded);
        counter(registry, "neutralized", each -> each.neutralized);
    }

    private static void gauge(MeterRegistry registry, StandardStream stream, Capabilities capabilities) {
        Gauge.builder("ansi.enabled", () -> capabilities.shouldEmitAnsi() ? 1 : 0)
                .description("Whether the stream gets escape sequences")
                .tags(
                        "stream",
                        stream.label(),
                        "model",
                        capabilities.effectiveColorModel().name())
                .register(registry);
    }

    private void counter(MeterRegistry registry, String action, Function<SequenceCounts, LongAdder> count) {
        FunctionCounter.builder("ansi.sequences", counts, all -> (double)
                        all.stream().map(count).mapToLong(LongAdder::sum).sum())
                .description("Escape sequences that were changed in log events and filtered output")
                .tag("action", action)
                .register(registry);
    }
}
