package dev.ansigate.autoconfigure;

import dev.ansigate.autoconfigure.internal.settings.AnsiProperties;
import dev.ansigate.autoconfigure.internal.web.ReactiveRequestLines;
import dev.ansigate.autoconfigure.internal.web.ReadyNoticeListener;
import dev.ansigate.autoconfigure.internal.web.ServletRequestLines;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.logback.internal.install.WatchedConsole;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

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
        name = {
            "org.springframework.http.HttpStatus",
            "ch.qos.logback.classic.LoggerContext",
            "dev.ansigate.logback.internal.settings.LogOptions"
        })
@ConditionalOnBean(AnsiProperties.class)
public final class AnsiWebAutoConfiguration {
    AnsiWebAutoConfiguration() {}

    @Bean
    ReadyNoticeListener ansiReadyNotice(ApplicationContext context, AnsiProperties properties) {
        return new ReadyNoticeListener(context, properties);
    }

    private static boolean showsRequests(AnsiProperties properties, ListableBeanFactory beans) {
        if (!properties.requestLines()) {
            return false;
        }
        // A server starts before most beans exist, and the logs follow an application's own gate only once it does.
        beans.getBeansOfType(Capabilities.class, false, false);
        return WatchedConsole.find() != null;
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    static class Servlet {
        @Bean
        ServletRequestLines ansiServletRequestLines(AnsiProperties properties, ListableBeanFactory beans) {
            return new ServletRequestLines(() -> showsRequests(properties, beans));
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
    static class Reactive {
        @Bean
        ReactiveRequestLines ansiReactiveRequestLines(AnsiProperties properties, ListableBeanFactory beans) {
            return new ReactiveRequestLines(() -> showsRequests(properties, beans));
        }
    }
}
