package dev.ansigate.test;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ansigate.capability.ColorModel;
import dev.ansigate.style.Style;
import dev.ansigate.text.StyledText;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VirtualConsoleTest {

    private final VirtualConsole console = new VirtualConsole(12, 8);

    @ParameterizedTest
    @CsvSource({
        "[5A,1,1",
        "[A,5,1",
        "[0A,5,1",
        "[99A,0,1",
        "[B,7,1",
        "[10C,6,11",
        "[2147483647C,6,11",
        "[D,6,0",
        "[E,7,0",
        "[2F,4,0",
        "[4G,6,3",
        "[H,0,0",
        "[;5H,0,4",
        "[3;4f,2,3",
        "M,5,1",
        "[6n,6,1"
    })
    void movesTheCursor(String sequence, int row, int column) {
        console.write("\033[7;2H\033" + sequence);
        assertThat(console).hasCursorAt(row, column);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            34                        | blue
            1;31                      | bold red
            38;5;12                   | color(12)
            48;5;200;38;2;1;2;3       | '#010203 on color(200)'
            1;31;0                    | none
            7                         | inverse
            1;2;3;4;5;7;8;9           | bold dim italic underline blink inverse hidden strike
            1;2;3;4;5;22;23;24;25     | none
            7;8;9;27;28;29            | none
            37;40                     | white on black
            31;42;39;49               | none
            """)
    void stylesCells(String parameters, String style) {
        console.write("\033[" + parameters + "mx");
        assertThat(console).hasStyleAt(0, 0, style).hasStyleAt(0, 1, "none");
    }

    @ParameterizedTest
    @CsvSource({
        "0J,abc/d",
        "J,abc/d",
        "1J,/  f/ghi",
        "2J,''",
        "0K,abc/d/ghi",
        "K,abc/d/ghi",
        "1K,abc/  f/ghi",
        "2K,abc//ghi"
    })
    void erasesWithoutMoving(String sequence, String screen) {
        console.write("abc\ndef\nghi\033[2;2H\033[" + sequence);
        assertThat(console).hasScreen(screen.replace('/', '\n')).hasCursorAt(1, 1);
    }

    @Test
    void handlesControls() {
        console.write("abc\rX\n\ty\bz\007");
        assertThat(console).hasScreen("Xbc\n        z");
    }

    @Test
    void defersTheWrap() {
        console.write("123456789012");
        assertThat(console).hasCursorAt(0, 11);
        console.write("\n12345678901 x");
        assertThat(console).hasScreen("123456789012\n12345678901\nx").containsText("01 x");
    }

    @Test
    void scrollsIntoABoundedScrollback() {
        IntStream.range(0, 10_017).forEach(i -> console.write(i + "\n"));
        assertThat(console.scrollback()).hasSize(10_000).first().hasToString("10");
        assertThat(console).hasRow(0, "10010").containsText("9999");
        console.write("\033[3J");
        assertThat(console.scrollback()).isEmpty();
    }

    @Test
    void scrollsOnlyTheRegion() {
        console.write("head\na\nb\nfoot\033[2;3r\033[3H\nc");
        assertThat(console).hasScreen("head\nb\nc\nfoot");
        console.write("\033[2H\033Md");
        assertThat(console).hasScreen("head\nd\nb\nfoot");
        assertThat(console.scrollback()).isEmpty();
        // Control: without the region, a line feed in the last row does fill the scrollback.
        console.write("\033[r\033[99H\n");
        assertThat(console.scrollback()).map(Row::text).containsExactly("head");
    }

    @Test
    void switchesScreens() {
        console.write("main\033[?1049h\033[Halt");
        assertThat(console).hasScreen("alt");
        assertThat(console.isAlternateScreen()).isTrue();
        console.write("\033[?1049l!");
        assertThat(console.isAlternateScreen()).isFalse();
        assertThat(console).hasScreen("main!");
        console.write("\033[?47h");
        assertThat(console).hasScreen("alt").hasCursorAt(0, 5);
    }

    @Test
    void savesPositionAndStyle() {
        console.write("\033[31ma\0337\033[0m\n\0338b");
        assertThat(console).hasStyle("ab", "red");
    }

    @Test
    void wideClustersTakeTwoCells() {
        console.write("中国\033[2Gx\n12345678901中\n");
        "❤\ufe0f👩\u200d💻e\u0301".chars().forEach(c -> console.write(String.valueOf((char) c)));

        assertThat(console)
                .hasScreen(" x国\n12345678901\n中\n❤\ufe0f👩\u200d💻e\u0301")
                .hasCursorAt(3, 5);
        assertThat(console.cell(0, 3).text()).isEmpty();
    }

    @Test
    void keepsTitleAndLinks() {
        console.write("\033]0;Hi\007\033]8;;http://x\033\\a\033]8;;\007b");
        assertThat(console).hasTitle("Hi").hasStyle("a", Style.NONE.linkTo("http://x"));
        assertThat(console.cell(0, 1).style().link()).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"[5i", "[?999h", "[73m", "[38;5;256m", "[4J", "(K", "#6", "[8;1;1t", "[1?m"})
    void isStrictUnlessToldOtherwise(String sequence) {
        assertThatExceptionOfType(UnknownSequenceException.class)
                .isThrownBy(() -> console.write("a\033" + sequence + "b"))
                .withMessageContaining("\\e" + sequence);
        console.lenient().write("\033" + sequence + "c");
        assertThat(console).hasScreen("abc");
    }

    @Test
    void aHandlerTeachesItASequence() {
        console.on(element -> element.raw().equals("\033[s"), element -> console.write("\0337!"))
                .write("a\033[sbc\0338X");
        assertThat(console).hasScreen("aXbc");
    }

    @Test
    void servesAsAStreamAWriterAndAConsole() throws IOException {
        PrintStream stream = console.printStream();
        for (byte b : "é中".getBytes(UTF_8)) {
            stream.write(b);
        }
        console.writer().write("w");
        console.ansiConsole(ColorModel.INDEXED_256).print(StyledText.of("c", Style.parse("#ff8800")));
        assertThat(console).hasScreen("é中wc").hasStyle("c", "color(208)");
    }

    @ParameterizedTest
    @CsvSource({"0,1", "1,0", "1001,1", "1,10001"})
    void refusesAnImpossibleSize(int columns, int rows) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new VirtualConsole(columns, rows))
                .withMessageContaining("1 to 1000 columns");
    }

    @Test
    void everyAssertionCanFailAndPrintsTheScreen() {
        console.write("\033[?25l\033[31m100\033[0m%");
        List<Consumer<VirtualConsoleAssert>> wrong = List.of(
                that -> that.containsText("%s"),
                that -> that.doesNotContainText("00"),
                that -> that.hasRow(0, "100"),
                that -> that.hasScreen(""),
                that -> that.hasStyle("100%", "red"),
                that -> that.hasStyleAt(0, 0, "blue"),
                that -> that.hasCursorAt(0, 0),
                VirtualConsoleAssert::hasVisibleCursor,
                that -> that.hasTitle("t"));
        assertThat(wrong)
                .allSatisfy(assertion -> assertThatThrownBy(() -> assertion.accept(assertThat(console)))
                        .isInstanceOf(AssertionError.class)
                        .hasMessageContaining("   0 |100%|"));
    }
}
