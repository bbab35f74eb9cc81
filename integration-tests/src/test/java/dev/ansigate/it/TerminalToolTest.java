package dev.ansigate.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.it.support.NeedsTools;
import dev.ansigate.it.support.Tmux;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs a small tool under an interactive shell in tmux, and types at it. */
@NeedsTools("tmux")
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
        start("exec " + Shell.java(TerminalTool.class) + " endless").await("Working");
        tmux.press("C-z").await("Stopped");
        awaitCursor("1");
        tmux.enter("fg");
        awaitCursor("0");

        assertThat(tmux.await("Working"))
                .containsSubsequence("Stopped", "Working")
                .containsOnlyOnce("Working");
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
        start("PATH=/none " + Shell.java(TerminalTool.class)
                        + " questions 2>&1 >/dev/null | /bin/cat >errors; echo ended")
                .await("Name:");

        tmux.enter("Ada").await("ended");

        assertThat(tmux.read("errors")).contains("No answer to 'Password'", "echo cannot be turned off");
    }

    @Test
    void aPrinterLearnsThatItsPipeIsClosed() {
        assertThat(Shell.piped(Shell.java(TerminalTool.class) + " printer | head -3")
                        .output())
                .isEqualTo("line\n".repeat(3));
    }

    @Test
    void withoutATerminalAnswersAreLinesOfStdin() {
        Shell.Result run = Shell.piped("printf 'Ada\\ns3cret\\n' | " + Shell.java(TerminalTool.class) + " questions");

        assertThat(run.output()).contains("Name: Ada\n", "Ada has 6 characters").doesNotContain("s3cret", "\033");
        // Forced colour is the control for the escapes, as the echoed name is for the password.
        assertThat(Shell.piped("FORCE_COLOR=1 " + Shell.java(TerminalTool.class) + " questions </dev/null")
                        .output())
                .contains("No answer to 'Name'", "\033");
    }

    private void awaitCursor(String flag) {
        tmux.awaitThat(
                "the cursor's flag to be " + flag,
                () -> tmux.variable("cursor_flag").equals(flag));
    }

    private Tmux startWrapped(String mode) throws IOException {
        return start("trap : INT\nenv --default-signal=INT " + Shell.java(TerminalTool.class) + " " + mode
                + "\necho ended $?; stty -a | grep -q ' -echo ' && echo 'echo is off' || echo 'echo is on'");
    }

    private Tmux start(String commands) throws IOException {
        tmux.script("tool", commands);
        tmux.start(80, 14, "bash --norc");
        return tmux.enter("./tool");
    }
}
