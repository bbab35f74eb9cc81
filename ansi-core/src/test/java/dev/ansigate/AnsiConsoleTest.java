package dev.ansigate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.ColorModel;
import dev.ansigate.style.Style;
import dev.ansigate.text.StyledText;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AnsiConsoleTest {

    private final Ansi color = Ansi.of(Capabilities.of(ColorModel.BASIC_16));

    @Test
    void eachStreamHasItsOwnGate() {
        PrintStream realOut = System.out;
        PrintStream realErr = System.err;
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        AnsiConsole console = AnsiConsole.system(color, Ansi.of(Capabilities.plain()));
        try {
            System.setOut(new PrintStream(out, true, UTF_8));
            System.setErr(new PrintStream(err, true, UTF_8));
            for (AnsiConsole stream : List.of(console, console.err())) {
                stream.print(StyledText.of("a", Style.parse("red")));
                stream.print("\033[38;2;0;0;238mb");
            }
        } finally {
            System.setOut(realOut);
            System.setErr(realErr);
        }
        assertThat(out.toString(UTF_8)).isEqualTo("\033[31ma\033[0m\033[34mb");
        assertThat(err.toString(UTF_8)).isEqualTo("ab");
    }

    @Test
    void linesFromManyThreadsDoNotMix() {
        StringBuilder unsynchronized = new StringBuilder();
        AnsiConsole console = AnsiConsole.of(color, unsynchronized);

        IntStream.range(0, 20_000).parallel().forEach(i -> (i % 2 == 0 ? console : console.err()).println("line " + i));

        assertThat(unsynchronized.toString().lines())
                .hasSize(20_000)
                .doesNotHaveDuplicates()
                .allMatch(line -> line.matches("line \\d+"));
    }
}
