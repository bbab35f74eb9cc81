package dev.ansigate.cli.internal.questions;

import dev.ansigate.capability.TerminalSize;
import dev.ansigate.internal.terminal.StandardInput;
import dev.ansigate.internal.terminal.Terminals;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;

/**
 * A terminal whose modes {@code stty} switches. JLine's own terminals are not used for it: they cannot read from
 * {@code /dev/tty} while stdin is a pipe, and they leave SIGINT to the system, so that a later Ctrl-C would skip the
 * shutdown hooks.
 */
final class SttyKeyboard implements Keyboard {
    private static final int POLL_MILLIS = 10;

    /** Shared, since the descriptor keeps every stream that is made for it. */
    private static final InputStream STDIN = new FileInputStream(FileDescriptor.in);

    private final StandardInput device;
    private final InputStream bytes;
    private final Reader characters;
    private final Runnable restoreModes;

    private SttyKeyboard(StandardInput device, Runnable restoreModes, InputStream bytes) {
        this.device = device;
        this.restoreModes = restoreModes;
        this.bytes = bytes;
        this.characters = new InputStreamReader(bytes, device.keyboardCharset());
    }

    static Keyboard ofStdin() throws IOException {
        StandardInput device = Terminals.ofProcess().input();
        return new SttyKeyboard(device, device.saveModes(), STDIN);
    }

    static Keyboard ofControllingTerminal() throws IOException {
        StandardInput device = Terminals.ofProcess().controllingTerminal();
        return new SttyKeyboard(device, device.saveModes(), device.open());
    }

    @Override
    public void enterRawMode() throws IOException {
        device.enterRawMode();
    }

    @Override
    public void allowSignals() {
        device.allowSignals();
    }

    @Override
    public void restoreModes() {
        restoreModes.run();
    }

    /** Polls, since a blocked read cannot be called off, and would take a key from whoever reads next. */
    @Override
    public int read() throws IOException {
        // Unlike ready(), available() fails once the terminal has hung up.
        if (bytes.available() > 0 || characters.ready()) {
            return characters.read();
        }
        try {
            Thread.sleep(POLL_MILLIS);
            return NO_KEY;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("The thread was interrupted", e);
        }
    }

    @Override
    public TerminalSize size() {
        return device.size(TerminalSize::new).orElse(TerminalSize.CUSTOMARY);
    }

    @Override
    public void close() throws IOException {
        if (!bytes.equals(STDIN)) {
            bytes.close();
        }
    }
}
