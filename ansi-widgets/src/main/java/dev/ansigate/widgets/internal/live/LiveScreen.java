package dev.ansigate.widgets.internal.live;

import dev.ansigate.AnsiConsole;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.TerminalSize;
import dev.ansigate.internal.stream.Channel;
import dev.ansigate.text.AnsiText;
import dev.ansigate.widgets.internal.terminal.JobControl;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The live regions of one terminal: it starts with the first, redraws them, and ends with the last or with the JVM.
 *
 * <p>Widgets are rendered outside every lock. They are users' code and may log, while a thread that is logging may be
 * waiting for the painter.
 */
final class LiveScreen {

    /** By target; all consoles on the system's streams share one. Also the lock for joining and leaving. */
    private static final IdentityHashMap<Object, LiveScreen> OPEN = new IdentityHashMap<>();

    private final Object key;
    private final Capabilities capabilities;
    private final List<Region> regions = new CopyOnWriteArrayList<>();
    private final Thread onExit = new Thread(() -> regions.forEach(this::leave), "ansigate-restore");
    private final Diversion diversion;
    private final Runnable leaveJobControl;
    private final Ticker ticker = new Ticker(this::refresh);

    private LiveScreen(Object key, Channel channel) {
        this.key = key;
        this.capabilities = channel.capabilities(channel.stream());
        Runtime.getRuntime().addShutdownHook(onExit);
        this.diversion = new Diversion(channel);
        this.leaveJobControl = channel.fixedTarget() == null ? JobControl.whileStopped(this::stepAside) : () -> {};
    }

    private static Object keyOf(Channel channel) {
        return Objects.requireNonNullElse(channel.fixedTarget(), System.class);
    }

    /** Returns what brings the regions back. */
    static Runnable stepAside(AnsiConsole console) {
        LiveScreen screen;
        synchronized (OPEN) {
            screen = OPEN.get(keyOf(console.channel()));
        }
        return screen == null ? () -> {} : screen.stepAside();
    }

    private Runnable stepAside() {
        diversion.painter.stepAside();
        return () -> {
            diversion.painter.comeBack(
                    capabilities.size().orElse(TerminalSize.CUSTOMARY).columns());
            refresh();
        };
    }

    /** Returns null while the JVM is shutting down, as nothing would restore the terminal any more. */
    static @Nullable LiveScreen join(AnsiConsole console, Region region) {
        Channel channel = console.channel();
        Object key = keyOf(channel);
        int columns = console.ansi()
                .capabilities()
                .size()
                .orElse(TerminalSize.CUSTOMARY)
                .columns();
        synchronized (OPEN) {
            LiveScreen screen = OPEN.get(key);
            if (screen == null) {
                try {
                    screen = new LiveScreen(key, channel);
                } catch (IllegalStateException shuttingDown) {
                    return null;
                }
                OPEN.put(key, screen);
                screen.diversion.painter.begin(columns);
                screen.ticker.start();
            }
            screen.diversion.include(channel);
            screen.regions.add(region);
            return screen;
        }
    }

    void refresh() {
        TerminalSize size = capabilities.size().orElse(TerminalSize.CUSTOMARY);
        List<Region> shown = List.copyOf(regions);
        List<String> lines = new ArrayList<>(diversion.painter.unfinishedLines(Painter.usableWidth(size)));
        shown.forEach(region -> lines.addAll(region.lines(Painter.usableWidth(size))));
        int height = Math.max(1, size.rows() - 1);
        if (lines.size() > height) {
            String more = "... " + (lines.size() - height + 1) + " more lines";
            lines.subList(height - 1, lines.size()).clear();
            lines.add(AnsiText.truncate(more, Painter.usableWidth(size), ""));
        }
        synchronized (OPEN) {
            if (shown.equals(regions)) {
                diversion.painter.show(lines);
            }
        }
    }

    void leave(Region region) {
        String lastState = "";
        try {
            lastState = region.lastState();
        } finally {
            remove(region, lastState);
        }
        refresh();
    }

    private void remove(Region region, String lastState) {
        synchronized (OPEN) {
            if (!regions.remove(region)) {
                return;
            }
            if (!regions.isEmpty()) {
                diversion.painter.leave(lastState);
                return;
            }
            OPEN.remove(key);
            ticker.stop();
            leaveJobControl.run();
            diversion.end(lastState);
            try {
                Runtime.getRuntime().removeShutdownHook(onExit);
            } catch (IllegalStateException shuttingDown) {
                // The hook is running or about to, and finds no region left.
            }
        }
    }
}
