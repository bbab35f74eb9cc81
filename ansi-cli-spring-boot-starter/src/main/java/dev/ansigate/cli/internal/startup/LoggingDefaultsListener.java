package dev.ansigate.cli.internal.startup;

import dev.ansigate.autoconfigure.internal.settings.AnsiProperties;
import dev.ansigate.capability.StandardStream;
import dev.ansigate.internal.settings.InvalidSettingException;
import org.springframework.boot.context.event.ApplicationContextInitializedEvent;
import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.boot.context.event.ApplicationFailedEvent;
import org.springframework.boot.context.event.SpringApplicationEvent;
import org.springframework.boot.context.logging.LoggingApplicationListener;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.context.ApplicationListener;
import org.springframework.core.Ordered;
import org.springframework.core.env.Environment;
import org.springframework.core.env.SimpleCommandLinePropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.util.ClassUtils;

/**
 * Moves Boot's default Logback set-up to stderr and to WARN. The level is no default property, since
 * {@code logging.level.root} would also overrule the level in an application's own Logback file.
 */
final class LoggingDefaultsListener implements ApplicationListener<SpringApplicationEvent>, Ordered {

    private static final boolean LOGBACK_IS_PRESENT = ClassUtils.isPresent(
            "ch.qos.logback.classic.LoggerContext", LoggingDefaultsListener.class.getClassLoader());

    private boolean applied;

    /** After Boot has set logging up, and before AnsiGate picks each appender's gate by its stream. */
    @Override
    public int getOrder() {
        return LoggingApplicationListener.DEFAULT_ORDER + 1;
    }

    @Override
    public void onApplicationEvent(SpringApplicationEvent event) {
        if (!LOGBACK_IS_PRESENT) {
            return;
        }
        if (event instanceof ApplicationEnvironmentPreparedEvent prepared) {
            apply(prepared.getEnvironment());
        } else if (event instanceof ApplicationContextInitializedEvent initialized) {
            // An initializer may have set logging up anew, as Spring Cloud's does.
            apply(initialized.getApplicationContext().getEnvironment());
        } else if (event instanceof ApplicationFailedEvent && !applied) {
            applyAfterEarlyFailure(event.getArgs());
        }
    }

    private void apply(Environment environment) {
        AnsiProperties properties = AnsiProperties.from(environment);
        if (properties.enabled()) {
            StandardStream stream = properties
                    .settings()
                    .read("app.ansi.cli.log-stream", setting -> setting.asEnum(StandardStream.class))
                    .orElse(StandardStream.STDERR);
            if (stream == StandardStream.STDERR) {
                DefaultLogbackSetup.moveConsoleToStderr();
            }
            if (!properties.settings().hasAnyAt("logging.level.root")) {
                DefaultLogbackSetup.raiseRootLevelToWarn();
            }
        }
        applied = true;
    }

    /** Boot reports a broken configuration through Logback's fallback appender, which writes to stdout. */
    private void applyAfterEarlyFailure(String[] arguments) {
        StandardEnvironment withoutFiles = new StandardEnvironment();
        withoutFiles.getPropertySources().addFirst(new SimpleCommandLinePropertySource(arguments));
        ConfigurationPropertySources.attach(withoutFiles);
        try {
            apply(withoutFiles);
        } catch (InvalidSettingException theFailureItself) {
            DefaultLogbackSetup.moveConsoleToStderr();
        }
    }
}
