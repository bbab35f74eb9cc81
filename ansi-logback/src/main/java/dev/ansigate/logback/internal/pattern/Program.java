package dev.ansigate.logback.internal.pattern;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import dev.ansigate.logback.internal.LogSettings;
import dev.ansigate.text.internal.TextSink;
import dev.ansigate.text.internal.Transitions;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** A pattern as steps that write into one buffer. Each level has its own steps, so every style is a constant. */
final class Program {

    private static final @Nullable Level[] LEVELS = {Level.TRACE, Level.DEBUG, Level.INFO, Level.WARN, Level.ERROR, null
    };

    private final List<Part> parts;
    private final LogSettings settings;
    private final Transitions transitions;
    private final EventFormat format;

    /** Linked on first use: most applications start without logging at most levels. */
    private final AtomicReferenceArray<Step @Nullable []> stepsByLevel = new AtomicReferenceArray<>(LEVELS.length);

    Program(Chain chain, List<Part> parts, Plan plan, Transitions transitions) {
        this.parts = parts;
        this.settings = plan.settings();
        this.transitions = transitions;
        this.format = new EventFormat(plan, chain);
    }

    void write(ILoggingEvent event, TextSink out) {
        int level = indexOf(event.getLevel());
        Step[] steps = stepsByLevel.get(level);
        if (steps == null) {
            steps = new Linker(transitions, settings, LEVELS[level], format).link(parts);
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
