package dev.ansigate.it;

import dev.ansigate.AnsiConsole;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.widgets.Questions;
import dev.ansigate.widgets.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The program that {@link WindowsIT} starts on a Windows JVM. It takes one step for each argument, and writes the results
 * to the file {@code results}, since Wine's console does not render escape sequences.
 */
final class WindowsConsoleApp {
    private static final AnsiConsole CONSOLE = AnsiConsole.system();
    private static final Questions QUESTIONS = Questions.of(CONSOLE);

    private WindowsConsoleApp() {}

    public static void main(String[] steps) throws IOException, ReflectiveOperationException {
        List<String> results = new ArrayList<>();
        for (String step : steps) {
            results.add(take(step));
        }
        Files.writeString(Path.of("results"), String.join("\n", results));
    }

    private static String take(String step) throws IOException, ReflectiveOperationException {
        return switch (step) {
            case "streams" -> "stdout " + describe(CONSOLE) + ", stderr " + describe(CONSOLE.err());
            case "mode" -> consoleTakesSequences() ? "sequences on" : "sequences off";
            case "table" ->
                CONSOLE.ansi().render(Table.builder().row("a").build()).replaceAll("\033\\[[0-9;]*m|\r", "");
            case "name" -> QUESTIONS.fromTerminal().ask("Name");
            case "menu" -> QUESTIONS.fromTerminal().choose("Stage", List.of("test", "prod"));
            case "password" -> new String(QUESTIONS.fromTerminal().password("Password"));
            case "stdin" ->
                new String(
                                System.in.readAllBytes(),
                                CONSOLE.ansi().capabilities().charset())
                        .strip();
            default -> throw new IllegalArgumentException(step);
        };
    }

    private static String describe(AnsiConsole console) {
        Capabilities stream = console.ansi().capabilities();
        return (stream.isInteractive() ? "animated" : stream.shouldEmitAnsi() ? "coloured" : "plain")
                + (stream.isWatched() ? " for a person" : "")
                + (stream.width().isPresent() ? " in " + stream.width().getAsInt() : "");
    }

    /** JLine is not on the class path of these tests, but only on that of the command-line tool that they start. */
    private static boolean consoleTakesSequences() throws ReflectiveOperationException {
        Class<?> kernel32 = Class.forName("org.jline.nativ.Kernel32");
        Object stdout = kernel32.getMethod("GetStdHandle", int.class).invoke(null, -11);
        int[] mode = new int[1];
        kernel32.getMethod("GetConsoleMode", long.class, int[].class).invoke(null, stdout, mode);
        return (mode[0] & 4) != 0;
    }
}
