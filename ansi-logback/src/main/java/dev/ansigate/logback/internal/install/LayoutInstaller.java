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

    /**
     * Every sifting appender that a search has found. They are remembered because one that a reload has detached can no
     * longer be found, yet still creates children for log calls that were already under way.
     */
    private static final List<WeakReference<Appender<?>>> SIFTERS = new CopyOnWriteArrayList<>();

    private static final ThreadLocal<Boolean> INSTALLING = new ThreadLocal<>();

    /**
     * Guards the replacement of a layout's first converter. It is held for a few assignments only, and never while a
     * user's code runs.
     */
    private static final Object HEAD_LOCK = new Object();

    private static volatile @Nullable Consumer<Boolean> unformattedListener;

    private LayoutInstaller() {}

    /**
     * Sets the listener that is told, after each search for appenders, whether there is an appender that AnsiGate does
     * not format. The listener may run inside a log call.
     */
    public static void reportUnformattedAppendersTo(Consumer<Boolean> listener) {
        unformattedListener = listener;
    }

    /**
     * Installs AnsiGate in every appender of the context. Call this method at the end of a Logback configuration or at
     * one of Spring's start-up events. It may start a process, so never call it from a log call.
     */
    public static void installInAll(LoggerContext context) {
        if (ActiveSettings.isOff()) {
            return;
        }
        List<Appender<?>> appenders = findAppendersAndRememberSifters(context);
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

    /** Returns whether the appender may have a layout whose text AnsiGate never sees. */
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

    /** Returns the converter that formats the appender's events, or null if AnsiGate has installed none for it. */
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

    /**
     * Installs AnsiGate in the layout that holds the reporting converter, if an appender uses that layout.
     *
     * @return false if the installation has to be tried again at the next event
     */
    static boolean installAtFirstEvent(DynamicConverter<ILoggingEvent> reporter) {
        if (INSTALLING.get() != null) {
            return false; // Re-entered: a converter logged while this thread was starting it.
        }
        if (reporter.getContext() instanceof LoggerContext context) {
            try {
                // Most first events come from a sifting appender's new child. The parent holds its own monitor while a
                // child writes, so look first in the sifting appenders that this thread has locked.
                List<Appender<?>> writing = new ArrayList<>();
                for (WeakReference<Appender<?>> known : SIFTERS) {
                    Appender<?> sifter = known.get();
                    if (sifter != null && Thread.holdsLock(sifter)) {
                        writing.add(sifter);
                    }
                }
                if (!installInNewestChild(reporter, writing) && !installInOwner(reporter, Appenders.behind(writing))) {
                    List<Appender<?>> appenders = findAppendersAndRememberSifters(context);
                    installInOwner(reporter, appenders);
                    reportUnformatted(appenders);
                }
            } catch (RuntimeException | LinkageError e) {
                reporter.addWarn("AnsiGate leaves a layout as it is, since the search for its appender failed.", e);
            }
        }
        // Another thread may be in the middle of installing AnsiGate in the layout. Taking the lock makes sure that
        // this event sees the InFlightEventConverter which that thread appends, and the marks that it sets on the
        // converters.
        synchronized (HEAD_LOCK) {
            return true;
        }
    }

    /**
     * Installs AnsiGate in the child of a sifting appender whose layout holds the reporter, and returns whether there
     * was such a child. Consoles are skipped. The search runs backwards, since there may be thousands of children and
     * the most recently used is listed near the end.
     */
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
        return false;
    }

    private static List<Appender<?>> findAppendersAndRememberSifters(LoggerContext context) {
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
        // Compare class names, since another web application in the same server may have installed its own copy of
        // GatedConverter.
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
        synchronized (HEAD_LOCK) {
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

    /**
     * Makes a console's layout write plain text if application code has, since the installation, given its encoder to
     * an appender with another destination, such as a file. The console keeps its colours through a
     * {@link SharedEncoderWrapper}.
     */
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
