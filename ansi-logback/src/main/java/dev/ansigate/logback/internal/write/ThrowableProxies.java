package dev.ansigate.logback.internal.write;

import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.classic.spi.StackTraceElementProxy;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads an {@link IThrowableProxy}, Logback's record of a throwable. Users may implement that interface themselves, so
 * any of its getters may return null.
 */
public final class ThrowableProxies implements ThrowableSnapshot.Reader<IThrowableProxy> {
    private static final ThrowableProxies READER = new ThrowableProxies();

    private ThrowableProxies() {}

    public static ThrowableSnapshot snapshot(IThrowableProxy proxy) {
        return ThrowableSnapshot.of(proxy, READER);
    }

    @Override
    public ThrowableSnapshot alone(IThrowableProxy proxy) {
        List<StackTraceElement> frames = new ArrayList<>();
        for (StackTraceElementProxy frame :
                Objects.requireNonNullElse(proxy.getStackTraceElementProxyArray(), new StackTraceElementProxy[0])) {
            if (frame != null) {
                frames.add(frame.getStackTraceElement());
            }
        }
        String type = String.valueOf(proxy.getClassName());
        String header = header(proxy);
        String unlabelled = proxy.isCyclic() ? header.replaceFirst("(?s)^\\[CIRCULAR REFERENCE: (.*)]$", "$1") : header;
        // Logback prints a missing message as "null".
        String message = proxy.getMessage() == null && unlabelled.equals(type + ": null")
                ? ""
                : ThrowableSnapshot.messageIn(unlabelled, type);
        return new ThrowableSnapshot(type, header, message, frames, null, List.of(), proxy.isCyclic());
    }

    @Override
    public @Nullable IThrowableProxy causeOf(IThrowableProxy proxy) {
        return proxy.getCause();
    }

    @Override
    public List<IThrowableProxy> suppressedBy(IThrowableProxy proxy) {
        IThrowableProxy[] suppressed = proxy.getSuppressed();
        return suppressed == null || suppressed.length == 0
                ? List.of()
                : Stream.of(suppressed).filter(Objects::nonNull).toList();
    }

    private static String header(IThrowableProxy proxy) {
        StringBuilder printed = new StringBuilder();
        ThrowableProxyUtil.subjoinFirstLine(printed, proxy);
        // Logback puts this label before a throwable that shares frames with another.
        return printed.substring(proxy.getCommonFrames() > 0 ? "Caused by: ".length() : 0);
    }
}
