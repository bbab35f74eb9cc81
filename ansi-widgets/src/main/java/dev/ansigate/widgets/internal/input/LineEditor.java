package dev.ansigate.widgets.internal.input;

import dev.ansigate.AnsiConsole;
import org.jspecify.annotations.Nullable;

/** The service by which the command-line starter gives questions line editing and menus. {@link java.util.ServiceLoader} finds it. */
public interface LineEditor {
    /**
     * Takes the terminal for one question. It is called only where a person types and the console is interactive, with
     * live regions hidden. The dialog discards earlier keys.
     *
     * @param console prints to the stream that is to show the question
     * @param keys where they come from
     * @return null if the terminal cannot be opened, so that the question is asked in plain lines
     */
    @Nullable
    Dialog open(AnsiConsole console, LineReader.Source keys);
}
