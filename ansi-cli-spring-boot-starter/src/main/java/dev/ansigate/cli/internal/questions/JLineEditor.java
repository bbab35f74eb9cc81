package dev.ansigate.cli.internal.questions;

import dev.ansigate.AnsiConsole;
import dev.ansigate.internal.terminal.StandardInput;
import dev.ansigate.internal.terminal.Terminals;
import dev.ansigate.widgets.internal.input.Dialog;
import dev.ansigate.widgets.internal.input.LineEditor;
import dev.ansigate.widgets.internal.input.LineReader;
import java.io.IOError;
import java.io.IOException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.OSUtils;
import org.jspecify.annotations.Nullable;

/** Chooses the keyboard for a question. It is loaded at the first question on a terminal. */
public final class JLineEditor implements LineEditor {
    @Override
    public @Nullable Dialog open(AnsiConsole console, LineReader.Source keys) {
        try {
            Keyboard keyboard = keyboard(keys, console);
            return keyboard == null ? null : new EditingDialog(console.ansi(), TerminalSession.open(console, keyboard));
        } catch (IOException | IOError | IllegalStateException unavailable) {
            // There is no terminal, or JLine has no provider for it.
            return null;
        }
    }

    private static @Nullable Keyboard keyboard(LineReader.Source keys, AnsiConsole console) throws IOException {
        if (keys == LineReader.Source.CONTROLLING_TERMINAL) {
            StandardInput terminal = Terminals.ofProcess().controllingTerminal();
            return terminal.kind() == StandardInput.Kind.WINDOWS_CONSOLE
                    ? new WindowsConsoleKeyboard(terminal, console.ansi().capabilities())
                    : SttyKeyboard.ofControllingTerminal();
        }
        Terminal shared = SharedTerminalAutoConfiguration.terminal();
        if (shared != null && !shared.getType().startsWith(Terminal.TYPE_DUMB)) {
            return JLineKeyboard.borrowing(shared);
        }
        if (Terminals.ofProcess().input().kind() == StandardInput.Kind.TERMINAL) {
            return SttyKeyboard.ofStdin();
        }
        return OSUtils.IS_WINDOWS
                ? JLineKeyboard.owning(TerminalBuilder.builder()
                        .system(true)
                        .dumb(false)
                        .nativeSignals(false)
                        .build())
                : null;
    }
}
