package dev.ansigate.it;

import dev.ansigate.AnsiConsole;
import dev.ansigate.widgets.Progress;
import dev.ansigate.widgets.ProgressTask;
import dev.ansigate.widgets.Questions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** A small tool with bars and questions. Its argument says what it does. */
final class TerminalTool {
    public static void main(String[] args) throws Exception {
        if (Files.exists(Path.of("tool"))) {
            Files.writeString(
                    Path.of("pid"), Long.toString(ProcessHandle.current().pid()));
        }
        AnsiConsole console = AnsiConsole.system();
        while (args[0].equals("printer") && !console.isBroken()) {
            console.println("line");
        }
        try (Progress progress = Progress.start(console.err())) {
            switch (args[0]) {
                case "questions" -> ask(console, progress);
                case "endless" -> {
                    progress.spinner("Working");
                    Thread.currentThread().join();
                }
                case "many" ->
                    IntStream.rangeClosed(1, 200).forEach(i -> {
                        progress.task("task " + i, 1).advance();
                        console.println("log " + i);
                    });
                default -> {}
            }
        }
    }

    private static void ask(AnsiConsole console, Progress progress) throws Exception {
        ProgressTask task = progress.spinner("Working");
        Questions questions = Questions.of(console);
        String result = questions.ask("Name") + " has " + questions.password("Password").length + " characters";
        progress.stepAside(() -> new ProcessBuilder("sh", "-c", "printf 'child says '; read x")
                .inheritIO()
                .start()
                .waitFor());
        console.println(result);
        task.finish();
    }
}
