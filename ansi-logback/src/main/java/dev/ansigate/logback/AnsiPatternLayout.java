package dev.ansigate.logback;

import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.spi.ContextAware;
import dev.ansigate.capability.StandardStream;
import dev.ansigate.logback.internal.ActiveSettings;
import dev.ansigate.logback.internal.Appenders;
import dev.ansigate.logback.internal.LogSettings;
import dev.ansigate.logback.internal.pattern.CompiledPattern;
import dev.ansigate.logback.internal.pattern.Program;
import org.jspecify.annotations.Nullable;

/**
 * A {@link PatternLayout} that also knows {@code %ansi}, and colours only what is bound for a console whose gate is
 * open. A bad style or pattern gives a status warning, and the line still prints.
 *
 * <pre>{@code
 * <layout class="dev.ansigate.logback.AnsiPatternLayout">
 *   <pattern>%ansi(%-5level) %ansi(%logger){cyan} %msg%n</pattern>
 * </layout>
 * }</pre>
 */
public final class AnsiPatternLayout extends PatternLayout {

    private volatile Destination destination = Destination.AUTO;
    private volatile @Nullable ContextAware parent;
    private volatile @Nullable CompiledPattern compiled;
    private volatile @Nullable Program program;

    /** Overrides the destination that would be taken from the appender. */
    public void setDestination(Destination destination) {
        this.destination = destination;
        program = null;
    }

    /** Tells the layout its appender. Logback calls this for XML; otherwise the layout looks for its appender. */
    public void setParent(ContextAware parent) {
        this.parent = parent;
        program = null;
    }

    @Override
    public void start() {
        String pattern = getPattern();
        if (pattern == null || pattern.isEmpty()) {
            addWarn("The pattern is empty; using \"%msg%n\".");
            pattern = "%msg%n";
        }
        CompiledPattern fresh = new CompiledPattern(pattern, this, postCompileProcessor != null);
        if (!ActiveSettings.awaitsSpring()) {
            fresh.checkStyles(ActiveSettings.get());
        }
        compiled = fresh;
        program = null;
        started = true;
    }

    @Override
    public String doLayout(ILoggingEvent event) {
        CompiledPattern pattern = compiled;
        if (pattern == null) {
            return "";
        }
        LogSettings settings = ActiveSettings.get();
        Program current = program;
        if (current == null || !current.follows(settings)) {
            current = pattern.link(settings, stream());
            program = current;
        }
        return current.run(event);
    }

    private @Nullable StandardStream stream() {
        return switch (destination) {
            case STDOUT -> StandardStream.STDOUT;
            case STDERR -> StandardStream.STDERR;
            case PLAIN -> null;
            case AUTO ->
                parent instanceof Appender<?> appender ? Appenders.streamOf(appender) : Appenders.streamOfOwners(this);
        };
    }
}
