package dev.ansigate.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.it.support.NeedsTools;
import dev.ansigate.test.VirtualConsole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compares the virtual console with tmux. Emulators disagree on what a movement or an erase does while a wrap is
 * deferred, so in these scripts an absolute movement follows each piece of text.
 */
@NeedsTools("tmux")
class RealEmulatorTest {

    private static final int SCRIPTS = 200;
    private static final int COLUMNS = 20;
    private static final int ROWS = 8;

    private final Random random = new Random(3);

    @Test
    void randomScriptsLeaveTheSameTextAsInTmux(@TempDir Path folder) throws IOException {
        List<String> scripts = Stream.generate(
                        () -> Stream.generate(this::step).limit(60).collect(Collectors.joining()))
                .limit(SCRIPTS)
                .toList();
        for (int i = 0; i < SCRIPTS; i++) {
            Files.writeString(folder.resolve(i + ".in"), "\033c" + scripts.get(i) + "\033[6n");
        }
        // The answer to the position request shows that tmux has processed the script.
        Files.writeString(folder.resolve("play"), """
                stty -icanon -echo
                for i in $(seq 0 %d); do cat $i.in; read -r -d R; tmux capture-pane -p >$i.out; done
                tmux wait-for -S played
                """.formatted(SCRIPTS - 1));

        Shell.Result tmux = Shell.piped(
                "cd %s && tmux -S socket -f /dev/null new-session -d -x %d -y %d 'bash play' \\; wait-for played"
                        .formatted(folder, COLUMNS, ROWS));

        assertThat(tmux).isEqualTo(new Shell.Result(0, ""));
        for (int i = 0; i < SCRIPTS; i++) {
            VirtualConsole console = new VirtualConsole(COLUMNS, ROWS);
            console.write(scripts.get(i));
            assertThat(console)
                    .as(scripts.get(i).replace("\033", "\\e"))
                    .hasScreen(Files.readString(folder.resolve(i + ".out")));
        }
    }

    private String step() {
        int top = 1 + random.nextInt(ROWS - 1);
        return switch (random.nextInt(17)) {
            case 12 -> "\033[" + random.nextInt(4) + "PXSTd`Z".charAt(random.nextInt(7));
            case 13 -> "\033[r\033[" + top + "H\033[" + random.nextInt(4) + "LM@".charAt(random.nextInt(3));
            case 14 -> "\033" + "DEH".charAt(random.nextInt(3));
            case 15 -> "\033[" + "su".charAt(random.nextInt(2));
            case 0, 1 -> "\033[" + random.nextInt(6) + "ABCDEFG".charAt(random.nextInt(7));
            case 2 -> "\033[" + random.nextInt(3) + "JKKKK".charAt(random.nextInt(5));
            case 3 -> "\033[" + random.nextInt(ROWS + 2) + ";" + random.nextInt(COLUMNS + 2) + "H";
            case 4 -> "\033" + "M78".charAt(random.nextInt(3));
            case 5 -> "\033[" + top + ";" + (top + 1 + random.nextInt(ROWS - top)) + "r";
            case 6 -> "\n".repeat(random.nextInt(4));
            default ->
                new String(random.ints(30, 'a', 'z').toArray(), 0, random.nextInt(30)) + "\033["
                        + random.nextInt(COLUMNS) + "G";
        };
    }
}
