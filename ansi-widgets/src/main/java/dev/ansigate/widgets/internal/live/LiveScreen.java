package dev.ansigate.widgets.internal.live;

import dev.ansigate.AnsiConsole;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.TerminalSize;
import dev.ansigate.internal.stream.ConsoleOutput;
import dev.ansigate.internal.terminal.JobControl;
import dev.ansigate.text.AnsiText;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The live regions of one terminal. It redirects the output and starts to redraw when the first region joins, and
 * restores the terminal when the last one leaves or the JVM exits.
 *
 * <p>Widgets are rendered outside every lock. They are users' code and may log, while a thread that is logging may be
 * waiting for the {@link FrameWriter}.
 */
public final class LiveScreen {

    /** By target; all consoles on the system's streams share one. Also the lock for joining and leaving. */
    private static final IdentityHashMap<Object, LiveScreen> OPEN = new IdentityHashMap<>();

    private final Object key;
    private final Capabilities capabilities;
    private final List<RegionContent> regions = new CopyOnWriteArrayList<>();
    private final Thread onExit = new Thread(() -> regions.forEach(this::leave), "ansigate-restore");
    private final OutputRedirection redirection;
    private final TerminalAccess access;
    private final Runnable removeSuspendListener;
    private final RefreshTimer timer = new RefreshTimer();

    private LiveScreen(Object key, ConsoleOutput output) {
        this.key = key;
        this.capabilities = output.capabilities(output.stream());
        Runtime.getRuntime().addShutdownHook(onExit);
        this.redirection = new OutputRedirection(output);
        this.access = new TerminalAccess(output, redirection.frameWriter);
        this.removeSuspendListener =
                output.fixedTarget() == null ? JobControl.onSuspend(this::suspendDrawing) : () -> {};
    }

    private static TerminalSize sizeOf(Capabilities capabilities) {
        return capabilities.size().orElse(TerminalSize.CUSTOMARY);
    }

    private static Object keyOf(ConsoleOutput output) {
        return Objects.requireNonNullElse(output.fixedTarget(), System.class);
    }

    /** Takes the regions, if any, off a console's terminal, and turns its echo back on, until the result is run. */
    public static Runnable suspend(AnsiConsole console) {
        LiveScreen screen;
        synchronized (OPEN) {
            screen = OPEN.get(keyOf(console.output()));
        }
        return screen == null ? () -> {} : screen.suspend();
    }

    private Runnable suspend() {
        Runnable resumeDrawing = suspendDrawing();
        access.lendKeyboard();
        return () -> {
            access.takeKeyboardBack();
            resumeDrawing.run();
        };
    }

    /** It is all that Ctrl-Z needs, since the echo has a listener of its own. */
    private Runnable suspendDrawing() {
        redirection.frameWriter.suspend();
        return () -> {
            int columns = sizeOf(capabilities).columns();
            access.checkNow(columns);
            redirection.frameWriter.resume(columns);
            refresh();
        };
    }

    /** Adds a region. Returns null while the JVM is shutting down, as nothing would restore the terminal any more. */
    public static @Nullable LiveScreen join(RegionContent region) {
        ConsoleOutput output = region.console().output();
        Object key = keyOf(output);
        int columns = sizeOf(output.capabilities(output.stream())).columns();
        synchronized (OPEN) {
            LiveScreen screen = OPEN.get(key);
            if (screen == null) {
                try {
                    screen = new LiveScreen(key, output);
                } catch (IllegalStateException shuttingDown) {
                    return null;
                }
                OPEN.put(key, screen);
                screen.access.checkNow(columns);
                screen.timer.start(screen::refresh);
            }
            screen.redirection.redirectConsole(output);
            screen.regions.add(region);
            return screen;
        }
    }

    public void refresh() {
        TerminalSize size = sizeOf(capabilities);
        access.poll(size.columns());
        List<RegionContent> shown = List.copyOf(regions);
        List<String> lines = new ArrayList<>(redirection.frameWriter.unfinishedLines(FrameWriter.usableWidth(size)));
        shown.forEach(region -> lines.addAll(region.lines(FrameWriter.usableWidth(size))));
        int height = Math.max(1, size.rows() - 1);
        if (lines.size() > height) {
            String more = "... " + (lines.size() - height + 1) + " more lines";
            lines.subList(height - 1, lines.size()).clear();
            lines.add(AnsiText.truncate(more, FrameWriter.usableWidth(size), ""));
        }
        synchronized (OPEN) {
            if (shown.equals(regions)) {
                redirection.frameWriter.show(lines);
            }
        }
    }

    public void leave(RegionContent region) {
        String lastState = "";
        try {
            lastState = region.lastState();
        } finally {
            remove(region, lastState);
        }
        refresh();
    }

    private void remove(RegionContent region, String lastState) {
        synchronized (OPEN) {
            if (!regions.remove(region)) {
                return;
            }
            if (!regions.isEmpty()) {
                redirection.frameWriter.replaceFrame(lastState);
                return;
            }
            OPEN.remove(key);
            timer.stop();
            removeSuspendListener.run();
            try {
                redirection.end(lastState);
            } finally {
                access.close();
            }
            try {
                Runtime.getRuntime().removeShutdownHook(onExit);
            } catch (IllegalStateException shuttingDown) {
                // The hook is running or about to, and finds no region left.
            }
        }
    }
}
