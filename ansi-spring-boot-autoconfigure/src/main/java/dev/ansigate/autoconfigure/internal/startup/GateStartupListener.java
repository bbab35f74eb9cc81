package dev.ansigate.autoconfigure.internal.startup;

import dev.ansigate.autoconfigure.internal.banner.GatedBanner;
import dev.ansigate.autoconfigure.internal.settings.AnsiProperties;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.StandardStream;
import dev.ansigate.capability.internal.GateRule;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.event.ApplicationContextInitializedEvent;
import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.boot.context.event.ApplicationFailedEvent;
import org.springframework.boot.context.event.ApplicationPreparedEvent;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.boot.context.event.SpringApplicationEvent;
import org.springframework.boot.context.logging.LoggingApplicationListener;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.core.Ordered;
import org.springframework.core.env.ConfigurableEnvironment;

/** Decides the gate after the configuration files are loaded, and before logging starts and the banner prints. */
final class GateStartupListener implements ApplicationListener<SpringApplicationEvent>, Ordered {

    private @Nullable RunningApplication running;

    @Override
    public int getOrder() {
        return LoggingApplicationListener.DEFAULT_ORDER - 1;
    }

    @Override
    public void onApplicationEvent(SpringApplicationEvent event) {
        RunningApplication application = running;
        if (event instanceof ApplicationEnvironmentPreparedEvent prepared) {
            start(prepared.getSpringApplication(), prepared.getEnvironment());
        } else if (application == null
                || !event.getSpringApplication().getListeners().contains(this)) {
            // Ignore other applications: a parent context's listeners also receive the events of its children.
            return;
        } else if (event instanceof ApplicationContextInitializedEvent initialized) {
            attachToContext(application, initialized.getApplicationContext());
            Capabilities stdout = application.ansi(StandardStream.STDOUT).capabilities();
            if (stdout.watchedRule() == GateRule.HIDDEN_BY_GRADLE) {
                GradleHint.print(stdout);
            }
        } else if (event instanceof ApplicationPreparedEvent) {
            // An initializer may have set logging up anew, as Spring Cloud's does.
            LoggingLibraries.installInAppenders();
        } else if (event instanceof ApplicationStartedEvent) {
            application.markThemeFinal();
        } else if (event instanceof ApplicationFailedEvent) {
            application.end();
        }
    }

    private void start(SpringApplication springApplication, ConfigurableEnvironment environment) {
        AnsiProperties properties = AnsiProperties.from(environment);
        RunningApplication application = new RunningApplication(
                properties, springApplication.getMainApplicationClass(), /* outlivesContext= */ true);
        // Spring Cloud marks its bootstrap contexts with this property source. They lack the application's settings, so
        // they must not displace a running application.
        if (environment.getPropertySources().contains("bootstrap")) {
            application.applyIfAlone();
        } else {
            running = application;
            application.makeCurrent();
        }
        LoggingLibraries.beforeLoggingStarts();
        if (properties.enabled() && application.equals(running)) {
            GatedBanner.install(
                    springApplication, environment, application.ansi(StandardStream.STDOUT), properties.banner());
        }
    }

    private static void attachToContext(RunningApplication application, ConfigurableApplicationContext context) {
        GatedBanner.cleanUp(context.getEnvironment());
        context.getBeanFactory().registerSingleton(RunningApplication.BEAN_NAME, application);
        context.addApplicationListener(new ApplicationListener<ContextClosedEvent>() {
            @Override
            public void onApplicationEvent(ContextClosedEvent event) {
                // A context's listeners also receive the close events of its children.
                if (context.equals(event.getApplicationContext())) {
                    application.end();
                }
            }
        });
    }
}
