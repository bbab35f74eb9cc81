package dev.ansigate.logback.internal.install;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.pattern.ExtendedThrowableProxyConverter;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import ch.qos.logback.core.pattern.Converter;
import ch.qos.logback.core.pattern.ConverterUtil;
import ch.qos.logback.core.pattern.DynamicConverter;
import ch.qos.logback.core.sift.SiftingAppenderBase;
import dev.ansigate.logback.AnsiPatternEncoder;
import dev.ansigate.logback.AnsiPatternLayout;
import dev.ansigate.logback.internal.line.GatedLine;
import dev.ansigate.logback.internal.pattern.Chain;
import dev.ansigate.logback.internal.pattern.ChainCompiler;
import dev.ansigate.logback.internal.pattern.LogbackFields;
import dev.ansigate.logback.internal.pattern.Problems;
import dev.ansigate.logback.internal.pattern.StandIn;
import dev.ansigate.logback.internal.pattern.StyleWord;
import dev.ansigate.logback.internal.settings.ActiveSettings;
import dev.ansigate.logback.internal.settings.Appenders;
import dev.ansigate.logback.internal.settings.ConsoleWidths;
import dev.ansigate.logback.internal.settings.Destination;
import dev.ansigate.logback.internal.settings.LogbackVersion;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Puts a {@link GatedLine} in front of the converters of each pattern layout. The appender, its filters, its encoder,
 * the layout and the converters all stay the objects that the user has configured.
 */
public final class Adoption {

    /** A sifter that a reload has detached can still make children for the calls that were on their way. */
    private static final List<WeakReference<Appender<?>>> SIFTERS = new CopyOnWriteArrayList<>();

    private static final ThreadLocal<Boolean> ADOPTING = new ThreadLocal<>();

    /** Held for a few assignments, and never while a user's code runs. */
    private static final Object SWAP = new Object();

    private Adoption() {}

    /** For a quiet moment: the end of a configuration, or one of Spring's start-up events. */
    public static void adoptAll(LoggerContext context) {
        if (!LogbackVersion.isSupported() || ActiveSettings.isOff()) {
            return;
        }
        List<Appender<?>> appenders = search(context);
        for (Appender<?> appender : appenders) {
            try {
                if (Appenders.layoutOf(appender) instanceof PatternLayout layout) {
                    adopt(layout, appenders);
                } else {
                    SanitizingJsonEncoder.wrapIn(appender);
                }
                if (Destination.of(appender).isConsole() && isCompact(appender)) {
                    ConsoleWidths.follow(context);
                }
            } catch (RuntimeException | LinkageError e) {
                appender.addWarn("AnsiGate leaves this appender as it is, since it cannot be inspected.", e);
            }
        }
    }

    /** The line that formats the appender's events, or null if AnsiGate has none there. */
    static @Nullable GatedLine lineOf(Appender<?> appender) {
        if (appender instanceof OutputStreamAppender<?> output
                && output.getEncoder() instanceof ConsoleEncoder console) {
            return console.line;
        }
        Object head = Appenders.layoutOf(appender) instanceof PatternLayout layout ? LogbackFields.head(layout) : null;
        return (head instanceof Supplier<?> ofOurLayout ? ofOurLayout.get() : head) instanceof GatedLine line
                ? line
                : null;
    }

    private static boolean isCompact(Appender<?> appender) {
        if (appender instanceof OutputStreamAppender<?> output
                && output.getEncoder() instanceof SanitizingJsonEncoder json) {
            return json.isCompact();
        }
        GatedLine line = lineOf(appender);
        return line != null && line.isCompact();
    }

    /** Adopts the layout that holds the word, if an appender has it. False if the word is to ask again. */
    static boolean adoptAtFirstEvent(DynamicConverter<ILoggingEvent> word) {
        if (ADOPTING.get() != null) {
            return false; // A converter logs as it starts.
        }
        if (word.getContext() instanceof LoggerContext context) {
            try {
                // A sifter holds its monitor while a child writes, and most first events are those of such a child.
                List<Appender<?>> writing = new ArrayList<>();
                for (WeakReference<Appender<?>> known : SIFTERS) {
                    Appender<?> sifter = known.get();
                    if (sifter != null && Thread.holdsLock(sifter)) {
                        writing.add(sifter);
                    }
                }
                if (!adoptNewestChild(word, writing) && !adoptOwner(word, Appenders.behind(writing))) {
                    adoptOwner(word, search(context));
                }
            } catch (RuntimeException | LinkageError e) {
                word.addWarn("AnsiGate leaves a layout as it is, since the search for its appender failed.", e);
            }
        }
        return true;
    }

    /** A sifter may have thousands of children, and lists the one that it has used last near the end. */
    private static boolean adoptNewestChild(Converter<ILoggingEvent> word, List<Appender<?>> sifters) {
        for (Appender<?> sifter : sifters) {
            Object[] children =
                    Appenders.childrenOf((SiftingAppenderBase<?>) sifter).toArray();
            for (int i = children.length - 1; i >= 0; i--) {
                if (children[i] instanceof Appender<?> child
                        && !Destination.of(child).isConsole()
                        && Appenders.layoutOf(child) instanceof PatternLayout layout
                        && awaitsAdoption(layout, word)) {
                    adopt(layout, List.of(child));
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean awaitsAdoption(PatternLayout layout, Converter<ILoggingEvent> word) {
        Converter<ILoggingEvent> head = LogbackFields.head(layout);
        return !(head instanceof GatedLine) && Chain.from(head).all().contains(word);
    }

    private static boolean adoptOwner(Converter<ILoggingEvent> word, List<Appender<?>> appenders) {
        for (Appender<?> appender : appenders) {
            if (Appenders.layoutOf(appender) instanceof PatternLayout layout && awaitsAdoption(layout, word)) {
                adopt(layout, appenders);
                return true;
            }
        }
        // Another thread may just have adopted it, and this event has to see the new end of the old chain.
        synchronized (SWAP) {
            return false;
        }
    }

    private static List<Appender<?>> search(LoggerContext context) {
        List<Appender<?>> appenders = Appenders.in(context);
        SIFTERS.removeIf(known -> known.get() == null);
        for (Appender<?> appender : appenders) {
            if (appender instanceof SiftingAppenderBase
                    && SIFTERS.stream().noneMatch(known -> appender.equals(known.get()))) {
                SIFTERS.add(new WeakReference<>(appender));
            }
        }
        return appenders;
    }

    private static void adopt(PatternLayout layout, List<Appender<?>> appenders) {
        Converter<ILoggingEvent> head = LogbackFields.head(layout);
        if (head instanceof GatedLine line && line.destination().isConsole()) {
            keepPlainIfShared(layout, line, Appenders.using(layout, appenders));
        }
        if (head instanceof GatedLine || !layout.isStarted()) {
            return;
        }
        List<Appender<?>> users = Appenders.using(layout, appenders);
        ADOPTING.set(true);
        try {
            if (layout instanceof AnsiPatternLayout ours) {
                if (users.size() == 1) {
                    ours.setParent(users.get(0));
                }
            } else if (head != null) {
                replaceHead(layout, head, users);
            } else if (!LogbackFields.areOpen()) {
                users.forEach(Adoption::replaceEncoder);
            }
        } catch (RuntimeException | LinkageError e) {
            layout.addWarn("AnsiGate leaves this layout as it is, since it cannot be adopted.", e);
        } finally {
            ADOPTING.remove();
        }
    }

    private static void replaceHead(PatternLayout layout, Converter<ILoggingEvent> head, List<Appender<?>> users) {
        String pattern = layout.getPattern();
        Chain stock = Chain.from(head);
        boolean misread =
                ChainCompiler.isNeededFor(pattern) && stock.all().stream().anyMatch(StyleWord.class::isInstance);
        if (ActiveSettings.isOff() && !misread) {
            return;
        }
        Problems problems = new Problems(layout, pattern);
        Converter<ILoggingEvent> tail = ConverterUtil.findTail(head);
        Chain chain = misread
                ? ChainCompiler.compile(
                        pattern,
                        layout,
                        LogbackFields.processor(layout),
                        tail instanceof ExtendedThrowableProxyConverter,
                        problems)
                : stock;
        boolean inSubclass = !users.stream().allMatch(Adoption::isStock);
        GatedLine line = new GatedLine(chain, Destination.ofAll(users), inSubclass, UnaryOperator.identity(), problems);
        synchronized (SWAP) {
            if (!head.equals(LogbackFields.head(layout))) {
                return;
            }
            tail.setNext(new Straggler(line, misread || stock.isRepeatable()));
            LogbackFields.setHead(layout, line);
            for (Converter<ILoggingEvent> each : stock.all()) {
                if (each instanceof StandIn word) {
                    word.settle();
                }
            }
        }
        giveConsolesTheirOwn(line, users);
    }

    /** Code may have given a console's encoder to a file since. */
    private static void keepPlainIfShared(PatternLayout layout, GatedLine line, List<Appender<?>> users) {
        if (!users.isEmpty() && Destination.ofAll(users) != line.destination()) {
            GatedLine shared = line.to(Destination.ofAll(users));
            LogbackFields.setHead(layout, shared);
            giveConsolesTheirOwn(shared, users);
        }
    }

    private static void giveConsolesTheirOwn(GatedLine line, List<Appender<?>> users) {
        if (line.destination() == Destination.OTHER && users.stream().allMatch(Adoption::isStock)) {
            for (Appender<?> user : users) {
                if (Destination.of(user).isConsole()) {
                    ConsoleEncoder.install(user, line.to(Destination.of(user)));
                }
            }
        }
    }

    /** Whether the appender, its encoder and the layout are Logback's own, so that no user's code sees the line. */
    static boolean isStock(Appender<?> appender) {
        return hasStockEncoder(appender) && Appenders.writesBytesUnchanged(appender);
    }

    static boolean hasStockEncoder(Appender<?> appender) {
        return appender instanceof OutputStreamAppender<?> output
                && output.getEncoder() instanceof LayoutWrappingEncoder<?> encoder
                && (encoder.getClass() == PatternLayoutEncoder.class
                        || encoder.getClass() == LayoutWrappingEncoder.class)
                && encoder.getLayout().getClass() == PatternLayout.class;
    }

    /** Where Logback's fields are closed. This encoder makes its layout itself, so its pattern is all there is to it. */
    private static void replaceEncoder(Appender<?> appender) {
        OutputStreamAppender<ILoggingEvent> output = WrappingEncoder.ofEvents(appender);
        if (hasStockEncoder(output) && output.getEncoder() instanceof PatternLayoutEncoder stock) {
            AnsiPatternEncoder encoder = new AnsiPatternEncoder();
            encoder.setContext(stock.getContext());
            encoder.setParent(output);
            encoder.setCharset(stock.getCharset());
            encoder.setPattern(stock.getPattern());
            encoder.setOutputPatternAsHeader(stock.isOutputPatternAsHeader());
            encoder.start();
            WrappingEncoder.setEncoder(output, encoder);
        }
    }
}
