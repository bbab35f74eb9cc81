package dev.ansigate.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.ansigate.Noise;
import dev.ansigate.parse.AnsiParser;
import dev.ansigate.parse.Element;
import dev.ansigate.style.Style;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnsiTextTest {

    @Test
    void stripsEveryKindOfSequence() {
        assertThat(AnsiText.strip("\033]8;;http://x\033\\t\033]8;;\033\\")).isEqualTo("t");
        assertThat(AnsiText.strip("a\033[?25l\0337\033(B\u009b1m\033Pq\nq\033\\\u009d0;t\007b\r\n"))
                .isEqualTo("ab\r\n");
        assertThat(AnsiText.strip("a\033[" + ";".repeat(100_000) + "mb")).isEqualTo("ab");
    }

    @Test
    void keepsMisdecodedText() {
        String misdecoded = new String("“one” and “two” ".repeat(100_000).getBytes(UTF_8), StandardCharsets.ISO_8859_1);
        assertThat(AnsiText.strip(misdecoded).equals(misdecoded.replace("\u009d", "")))
                .isTrue();
        assertThat(AnsiText.strip("\u009d" + "x".repeat(2 << 20)).length()).isEqualTo(2 << 20);
    }

    @Test
    void doesNotCopyPlainText() {
        String plain = "nothing to strip, é中\n";
        assertThat(AnsiText.strip(plain)).isSameAs(plain);
    }

    @Test
    void theFastStripAgreesWithTheParser() {
        Noise.texts(4, 50_000)
                .forEach(text -> assertThat(AnsiText.strip(text))
                        .isEqualTo(AnsiParser.parse(text).stream()
                                .filter(element ->
                                        element instanceof Element.Text || element instanceof Element.Control)
                                .map(Element::raw)
                                .collect(Collectors.joining())));
    }

    @ParameterizedTest
    @CsvSource({
        "中国北京,8",
        "작업,4",
        "\u110c\u1161\u11a8,2",
        "❤\ufe0f,2",
        "❤,1",
        "👨\u200d👩\u200d👧\u200d👦,2",
        "🇩🇪,2",
        "e\u0301,1",
        "ｶﾞ,2",
        "a\033[31mb\033[0mc,3",
        "a\tb,9",
        "'abc\r\nde',3",
        "'',0",
        "a\u200bb,2"
    })
    void measuresCells(String text, int width) {
        assertThat(AnsiText.width(text)).isEqualTo(width);
    }

    @ParameterizedTest
    @CsvSource({
        "one two three,7,one two|three",
        "one   two,4,one|two",
        "abcdefgh,3,abc|def|gh",
        "a 中国北京,5,a 中|国北|京",
        "'  indented text',8,'  indent|ed text'",
        "'a\n\nb',5,a||b",
        "中,1,中",
        "你好世界。再见,8,你好世|界。再见",
        "他说：「你好。」对,8,他说：|「你|好。」对",
        "'你好,世界',4,'你|好,|世界'",
        "用abcd。,6,用|abcd。",
        "abcd。,5,abc|d。",
        "好。。。,4,好。|。。",
        "e\u0301e\u0301e\u0301,2,e\u0301e\u0301|e\u0301"
    })
    void wraps(String text, int width, String lines) {
        assertThat(String.join("|", AnsiText.wrap(text, width))).isEqualTo(lines);
    }

    @Test
    void reshapingKeepsStylesWhole() {
        String red = "\033[31mone two\033[0m";
        assertThat(AnsiText.wrap(red, 4)).containsExactly("\033[31mone\033[0m", "\033[31mtwo\033[0m");
        assertThat(AnsiText.truncate(red, 4, "…")).isEqualTo("\033[31mone…\033[0m");
        assertThat(AnsiText.truncate(red, 7, "…")).isEqualTo(red);
        assertThat(AnsiText.truncate("中国北京", 4, "…")).isEqualTo("中…");
        assertThat(AnsiText.truncate("abc", 2, "...")).isEqualTo("ab");
        assertThat(AnsiText.pad(red, 10, Align.CENTER)).isEqualTo(" " + red + "  ");
        assertThat(AnsiText.pad("中\na", 3, Align.RIGHT)).isEqualTo(" 中\n  a");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> AnsiText.wrap("a", 0))
                .withMessage("The width must be 1 or more, not 0");
    }

    @Test
    void wrappingFitsAndLosesOnlyWhiteSpace() {
        Noise.texts(5, 5000).map(StyledText::fromAnsi).forEach(text -> {
            List<StyledText> lines = text.wrap(5);
            assertThat(lines).allMatch(line -> line.width() <= 5);
            assertThat(lines.stream()
                            .map(StyledText::text)
                            .collect(Collectors.joining())
                            .replaceAll("\\s", ""))
                    .isEqualTo(text.text().replaceAll("\\s", ""));
        });
    }

    @Test
    void readsAnsiAsStyledText() {
        assertThat(StyledText.fromAnsi("a\033[1m\033]8;id=1;http://x\033\\b\033[0mc\033]8;;\033\\\033[2Jd")
                        .spans())
                .containsExactly(
                        new Span("a", Style.NONE),
                        new Span("b", Style.parse("bold").linkTo("http://x")),
                        new Span("c", Style.NONE.linkTo("http://x")),
                        new Span("d", Style.NONE));
    }
}
