package dev.ansigate.it.production;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.pattern.MessageConverter;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import org.slf4j.LoggerFactory;

/** Puts a masking {@code %m} into the layout of a plain encoder, and starts Spring Boot with that appender in place. */
public final class MaskOnTheModulePath {
    private MaskOnTheModulePath() {}

    public static void main(String[] args) {
        Logger root = (Logger) LoggerFactory.getLogger("ROOT");
        PatternLayoutEncoder encoder = new PatternLayoutEncoder();
        encoder.setContext(root.getLoggerContext());
        encoder.setPattern("%p %m%n");
        encoder.start();
        PatternLayout layout = (PatternLayout) encoder.getLayout();
        layout.getInstanceConverterMap().put("m", () -> new MessageConverter() {
            @Override
            public String convert(ILoggingEvent event) {
                return super.convert(event).replace("hunter2", "***");
            }
        });
        layout.start();
        ((ConsoleAppender<ILoggingEvent>) root.getAppender("console")).setEncoder(encoder);
        System.setProperty("org.springframework.boot.logging.LoggingSystem", "none");
        root.setLevel(Level.ERROR);
        try (var context = BootRuns.start("--app.ansi.diagnose=true")) {
            Events.LOGIN.log();
        }
    }
}
