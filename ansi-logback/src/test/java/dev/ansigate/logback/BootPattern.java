package dev.ansigate.logback;

import ch.qos.logback.core.joran.spi.JoranException;

/** Boot's own default patterns and converters, read from its {@code defaults.xml}. */
final class BootPattern {

    private BootPattern() {}

    /** The name is {@code CONSOLE} or {@code FILE}. */
    static String load(Logs logs, String name) throws JoranException {
        logs.context.putProperty("PID", "4242");
        logs.context.putProperty("APPLICATION_NAME", "shop");
        logs.context.putProperty("LOG_CORRELATION_PATTERN", "%correlationId");
        logs.configure("<include resource='org/springframework/boot/logging/logback/defaults.xml'/>"
                + "<property scope='context' name='pattern' value='${" + name + "_LOG_PATTERN}'/>");
        logs.context.setPackagingDataEnabled(true);
        return logs.context.getProperty("pattern");
    }
}
