package dev.ansigate.logback.internal.write;

import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.classic.spi.StackTraceElementProxy;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Reads Logback's record of a throwable. Users may implement that interface, so any part of it may be null. */
public final class ThrowableProxies {
    private ThrowableProxies() {}

    public static ThrowableSnapshot snapshot(IThrowableProxy first) {
        List<ThrowableSnapshot> chain = new ArrayList<>();
        for (IThrowableProxy proxy = first; proxy != null; proxy = proxy.getCause()) {
            List<StackTraceElement> frames = new ArrayList<>();
            for (StackTraceElementProxy frame :
                    Objects.requireNonNullElse(proxy.getStackTraceElementProxyArray(), new StackTraceElementProxy[0])) {
                if (frame != null) {
                    frames.add(frame.getStackTraceElement());
                }
            }
            List<ThrowableSnapshot> suppressed = new ArrayList<>();
            for (IThrowableProxy other : Objects.requireNonNullElse(proxy.getSuppressed(), new IThrowableProxy[0])) {
                if (other != null) {
                    suppressed.add(snapshot(other));
                }
            }
            String type = String.valueOf(proxy.getClassName());
            String header = header(proxy);
            String unlabelled =
                    proxy.isCyclic() ? header.replaceFirst("(?s)^\\[CIRCULAR REFERENCE: (.*)]$", "$1") : header;
            // Logback prints a missing message as "null".
            String message = proxy.getMessage() == null && unlabelled.equals(type + ": null")
                    ? ""
                    : ThrowableSnapshot.messageIn(unlabelled, type);
            chain.add(new ThrowableSnapshot(type, header, message, frames, null, suppressed, proxy.isCyclic()));
        }
        return ThrowableSnapshot.linked(chain);
    }

    private static String header(IThrowableProxy proxy) {
        StringBuilder printed = new StringBuilder();
        ThrowableProxyUtil.subjoinFirstLine(printed, proxy);
        // Logback puts this label before a throwable that shares frames with another.
        return printed.substring(proxy.getCommonFrames() > 0 ? "Caused by: ".length() : 0);
    }
}
