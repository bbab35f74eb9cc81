package dev.ansigate.logback.internal.setup;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.turbo.TurboFilter;
import ch.qos.logback.core.spi.FilterReply;
import dev.ansigate.logback.internal.Appenders;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Marker;

/**
 * Adopts appenders that are set up in code, of which Logback gives no notice. For ten seconds after a stock layout
 * has started, it looks at the appenders that each event is about to reach. It filters nothing, and then removes
 * itself, so that logging pays nothing for it afterwards.
 */
final class LateAppenderWatch extends TurboFilter {

    private static final long WINDOW_NANOS = 10_000_000_000L;
    private static final Set<LoggerContext> COVERED = Collections.newSetFromMap(new WeakHashMap<>());
    private static final ThreadLocal<Boolean> NOT_NEEDED = new ThreadLocal<>();

    private volatile long startTime = System.nanoTime();

    static void cover(LoggerContext context) {
        synchronized (COVERED) {
            COVERED.add(context);
        }
    }

    /** A converter's supplier is not told for which context it is called. */
    static void startEverywhere() {
        List<LoggerContext> contexts;
        synchronized (COVERED) {
            contexts = List.copyOf(COVERED);
        }
        contexts.forEach(LateAppenderWatch::start);
    }

    static void start(LoggerContext context) {
        if (NOT_NEEDED.get() != null) {
            return;
        }
        synchronized (COVERED) {
            for (TurboFilter filter : context.getTurboFilterList()) {
                if (filter instanceof LateAppenderWatch running) {
                    running.startTime = System.nanoTime();
                    return;
                }
            }
            LateAppenderWatch watch = new LateAppenderWatch();
            watch.start();
            context.getTurboFilterList().add(0, watch);
        }
    }

    static void stop(LoggerContext context) {
        context.getTurboFilterList().removeIf(LateAppenderWatch.class::isInstance);
    }

    /** Creates an appender that the caller adopts itself. */
    static <T> T unwatched(Supplier<T> creation) {
        NOT_NEEDED.set(true);
        try {
            return creation.get();
        } finally {
            NOT_NEEDED.remove();
        }
    }

    @Override
    public FilterReply decide(
            @Nullable Marker marker,
            Logger logger,
            @Nullable Level level,
            @Nullable String format,
            @Nullable Object @Nullable [] arguments,
            @Nullable Throwable throwable) {
        if (level == null || !level.isGreaterOrEqual(logger.getEffectiveLevel())) {
            return FilterReply.NEUTRAL;
        }
        LoggerContext owner = logger.getLoggerContext();
        if (isOver()) {
            Adoption.adopt(Appenders.in(owner));
            synchronized (COVERED) {
                if (isOver()) {
                    owner.getTurboFilterList().remove(this);
                }
            }
            return FilterReply.NEUTRAL;
        }
        for (String name = logger.getName(); !name.isEmpty(); name = parentOf(name)) {
            adoptAt(owner.exists(name));
        }
        adoptAt(owner.getLogger(Logger.ROOT_LOGGER_NAME));
        return FilterReply.NEUTRAL;
    }

    private boolean isOver() {
        return System.nanoTime() - startTime > WINDOW_NANOS;
    }

    private static void adoptAt(@Nullable Logger logger) {
        if (logger != null && logger.iteratorForAppenders().hasNext()) {
            Adoption.adopt(Appenders.behind(logger));
        }
    }

    private static String parentOf(String name) {
        return name.substring(0, Math.max(0, Math.max(name.lastIndexOf('.'), name.lastIndexOf('$'))));
    }
}
