package dev.ansigate.cli.internal.startup;

import dev.ansigate.autoconfigure.internal.banner.ApplicationBanner;
import dev.ansigate.autoconfigure.internal.settings.AnsiProperties;
import dev.ansigate.autoconfigure.internal.settings.StreamGates;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.boot.context.logging.LoggingApplicationListener;
import org.springframework.context.ApplicationListener;
import org.springframework.core.Ordered;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;

/** Turns off the banner and the start-up lines, unless the application says otherwise. */
final class DefaultPropertiesListener implements ApplicationListener<ApplicationEnvironmentPreparedEvent>, Ordered {

    /** After the configuration files are loaded, and before AnsiGate wraps the banner. */
    @Override
    public int getOrder() {
        return LoggingApplicationListener.DEFAULT_ORDER - 2;
    }

    @Override
    public void onApplicationEvent(ApplicationEnvironmentPreparedEvent event) {
        ConfigurableEnvironment environment = event.getEnvironment();
        AnsiProperties properties = AnsiProperties.from(environment);
        // Spring Cloud's bootstrap context lacks the application's settings, and hands its property sources on to it.
        if (!properties.enabled() || environment.getPropertySources().contains("bootstrap")) {
            return;
        }
        Map<String, Object> defaults = new LinkedHashMap<>();
        defaults.put("spring.main.log-startup-info", "false");
        SpringApplication application = event.getSpringApplication();
        boolean bannerIsWanted = ApplicationBanner.hasModeSetInCode(application)
                || (ApplicationBanner.exists(application, environment)
                        && StreamGates.detect(properties).stdout().isWatched());
        if (!bannerIsWanted) {
            defaults.put("spring.main.banner-mode", "off");
        }
        // Coming last is not enough: Boot later moves the source of setDefaultProperties behind this one.
        defaults.keySet().removeIf(properties.settings()::hasAnyAt);
        environment.getPropertySources().addLast(new MapPropertySource("ansiCliDefaults", defaults));
    }
}
