package dev.ansigate.logback;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import ch.qos.logback.core.pattern.Converter;
import ch.qos.logback.core.spi.ContextAware;
import dev.ansigate.logback.internal.line.GatedLine;
import dev.ansigate.logback.internal.pattern.Chain;
import dev.ansigate.logback.internal.pattern.ChainCompiler;
import dev.ansigate.logback.internal.pattern.LogbackFields;
import dev.ansigate.logback.internal.pattern.Problems;
import dev.ansigate.logback.internal.settings.ActiveSettings;
import dev.ansigate.logback.internal.settings.Appenders;
import dev.ansigate.logback.internal.settings.Destination;
import dev.ansigate.logback.internal.settings.LineLayout;
import dev.ansigate.logback.internal.settings.LogbackVersion;
import java.util.List;
import java.util.function.Supplier;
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
    private volatile @Nullable GatedLine line;
    private volatile boolean placed;

    /** Where the diagnosis looks for the line of any pattern layout. */
    private final class Head extends Converter<ILoggingEvent> implements Supplier<@Nullable GatedLine> {
        @Override
        public String convert(ILoggingEvent event) {
            return doLayout(event);
        }

        @Override
        public @Nullable GatedLine get() {
            return placedLine();
        }
    }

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

    /** Whether URLs, paths and the like in messages get their theme roles. If not set, they do where the pattern has a style. */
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

    /** {@code compact} or {@code auto} put the compact layout in the place of a pattern that hides nothing; {@code standard} does not. */
    public void setLineLayout(String value) {
        properties.lineLayout = value;
    }

    /** The keys, separated by commas, of the key-value pairs and MDC entries that the compact layout leaves out. */
    public void setHiddenKeys(String value) {
        properties.hiddenKeys = value;
    }

    /** Tells the layout its appender. Logback calls this for XML; otherwise the layout looks for its appender. */
    public void setParent(ContextAware parent) {
        this.parent = parent;
        placed = false;
    }

    @Override
    public void start() {
        if (!LogbackVersion.isSupported()) {
            super.start();
            return;
        }
        String pattern = getPattern();
        if (pattern == null || pattern.isEmpty()) {
            if (properties.layout() != LineLayout.COMPACT) {
                addWarn("The pattern is empty; using \"%msg%n\".");
            }
            pattern = "%msg%n";
        }
        if (properties.layout() != null && properties.layout() != LineLayout.STANDARD) {
            ActiveSettings.followWidths();
        }
        properties.check(this::addWarn);
        Problems problems = new Problems(this, pattern);
        boolean packaging = context instanceof LoggerContext loggers && loggers.isPackagingDataEnabled();
        Chain chain = ChainCompiler.compile(pattern, this, postCompileProcessor, packaging, problems);
        line = new GatedLine(chain, Destination.OTHER, false, properties::over, problems);
        placed = false;
        if (LogbackFields.areOpen()) {
            LogbackFields.setHead(this, new Head());
        }
        started = true;
    }

    @Override
    public String doLayout(ILoggingEvent event) {
        GatedLine current = placedLine();
        return current == null ? super.doLayout(event) : current.convert(event);
    }

    private @Nullable GatedLine placedLine() {
        boolean known = placed;
        GatedLine current = line;
        if (current != null && !known) {
            List<Appender<?>> users = users();
            boolean foreign = users.stream()
                    .anyMatch(user -> user instanceof OutputStreamAppender<?> output
                            && !(output.getEncoder() instanceof AnsiPatternEncoder)
                            && output.getEncoder().getClass() != LayoutWrappingEncoder.class);
            current = current.to(destination(users), foreign);
            line = current;
            placed = true;
        }
        return current;
    }

    private List<Appender<?>> users() {
        return parent instanceof Appender<?> appender
                ? List.of(appender)
                : context instanceof LoggerContext loggers ? Appenders.using(this, Appenders.in(loggers)) : List.of();
    }

    private Destination destination(List<Appender<?>> users) {
        return switch (properties.destination) {
            case "stdout" -> Destination.STDOUT;
            case "stderr" -> Destination.STDERR;
            case "plain" -> Destination.OTHER;
            default -> Destination.ofAll(users);
        };
    }
}
