package dev.ansigate.logback.internal.install;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.pattern.ExtendedThrowableProxyConverter;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.Layout;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.pattern.Converter;
import ch.qos.logback.core.pattern.ConverterUtil;
import ch.qos.logback.core.pattern.DynamicConverter;
import ch.qos.logback.core.sift.SiftingAppenderBase;
import ch.qos.logback.core.spi.AppenderAttachable;
import dev.ansigate.internal.settings.Settings;
import dev.ansigate.logback.AnsiPatternLayout;
import dev.ansigate.logback.internal.appender.Appenders;
import dev.ansigate.logback.internal.appender.LogbackVersion;
import dev.ansigate.logback.internal.compile.GatedConverter;
import dev.ansigate.logback.internal.parse.ConverterChain;
import dev.ansigate.logback.internal.parse.ConverterChainBuilder;
import dev.ansigate.logback.internal.parse.FirstEventReporter;
import dev.ansigate.logback.internal.parse.LogbackReflection;
import dev.ansigate.logback.internal.parse.PatternWarnings;
import dev.ansigate.logback.internal.parse.StyleConverter;
import dev.ansigate.logformat.internal.settings.ActiveSettings;
import dev.ansigate.logformat.internal.settings.Destination;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Puts a {@link GatedConverter} in front of the converters of each pattern layout. The appender, its filters, its encoder,
 * the layout and the converters all stay the objects that the user has configured.
 */
public final class LayoutInstaller {

    /** A sifter that a reload has detached can still make children for the calls that were on their way. */
    private static final List<WeakReference<Appender<?>>> SIFTERS = new CopyOnWriteArrayList<>();

    private static final ThreadLocal<Boolean> INSTALLING = new ThreadLocal<>();

    /** Held for a few assignments, and never while a user's code runs. */
    private static final Object SWAP = new Object();

    private static volatile @Nullable Consumer<Boolean> unformattedListener;

    private LayoutInstaller() {}

    /** After each search, the listener hears whether there is an appender that AnsiGate does not format. A log call may run it. */
    public static void reportUnformattedAppendersTo(Consumer<Boolean> listener) {
        unformattedListener = listener;
    }

    /** Call it at the end of a configuration or at one of Spring's start-up events. It may start a process, so never from a log call. */
    public static void installInAll(LoggerContext context) {
        if (ActiveSettings.isOff()) {
            return;
        }
        List<Appender<?>> appenders = search(context);
        for (Appender<?> appender : LogbackVersion.isSupported() ? appenders : List.<Appender<?>>of()) {
            try {
                if (Appenders.layoutOf(appender) instanceof PatternLayout layout) {
                    install(layout, appenders);
                } else {
                    SanitizingJsonEncoder.wrapIn(appender);
                }
                if (Appenders.destinationOf(appender).isConsole()) {
                    AppenderConsoles.register(appender);
                    AppenderConsoles.activate(appender, context);
                }
            } catch (RuntimeException | LinkageError e) {
                appender.addWarn("AnsiGate leaves this appender as it is, since it cannot be inspected.", e);
            }
        }
        reportUnformatted(appenders);
    }

    /** Whether it may have a layout whose text AnsiGate never sees. */
    static boolean isUnformatted(Appender<?> appender) {
        try {
            return !(appender instanceof AppenderAttachable
                            || (appender instanceof SiftingAppenderBase && LogbackReflection.isAvailable()))
                    && gatedConverterOf(appender) == null
                    && !(appender instanceof OutputStreamAppender<?> output
                            && output.getEncoder() instanceof SanitizingJsonEncoder);
        } catch (RuntimeException | LinkageError fromAUsersOverride) {
            return true;
        }
    }

    private static void reportUnformatted(List<Appender<?>> appenders) {
        boolean exists = false;
        for (Appender<?> appender : appenders) {
            exists = exists || isUnformatted(appender);
        }
        Consumer<Boolean> listener = unformattedListener;
        if (listener != null) {
            listener.accept(exists);
        }
    }

    /** The converter that formats the appender's events, or null if AnsiGate has none there. */
    static @Nullable GatedConverter gatedConverterOf(Appender<?> appender) {
        if (appender instanceof OutputStreamAppender<?> output
                && output.getEncoder() instanceof SharedEncoderWrapper console) {
            return console.converter;
        }
        Layout<?> layout = Appenders.layoutOf(appender);
        if (layout instanceof AnsiPatternLayout ours) {
            return ours.converter();
        }
        return layout instanceof PatternLayout pattern
                        && LogbackReflection.head(pattern) instanceof GatedConverter gated
                ? gated
                : null;
    }

    /** Installs AnsiGate in the layout that holds the converter, if an appender has it. False if that has to be tried again at the next event. */
    static boolean installAtFirstEvent(DynamicConverter<ILoggingEvent> reporter) {
        if (INSTALLING.get() != null) {
            return false; // A converter logs as it starts.
        }
        if (reporter.getContext() instanceof LoggerContext context) {
            try {
                // A sifter holds its monitor while a child writes, and most first events are those of such a child.
                List<Appender<?>> writing = new ArrayList<>();
                for (WeakReference<Appender<?>> known : SIFTERS) {
                    Appender<?> sifter = known.get();
                    if (sifter != null && Thread.holdsLock(sifter)) {
                        writing.add(sifter);
                    }
                }
                if (!installInNewestChild(reporter, writing) && !installInOwner(reporter, Appenders.behind(writing))) {
                    List<Appender<?>> appenders = search(context);
                    installInOwner(reporter, appenders);
                    reportUnformatted(appenders);
                }
            } catch (RuntimeException | LinkageError e) {
                reporter.addWarn("AnsiGate leaves a layout as it is, since the search for its appender failed.", e);
            }
        }
        return true;
    }

    /** A sifter may have thousands of children, and lists the one that it has used last near the end. */
    private static boolean installInNewestChild(Converter<ILoggingEvent> reporter, List<Appender<?>> sifters) {
        for (Appender<?> sifter : sifters) {
            Object[] children =
                    Appenders.childrenOf((SiftingAppenderBase<?>) sifter).toArray();
            for (int i = children.length - 1; i >= 0; i--) {
                if (children[i] instanceof Appender<?> child
                        && !Appenders.destinationOf(child).isConsole()
                        && Appenders.layoutOf(child) instanceof PatternLayout layout
                        && awaitsInstallation(layout, reporter)) {
                    install(layout, List.of(child));
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean awaitsInstallation(PatternLayout layout, Converter<ILoggingEvent> reporter) {
        Converter<ILoggingEvent> head = LogbackReflection.head(layout);
        return !(head instanceof GatedConverter)
                && ConverterChain.from(head).all().contains(reporter);
    }

    private static boolean installInOwner(Converter<ILoggingEvent> reporter, List<Appender<?>> appenders) {
        for (Appender<?> appender : appenders) {
            if (Appenders.layoutOf(appender) instanceof PatternLayout layout && awaitsInstallation(layout, reporter)) {
                install(layout, appenders);
                AppenderConsoles.register(appender);
                return true;
            }
        }
        // Another thread may just have installed AnsiGate there, and this event has to see the new end of the old
        // chain.
        synchronized (SWAP) {
            return false;
        }
    }

    private static List<Appender<?>> search(LoggerContext context) {
        List<Appender<?>> appenders = Appenders.in(context);

        for (Appender<?> appender : appenders) {
            if (appender instanceof SiftingAppenderBase
                    && SIFTERS.stream().noneMatch(known -> appender.equals(known.get()))) {
                SIFTERS.removeIf(known -> known.get() == null);
                SIFTERS.add(new WeakReference<>(appender));
            }
        }
        return appenders;
    }

    private static void install(PatternLayout layout, List<Appender<?>> appenders) {
        Converter<ILoggingEvent> head = LogbackReflection.head(layout);
        if (head instanceof GatedConverter gated && gated.target().destination().isConsole()) {
            keepPlainIfShared(layout, gated, Appenders.using(layout, appenders));
        }
        // By name, since another web application in the same server may have installed its own copy.
        if (!layout.isStarted() || (head != null && head.getClass().getName().equals(GatedConverter.class.getName()))) {
            return;
        }
        List<Appender<?>> owners = Appenders.using(layout, appenders);
        INSTALLING.set(true);
        try {
            if (layout instanceof AnsiPatternLayout ours) {
                if (owners.size() == 1) {
                    ours.setParent(owners.get(0));
                }
            } else if (head != null) {
                replaceHead(layout, head, owners);
            } else if (!LogbackReflection.isAvailable()) {
                owners.forEach(EncoderReplacement::replaceIn);
            }
        } catch (RuntimeException | LinkageError e) {
            layout.addWarn("AnsiGate leaves this layout as it is, since it cannot be installed in it.", e);
        } finally {
            INSTALLING.remove();
        }
    }

    private static void replaceHead(PatternLayout layout, Converter<ILoggingEvent> head, List<Appender<?>> owners) {
        String pattern = layout.getPattern();
        ConverterChain original = ConverterChain.from(head);
        boolean misparsed = ConverterChainBuilder.isNeededFor(pattern)
                && original.all().stream().anyMatch(StyleConverter.class::isInstance);
        if (ActiveSettings.isOff() && !misparsed) {
            return;
        }
        PatternWarnings problems = new PatternWarnings(layout, pattern);
        Converter<ILoggingEvent> tail = ConverterUtil.findTail(head);
        ConverterChain chain = misparsed
                ? ConverterChainBuilder.compile(
                        pattern,
                        layout,
                        LogbackReflection.processor(layout),
                        tail instanceof ExtendedThrowableProxyConverter,
                        problems)
                : original;
        GatedConverter gated = new GatedConverter(chain, Appenders.targetOf(owners), Settings.none(), problems);
        boolean rewrites = misparsed || original.isSideEffectFree();
        synchronized (SWAP) {
            if (!head.equals(LogbackReflection.head(layout))) {
                return;
            }
            tail.setNext(new InFlightEventConverter(gated, rewrites));
            LogbackReflection.setHead(layout, gated);
            for (Converter<ILoggingEvent> each : original.all()) {
                if (each instanceof FirstEventReporter reporter) {
                    reporter.markInstalled();
                }
            }
        }
        wrapSharedEncoderOfConsoles(gated, owners);
    }

    /** Code may have given a console's encoder to a file since. */
    private static void keepPlainIfShared(PatternLayout layout, GatedConverter gated, List<Appender<?>> owners) {
        if (!owners.isEmpty()
                && Appenders.destinationOfAll(owners) != gated.target().destination()) {
            GatedConverter shared = gated.to(Appenders.targetOf(owners));
            LogbackReflection.setHead(layout, shared);
            wrapSharedEncoderOfConsoles(shared, owners);
        }
    }

    private static void wrapSharedEncoderOfConsoles(GatedConverter gated, List<Appender<?>> owners) {
        if (gated.target().destination() == Destination.OTHER && !gated.target().seenByUserCode()) {
            for (Appender<?> owner : owners) {
                if (Appenders.destinationOf(owner).isConsole()) {
                    SharedEncoderWrapper.install(owner, gated.to(Appenders.targetOf(List.of(owner))));
                }
            }
        }
    }
}
