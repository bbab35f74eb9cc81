package dev.ansigate.logback.internal.appender;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.FileAppender;
import ch.qos.logback.core.Layout;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import ch.qos.logback.core.sift.SiftingAppenderBase;
import ch.qos.logback.core.spi.AppenderAttachable;
import dev.ansigate.logformat.internal.settings.Destination;
import dev.ansigate.logformat.internal.settings.LineTarget;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds and inspects appenders, without taking a lock. A layout has no reference to its appender, so the search starts
 * at the loggers.
 */
public final class Appenders {

    private static final int ATTEMPTS = 3;

    private Appenders() {}

    /** Returns every appender of the context, including those behind async and sifting appenders. */
    public static List<Appender<?>> in(LoggerContext context) {
        return behind(context.getLoggerList());
    }

    /**
     * Returns the appenders in the given collection, and every appender that is attached, directly or not, to one of
     * its loggers or appenders.
     */
    public static List<Appender<?>> behind(Collection<?> loggersAndAppenders) {
        List<Appender<?>> found = new ArrayList<>();
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Object node : loggersAndAppenders) {
            collect(node, seen, found);
        }
        return found;
    }

    /** Returns the layout in the appender's encoder, or null if there is none or a user's getter throws. */
    public static @Nullable Layout<?> layoutOf(Appender<?> appender) {
        try {
            return appender instanceof OutputStreamAppender<?> output
                            && output.getEncoder() instanceof LayoutWrappingEncoder<?> encoder
                    ? encoder.getLayout()
                    : null;
        } catch (RuntimeException | LinkageError fromAUsersOverride) {
            return null;
        }
    }

    /**
     * Returns whether the appender is known to write its encoder's bytes unchanged. A user's subclass may do anything
     * with the bytes, and so may a stream that application code has set on a console appender.
     */
    public static boolean writesBytesUnchanged(Appender<?> appender) {
        if (appender.getClass() == ConsoleAppender.class) {
            OutputStream stream = ((ConsoleAppender<?>) appender).getOutputStream();
            return stream == null
                    || isBuiltIn(stream)
                    || stream.getClass().getName().contains(".jansi.");
        }
        return appender instanceof OutputStreamAppender && isBuiltIn(appender);
    }

    /** Returns one target that suits all the given appenders, which share a layout. */
    public static LineTarget targetOf(List<Appender<?>> appenders) {
        Charset charset = !appenders.isEmpty()
                        && appenders.get(0) instanceof OutputStreamAppender<?> output
                        && output.getEncoder() instanceof LayoutWrappingEncoder<?> encoder
                ? Objects.requireNonNullElse(encoder.getCharset(), Charset.defaultCharset())
                : null;
        for (Appender<?> appender : appenders) {
            if (!writesBytesUnchanged(appender) || hasUsersEncoder((OutputStreamAppender<?>) appender)) {
                return new LineTarget(destinationOfAll(appenders), charset, usersClassIn(appender));
            }
        }
        return new LineTarget(destinationOfAll(appenders), charset, null);
    }

    /** Returns the name of the first class that sees the appender's lines and is neither Logback's nor AnsiGate's. */
    public static String usersClassIn(Appender<?> appender) {
        if (!(appender instanceof OutputStreamAppender<?> output)) {
            return appender.getClass().getName();
        }
        try {
            return Stream.of(layoutOf(output), output.getEncoder(), output, output.getOutputStream())
                    .filter(part -> part != null
                            && !isBuiltIn(part)
                            && !part.getClass().getName().startsWith("dev.ansigate.logback.internal."))
                    .findFirst()
                    .orElse(appender)
                    .getClass()
                    .getName();
        } catch (RuntimeException | LinkageError fromAUsersOverride) {
            return appender.getClass().getName();
        }
    }

    public static boolean hasUsersEncoder(OutputStreamAppender<?> appender) {
        return !isBuiltIn(appender.getEncoder()) || !isBuiltIn(layoutOf(appender));
    }

    /**
     * Returns whether the object is null, an instance of one of Logback's own classes, or AnsiGate's layout or encoder.
     */
    public static boolean isBuiltIn(@Nullable Object object) {
        String type = object == null ? null : object.getClass().getName();
        return type == null
                || type.startsWith("ch.qos.logback.core.")
                || type.startsWith("ch.qos.logback.classic.")
                || type.startsWith("dev.ansigate.logback.AnsiPattern");
    }

    public static Destination destinationOf(Appender<?> appender) {
        if (appender instanceof ConsoleAppender<?> console) {
            try {
                return "System.err".equals(console.getTarget()) ? Destination.STDERR : Destination.STDOUT;
            } catch (RuntimeException fromAUsersOverride) {
                return Destination.OTHER;
            }
        }
        return appender instanceof FileAppender ? Destination.FILE : Destination.OTHER;
    }

    /** Returns the destination that all the appenders share, or {@code OTHER} if they differ. */
    public static Destination destinationOfAll(Collection<? extends Appender<?>> appenders) {
        Destination common = null;
        for (Appender<?> appender : appenders) {
            common = common == null || common == destinationOf(appender) ? destinationOf(appender) : Destination.OTHER;
        }
        return common == null ? Destination.OTHER : common;
    }

    /** Returns the appenders that write with the layout. */
    public static List<Appender<?>> using(Layout<?> layout, List<Appender<?>> appenders) {
        List<Appender<?>> owners = new ArrayList<>();
        for (Appender<?> appender : appenders) {
            if (layout.equals(layoutOf(appender))) {
                owners.add(appender);
            }
        }
        return owners;
    }

    private static void collect(Object node, Set<Object> seen, List<Appender<?>> found) {
        if (node instanceof Appender<?> appender) {
            if (!seen.add(appender)) {
                return;
            }
            found.add(appender);
        }
        try {
            if (node instanceof AppenderAttachable<?> attachable) {
                Iterator<?> children = attachable.iteratorForAppenders();
                while (children != null && children.hasNext()) {
                    collect(children.next(), seen, found);
                }
            }
            if (node instanceof SiftingAppenderBase<?> sifter && sifter.getAppenderTracker() != null) {
                for (Object child : childrenOf(sifter)) {
                    collect(child, seen, found);
                }
            }
        } catch (RuntimeException | LinkageError fromAUsersOverride) {
            // Logback never asks an appender for its children, so a user's appender may not support the call.
        }
    }

    /**
     * Returns a sifting appender's children, or none if they keep changing. Holding the appender's monitor would keep
     * them from changing, but the appender holds that monitor while a slow child opens or writes. So this method reads
     * without the monitor, and tries again after a concurrent change.
     */
    public static Collection<?> childrenOf(SiftingAppenderBase<?> sifter) {
        for (int attempt = 1; ; attempt++) {
            try {
                return sifter.getAppenderTracker().allComponents();
            } catch (ConcurrentModificationException | NoSuchElementException busy) {
                if (attempt == ATTEMPTS) {
                    return List.of(); // Each child still reports itself at its first event.
                }
            }
        }
    }
}
