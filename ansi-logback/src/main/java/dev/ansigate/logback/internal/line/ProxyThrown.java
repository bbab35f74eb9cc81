package dev.ansigate.logback.internal.line;

import ch.qos.logback.classic.spi.IThrowableProxy;
import dev.ansigate.internal.trace.StackTraces;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Logback's record of a throwable, as the short trace reads it. */
record ProxyThrown(IThrowableProxy proxy) implements StackTraces.Thrown {
    @Override
    public String className() {
        return String.valueOf(proxy.getClassName());
    }

    /** A throwable may have a {@code toString} of its own, even as a mask, so this is what Logback would print. */
    @Override
    public @Nullable String message() {
        String printed = StackTraceInk.header(proxy, false).text();
        printed = proxy.isCyclic() ? printed.replaceFirst("(?s)^\\[CIRCULAR REFERENCE: (.*)]$", "$1") : printed;
        return proxy.getMessage() == null && printed.equals(className() + ": null")
                ? null
                : StackTraces.messageIn(printed, className());
    }

    @Override
    public int frameCount() {
        return proxy.getStackTraceElementProxyArray() == null ? 0 : proxy.getStackTraceElementProxyArray().length;
    }

    @Override
    public StackTraceElement frame(int index) {
        return proxy.getStackTraceElementProxyArray()[index].getStackTraceElement();
    }

    @Override
    public int commonFrames() {
        return proxy.getCommonFrames();
    }

    @Override
    public StackTraces.@Nullable Thrown cause() {
        return proxy.getCause() == null ? null : new ProxyThrown(proxy.getCause());
    }

    @Override
    public List<StackTraces.Thrown> suppressed() {
        IThrowableProxy[] all = proxy.getSuppressed();
        return all == null || all.length == 0
                ? List.of()
                : Stream.of(all)
                        .filter(Objects::nonNull)
                        .<StackTraces.Thrown>map(ProxyThrown::new)
                        .toList();
    }

    @Override
    public boolean isRepeat() {
        return proxy.isCyclic();
    }
}
