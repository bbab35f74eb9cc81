package dev.ansigate.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.AnsiConsole;
import dev.ansigate.it.support.NeedsTools;
import dev.ansigate.it.support.Tmux;
import dev.ansigate.widgets.Progress;
import dev.ansigate.widgets.ProgressTask;
import dev.ansigate.widgets.Questions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs a small tool under an interactive shell in tmux, and types at it. */
@NeedsTools({"tmux", "taskset", "chrt"})
class TerminalToolTest {
    @AutoClose
    private final Tmux tmux;

    TerminalToolTest(@TempDir Path folder) {
        tmux = new Tmux(folder);
    }

    @Test
    void aQuestionAndAPasswordAreAskedWhileABarRuns() throws IOException {
        startWrapped("questions").await("Name:");
        tmux.enter("Ada").await("Password:");
        tmux.enter("s3cret").await("child says");

        assertThat(tmux.enter("typed").await("ended 0"))
                .containsSubsequence(
                        "Name: Ada\n", "Password:\n", "child says typed\n", "Ada has 6 characters\n", "✓ Working")
                .doesNotContain("s3cret")
                .containsOnlyOnce("Working");
    }

    @Test
    void ctrlCInAPasswordPromptBringsTheEchoBack() throws IOException {
        startWrapped("questions").await("Name:");
        tmux.enter("Ada").await("Password:");

        assertThat(tmux.press("C-c").await("echo is")).contains("echo is on");
    }

    @Test
    void ctrlZLeavesACursorAndFgRedraws() throws IOException {
        start("exec " + Shell.java(Tool.class) + " endless").await("Working");
        tmux.press("C-z").await("Stopped");
        awaitCursor("1");
        tmux.enter("fg");
        awaitCursor("0");

        assertThat(tmux.await("Working"))
                .containsSubsequence("Stopped", "Working")
                .containsOnlyOnce("Working");
    }

    /** The JVM's first thread, which takes a signal to the process, gets the lowest priority on a busy processor. */
    @Test
    void nothingIsDrawnBetweenCtrlZAndTheStopHoweverLateTheSignalArrives() throws IOException {
        start("exec " + Shell.java(Tool.class) + " endless").await("Working");
        tmux.script("delay", """
                cpu=$(sed -En 's/^Cpus_allowed_list:.([0-9]+).*/\\1/p' /proc/self/status)
                taskset -pc $cpu $(cat pid) && chrt --idle -p 0 $(cat pid) && touch delayed
                exec taskset -c $cpu yes >/dev/null""");
        tmux.run("new-window", "-d", "./delay", ";", "pipe-pane", "cat >written");
        tmux.awaitThat("the lower priority", () -> Files.exists(tmux.file("delayed")));

        for (int round = 0; round < 3; round++) {
            tmux.press("C-z").await("Stopped");
            tmux.enter("clear; fg").awaitThat("a new frame", () -> tmux.screen().matches("\\./tool\n.*Working.*\n"));
        }

        tmux.awaitThat(
                "three stops in the copy of the output",
                () -> stopsAndCursorChanges().size() >= 9);
        assertThat(String.join(" ", stopsAndCursorChanges()))
                .isEqualTo("25h Stopped 25l ".repeat(3).strip());
    }

    private List<String> stopsAndCursorChanges() {
        return Pattern.compile("25[hl]|Stopped")
                .matcher(Shell.piped("cat '" + tmux.file("written") + "'").output())
                .results()
                .map(MatchResult::group)
                .toList();
    }

    @Test
    void fgRepeatsAPromptAndKeepsTheEchoOff() throws IOException {
        startWrapped("questions").await("Name:");
        tmux.enter("Ada").await("Password:");
        tmux.press("C-z").await("Stopped");
        tmux.awaitThat("the JVM to stop", tmux::isStopped);
        tmux.enter("clear").enter("fg").awaitMatch("(?s)\n./tool\n.*Password:");
        tmux.enter("s3cret").await("child says");

        assertThat(tmux.press("echoed").await("child says echoed")).doesNotContain("s3cret");
    }

    /** A signal to the JVM alone stands for one that it handles only after the shell has resumed the script. */
    @Test
    void aStopThatIsHandledAfterFgDoesNotStopTheJobAgain() throws IOException {
        startWrapped("questions").await("Name:");

        tmux.signal("TSTP").await("Name: Name:");

        tmux.enter("Ada").await("Password:");
        assertThat(tmux.isStopped()).isFalse();
    }

    @Test
    void finishedTasksGiveWayToRecentLogs() throws IOException {
        assertThat(startWrapped("many").await("ended 0"))
                .containsSubsequence("log 197", "log 200", "194 more done", "✓ task 200");
    }

    @Test
    void withoutAShellAPasswordIsRefusedRatherThanEchoed() throws IOException {
        start("PATH=/none " + Shell.java(Tool.class) + " questions 2>&1 >/dev/null | /bin/cat >errors; echo ended")
                .await("Name:");

        tmux.enter("Ada").await("ended");

        assertThat(errors()).contains("No answer to 'Password'", "echo cannot be turned off");
    }

    @Test
    void aPrinterLearnsThatItsPipeIsClosed() {
        assertThat(Shell.piped(Shell.java(Tool.class) + " printer | head -3").output())
                .isEqualTo("line\n".repeat(3));
    }

    @Test
    void withoutATerminalAnswersAreLinesOfStdin() {
        Shell.Result run = Shell.piped("printf 'Ada\\ns3cret\\n' | " + Shell.java(Tool.class) + " questions");

        assertThat(run.output()).contains("Name: Ada\n", "Ada has 6 characters").doesNotContain("s3cret", "\033");
        // Forced colour is the control for the escapes, as the echoed name is for the password.
        assertThat(Shell.piped("FORCE_COLOR=1 " + Shell.java(Tool.class) + " questions </dev/null")
                        .output())
                .contains("No answer to 'Name'", "\033");
    }

    private String errors() {
        return Shell.piped("cat '" + tmux.file("errors") + "'").output();
    }

    private void awaitCursor(String flag) {
        tmux.awaitThat(
                "the cursor's flag to be " + flag,
                () -> tmux.variable("cursor_flag").equals(flag));
    }

    private Tmux startWrapped(String mode) throws IOException {
        return start("trap : INT\nenv --default-signal=INT " + Shell.java(Tool.class) + " " + mode
                + "\necho ended $?; stty -a | grep -q ' -echo ' && echo 'echo is off' || echo 'echo is on'");
    }

    private Tmux start(String commands) throws IOException {
        tmux.script("tool", commands);
        tmux.start(80, 14, "bash --norc");
        return tmux.enter("./tool");
    }

    static final class Tool {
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
}
