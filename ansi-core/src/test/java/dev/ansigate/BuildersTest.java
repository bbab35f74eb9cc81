package dev.ansigate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.ColorModel;
import dev.ansigate.escape.Escape;
import dev.ansigate.escape.Sgr;
import dev.ansigate.style.Attribute;
import dev.ansigate.style.Color;
import java.util.function.Function;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class BuildersTest {

    private static final Ansi ANSI = Ansi.of(Capabilities.of(ColorModel.TRUE_COLOR));
    private static final Ansi PLAIN = Ansi.of(Capabilities.plain());

    static Stream<Arguments> sequences() {
        return Stream.of(
                row("\033[1;31m", a -> a.sgr().bold().fg(Color.RED)),
                row(
                        "\033[0;2;3;4;5;7;8;9m",
                        a -> a.sgr()
                                .reset()
                                .dim()
                                .italic()
                                .underline()
                                .blink()
                                .inverse()
                                .hidden()
                                .strikethrough()),
                row(
                        "\033[22;22;23;24;25;27;28;29m",
                        a -> Stream.of(Attribute.values()).reduce(a.sgr(), Sgr::reset, (x, y) -> y)),
                row(
                        "\033[97;100;39;49;47m",
                        a -> a.sgr()
                                .fg(Color.BRIGHT_WHITE)
                                .bg(Color.BRIGHT_BLACK)
                                .fg(Color.DEFAULT)
                                .bg(Color.DEFAULT)
                                .bg(Color.WHITE)),
                row("\033[38;5;208;48;5;0m", a -> a.sgr().fg(Color.indexed(208)).bg(Color.indexed(0))),
                row("\033[38;2;1;2;3;48;2;4;5;6m", a -> a.sgr().fg(1, 2, 3).bg(4, 5, 6)),
                row(
                        "\033[1A\033[2B\033[3C\033[4D",
                        a -> a.cursor().up(1).down(2).right(3).left(4)),
                row(
                        "\033[5E\033[6F\033[7G",
                        a -> a.cursor().nextLine(5).previousLine(6).column(7)),
                row(
                        "\033[2;3H\033[4;5f\033[H",
                        a -> a.cursor().to(2, 3).position(4, 5).home()),
                row("\033M\033[6n", a -> a.cursor().reverseIndex().up(0).requestPosition()),
                row(
                        "\033[0J\033[1J\033[2J\033[3J",
                        a -> a.erase().toScreenEnd().toScreenStart().screen().scrollback()),
                row(
                        "\033[0K\033[1K\033[2K",
                        a -> a.erase().toLineEnd().toLineStart().line()),
                row("\033[?25l\033[?25h", a -> a.screen().hideCursor().showCursor()),
                row(
                        "\033[?1049h\033[?1049l",
                        a -> a.screen().alternateScreen(true).alternateScreen(false)),
                row("\033[?47h\033[?47l", a -> a.screen().alternateBuffer(true).alternateBuffer(false)),
                row("\033[2;9r\033[r", a -> a.screen().scrollRegion(2, 9).resetScrollRegion()),
                row("\033]0;hi\007", a -> a.osc().title("hi")),
                row("\033[2J", a -> a.escape().emitCsi("2", 'J')),
                row("\033]2;x\007", a -> a.escape().emitOsc("2;x")),
                row("\0337", a -> a.escape().emitDec('7')),
                row("\033[?7l", a -> a.escape().emitPrivateMode(7, false)));
    }

    private static Arguments row(String expected, Function<Ansi, Object> builder) {
        return Arguments.of(expected, builder);
    }

    @Test
    void ansi001EscIsOneCharacter() {
        assertThat(Escape.esc().toCharArray()).containsExactly((char) 27);
    }

    @Test
    void ansi002CsiIgnoresTheGate() {
        assertThat(Escape.csi("1;31", 'm')).isEqualTo("\033[1;31m");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("sequences")
    void ansi003AShutGateEmitsNothing(String unused, Function<Ansi, Object> builder) {
        assertThat(builder.apply(PLAIN)).hasToString("");
    }

    @Test
    void ansi004PrivateModes() {
        assertThat(Escape.privateMode(1049, true) + Escape.privateMode(25, false))
                .isEqualTo("\033[?1049h\033[?25l");
    }

    @Test
    void ansi005SaveAndRestoreAreDec() {
        assertThat(ANSI.cursor().save().restore().sequence()).isEqualTo("\0337\0338");
    }

    @Test
    void ansi006OscEndsWithBel() {
        assertThat(Escape.osc("0;t")).isEqualTo("\033]0;t\007");
    }

    @ParameterizedTest
    @CsvSource({"TRUE_COLOR,38;2;255;0;0", "INDEXED_256,38;5;196", "BASIC_16,91", "BASIC_8,31"})
    void ansi007RgbIsDowngraded(ColorModel model, String parameters) {
        assertThat(Sgr.of(Capabilities.of(model)).fg(255, 0, 0).sequence()).isEqualTo("\033[" + parameters + "m");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("sequences")
    void ansi008SequencesMatchByteForByte(String expected, Function<Ansi, Object> builder) {
        assertThat(builder.apply(ANSI)).hasToString(expected);
    }

    @Test
    void aStepLeavesItsBuilderAsItWas() {
        Sgr bold = ANSI.sgr().bold();
        assertThat(bold.italic().sequence()).isEqualTo("\033[1;3m");
        assertThat(bold.sequence()).isEqualTo("\033[1m");
    }

    @Test
    void aPayloadCannotEndItsSequence() {
        assertThat(ANSI.osc().title("é\007\033\\\u009c\030").sequence()).isEqualTo("\033]0;é\\a\\e\\\\u009c\\x18\007");
        assertThat(ANSI.osc().hyperlink("http://x/é \007\033%20", "a\033[2J").sequence())
                .isEqualTo("\033]8;;http://x/%C3%A9%20%07%1B%20\007a\\e[2J\033]8;;\007");
    }

    @Test
    void aLinkThatCannotBeShownIsText() {
        String longest = "http://x/" + "a".repeat(2074);
        assertThat(PLAIN.osc().hyperlink("http://x", "label").sequence()).isEqualTo("label");
        assertThat(ANSI.osc().hyperlink(longest, "t").sequence()).startsWith("\033]8;;");
        assertThat(ANSI.osc().hyperlink(longest + "a", "t").sequence()).isEqualTo("t (" + longest + "a)");
    }

    @Test
    void refusesArgumentsOutOfRangeEvenWhenShut() {
        refuses(() -> PLAIN.cursor().up(-1), "A distance must be 0 or more, not -1");
        refuses(() -> PLAIN.cursor().to(0, 1), "A row must be 1 or more, not 0");
        refuses(() -> PLAIN.cursor().column(0), "A column must be 1 or more");
        refuses(() -> PLAIN.sgr().fg(0, 256, 0), "Green must be 0 to 255, not 256");
        refuses(() -> Color.indexed(-1), "A palette index must be 0 to 255");
        refuses(() -> PLAIN.screen().scrollRegion(5, 5), "must be below the top row 5");
        refuses(() -> PLAIN.escape().emitCsi("1m", 'm'), "body takes ' ' to '?', not 'm'");
        refuses(() -> Escape.csi("1", '\033'), "not '\\e'");
        refuses(() -> Escape.dec(']'), "opens a longer sequence");
        refuses(() -> Escape.privateMode(-1, true), "A private mode must be 0 or more");
    }

    private static void refuses(ThrowingCallable call, String message) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(message);
    }
}
