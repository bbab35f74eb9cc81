package dev.ansigate.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.AnsiConsole;
import dev.ansigate.widgets.Progress;
import dev.ansigate.widgets.ProgressTask;
import dev.ansigate.widgets.Questions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs a small tool under an interactive shell in tmux, and types at it. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "needs tmux")
class TerminalToolTest {
    @TempDir
    Path folder;

    @Test
    void aQuestionAndAPasswordAreAskedWhileABarRuns() throws IOException {
        String screen = drive("questions", """
await 'Name:'; t send-keys Ada Enter
await 'Password:'; t send-keys s3cret Enter
await 'child says'; t send-keys typed Enter
await 'ended 0'""");

        assertThat(screen)
                .containsSubsequence(
                        "Name: Ada\n", "Password:\n", "child says typed\n", "Ada has 6 characters\n", "✓ Working")
                .doesNotContain("s3cret")
                .containsOnlyOnce("Working");
    }

    @Test
    void ctrlCInAPasswordPromptBringsTheEchoBack() throws IOException {
        assertThat(drive("questions", """
await 'Name:'; t send-keys Ada Enter
await 'Password:'; t send-keys C-c
await 'echo is'""")).contains("echo is on");
    }

    @Test
    void ctrlZLeavesACursorAndFgRedraws() throws IOException {
        String screens = drive("endless", """
await Working; t send-keys C-z
await Stopped; await_cursor 1; t send-keys fg Enter
await_cursor 0; await Working""");

        assertThat(screens)
                .containsSubsequence("cursor 1", "cursor 0", "Stopped", "Working")
                .containsOnlyOnce("Working");
    }

    /** The pause is part of the case: JobControl recognises a stop in its listeners by its lasting half a second. */
    @Test
    void fgRepeatsAPromptAndKeepsTheEchoOff() throws IOException {
        assertThat(drive("questions", """
await 'Name:'; t send-keys Ada Enter
await 'Password:'; t send-keys C-z
await Stopped; await_stopped_jvm; sleep 1; t send-keys clear Enter fg Enter
await '^bash tool'; await 'Password:'; t send-keys s3cret Enter
await 'child says'; t send-keys echoed; await echoed"""))
                .containsSubsequence("bash tool\n", "Password:", "child says echoed")
                .doesNotContain("s3cret", "never stopped");
    }

    @Test
    void finishedTasksGiveWayToRecentLogs() throws IOException {
        assertThat(drive("many", "await 'ended 0'"))
                .containsSubsequence("log 197", "log 200", "194 more done", "✓ task 200");
    }

    @Test
    void withoutAShellAPasswordIsRefusedRatherThanEchoed() {
        String command = "cd " + folder
                + "; { for i in $(seq 300); do grep -qs Name: screen && break; sleep 0.1; done; echo Ada; }"
                + " | script -qfec \"PATH=/none "
                + Shell.java(Tool.class).replace("$", "\\$") + " questions >/dev/null\" screen";

        assertThat(Shell.piped(command).output()).contains("No answer to 'Password'", "echo cannot be turned off");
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

    private String drive(String mode, String keys) throws IOException {
        Files.writeString(
                folder.resolve("tool"),
                "trap : INT\nenv --default-signal=INT " + Shell.java(Tool.class) + " " + mode
                        + "\necho ended $?; stty -a | grep -q ' -echo ' && echo 'echo is off' || echo 'echo is on'");
        Files.writeString(
                folder.resolve("drive"), """
t() { tmux -u -S socket -f /dev/null "$@"; }
await() { for i in $(seq 300); do t capture-pane -p | grep -q "$1" && return; sleep 0.1; done; }
await_cursor() { for i in $(seq 300); do [ $(t display -p '#{cursor_flag}') = $1 ] && echo cursor $1 && return; sleep 0.1; done; }
await_stopped_jvm() { for i in $(seq 300); do grep -q '^State:.T' /proc/$(cat pid)/status && return; sleep 0.1; done; echo 'never stopped'; }
t new-session -d -x 80 -y 14 "PS1='> ' env --default-signal bash --norc"
await '>'; t send-keys '%s' Enter
%s
t capture-pane -p
t kill-server
""".formatted(mode.equals("endless") ? "./direct" : "bash tool", keys));
        Path direct =
                Files.writeString(folder.resolve("direct"), "#!/bin/sh\nexec " + Shell.java(Tool.class) + " " + mode);
        assertThat(direct.toFile().setExecutable(true)).isTrue();
        return Shell.piped("cd " + folder + " && sh drive").output();
    }

    static final class Tool {
        public static void main(String[] args) throws Exception {
            if (Files.exists(Path.of("drive"))) {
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
