package dev.ansigate.logback.internal.line;

import ch.qos.logback.classic.pattern.ExtendedThrowableProxyConverter;
import ch.qos.logback.classic.pattern.ThrowableProxyConverter;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.classic.spi.StackTraceElementProxy;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.CoreConstants;
import ch.qos.logback.core.pattern.Converter;
import dev.ansigate.internal.filter.Sanitizer;
import dev.ansigate.internal.render.Renderer;
import dev.ansigate.internal.render.SpanBuffer;
import dev.ansigate.internal.render.TextSink;
import dev.ansigate.internal.trace.StackTraces;
import dev.ansigate.logback.internal.pattern.Chain;
import dev.ansigate.logback.internal.pattern.StandIn;
import dev.ansigate.style.Style;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Writes the stack trace of a stock converter from its frames, where {@link StackTraceInk} would have it printed and read
 * it again. Failures come back through the same frames, so each frame's finished line is remembered.
 */
final class FrameStep implements Step {
    private static final String BOOTS = "org.springframework.boot.logging.logback.";
    private static final String NEW_LINE = CoreConstants.LINE_SEPARATOR;
    /** Logback means to drop it. Traces then take the plain way. */
    private static final boolean HAS_PACKAGING_DATA = hasPackagingData();

    private static final int SLOTS = 4096;
    private static final int WAYS = 8;
    private static final int MOST_JARS = 1024;
    private static final int LONGEST_REMEMBERED = 400;
    private static final int USUAL_FRAME_LENGTH = 128;

    /** The hashes stand apart, so that a frame which is not there is missed without a look at any entry. */
    private static final class Memory {
        final int[] hashes = new int[SLOTS];
        final @Nullable Known[] entries = new Known[SLOTS];

        /** Each event has its own copies of these few. Sharing one keeps it in the processor's cache. */
        final Map<Object, Object> jars = new ConcurrentHashMap<>();

        @Nullable
        Object shared(@Nullable Object jar) {
            return jar == null || jars.size() >= MOST_JARS ? jar : jars.computeIfAbsent(jar, same -> same);
        }
    }

    private record Known(StackTraceElement frame, @Nullable Object jar, TextSink.Phrase line) {}

    private final StackTraces traces;
    private final Style plain;
    private final Renderer renderer;
    private final boolean namesJars;
    private final boolean hasBlankLines;

    /** Made at the first failure. Entries are immutable, so a race only loses one. */
    private @Nullable Memory memory;

    private FrameStep(StackTraces traces, Style plain, Renderer renderer, boolean namesJars, boolean hasBlankLines) {
        this.traces = traces;
        this.plain = plain;
        this.renderer = renderer;
        this.namesJars = namesJars;
        this.hasBlankLines = hasBlankLines;
    }

    private static boolean hasPackagingData() {
        try {
            return Modifier.isPublic(StackTraceElementProxy.class
                    .getMethod("getClassPackagingData")
                    .getModifiers());
        } catch (NoSuchMethodException dropped) {
            return false;
        }
    }

    /** Null unless the converter is a stock one that prints whole traces, outermost first. */
    static @Nullable FrameStep of(
            Converter<ILoggingEvent> converter, StackTraces traces, Style plain, Renderer renderer) {
        Class<?> type = StandIn.classOf(converter);
        boolean boots = type.getName().equals(BOOTS + "ExtendedWhitespaceThrowableProxyConverter")
                || type.getName().equals(BOOTS + "WhitespaceThrowableProxyConverter");
        return (boots || type == ThrowableProxyConverter.class || type == ExtendedThrowableProxyConverter.class)
                        && converter instanceof ThrowableProxyConverter stock
                        && HAS_PACKAGING_DATA
                        && stock.isStarted()
                        && Chain.printsWholeTraces(stock)
                ? new FrameStep(traces, plain, renderer, converter instanceof ExtendedThrowableProxyConverter, boots)
                : null;
    }

    @Override
    public void write(ILoggingEvent event, TextSink out) {
        IThrowableProxy thrown = event.getThrowableProxy();
        if (thrown != null) {
            long frames = 0;
            for (IThrowableProxy each = thrown; each != null; each = each.getCause()) {
                frames += 2 + ownFrames(each);
            }
            out.expect((int) Math.min(frames, SLOTS) * USUAL_FRAME_LENGTH);
            out.append(hasBlankLines ? NEW_LINE : "", plain);
            writeChain(thrown, "", "", StackTraceInk.rootCause(thrown), out);
            out.append(hasBlankLines ? NEW_LINE : "", plain);
        }
    }

    private static int ownFrames(IThrowableProxy thrown) {
        return thrown.getStackTraceElementProxyArray().length - Math.max(0, thrown.getCommonFrames());
    }

    private void writeChain(
            IThrowableProxy first, String indent, String firstLabel, StackTraces.Header root, TextSink out) {
        String label = firstLabel;
        for (IThrowableProxy thrown = first; thrown != null; thrown = thrown.getCause()) {
            StackTraces.Header header = StackTraceInk.header(thrown, false);
            StackTraceElementProxy[] frames = thrown.getStackTraceElementProxyArray();
            int own = ownFrames(thrown);
            out.append(indent + label, plain);
            traces.writeHeader(header.text().equals(root.text()) ? root : header, out);
            out.append(NEW_LINE, plain);
            for (int i = 0; i < own; i++) {
                out.appendLine(indent, plain);
                writeFrame(frames[i], out);
            }
            if (thrown.getCommonFrames() > 0) {
                traces.writeFrameLine(indent + "\t", "... " + thrown.getCommonFrames() + " common frames omitted", out);
            }
            for (IThrowableProxy suppressed :
                    Objects.requireNonNullElse(thrown.getSuppressed(), new IThrowableProxy[0])) {
                writeChain(suppressed, indent + "\t", "Suppressed: ", root, out);
            }
            label = "Caused by: ";
        }
    }

    @SuppressWarnings("deprecation") // Boot turns packaging data on, so it is part of the text.
    private void writeFrame(StackTraceElementProxy proxy, TextSink out) {
        Memory known = memory;
        if (known == null) {
            known = new Memory();
            memory = known;
        }
        @Nullable Known[] slots = known.entries;
        StackTraceElement frame = proxy.getStackTraceElement();
        Object jar = namesJars ? proxy.getClassPackagingData() : null;
        int hash =
                ((frame.getClassName().hashCode() * 31 + frame.getMethodName().hashCode()) * 8191
                                + frame.getLineNumber())
                        * 0x9e3779b9;
        int slot = hash >>> 20;
        int free = -1;
        for (int way = 0; way < WAYS; way++) {
            free = slots[slot ^ way] == null ? slot ^ way : free;
            Known entry = known.hashes[slot ^ way] == hash ? slots[slot ^ way] : null;
            if (entry != null && entry.frame().equals(frame) && Objects.equals(entry.jar(), jar)) {
                out.append(entry.line());
                return;
            }
        }
        String line = proxy.getSTEAsString();
        if (jar != null) {
            StringBuilder printed = new StringBuilder(line.length() + 64).append(line);
            ThrowableProxyUtil.subjoinPackagingData(printed, proxy);
            line = printed.toString();
        }
        if (!Sanitizer.isOneCleanLine(line)) {
            traces.write("\t" + line + NEW_LINE, List.of(), out);
        } else if (line.length() > LONGEST_REMEMBERED
                || (free < 0 && ThreadLocalRandom.current().nextInt(64) > 0)) {
            // Frames that never come back would pay for being remembered, so a newcomer seldom displaces another.
            traces.writeFrameLine("\t", line, out);
        } else {
            SpanBuffer styled = new SpanBuffer();
            traces.writeFrameLine("\t", line, styled);
            Known entry = new Known(frame, known.shared(jar), renderer.prepare(styled));
            int place = free >= 0 ? free : slot ^ ThreadLocalRandom.current().nextInt(WAYS);
            slots[place] = entry;
            known.hashes[place] = hash;
            out.append(entry.line());
        }
    }
}
