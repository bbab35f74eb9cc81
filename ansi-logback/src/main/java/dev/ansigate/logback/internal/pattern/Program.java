package dev.ansigate.logback.internal.pattern;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.StandardStream;
import dev.ansigate.logback.internal.LogOptions;
import dev.ansigate.logback.internal.LogSettings;
import dev.ansigate.text.internal.Renderer;
import dev.ansigate.text.internal.Transitions;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A pattern as steps that write into one buffer. Each level has its own steps, so every style is a constant. */
public final class Program {

    private static final @Nullable Level[] LEVELS = {Level.TRACE, Level.DEBUG, Level.INFO, Level.WARN, Level.ERROR, null
    };
    private static final int USUAL_LENGTH_AROUND_MESSAGE = 176;

    private final LogSettings settings;
    private final Transitions transitions;
    private final IntFunction<Step[]> linking;

    /** Linked on first use: most applications start without logging at most levels. */
    private final AtomicReferenceArray<Step @Nullable []> stepsByLevel = new AtomicReferenceArray<>(LEVELS.length);

    Program(
            List<Part> parts,
            LogSettings settings,
            LogOptions options,
            @Nullable StandardStream stream,
            Consumer<String> problems) {
        this.settings = settings;
        Capabilities capabilities = settings.capabilities(stream);
        this.transitions = new Transitions(capabilities);
        EventFormat format = new EventFormat(parts, capabilities, settings.theme(), options, stream != null);
        this.linking = level -> new Linker(transitions, settings.theme(), LEVELS[level], format, problems).link(parts);
    }

    @SuppressWarnings("ReferenceEquality") // Asked for every event; new settings are always a new object.
    public boolean follows(LogSettings current) {
        return settings == current;
    }

    public String run(ILoggingEvent event) {
        String message = event.getFormattedMessage();
        Renderer out =
                new Renderer(transitions, USUAL_LENGTH_AROUND_MESSAGE + (message == null ? 0 : message.length()));
        Step.writeAll(stepsFor(indexOf(event.getLevel())), event, out);
        return out.finish();
    }

    private Step[] stepsFor(int level) {
        Step[] steps = stepsByLevel.get(level);
        if (steps == null) {
            steps = linking.apply(level);
            stepsByLevel.set(level, steps);
        }
        return steps;
    }

    /** Logback numbers its levels 5000, 10000, 20000, 30000 and 40000. */
    private static int indexOf(@Nullable Level level) {
        return level != null && level.levelInt >= Level.TRACE_INT && level.levelInt <= Level.ERROR_INT
                ? level.levelInt / Level.DEBUG_INT
                : LEVELS.length - 1;
    }
}
