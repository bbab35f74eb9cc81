package dev.ansigate.benchmarks;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.LoggingEvent;
import java.util.List;
import java.util.Random;

/** Varied log events: 300 loggers, 40 threads, and messages that are all different. */
final class Events {

    private static final List<Level> LEVELS =
            List.of(Level.DEBUG, Level.INFO, Level.INFO, Level.INFO, Level.WARN, Level.ERROR);

    private Events() {}

    static LoggingEvent[] varied(LoggerContext context) {
        Random random = new Random(7);
        LoggingEvent[] events = new LoggingEvent[4096];
        for (int i = 0; i < events.length; i++) {
            int logger = random.nextInt(300);
            String name = "com.acme.shop" + ".fulfilment".repeat(logger % 4) + ".OrderService" + logger;
            events[i] = new LoggingEvent(
                    "",
                    context.getLogger(name),
                    LEVELS.get(random.nextInt(LEVELS.size())),
                    message(random, i),
                    null,
                    null);
            events[i].setThreadName("http-nio-8080-exec-" + random.nextInt(40));
            events[i].prepareForDeferredProcessing();
        }
        return events;
    }

    static String message(Random random, int number) {
        return Messages.TEMPLATES
                .get(random.nextInt(Messages.TEMPLATES.size()))
                .replace("{}", Integer.toString(number));
    }
}
