package dev.ansigate.logback.internal.line;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import dev.ansigate.internal.render.Renderer;
import dev.ansigate.internal.render.TextSink;
import dev.ansigate.logback.internal.pattern.Chain;
import dev.ansigate.logback.internal.pattern.Part;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A pattern as steps that write into one buffer. Each level has its own steps, so every style is a constant. */
final class Program implements Step {

    private static final @Nullable Level[] LEVELS = {Level.TRACE, Level.DEBUG, Level.INFO, Level.WARN, Level.ERROR, null
    };

    private final List<Part> parts;
    private final Plan plan;
    private final Function<StringBuilder, Renderer> renderers;
    private final EventFormat format;

    /** Linked on first use: most applications start without logging at most levels. */
    private final AtomicReferenceArray<Step @Nullable []> stepsByLevel = new AtomicReferenceArray<>(LEVELS.length);

    Program(Chain chain, List<Part> parts, Plan plan, Function<StringBuilder, Renderer> renderers) {
        this.parts = parts;
        this.plan = plan;
        this.renderers = renderers;
        this.format = new EventFormat(plan, chain);
    }

    @Override
    public void write(ILoggingEvent event, TextSink out) {
        int level = indexOf(event.getLevel());
        Step[] steps = stepsByLevel.get(level);
        if (steps == null) {
            steps = new Linker(renderers.apply(new StringBuilder()), plan, LEVELS[level], format).link(parts);
            stepsByLevel.set(level, steps);
        }
        Step.writeAll(steps, event, out);
    }

    /** Logback numbers its levels 5000, 10000, 20000, 30000 and 40000. */
    private static int indexOf(@Nullable Level level) {
        return level != null && level.levelInt >= Level.TRACE_INT && level.levelInt <= Level.ERROR_INT
                ? level.levelInt / Level.DEBUG_INT
                : LEVELS.length - 1;
    }
}
