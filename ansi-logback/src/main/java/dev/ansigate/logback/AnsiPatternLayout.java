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
 * <p>Set properties before {@link #start()}. One that is not set follows {@code app.ansi.logging.*}.
 *
 * <pre>{@code
 * <layout class="dev.ansigate.logback.AnsiPatternLayout">
 *   <pattern>%ansi(%-5level) %ansi(%logger){cyan} %msg%n</pattern>
 * </layout>
 * }</pre>
 */
public final class AnsiPatternLayout extends PatternLayout {

    private final LayoutProperties properties = new LayoutProperties();
    private volatile @Nullable ContextAware parent;
    private volatile @Nullable CompiledPattern compiled;
    private volatile @Nullable Program program;

    /** Whose gate to follow: {@code stdout}, {@code stderr}, {@code plain}, or {@code auto} for that of the appender. */
    public void setDestination(String value) {
        properties.destination = LayoutProperties.word(value);
    }

    /** What becomes of escape sequences in events: {@code safe}, {@code strip}, {@code show} or {@code raw}. */
    public void setEscapes(String value) {
        properties.escapes = value;
    }

    /** {@code indent} marks the continuation lines of event text; {@code keep} does not. */
    public void setMultiline(String value) {
        properties.multiline = value;
    }

    /** Whether URLs, paths, quoted strings and the like in messages get their theme roles. */
    public void setHighlight(boolean value) {
        properties.highlight = value;
    }

    /** The packages, separated by commas, whose frames stand out in stack traces. */
    public void setApplicationPackages(String value) {
        properties.applicationPackages = value;
    }

    /** Whether, on a console, each run of framework frames becomes one counted line. */
    public void setFoldStackTraces(boolean value) {
        properties.foldStackTraces = value;
    }

    /** Whether, on a console, key-value pairs follow the message of a pattern that has no {@code %kvp}. */
    public void setKeyValues(boolean value) {
        properties.keyValues = value;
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
        properties.check(this::addWarn);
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
            current = pattern.link(settings, properties.over(settings.options()), stream());
            program = current;
        }
        return current.run(event);
    }

    private @Nullable StandardStream stream() {
        return switch (properties.destination) {
            case "stdout" -> StandardStream.STDOUT;
            case "stderr" -> StandardStream.STDERR;
            case "plain" -> null;
            default ->
                parent instanceof Appender<?> appender ? Appenders.streamOf(appender) : Appenders.streamOfOwners(this);
        };
    }
}
