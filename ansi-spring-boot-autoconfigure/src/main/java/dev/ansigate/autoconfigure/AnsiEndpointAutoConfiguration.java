package dev.ansigate.autoconfigure;

import dev.ansigate.AnsiConsole;
import dev.ansigate.autoconfigure.internal.actuator.Diagnosis;
import dev.ansigate.autoconfigure.internal.observe.ApplicationObserver;
import dev.ansigate.autoconfigure.internal.settings.DeclaredProperties;
import java.util.Map;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.actuate.autoconfigure.endpoint.condition.ConditionalOnAvailableEndpoint;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;

/**
 * Provides the read-only Actuator endpoint {@code ansi}, under Boot's usual exposure rules, and shows {@code app.ansi}
 * in {@code configprops}.
 */
@AutoConfiguration(after = AnsiAutoConfiguration.class)
@ConditionalOnClass(ConditionalOnAvailableEndpoint.class)
@ConditionalOnBean(AnsiConsole.class)
@EnableConfigurationProperties(DeclaredProperties.class)
public final class AnsiEndpointAutoConfiguration {

    AnsiEndpointAutoConfiguration() {}

    @Bean
    @ConditionalOnAvailableEndpoint
    AnsiEndpoint ansiEndpoint(AnsiConsole console, ObjectProvider<ApplicationObserver> observer) {
        return new AnsiEndpoint(console, observer.getIfAvailable(ApplicationObserver::new));
    }

    @Endpoint(id = "ansi")
    static class AnsiEndpoint {

        private final AnsiConsole console;
        private final ApplicationObserver observer;

        AnsiEndpoint(AnsiConsole console, ApplicationObserver observer) {
            this.observer = observer;
            this.console = console;
        }

        @ReadOperation
        public Map<String, Object> facts() {
            return Diagnosis.facts(console, observer.workLines());
        }
    }
}
