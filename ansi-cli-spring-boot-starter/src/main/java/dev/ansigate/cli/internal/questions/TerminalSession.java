package dev.ansigate.cli.internal.questions;

import dev.ansigate.AnsiConsole;
import dev.ansigate.capability.TerminalSize;
import dev.ansigate.cli.internal.keys.Key;
import dev.ansigate.cli.internal.keys.KeyDecoder;
import dev.ansigate.internal.terminal.Terminals;
import dev.ansigate.text.StyledText;
import dev.ansigate.widgets.internal.input.TypedAhead;
import java.io.IOError;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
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

    private static final long KEY_POLL_MILLIS = 4;

    private final Keyboard keyboard;
    private final Deque<Key> keys = new ArrayDeque<>();
    private final KeyDecoder decoder = new KeyDecoder(keys::add);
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
    private boolean isRaw;
    private long lastCharacterAt = System.nanoTime();
    private volatile List<StyledText> lastLines = List.of();
    private volatile boolean isGivenBack;

    private TerminalSession(AnsiConsole console, Keyboard keyboard) {
        this.keyboard = keyboard;
        this.screen = new QuestionScreen(console.output(), console.ansi());

        this.previousOnResize = Signals.register("WINCH", () -> resized.set(true));
        this.previousOnContinue = Signals.register("CONT", () -> continued.set(true));
    }

    /** Takes the terminal at once. Closes the keyboard if that fails. */
    static TerminalSession open(AnsiConsole console, Keyboard keyboard) throws IOException {
        TerminalSession session = new TerminalSession(console, keyboard);
        try {
            session.take();
            return session;
        } catch (IOException | RuntimeException | IOError e) {
            session.close();
            throw e;
        }
    }

    /** Sets what stays on the screen in place of the question, however that ends. */
    void leaveBehind(StyledText line) {
        lastLines = line.lines();
    }

    /** Drops the keys that have come so far, such as the further lines of a paste. */
    TypedAhead discardTypedAhead() throws IOException {
        if (!isRaw) {
            take();
        }
        // By characters and not by keys, since Esc and the start of a password can look like one sequence.
        TypedAhead dropped = TypedAhead.NOTHING;
        for (int character = readCharacter(); character >= 0; character = readCharacter()) {
            dropped = dropped.and(character);
        }
        decoder.idle(Long.MAX_VALUE);
        keys.clear();
        return dropped;
    }

    /** The application's converter runs next, and Ctrl-C has to work even if that hangs. */
    synchronized void stopReading() {
        if (!isGivenBack) {
            isRaw = false;
            keyboard.allowInterrupt();
        }
    }

    private synchronized void take() throws IOException {
        if (!isGivenBack) {
            keyboard.enterRawMode();
            isRaw = true;
            screen.begin();
            resized.set(true);
        }
    }

    /** Shows the picture until there is a key, and returns that; null at the end of the input. */
    @Nullable
    Key nextKey(Function<TerminalSize, Frame> current) throws IOException {
        picture = current;
        frameIsStale = true;
        while (keys.isEmpty()) {
            int character = readCharacter();
            if (character == Keyboard.NO_KEY) {
                decoder.idle(System.nanoTime() - lastCharacterAt);
                redraw();
                awaitKeys();
            } else if (character < 0) {
                return null;
            }
        }
        return keys.remove();
    }

    /** As {@link Keyboard#read}. It gives the character to the decoder, or acts on Ctrl-C and Ctrl-Z itself. */
    private int readCharacter() throws IOException {
        awaitHaltIfExiting();
        int character;
        try {
            character = keyboard.read();
        } catch (IllegalStateException closedAtShutdown) {
            awaitHaltIfExiting();
            throw new IOException("The terminal is closed", closedAtShutdown);
        }
        if (character == CTRL_C) {
            exit();
        } else if (character == CTRL_Z) {
            suspend();
        } else if (character >= 0) {
            lastCharacterAt = System.nanoTime();
            decoder.feed((char) character);
        }
        return character;
    }

    private static void awaitKeys() throws IOException {
        try {
            Thread.sleep(KEY_POLL_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("The thread was interrupted", e);
        }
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

    /** Leaves the screen and the modes as they were before the question. */
    void stepAside() {
        screen.end(List.of());
        keyboard.restoreModes();
    }

    private void suspend() throws IOException {
        stepAside();
        Terminals.ofProcess().input().stopJob();
        continued.set(true);
        redraw();
    }

    private void redraw() throws IOException {
        if (continued.getAndSet(false)) {
            // The shell has set its own modes, and has had the signal of any resize.
            take();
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
