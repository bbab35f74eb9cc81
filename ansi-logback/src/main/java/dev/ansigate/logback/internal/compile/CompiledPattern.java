package dev.ansigate.logback.internal.compile;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import dev.ansigate.internal.render.TextSink;
import dev.ansigate.logback.internal.analyze.PatternPart;
import dev.ansigate.logback.internal.write.Step;
import dev.ansigate.logformat.internal.settings.LayoutSettings;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** A pattern as steps that write into one buffer. Each level has its own steps, so every style is a constant. */
final class CompiledPattern implements Step {

    private static final @Nullable Level[] LEVELS = {Level.TRACE, Level.DEBUG, Level.INFO, Level.WARN, Level.ERROR, null
    };

    private final List<PatternPart> parts;
    private final LayoutSettings layout;
    private final ConverterSteps converterSteps;

    /** The steps for each level, compiled at its first event, since most applications never log at most levels. */
    private final AtomicReferenceArray<Step @Nullable []> stepsByLevel = new AtomicReferenceArray<>(LEVELS.length);

    CompiledPattern(List<PatternPart> parts, LayoutSettings layout, ConverterSteps converterSteps) {
        this.parts = parts;
        this.layout = layout;
        this.converterSteps = converterSteps;
    }

    @Override
    public void write(ILoggingEvent event, TextSink out) {
        int level = indexOf(event.getLevel());
        Step[] steps = stepsByLevel.get(level);
        if (steps == null) {
            steps = new StepCompiler(layout, LEVELS[level], converterSteps).compile(parts);
            stepsByLevel.set(level, steps);
        }
        Step.writeAll(steps, event, out);
    }

    /**
     * Returns the level's index in {@link #LEVELS}. Logback numbers its levels 5000, 10000, 20000, 30000 and 40000, so
     * dividing by 10000 gives 0 to 4. Any level outside that range, and null, get the last index.
     */
    private static int indexOf(@Nullable Level level) {
        return level != null && level.levelInt >= Level.TRACE_INT && level.levelInt <= Level.ERROR_INT
                ? level.levelInt / Level.DEBUG_INT
                : LEVELS.length - 1;
    }
}
