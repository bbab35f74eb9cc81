package dev.ansigate.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.Ansi;
import dev.ansigate.AnsiConsole;
import dev.ansigate.Widget;
import dev.ansigate.it.support.NeedsTools;
import dev.ansigate.text.StyledText;
import dev.ansigate.widgets.LiveRegion;
import dev.ansigate.widgets.Questions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Presses keys at a live region in tmux, and moves its job between the foreground and the background. */
@NeedsTools("tmux")
class LiveTerminalTest {
    /** A wait that fails ends the script. The tool takes its orders from a file, so it needs no stdin. */
    private static final String FUNCTIONS = """
t() { tmux -u -S socket -f /dev/null "$@"; }
until_() { for i in $(seq 300); do "$@" && return; sleep 0.1; done; echo "never: $*"; t capture-pane -p; settings; exit 1; }
shows() { t capture-pane -p | grep -q "$1"; }
settings() { stty -a -F "$(t display -p '#{pane_tty}')"; }
echo_off() { settings | grep -q ' -echo '; }
as_before() { [ "$(settings)" = "$before" ] && [ "$(t display -p '#{cursor_flag}')" = 1 ]; }
stopped() { grep -q '^State:.T' /proc/$(cat pid)/status; }
gone() { ! grep -qs '^State:.[^Z]' /proc/$(cat pid)/status; }
order() { echo $1 >next; mv next order; until_ test ! -e order; }
redrawn() { order redraw; order nothing; }
rows() { echo "$1: $(t capture-pane -p | grep -c Working)"; }
run() { t send-keys "clear; $1" Enter; }
trap 't kill-server' EXIT
t new-session -d -x 80 -y 20 "PS1='> ' env --default-signal $1"
until_ shows '>'; before=$(settings)
""";

    @TempDir
    Path folder;

    /** Unlike bash, dash repairs nothing after a job, so the settings are those that the tool has left. */
    @Test
    void keysLeaveNoRowAndEveryWayOutRestoresTheTerminal() throws IOException {
        assertThat(drive("dash -i", """
run ./tool; until_ shows Working; t send-keys Enter abc Enter; redrawn; rows keys
order aside; until_ as_before; order back; until_ echo_off
order ask; until_ shows Name:; as_before || echo 'no echo at a question'; t send-keys Ada Enter
until_ shows Password:; t send-keys s3cret Enter; until_ shows 'Ada 6'; until_ shows Working
shows s3cret && echo 'password shown'; echo_off || echo 'echo after a password'
t send-keys C-z; until_ stopped; until_ as_before
run bg; redrawn; rows bg; until_ as_before
run fg; until_ shows Working; t send-keys Enter Enter; redrawn; rows fg
order ask; until_ shows Name:; t send-keys Ada Enter; until_ shows Password:
t send-keys C-c; until_ gone; until_ as_before
run 'echo data | ./tool >out'; until_ shows Working; t send-keys Enter Enter; redrawn; rows redirected
kill $(cat pid); until_ gone; until_ as_before
run './tool | cat'; redrawn; until_ shows Working; t send-keys Enter; redrawn; rows 'piped, with echo'
t send-keys C-c; until_ gone; until_ as_before
run ./tool; until_ echo_off; order close; until_ shows closed; until_ as_before
echo done"""))
                .isEqualTo("keys: 1\nbg: 0\nfg: 1\nredirected: 1\npiped, with echo: 2\ndone\n");
    }

    @Test
    void aBackgroundJobDrawsNothingAndIsNotStopped() throws IOException {
        assertThat(drive("bash --norc", """
run "sh -c './tool; :' &"; redrawn; rows background; until_ as_before
run fg; until_ shows Working; t send-keys Enter Enter; redrawn; rows fg
t send-keys C-z; until_ stopped; run bg; redrawn; rows bg; until_ as_before
order close; until_ shows closed; rows 'last state'; until_ as_before
echo done""")).isEqualTo("background: 0\nfg: 1\nbg: 0\nlast state: 1\ndone\n");
    }

    private String drive(String shell, String steps) throws IOException {
        Path tool = Files.writeString(folder.resolve("tool"), "#!/bin/sh\nexec " + Shell.java(Tool.class));
        assertThat(tool.toFile().setExecutable(true)).isTrue();
        Files.writeString(folder.resolve("drive"), FUNCTIONS + steps);
        return Shell.piped("cd " + folder + " && sh drive '" + shell + "'").output();
    }

    /** Its row differs at each redraw, as a spinner's does. */
    static final class Tool implements Widget {
        private final AtomicInteger redraws = new AtomicInteger();

        public static void main(String[] args) throws Exception {
            Files.writeString(
                    Path.of("pid"), Long.toString(ProcessHandle.current().pid()));
            AnsiConsole console = AnsiConsole.system().err();
            Tool tool = new Tool();
            try (LiveRegion live = LiveRegion.start(console, tool)) {
                for (String order = nextOrder(); !order.equals("close"); order = nextOrder()) {
                    switch (order) {
                        case "redraw" -> tool.awaitRedraws();
                        case "aside" -> live.stepAside(Tool::nextOrder);
                        case "ask" -> {
                            Questions questions = Questions.of(console);
                            console.println(questions.ask("Name") + " " + questions.password("Password").length);
                        }
                        default -> {}
                    }
                }
            }
            console.println("closed");
            nextOrder();
        }

        private static String nextOrder() throws Exception {
            Path file = Path.of("order");
            while (!Files.exists(file)) {
                Thread.sleep(10);
            }
            String order = Files.readString(file).strip();
            Files.delete(file);
            return order;
        }

        private void awaitRedraws() throws InterruptedException {
            int enough = redraws.get() + 3;
            while (redraws.get() < enough) {
                Thread.sleep(10);
            }
        }

        @Override
        public Measurement measure(Ansi ansi) {
            return new Measurement(20, 20);
        }

        @Override
        public List<StyledText> render(Ansi ansi, int width) {
            return List.of(StyledText.of("Working " + redraws.incrementAndGet()));
        }
    }
}
