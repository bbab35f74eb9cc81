package dev.ansigate.autoconfigure;

import dev.ansigate.autoconfigure.internal.observe.web.WebObserver;
import dev.ansigate.autoconfigure.internal.settings.AnsiProperties;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Lazy;

/**
 * Shows a web application's addresses, and a line for each request, on a compact console that a person watches. The
 * console and the two properties are checked at run time, since ahead-of-time processing would evaluate a condition at
 * build time.
 *
 * @since 0.3.0
 */
@AutoConfiguration(after = AnsiAutoConfiguration.class)
@ConditionalOnWebApplication
@ConditionalOnClass(
        // Boot can rule a class out without reading this one, which it cannot for a web application of any type.
        name = "org.springframework.http.HttpStatus")
@ConditionalOnBean(AnsiProperties.class)
public final class AnsiWebAutoConfiguration {
    AnsiWebAutoConfiguration() {}

    @Bean(WebObserver.BEAN_NAME)
    @Lazy
    static WebObserver ansiWebObserver() {
        return new WebObserver();
    }
}
