package dev.ansigate.log4j2.internal.install;

import dev.ansigate.logformat.internal.settings.ActiveSettings;
import dev.ansigate.logformat.internal.settings.LineLayout;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.config.Configuration;
import org.apache.logging.log4j.core.config.ConfigurationFactory;
import org.apache.logging.log4j.core.config.ConfigurationSource;
import org.apache.logging.log4j.core.config.Order;
import org.apache.logging.log4j.core.config.plugins.Plugin;
import org.jspecify.annotations.Nullable;

/**
 * Reads Spring Boot's two default configuration files if the settings ask for the compact layout, and no other file.
 *
 * <p>The layout of a running appender cannot be changed, and exchanging the appender would lose the events that other
 * threads log meanwhile. So the console gets its layout while Log4j2 reads the file. The order is just above that of
 * Log4j2's own factory for XML, so that an application's factory still comes first.
 */
@Plugin(name = "AnsiGateBootDefaults", category = ConfigurationFactory.CATEGORY)
@Order(6)
public final class BootDefaultsFactory extends ConfigurationFactory {

    private static final String FOLDER = "org/springframework/boot/logging/log4j2/";

    /** Whether the configuration was read from one of Spring Boot's default files. */
    static boolean isBootsDefault(Configuration configuration) {
        ConfigurationSource source = configuration.getConfigurationSource();
        return source != null && String.valueOf(source.getLocation()).contains(FOLDER);
    }

    /** Log4j2 asks for every file that it reads, and takes this factory if the file's location ends in one of these. */
    @Override
    protected String @Nullable [] getSupportedTypes() {
        boolean asked = !ActiveSettings.isOff()
                && !ActiveSettings.awaitsSpring()
                && ActiveSettings.get().options().layout() != LineLayout.STANDARD;
        return asked ? new String[] {FOLDER + "log4j2.xml", FOLDER + "log4j2-file.xml"} : null;
    }

    @Override
    public Configuration getConfiguration(LoggerContext context, ConfigurationSource source) {
        return new BootDefaultsConfiguration(context, source);
    }
}
