package dev.ansigate.logback.internal.pattern;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.StandardStream;
import dev.ansigate.logback.internal.LogOptions;
import dev.ansigate.logback.internal.LogSettings;
import dev.ansigate.text.internal.Renderer;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A pattern as steps that write into one buffer. Each level has its own steps, so every style is a constant. */
public final class Program {

    private static final List<String> LEVEL_ROLES = List.of("trace", "debug", "info", "warn", "error");
    private static final int USUAL_LINE_LENGTH = 256;

    private final LogSettings settings;
    private final Capabilities capabilities;
    private final Step[][] stepsByLevel = new Step[LEVEL_ROLES.size()][];

    Program(
            List<Part> parts,
            LogSettings settings,
            LogOptions options,
            @Nullable StandardStream stream,
            Consumer<String> problems) {
        this.settings = settings;
        this.capabilities = settings.capabilities(stream);
        EventFormat format = new EventFormat(parts, capabilities, settings.theme(), options, stream != null);
        for (int i = 0; i < stepsByLevel.length; i++) {
            stepsByLevel[i] =
                    new Linker(capabilities, settings.theme(), LEVEL_ROLES.get(i), format, problems).link(parts);
        }
    }

    @SuppressWarnings("ReferenceEquality") // Asked for every event; new settings are always a new object.
    public boolean follows(LogSettings current) {
        return settings == current;
    }

    public String run(ILoggingEvent event) {
        Renderer out = new Renderer(capabilities, USUAL_LINE_LENGTH);
        Step.writeAll(stepsByLevel[indexOf(event.getLevel())], event, out);
        return out.finish();
    }

    /** Logback numbers its levels 5000, 10000, 20000, 30000 and 40000. */
    private static int indexOf(@Nullable Level level) {
        return level == null ? 0 : Math.max(0, Math.min(LEVEL_ROLES.size() - 1, level.levelInt / Level.DEBUG_INT));
    }
}
