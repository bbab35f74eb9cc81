package dev.ansigate.cli.internal.questions;

import dev.ansigate.AnsiConsole;
import dev.ansigate.capability.TerminalSize;
import dev.ansigate.internal.terminal.Terminals;
import dev.ansigate.text.StyledText;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;

/**
 * Holds the terminal for one question, and gives it back on every way out: an answer, Ctrl-C, Ctrl-Z or the JVM's exit.
 * The asking thread does the work, and redraws whenever it has run out of keys.
 */
final class TerminalSession {
    private static final int CTRL_C = 3;
    private static final int CTRL_Z = 26;
    private static final int EXIT_CODE_OF_SIGINT = 130;
    private static final long HALT_WAIT_MILLIS = 5_000;
    private static final long SIZE_POLL_NANOS = 250_000_000;

    private final Keyboard keyboard;
    private final QuestionScreen screen;

    private final AtomicBoolean resized = new AtomicBoolean(true);
    private final AtomicBoolean continued = new AtomicBoolean();
    private final @Nullable Object previousOnResize;
    private final @Nullable Object previousOnContinue;
    private Function<TerminalSize, Frame> picture = any -> Frame.EMPTY;
    private TerminalSize size = TerminalSize.CUSTOMARY;
    private long measuredAt;
    private Frame frame = Frame.EMPTY;
    private boolean frameIsStale;
    private volatile List<StyledText> lastLines = List.of();
    private volatile boolean isGivenBack;

    TerminalSession(AnsiConsole console, Keyboard keyboard) {
        this.keyboard = keyboard;
        this.screen = new QuestionScreen(console.output(), console.ansi());

        this.previousOnResize = Signals.register("WINCH", () -> resized.set(true));
        this.previousOnContinue = Signals.register("CONT", () -> continued.set(true));
    }

    /** Sets what stays on the screen in place of the question, however that ends. */
    void leaveBehind(StyledText line) {
        lastLines = line.lines();
    }

    /** Shows the picture from now on. Earlier keys are dropped, such as the further lines of a paste. */
    void startReading(Function<TerminalSize, Frame> next) throws IOException {
        picture = next;
        take();
        for (int key = keyboard.read(); key >= 0; key = keyboard.read()) {
            if (key == CTRL_C) {
                exit();
            }
        }
    }

    /** The application's converter runs next, and Ctrl-C has to work even if that hangs. */
    synchronized void stopReading() {
        if (!isGivenBack) {
            keyboard.allowSignals();
        }
    }

    private synchronized void take() throws IOException {
        if (!isGivenBack) {
            keyboard.enterRawMode();
            screen.begin();
            frameIsStale = true;
        }
    }

    /** As {@link Keyboard#read}, but acts on Ctrl-C and Ctrl-Z itself. */
    int read() throws IOException {
        awaitHaltIfExiting();
        int key;
        try {
            key = keyboard.read();
        } catch (IllegalStateException closedAtShutdown) {
            awaitHaltIfExiting();
            throw new IOException("The terminal is closed", closedAtShutdown);
        }
        switch (key) {
            case CTRL_C -> exit();
            case CTRL_Z -> suspend();
            case Keyboard.NO_KEY -> redraw();
            default -> {
                frameIsStale = true;
                return key;
            }
        }
        return Keyboard.NO_KEY;
    }

    private void exit() {
        giveBack();
        // The signal is for the rest of the job. This thread has to start the shutdown itself: only then does Spring
        // see that a context which is still starting will never finish, and stop waiting for it.
        Signals.register("INT", () -> {});
        Terminals.ofProcess().input().interruptJob();
        System.exit(EXIT_CODE_OF_SIGINT);
    }

    /**
     * After SIGTERM an exception would be reported as the tool's failure, so the thread waits for the JVM to halt. It
     * cannot wait for ever, since a shutdown hook may be waiting for it, as Spring's does while the context starts.
     */
    private void awaitHaltIfExiting() {
        if (isGivenBack) {
            try {
                Thread.sleep(HALT_WAIT_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
            throw new CancellationException("The process is ending, so the question has no answer");
        }
    }

    private void suspend() throws IOException {
        screen.end(List.of());
        keyboard.restoreModes();
        Terminals.ofProcess().input().stopJob();
        continued.set(true);
        redraw();
    }

    private void redraw() throws IOException {
        if (continued.getAndSet(false)) {
            // The shell has set its own modes, and has had the signal of any resize.
            take();
            resized.set(true);
        }
        boolean lacksSignal = previousOnResize == null;
        if (resized.getAndSet(false) || (lacksSignal && System.nanoTime() - measuredAt > SIZE_POLL_NANOS)) {
            size = keyboard.size();
            measuredAt = System.nanoTime();
            frameIsStale = true;
        }
        if (frameIsStale) {
            frameIsStale = false;
            // A character in the last column would leave the cursor where terminals differ.
            frame = picture.apply(new TerminalSize(Math.max(2, size.columns() - 1), size.rows()))
                    .limitedTo(size.rows());
        }
        screen.show(frame, size.columns());
    }

    synchronized void giveBack() {
        if (!isGivenBack) {
            isGivenBack = true;
            keyboard.restoreModes();
            screen.end(lastLines);
            try {
                keyboard.close();
            } catch (IOException e) {
                // Nothing was written to it, and the answer still counts.
            }
        }
    }

    void close() {
        giveBack();
        Signals.unregister("WINCH", previousOnResize);
        Signals.unregister("CONT", previousOnContinue);
    }
}
