package dev.ansigate.cli.internal.questions;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.TerminalSize;
import dev.ansigate.internal.terminal.StandardInput;
import java.io.IOException;
import java.io.InputStream;

/**
 * A Windows console while stdin is a pipe, where JLine's terminal does not open. There are no modes to switch or restore:
 * the console is raw only while a key is being read.
 */
final class WindowsConsoleKeyboard implements Keyboard {
    private final InputStream keys;
    private final Capabilities screen;
    private final NonBlockingReader reader;

    /** @param screen the capabilities of the stream that shows the question */
    WindowsConsoleKeyboard(StandardInput console, Capabilities screen) {
        this.keys = console.keys();
        this.screen = screen;
        this.reader = new NonBlockingReader(console.keyboardCharset());
    }

    @Override
    public int read() throws IOException {
        return reader.read(keys);
    }

    @Override
    public TerminalSize size() {
        return screen.size().orElse(TerminalSize.CUSTOMARY);
    }

    @Override
    public void enterRawMode() {}

    @Override
    public void allowInterrupt() {}

    @Override
    public void restoreModes() {}

    @Override
    public void close() {}
}
