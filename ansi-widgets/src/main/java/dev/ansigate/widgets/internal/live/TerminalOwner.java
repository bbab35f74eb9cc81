package dev.ansigate.widgets.internal.live;

import dev.ansigate.AnsiConsole;
import dev.ansigate.internal.stream.ConsoleOutput;
import dev.ansigate.internal.terminal.Terminals;
import dev.ansigate.widgets.internal.input.Dialog;
import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Decides who may write to a terminal while progress or a question is on it. An open question has it alone: live regions
 * are hidden, and what a display wants to print waits for the answer. Otherwise regions are drawn, unless code has asked
 * them to step aside, or the process is stopped or in the background. At the JVM's exit it ends the question first, and
 * then the regions.
 *
 * <p>Widgets are rendered outside its lock. They are users' code and may log, while a thread that is logging may be
 * waiting for the {@link FrameWriter}.
 */
public final class TerminalOwner {

    /** Those in use, by target. All consoles on the system's streams share one. */
    private static final IdentityHashMap<Object, TerminalOwner> IN_USE = new IdentityHashMap<>();

    /** Process-wide, since all questions may read the same stdin. */
    private static final ReentrantLock ONE_QUESTION = new ReentrantLock();

    /** Opens the dialog of a question. It may change the terminal's modes only if they will be restored at the JVM's exit. */
    public interface DialogOpener {
        Dialog open(boolean restoredAtExit) throws IOException;
    }

    /** Asks through a dialog until there is an answer. */
    public interface Question<T> {
        T ask(Dialog dialog) throws IOException;
    }

    private final Object key;
    private final Thread onExit = new Thread(this::endAll, "ansigate-restore");
    private final List<RegionContent> regions = new CopyOnWriteArrayList<>();
    private final List<Runnable> waitingOutput = new ArrayList<>();
    private int users;
    private boolean exiting;
    private Runnable removeStopListener = () -> {};

    // Ctrl-Z reads these without the lock, whose holder may be waiting for a process that the key has stopped too.
    private volatile @Nullable LiveScreen screen;
    private volatile @Nullable Dialog dialog;
    private volatile boolean asking;
    private volatile boolean stopping;
    private volatile boolean foreground;
    private final AtomicInteger stepsAside = new AtomicInteger();

    private TerminalOwner(Object key) {
        this.key = key;
        try {
            Runtime.getRuntime().addShutdownHook(onExit);
        } catch (IllegalStateException shuttingDown) {
            exiting = true;
        }
    }

    /** Shows a region until the result is run, which leaves its last state. That is all where nothing can be animated. */
    public static Runnable show(RegionContent region) {
        if (region.console().ansi().capabilities().isInteractive()) {
            TerminalOwner owner = acquire(region.console());
            if (owner.add(region)) {
                owner.refresh();
                return () -> owner.close(region);
            }
            owner.release();
        }
        return () -> print(region.console(), region.lastState());
    }

    /** Prints whole lines now or, while a question is open, right after it. */
    public static void print(AnsiConsole console, String lines) {
        TerminalOwner owner = acquire(console);
        try {
            owner.change(() -> owner.waitingOutput.add(() -> console.print(lines)));
        } finally {
            owner.release();
        }
    }

    /** Hides the regions, and turns the terminal's echo back on, until the result is run. */
    public static Runnable stepAside(AnsiConsole console) {
        TerminalOwner owner = acquire(console);
        owner.change(owner.stepsAside::incrementAndGet);
        return () -> owner.finish(owner.stepsAside::decrementAndGet);
    }

    /** Gives the terminal to one question, once any other thread's has ended. */
    public static <T> T ask(AnsiConsole console, DialogOpener opener, Question<T> question) throws IOException {
        ONE_QUESTION.lock();
        TerminalOwner owner = acquire(console);
        // A converter may ask too, inside its own question.
        Dialog outer = owner.dialog;
        try (Dialog opened = owner.open(opener)) {
            return question.ask(opened);
        } finally {
            try {
                owner.finish(() -> {
                    owner.dialog = outer;
                    owner.asking = outer != null;
                });
            } finally {
                ONE_QUESTION.unlock();
            }
        }
    }

    private static TerminalOwner acquire(AnsiConsole console) {
        synchronized (IN_USE) {
            TerminalOwner owner = IN_USE.computeIfAbsent(
                    Objects.requireNonNullElse(console.output().fixedTarget(), System.class), TerminalOwner::new);
            owner.users++;
            return owner;
        }
    }

    private void release() {
        synchronized (IN_USE) {
            if (--users == 0) {
                IN_USE.remove(key);
                try {
                    Runtime.getRuntime().removeShutdownHook(onExit);
                } catch (IllegalStateException shuttingDown) {
                    // The hook has run, or finds nothing left to end.
                }
            }
        }
    }

    private synchronized boolean add(RegionContent region) {
        if (!exiting) {
            change(() -> regions.add(region));
        }
        return !exiting;
    }

    private void close(RegionContent region) {
        StringBuilder lastState = new StringBuilder();
        try {
            lastState.append(region.lastState());
        } finally {
            finish(() -> remove(region, lastState.toString()));
        }
    }

    private void remove(RegionContent region, String lastState) {
        if (regions.remove(region)) {
            waitingOutput.add(() -> {
                LiveScreen shown = screen;
                if (shown != null) {
                    shown.frameWriter.replaceFrame(lastState);
                } else {
                    region.console().print(lastState);
                }
            });
        }
    }

    private synchronized Dialog open(DialogOpener opener) throws IOException {
        Dialog outer = dialog;
        if (outer != null) {
            outer.stepAside();
        }
        change(() -> asking = true);
        Dialog opened = opener.open(!exiting);
        dialog = opened;
        return opened;
    }

    private void endAll() {
        synchronized (this) {
            exiting = true;
        }
        Map<RegionContent, String> lastStates = new LinkedHashMap<>();
        try {
            regions.forEach(region -> lastStates.put(region, region.lastState()));
        } finally {
            change(() -> {
                Dialog open = dialog;
                if (open != null) {
                    open.abandon();
                }
                asking = false;
                regions.forEach(region -> remove(region, lastStates.getOrDefault(region, "")));
            });
        }
    }

    /** Makes the last change of one user of the terminal. */
    private void finish(Runnable change) {
        try {
            change(change);
        } finally {
            release();
        }
        refresh();
    }

    /** Makes a change, and brings the terminal in line with it. A question has streams of its own, so ours stay as they are meanwhile. */
    private synchronized void change(Runnable change) {
        change.run();
        try {
            while (!asking && !waitingOutput.isEmpty()) {
                waitingOutput.remove(0).run();
            }
        } finally {
            if (!asking) {
                matchScreenToRegions();
            }
            LiveScreen shown = screen;
            if (shown != null) {
                foreground = shown.isInForeground();
                shown.follow(othersUseTheKeyboard());
            }
        }
    }

    private void matchScreenToRegions() {
        LiveScreen shown = screen;
        if (shown == null && !regions.isEmpty()) {
            ConsoleOutput output = regions.get(0).console().output();
            shown = new LiveScreen(output, this::access, this::refresh);
            screen = shown;
            removeStopListener =
                    output.fixedTarget() == null ? Terminals.ofProcess().onSuspend(this::beforeStop) : () -> {};
        } else if (shown != null && regions.isEmpty()) {
            screen = null;
            removeStopListener.run();
            shown.close();
        }
        for (RegionContent region : regions) {
            Objects.requireNonNull(shown).frameWriter.redirect(region.console().output());
        }
    }

    /** The echo has a listener of its own. */
    private Runnable beforeStop() {
        stopping = true;
        LiveScreen shown = screen;
        if (shown != null) {
            shown.frameWriter.hideIfDenied();
        }
        return () -> {
            change(() -> stopping = false);
            refresh();
        };
    }

    private boolean othersUseTheKeyboard() {
        return !foreground || asking || stepsAside.get() > 0;
    }

    private FrameWriter.Access access() {
        return !foreground
                ? FrameWriter.Access.BACKGROUND
                : stopping || othersUseTheKeyboard() ? FrameWriter.Access.LENT : FrameWriter.Access.GRANTED;
    }

    private void refresh() {
        LiveScreen shown = screen;
        if (shown == null) {
            return;
        }
        // No signal tells a running job of fg.
        if (shown.wasRecentlyInForeground() != foreground) {
            change(() -> {});
        }
        List<RegionContent> rendered = List.copyOf(regions);
        List<String> lines = shown.render(rendered);
        synchronized (this) {
            if (rendered.equals(regions)) {
                shown.frameWriter.show(lines);
            }
        }
    }
}
