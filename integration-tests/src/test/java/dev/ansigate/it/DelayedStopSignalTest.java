package dev.ansigate.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.it.support.NeedsTools;
import dev.ansigate.it.support.Tmux;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The JVM's first thread, which takes a signal to the process, gets the lowest priority on a busy processor. */
@NeedsTools({"tmux", "taskset", "chrt"})
class DelayedStopSignalTest {
    @AutoClose
    private final Tmux tmux;

    DelayedStopSignalTest(@TempDir Path folder) {
        tmux = new Tmux(folder);
    }

    @Test
    void nothingIsDrawnBetweenCtrlZAndTheStopHoweverLateTheSignalArrives() throws IOException {
        tmux.script("tool", "exec " + Shell.java(TerminalTool.class) + " endless");
        tmux.start(80, 14, "bash --norc");
        tmux.enter("./tool").await("Working");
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
                .matcher(tmux.read("written"))
                .results()
                .map(MatchResult::group)
                .toList();
    }
}
