package dev.ansigate.parse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.Noise;
import dev.ansigate.parse.AnsiParser.LegacyColors;
import dev.ansigate.parse.Element.Control;
import dev.ansigate.parse.Element.ControlSequence;
import dev.ansigate.parse.Element.ControlString;
import dev.ansigate.parse.Element.Malformed;
import dev.ansigate.parse.Element.Malformed.Reason;
import dev.ansigate.parse.Element.Text;
import dev.ansigate.style.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnsiParserTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            m                                   | []
            5m                                  | [[5]]
            5:22m                               | [[5, 22]]
            1;3m                                | [[1], [3]]
            1;4m                                | [[1], [4]]
            1;3:4m                              | [[1], [3, 4]]
            ;3m                                 | [[-1], [3]]
            38:2::4:5:6m                        | [[38, 2, -1, 4, 5, 6]]
            38:2::150:150:150;48:2::20:20:20m   | [[38, 2, -1, 150, 150, 150], [48, 2, -1, 20, 20, 20]]
            38;2::150:150:150;48;2::20:20:20m   | [[38, 2, -1, 150, 150, 150], [48, 2, -1, 20, 20, 20]]
            38;2;150;150;150;48;2;20;20;20m     | [[38, 2, -1, 150, 150, 150], [48, 2, -1, 20, 20, 20]]
            1;58;5;9;4m                         | [[1], [58, 5, 9], [4]]
            38;2;1;2m                           | [[38, 2, -1, 1, 2, -1]]
            38;5;9H                             | [[38], [5], [9]]
            99999999999999999999A               | [[2147483647]]
            """)
    void readsParameters(String body, String expected) {
        for (String opener : List.of("\033[", "\u009b")) {
            ControlSequence sequence =
                    (ControlSequence) AnsiParser.parse(opener + body).get(0);
            assertThat(sequence.parameters().stream().map(Parameter::parts).toList())
                    .hasToString(expected);
            assertThat(sequence.raw()).isEqualTo(opener + body);
            assertThat(body).endsWith(sequence.function());
        }
    }

    @Test
    void canPreserveLegacyColors() {
        ControlSequence sequence = (ControlSequence)
                AnsiParser.parse("\033[38;5;9m", LegacyColors.PRESERVE).get(0);
        assertThat(sequence.parameters()).containsExactly(Parameter.of(38), Parameter.of(5), Parameter.of(9));
        assertThat(SgrReader.apply(Style.NONE, sequence)).hasToString("color(9)");
    }

    @Test
    void tellsTheKindsApart() {
        assertThat(AnsiParser.parse("a\n\033m\033(B\033[2 @\033[?25l\033]0;t\007\u0090q\007\u009c\033_x\033\\"))
                .containsExactly(
                        new Text("a"),
                        new Control(ControlCode.LF),
                        new Element.EscapeSequence("\033m", "m"),
                        new Element.EscapeSequence("\033(B", "(B"),
                        new ControlSequence("\033[2 @", List.of(Parameter.of(2)), ControlFunction.SL),
                        new Element.PrivateControlSequence("\033[?25l", "?25", ControlFunction.RM),
                        new ControlString("\033]0;t\007", ControlString.Kind.OSC, "0;t"),
                        new ControlString("\u0090q\007\u009c", ControlString.Kind.DCS, "q\007"),
                        new ControlString("\033_x\033\\", ControlString.Kind.APC, "x"));
    }

    @Test
    void handlesInterruptions() {
        assertThat(AnsiParser.parse("\033[1\030a\033]t\032\033[2\033[3\nA\033[1?m\033[ 1m\u009dkept"))
                .containsExactly(
                        new Malformed("\033[1\030", Reason.CANCELLED),
                        new Text("a"),
                        new Malformed("\033]t\032", Reason.CANCELLED),
                        new Malformed("\033[2", Reason.UNTERMINATED),
                        new Control('\n'),
                        new ControlSequence("\033[3A", List.of(Parameter.of(3)), ControlFunction.CUU),
                        new Malformed("\033[1?m", Reason.INVALID),
                        new Malformed("\033[ 1m", Reason.INVALID),
                        new Malformed("\u009d", Reason.UNTERMINATED),
                        new Text("kept"));
    }

    @Test
    void skipsASequencePastALimit() {
        String longest = "x".repeat(1 << 20);
        assertThat(kinds("\033[" + ";".repeat(255) + "mok")).containsExactly("ControlSequence", "ok");
        assertThat(kinds("\033[" + ";".repeat(256) + "mok")).containsExactly("TOO_MANY_PARAMETERS", "ok");
        assertThat(kinds("\033]" + longest + "\007ok")).containsExactly("ControlString", "ok");
        assertThat(kinds("\033]" + longest + "xy\033\\ok")).containsExactly("TOO_LONG", "ok");
        assertThat(kinds("\033[" + "1".repeat(2 << 20) + "mok")).containsExactly("TOO_LONG", "ok");
    }

    @Test
    void chunkingNeverChangesTheElements() {
        Random random = new Random(1);
        Noise.texts(2, 20_000).forEach(text -> {
            List<Element> elements = new ArrayList<>();
            AnsiParser parser = new AnsiParser(elements::add);
            int start = 0;
            while (start < text.length()) {
                int end = Math.min(text.length(), start + random.nextInt(4));
                parser.feed(text.substring(start, end));
                start = end;
            }
            parser.end();
            assertThat(elements).isEqualTo(AnsiParser.parse(text));
        });
    }

    @Test
    void theElementsAccountForAllInput() {
        Noise.texts(3, 20_000).forEach(text -> {
            String raw = AnsiParser.parse(text).stream().map(Element::raw).collect(Collectors.joining());
            assertThat(raw.chars().sorted().toArray())
                    .isEqualTo(text.chars().sorted().toArray());
            assertThat(raw.replaceAll("\\p{Cntrl}", "")).isEqualTo(text.replaceAll("\\p{Cntrl}", ""));
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1;4;31;102           | bold underline red on bright-green
            1;2;22;3             | italic
            31;1;                | none
            4;4:0;21             | underline
            38:2:1:2:3           | '#010203'
            38:2::1:2:3          | '#010203'
            48:3::0:255:255      | on #ff0000
            38:4::0:255:0:128    | '#7f007f'
            41;48:1              | none
            31;38;5;300;58;5;1;1 | bold red
            """)
    void readsSgrAsAStyle(String parameters, String style) {
        assertThat(SgrReader.apply(Style.NONE, (ControlSequence)
                        AnsiParser.parse("\033[" + parameters + "m").get(0)))
                .hasToString(style);
    }

    private static List<String> kinds(String input) {
        return AnsiParser.parse(input).stream()
                .map(element -> element instanceof Malformed bad
                        ? bad.reason().name()
                        : element instanceof Text
                                ? element.raw()
                                : element.getClass().getSimpleName())
                .toList();
    }
}
