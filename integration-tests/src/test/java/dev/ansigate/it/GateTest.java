package dev.ansigate.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.it.support.NeedsTools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@NeedsTools("script")
class GateTest {

    private static final String APP = Shell.java(GateApp.class);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TERM=xterm                                  |                                             |                  | 91
            TERM=xterm-256color NO_COLOR=               |                                             | </dev/null       | 38;5;208
            TERM=xterm COLORTERM=yes                    |                                             |                  | 38;2;255;136;0
            TERM=xterm-256color                         |                                             | '| cat'          |
            TERM=xterm NO_COLOR=1 FORCE_COLOR=1         | --app.ansi.force-color=true                 |                  |
            TERM=xterm NO_COLOR=1                       | --spring.output.ansi.enabled=always         |                  |
            TERM=xterm NO_COLOR=1                       | --app.ansi.no-color=false                   |                  | 91
            FORCE_COLOR=2                               |                                             | '</dev/null|cat' | 38;5;208
            TERM=dumb                                   |                                             |                  |
            APP_ANSI_FORCE_COLOR=on COLORTERM=truecolor | --app.ansi.color-model=256                  | '| cat'          | 38;5;208
            TERM=xterm-256color                         | --spring.output.ansi.console-available=true | '| cat'          | 38;5;208
            """)
    void bannerLogAndPrintedLineFollowOneGate(String variables, String properties, String redirection, String color) {
        String command = variables + " " + APP + " " + Objects.toString(properties, "") + " "
                + Objects.toString(redirection, "");

        assertThat(Shell.onTerminal(command).output().lines())
                .containsExactlyElementsOf(Stream.of("banner", "log", "print")
                        .map(word -> color == null ? word : "\033[" + color + "m" + word + "\033[0m")
                        .toList());
    }

    @Test
    void stderrInAFileStaysPlain(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("err.log");
        String screen = Shell.onTerminal("stty rows 31 cols 97; TERM=xterm " + APP + " --report </dev/null 2>" + file)
                .output();

        assertThat(screen).endsWith("mprint\033[0m\nOptional[TerminalSize[columns=97, rows=31]]\nOptional.empty\n");
        assertThat(Files.readString(file)).isEqualTo("err\n");
    }

    @Test
    void stderrOnATerminalStaysColored(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("out.log");
        String screen = Shell.onTerminal("stty rows 31 cols 97; TERM=xterm " + APP + " --report >" + file)
                .output();

        assertThat(screen).isEqualTo("\033[31merr\033[0m\n");
        assertThat(Files.readString(file))
                .isEqualTo("banner\nlog\nprint\nOptional.empty\nOptional[TerminalSize[columns=97, rows=31]]\n");
    }
}
