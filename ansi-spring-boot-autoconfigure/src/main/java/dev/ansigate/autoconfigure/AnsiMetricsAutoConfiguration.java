package dev.ansigate.autoconfigure;

import dev.ansigate.Ansi;
import dev.ansigate.AnsiConsole;
import dev.ansigate.autoconfigure.internal.actuator.AnsiMetrics;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.composite.CompositeMeterRegistry;
import java.util.Comparator;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;

/** Provides the meters {@code ansi.enabled} and {@code ansi.sequences}, with or without Actuator. */
@AutoConfiguration(after = AnsiAutoConfiguration.class)
@ConditionalOnClass(MeterRegistry.class)
@ConditionalOnBean({Ansi.class, AnsiConsole.class})
public final class AnsiMetricsAutoConfiguration {

    AnsiMetricsAutoConfiguration() {}

    @Bean
    AnsiMetrics ansiMetrics(Ansi ansi, AnsiConsole console) {
        return new AnsiMetrics(ansi, console);
    }

    /**
     * Binds the meters to each registry if Boot's metrics auto-configuration is absent. That auto-configuration binds
     * every {@code MeterBinder}, and without it nothing else would.
     */
    @Bean
    SmartInitializingSingleton ansiMetricsBinding(AnsiMetrics metrics, ListableBeanFactory beans) {
        return () -> {
            if (!beans.containsBean("meterRegistryPostProcessor")) {
                beans.getBeanProvider(MeterRegistry.class).stream()
                        .sorted(Comparator.comparing(registry -> !(registry instanceof CompositeMeterRegistry)))
                        .forEach(metrics::bindTo);
            }
        };
    }
}
