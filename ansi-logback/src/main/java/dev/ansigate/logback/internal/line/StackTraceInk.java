package dev.ansigate.logback.internal.line;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import dev.ansigate.internal.render.TextSink;
import dev.ansigate.internal.trace.StackTraces;
import dev.ansigate.style.Style;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Styles the stack trace that a converter printed. Working from that text keeps every option of every converter, and
 * keeps the plain output equal to Logback's.
 */
record StackTraceInk(StackTraces traces, EventText text, Style plain) implements Ink {
    @Override
    public void write(String trace, ILoggingEvent event, TextSink out) {
        IThrowableProxy thrown = event.getThrowableProxy();
        if (thrown != null) {
            traces.write(trace, headers(thrown), out);
        } else if (!trace.isEmpty()) {
            text.write(trace, plain, out);
        }
    }

    private static StackTraces.Header rootCause(IThrowableProxy thrown) {
        IThrowableProxy root = thrown;
        while (root.getCause() != null && !root.getCause().isCyclic()) {
            root = root.getCause();
        }
        return header(root, true);
    }

    private static List<StackTraces.Header> headers(IThrowableProxy thrown) {
        List<StackTraces.Header> headers = new ArrayList<>(List.of(rootCause(thrown)));
        Deque<IThrowableProxy> pending = new ArrayDeque<>(List.of(thrown));
        while (!pending.isEmpty()) {
            IThrowableProxy next = pending.pop();
            headers.add(header(next, false));
            if (next.getCause() != null) {
                pending.push(next.getCause());
            }
            if (next.getSuppressed() != null) {
                Stream.of(next.getSuppressed()).filter(Objects::nonNull).forEach(pending::add);
            }
        }
        return headers;
    }

    static StackTraces.Header header(IThrowableProxy throwable, boolean rootCause) {
        StringBuilder printed = new StringBuilder();
        ThrowableProxyUtil.subjoinFirstLine(printed, throwable);
        // Logback puts this label before a throwable that shares frames with another.
        String text = printed.substring(throwable.getCommonFrames() > 0 ? "Caused by: ".length() : 0);
        String className = String.valueOf(throwable.getClassName());
        int type = text.indexOf(className);
        return new StackTraces.Header(text, type < 0 ? 0 : type + className.length(), rootCause);
    }
}
