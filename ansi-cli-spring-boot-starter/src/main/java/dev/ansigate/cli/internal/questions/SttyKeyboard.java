package dev.ansigate.cli.internal.questions;

import dev.ansigate.capability.TerminalSize;
import dev.ansigate.internal.terminal.StandardInput;
import dev.ansigate.internal.terminal.Terminals;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A terminal whose modes {@code stty} switches. JLine's own terminals are not used for it: they cannot read from
 * {@code /dev/tty} while stdin is a pipe, and they leave SIGINT to the system, so that a later Ctrl-C would skip the
 * shutdown hooks.
 */
final class SttyKeyboard implements Keyboard {
    /** Shared, since the descriptor keeps every stream that is made for it. */
    private static final InputStream STDIN = new FileInputStream(FileDescriptor.in);

    private final StandardInput device;
    private final InputStream bytes;
    private final NonBlockingReader reader;
    private @Nullable Runnable restoreModes;

    /** It comes with raw mode, which spares a process. */
    private @Nullable TerminalSize freshSize;

    private SttyKeyboard(StandardInput device, InputStream bytes) {
        this.device = device;
        this.bytes = bytes;
        this.reader = new NonBlockingReader(device.keyboardCharset());
    }

    static Keyboard ofStdin() {
        return new SttyKeyboard(Terminals.ofProcess().input(), STDIN);
    }

    static Keyboard ofControllingTerminal() throws IOException {
        StandardInput device = Terminals.ofProcess().controllingTerminal();
        return new SttyKeyboard(device, device.open());
    }

    @Override
    public void enterRawMode() throws IOException {
        StandardInput.SavedState saved = device.enterRawMode();
        restoreModes = Objects.requireNonNullElse(restoreModes, saved.restoreModes());
        freshSize = saved.columns() > 0 ? new TerminalSize(saved.columns(), saved.rows()) : null;
    }

    @Override
    public void allowInterrupt() {
        device.allowInterrupt();
    }

    @Override
    public void restoreModes() {
        if (restoreModes != null) {
            restoreModes.run();
        }
    }

    /** It never blocks, since a blocked read cannot be called off, and would take a key from whoever reads next. */
    @Override
    public int read() throws IOException {
        // What System.in has read ahead comes first. Its count includes that of the descriptor.
        InputStream source = bytes.equals(STDIN) && System.in.available() > bytes.available() ? System.in : bytes;
        return reader.read(source);
    }

    @Override
    public TerminalSize size() {
        TerminalSize known = freshSize;
        freshSize = null;
        return known != null ? known : device.size(TerminalSize::new).orElse(TerminalSize.CUSTOMARY);
    }

    @Override
    public void close() throws IOException {
        if (!bytes.equals(STDIN)) {
            bytes.close();
        }
    }
}
