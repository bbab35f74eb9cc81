package dev.ansigate.logback;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.spi.ContextAware;
import dev.ansigate.internal.settings.InvalidSettingException;
import dev.ansigate.internal.settings.Setting;
import dev.ansigate.internal.settings.Settings;
import dev.ansigate.logback.internal.appender.Appenders;
import dev.ansigate.logback.internal.appender.LogbackConsole;
import dev.ansigate.logback.internal.appender.LogbackVersion;
import dev.ansigate.logback.internal.appender.WidthRefreshing;
import dev.ansigate.logback.internal.compile.GatedConverter;
import dev.ansigate.logback.internal.parse.ConverterChain;
import dev.ansigate.logback.internal.parse.ConverterChainBuilder;
import dev.ansigate.logback.internal.parse.PatternWarnings;
import dev.ansigate.logformat.internal.console.Console;
import dev.ansigate.logformat.internal.settings.Destination;
import dev.ansigate.logformat.internal.settings.LineLayout;
import dev.ansigate.logformat.internal.settings.LineTarget;
import dev.ansigate.logformat.internal.settings.LogOptions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A {@link PatternLayout} that also knows {@code %ansi}, and colours only what goes to a console on which ANSI output
 * is on. A bad style or pattern gives a status warning, and the line still prints.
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

    /** The values of {@link #setDestination}. */
    private enum DestinationSetting {
        AUTO,
        STDOUT,
        STDERR,
        PLAIN
    }

    private final Set<String> warnings = ConcurrentHashMap.newKeySet();
    private final Map<String, Setting> values = new HashMap<>();
    private final Settings properties = Settings.of(values, this::warnOfIgnored);
    private volatile @Nullable ContextAware parent;
    private volatile @Nullable GatedConverter converter;
    private volatile boolean appenderKnown;

    /**
     * Sets the stream whose capabilities decide the colours: {@code stdout}, {@code stderr}, {@code plain} for no
     * colours, or {@code auto} for the stream of the appender.
     */
    public void setDestination(String value) {
        set("destination", "destination", value);
    }

    /** Sets what becomes of escape sequences in events: {@code safe}, {@code strip}, {@code show} or {@code raw}. */
    public void setEscapes(String value) {
        set("escapes", "escapes", value);
    }

    /**
     * Sets whether the continuation lines of event text are marked: {@code indent} marks them, and {@code keep} does
     * not.
     */
    public void setMultiline(String value) {
        set("multiline", "multiline", value);
    }

    /**
     * Sets whether URLs, paths and the like in messages are styled with their theme roles. By default they are if the
     * pattern has a style, and either a person reads the console or colour is forced.
     */
    public void setHighlight(boolean value) {
        set("highlight", "highlight", value);
    }

    /** Sets the packages, separated by commas, whose frames stand out in stack traces. */
    public void setApplicationPackages(String value) {
        set(
                "applicationPackages",
                "stack-trace.application-packages",
                value == null ? null : value.strip().replaceAll("[\\s,]+", ","));
    }

    /** Sets whether, on a console, each run of framework frames is folded into one line that gives their number. */
    public void setFoldStackTraces(boolean value) {
        set("foldStackTraces", "stack-trace.fold", value);
    }

    /** Sets whether, on a console, key-value pairs follow the message when the pattern has no {@code %kvp}. */
    public void setKeyValues(boolean value) {
        set("keyValues", "key-values", value);
    }

    /**
     * Overrides {@code app.ansi.logging.layout}. With {@code compact}, or with {@code auto} when a person reads the
     * console, the compact layout replaces a pattern that masks nothing. With {@code standard} the pattern is used.
     *
     * @since 0.2.0
     */
    public void setLineLayout(String value) {
        set("lineLayout", "layout", value);
    }

    /**
     * Sets the keys, separated by commas, of the key-value pairs and MDC entries that AnsiGate leaves out, in addition
     * to the usual names of secrets.
     *
     * @since 0.2.0
     */
    public void setHiddenKeys(String value) {
        set("hiddenKeys", "hidden-keys", value);
    }

    /** Stores a value as the {@code app.ansi.logging.*} property that it overrides. */
    private void set(String xmlName, String property, @Nullable Object value) {
        values.put(
                Setting.normalize(LogOptions.PREFIX + property),
                new Setting(xmlName, Objects.toString(value, ""), "a layout"));
    }

    private void warnOfIgnored(InvalidSettingException problem) {
        Setting setting = problem.setting();
        String warning = "The " + setting.name() + (setting.name().equals("destination") ? " '" : " value '")
                + setting.value() + "' is ignored. " + problem.action();
        if (warnings.add(warning)) {
            addWarn(warning);
        }
    }

    /** Tells the layout its appender. Logback calls this for XML; otherwise the layout looks for its appender. */
    public void setParent(ContextAware parent) {
        this.parent = parent;
        appenderKnown = false;
    }

    @Override
    public void start() {
        if (!LogbackVersion.isSupported()) {
            super.start();
            return;
        }
        LineLayout ownLayout =
                LogOptions.defaults(List.of()).overriddenBy(properties).layout();
        destinationSetting(); // Called for its warning, so that a wrong value is reported at start.
        String pattern = getPattern();
        if (pattern == null || pattern.isEmpty()) {
            if (ownLayout != LineLayout.COMPACT) {
                addWarn("The pattern is empty; using \"%msg%n\".");
            }
            pattern = "%msg%n";
        }

        PatternWarnings problems = new PatternWarnings(this, pattern);
        boolean packaging = context instanceof LoggerContext loggers && loggers.isPackagingDataEnabled();
        ConverterChain chain = ConverterChainBuilder.compile(pattern, this, postCompileProcessor, packaging, problems);
        GatedConverter unplaced =
                new GatedConverter(chain, LineTarget.directlyTo(Destination.OTHER), properties, problems);
        // A layout with a parent waits: its appender's destination decides later whether to measure the terminal.
        if (ownLayout != LineLayout.STANDARD
                && parent == null
                && unplaced.console().reasonItMayMask() == null) {
            WidthRefreshing.start(context);
        }
        converter = unplaced;
        appenderKnown = false;

        started = true;
    }

    @Override
    public String doLayout(ILoggingEvent event) {
        GatedConverter current = converter();
        return current == null ? super.doLayout(event) : current.convert(event);
    }

    /**
     * Returns the converter that formats this layout's events, or null if the layout has not started or Logback is too
     * old. The first call looks up the layout's appenders. This method is for AnsiGate's own modules, and is not API.
     *
     * @hidden
     */
    @SuppressWarnings("InvalidBlockTag") // The linter does not know that @hidden applies to methods.
    public @Nullable GatedConverter converter() {
        boolean known = appenderKnown;
        GatedConverter current = converter;
        if (current != null && !known) {
            List<Appender<?>> owners = owners();
            LineTarget ofOwners = Appenders.targetOf(owners);
            ContextAware holder = parent;
            String usersClass = owners.isEmpty() && holder != null && !Appenders.isBuiltIn(holder)
                    ? holder.getClass().getName()
                    : ofOwners.usersClass();
            current = current.to(new LineTarget(destination(owners), ofOwners.charset(), usersClass));
            converter = current;
            appenderKnown = true;
            // Register the consoles here, since the searches at start-up miss a layout that code creates later.
            for (Appender<?> owner : owners) {
                LogbackConsole.register(owner, AnsiPatternLayout::consoleOf);
            }
        }
        return current;
    }

    private static @Nullable Console consoleOf(Appender<?> appender) {
        GatedConverter current =
                Appenders.layoutOf(appender) instanceof AnsiPatternLayout layout ? layout.converter : null;
        return current == null ? null : current.console();
    }

    private DestinationSetting destinationSetting() {
        return properties
                .read(LogOptions.PREFIX + "destination", setting -> setting.asEnum(DestinationSetting.class))
                .orElse(DestinationSetting.AUTO);
    }

    private List<Appender<?>> owners() {
        return parent instanceof Appender<?> appender
                ? List.of(appender)
                : context instanceof LoggerContext loggers ? Appenders.using(this, Appenders.in(loggers)) : List.of();
    }

    private Destination destination(List<Appender<?>> owners) {
        return switch (destinationSetting()) {
            case STDOUT -> Destination.STDOUT;
            case STDERR -> Destination.STDERR;
            case PLAIN -> Destination.OTHER;
            case AUTO -> Appenders.destinationOfAll(owners);
        };
    }
}
