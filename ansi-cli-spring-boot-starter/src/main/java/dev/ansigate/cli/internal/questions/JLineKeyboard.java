package dev.ansigate.cli.internal.questions;

import dev.ansigate.capability.TerminalSize;
import dev.ansigate.internal.terminal.Terminals;
import java.io.Closeable;
import java.io.IOException;
import org.jline.terminal.Attributes;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.utils.NonBlockingReader;

/** A terminal of JLine's: the application's own, or a Windows console, which only JLine's native code can switch. */
final class JLineKeyboard implements Keyboard {
    /** To JLine, 0 means for ever. */
    private static final int POLL_MILLIS = 1;

    private final Terminal terminal;
    private final Attributes before;
    private final Closeable release;

    private JLineKeyboard(Terminal terminal, Closeable release) {
        this.terminal = terminal;
        this.before = terminal.getAttributes();
        this.release = release;
    }

    /** The terminal stays open after the question. */
    static Keyboard borrowing(Terminal terminal) {
        return new JLineKeyboard(terminal, () -> {});
    }

    /** The terminal is closed after the question, which ends the thread that reads a Windows console. */
    static Keyboard owning(Terminal terminal) {
        return new JLineKeyboard(terminal, terminal);
    }

    @Override
    public void enterRawMode() {
        terminal.enterRawMode();
        Attributes raw = terminal.getAttributes();
        raw.setLocalFlag(Attributes.LocalFlag.ISIG, false);
        terminal.setAttributes(raw);
    }

    @Override
    public void allowInterrupt() {
        Attributes attributes = terminal.getAttributes();
        attributes.setLocalFlag(Attributes.LocalFlag.ISIG, true);
        attributes.setControlChar(Attributes.ControlChar.VSUSP, 0);
        terminal.setAttributes(attributes);
    }

    @Override
    public void restoreModes() {
        try {
            terminal.setAttributes(before);
        } catch (IllegalStateException closed) {
            // At shutdown JLine may have closed the terminal first, and has then restored it.
        }
    }

    @Override
    public int read() throws IOException {
        int next = terminal.reader().read(POLL_MILLIS);
        return next == NonBlockingReader.READ_EXPIRED ? NO_KEY : next;
    }

    @Override
    public TerminalSize size() {
        Size size = terminal.getSize();
        if (size.getColumns() < 1 || size.getRows() < 1) {
            return TerminalSize.CUSTOMARY;
        }
        Terminals.ofProcess().reportConsoleSize(size.getColumns(), size.getRows());
        return new TerminalSize(size.getColumns(), size.getRows());
    }

    @Override
    public void close() throws IOException {
        release.close();
    }
}
