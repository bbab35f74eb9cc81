package dev.ansigate.logback.internal;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.Layout;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import ch.qos.logback.core.sift.AppenderTracker;
import ch.qos.logback.core.sift.SiftingAppenderBase;
import ch.qos.logback.core.spi.AppenderAttachable;
import dev.ansigate.capability.StandardStream;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds appenders and where they write. A layout has no way to its appender, so the search starts at the loggers. */
public final class Appenders {

    private Appenders() {}

    /** Every appender of the context, also those behind async and sifting appenders. */
    public static Set<Appender<?>> in(LoggerContext context) {
        Set<Appender<?>> found = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Logger logger : context.getLoggerList()) {
            collect(logger, found);
        }
        return found;
    }

    /** The appenders attached to a logger or appender, however indirectly. */
    public static Set<Appender<?>> behind(Object loggerOrAppender) {
        Set<Appender<?>> found = Collections.newSetFromMap(new IdentityHashMap<>(4));
        collect(loggerOrAppender, found);
        return found;
    }

    /** The console stream that an appender writes to, or null. */
    public static @Nullable StandardStream streamOf(Appender<?> appender) {
        if (appender instanceof ConsoleAppender<?> console) {
            return console.getTarget().equals("System.err") ? StandardStream.STDERR : StandardStream.STDOUT;
        }
        return null;
    }

    /** The console stream that all users of a layout write to, or null. */
    public static @Nullable StandardStream streamOfOwners(Layout<?> layout) {
        Set<@Nullable StandardStream> streams = new HashSet<>();
        if (layout.getContext() instanceof LoggerContext context) {
            for (Appender<?> appender : in(context)) {
                if (appender instanceof OutputStreamAppender<?> output
                        && output.getEncoder() instanceof LayoutWrappingEncoder<?> encoder
                        && layout.equals(encoder.getLayout())) {
                    streams.add(streamOf(appender));
                }
            }
        }
        return streams.size() == 1 ? streams.iterator().next() : null;
    }

    private static void collect(Object node, Set<Appender<?>> found) {
        if (node instanceof Appender<?> appender && !found.add(appender)) {
            return;
        }
        if (node instanceof AppenderAttachable<?> attachable) {
            attachable.iteratorForAppenders().forEachRemaining(child -> collect(child, found));
        }
        if (node instanceof SiftingAppenderBase<?> sifting && sifting.getAppenderTracker() != null) {
            AppenderTracker<?> tracker = sifting.getAppenderTracker();
            synchronized (tracker) {
                tracker.allComponents().forEach(child -> collect(child, found));
            }
        }
    }
}
