package dev.ansigate.logback.internal.line;

import ch.qos.logback.classic.spi.IThrowableProxy;
import dev.ansigate.internal.trace.StackTraces;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Logback's record of a throwable, as the short trace reads it. */
record ProxyThrown(IThrowableProxy proxy) implements StackTraces.Thrown {
    @Override
    public String className() {
        return String.valueOf(proxy.getClassName());
    }

    @Override
    public @Nullable String message() {
        return proxy.getMessage();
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
                : Stream.of(all).<StackTraces.Thrown>map(ProxyThrown::new).toList();
    }

    @Override
    public boolean isRepeat() {
        return proxy.isCyclic();
    }
}
