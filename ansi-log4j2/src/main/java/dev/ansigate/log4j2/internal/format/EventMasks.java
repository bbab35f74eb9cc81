package dev.ansigate.log4j2.internal.format;

import java.util.List;
import org.apache.logging.log4j.core.appender.rewrite.RewriteAppender;
import org.apache.logging.log4j.core.config.AbstractConfiguration;
import org.apache.logging.log4j.core.config.Configuration;
import org.apache.logging.log4j.core.config.Node;
import org.apache.logging.log4j.util.PropertiesUtil;
import org.jspecify.annotations.Nullable;

/**
 * Finds the places where an application can mask an event before any layout sees it. A request line is no event, so its
 * reason would pass such a mask by.
 */
final class EventMasks {

    private static final List<String> FACTORY_PROPERTIES = List.of("log4j2.logEventFactory", "log4j2.messageFactory");

    private EventMasks() {}

    /** Returns why events may be masked, or null. It sees {@code <Rewrite>} only while Log4j2 builds the appenders. */
    static @Nullable String reasonIn(Configuration configuration) {
        for (String property : FACTORY_PROPERTIES) {
            String factory = PropertiesUtil.getProperties().getStringProperty(property);
            if (factory != null && !factory.startsWith("org.apache.logging.log4j.")) {
                return "the factory " + factory + " may hide something";
            }
        }
        return configuration instanceof AbstractConfiguration elements && hasRewrite(elements.getRootNode())
                ? "<Rewrite> may hide something"
                : null;
    }

    private static boolean hasRewrite(Node element) {
        return (element.getType() != null && element.getType().getPluginClass() == RewriteAppender.class)
                || element.getChildren().stream().anyMatch(EventMasks::hasRewrite);
    }
}
