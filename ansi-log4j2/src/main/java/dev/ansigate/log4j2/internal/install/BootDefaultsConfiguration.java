package dev.ansigate.log4j2.internal.install;

import dev.ansigate.log4j2.internal.layout.AnsiLayout;
import java.io.IOException;
import org.apache.logging.log4j.core.Layout;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.appender.ConsoleAppender;
import org.apache.logging.log4j.core.config.Configuration;
import org.apache.logging.log4j.core.config.ConfigurationSource;
import org.apache.logging.log4j.core.config.Node;
import org.apache.logging.log4j.core.config.plugins.util.PluginType;
import org.apache.logging.log4j.core.config.xml.XmlConfiguration;
import org.jspecify.annotations.Nullable;

/** One of Spring Boot's default configurations, read as if {@code <AnsiLayout>} stood around its console's layout. */
final class BootDefaultsConfiguration extends XmlConfiguration {

    BootDefaultsConfiguration(LoggerContext context, ConfigurationSource source) {
        super(context, source);
    }

    @Override
    public void setup() {
        super.setup();
        wrapLayoutsBelow(getRootNode(), /* inConsole= */ false);
    }

    /** The console has a layout for text and one for JSON, each inside an arbiter. Log4j2 later keeps one of them. */
    private void wrapLayoutsBelow(Node parent, boolean inConsole) {
        for (int i = 0; i < parent.getChildren().size(); i++) {
            Node child = parent.getChildren().get(i);
            PluginType<?> type = child.getType();
            if (inConsole && Layout.class.isAssignableFrom(type.getPluginClass())) {
                Node wrapper = new AnsiLayout.InsertedElement(parent, pluginManager.getPluginType(AnsiLayout.ELEMENT));
                wrapper.getChildren().add(child);
                child.setParent(wrapper);
                parent.getChildren().set(i, wrapper);
            } else {
                wrapLayoutsBelow(child, inConsole || type.getPluginClass() == ConsoleAppender.class);
            }
        }
    }

    /** The inherited method would return a plain {@link XmlConfiguration}. */
    @Override
    public @Nullable Configuration reconfigure() {
        try {
            ConfigurationSource source = getConfigurationSource().resetInputStream();
            return source == null ? null : new BootDefaultsConfiguration(getLoggerContext(), source);
        } catch (IOException e) {
            LOGGER.error("Cannot read {} again", getConfigurationSource(), e);
            return null;
        }
    }
}
