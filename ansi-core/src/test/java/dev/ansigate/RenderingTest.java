package dev.ansigate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.ColorModel;
import dev.ansigate.style.Color;
import dev.ansigate.style.Style;
import dev.ansigate.text.StyledText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RenderingTest {

    private final Ansi ansi = Ansi.of(Capabilities.of(ColorModel.BASIC_16));
    private final Ansi plain = Ansi.of(Capabilities.plain());

    @Test
    void appliesAStyle() {
        assertThat(ansi.style("bold red").apply("x")).isEqualTo("\033[1;31mx\033[0m");
        assertThat(ansi.style().bold().fg(Color.rgb(255, 0, 0)).bg(Color.BLUE).apply("x"))
                .isEqualTo("\033[1;91;44mx\033[0m");
        assertThat(ansi.style("red").apply("")).isEmpty();
    }

    @Test
    void aShutGateLeavesTheBareText() {
        assertThat(plain.style("bold red").apply("a\n" + ansi.style("blue").apply("b")))
                .isEqualTo("a\nb");
    }

    @Test
    void theOuterColorReturnsAfterAnInnerOne() {
        assertThat(ansi.style("green").apply("a" + ansi.style("blue").apply("b") + "c"))
                .isEqualTo("\033[32ma\033[34mb\033[32mc\033[0m");
    }

    @Test
    void boldOutlivesAnInnerDim() {
        assertThat(ansi.style("bold").apply(ansi.style("dim").apply("a") + "b"))
                .isEqualTo("\033[1;2ma\033[22;1mb\033[0m");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n"})
    void aStyleIsClosedAroundALineBreak(String lineBreak) {
        assertThat(ansi.style("on blue").apply("a" + lineBreak + "b"))
                .isEqualTo("\033[44ma\033[0m" + lineBreak + "\033[44mb\033[0m");
    }

    @Test
    void writesOnlyWhatChanges() {
        StyledText text = StyledText.builder()
                .append("a", Style.parse("italic red"))
                .append("b", Style.parse("italic #cd0000"))
                .append("c", Style.parse("default on blue"))
                .build();
        assertThat(ansi.render(text)).isEqualTo("\033[3;31mab\033[23;39;44mc\033[0m");
    }

    @Test
    void styledTextHoldsNoEscapes() {
        assertThat(ansi.render(StyledText.of("\033[2J\u009b\r\u202e\t\r\n")))
                .isEqualTo("\\e[2J\\u009b\\r\\u202e\t\r\n");
    }

    @Test
    void aLinksTargetIsNeverLost() {
        StyledText link = StyledText.of("docs", Style.NONE.linkTo("http://x"));
        assertThat(Ansi.of(ansi.capabilities().withHyperlinks(true)).render(link))
                .isEqualTo("\033]8;;http://x\007docs\033]8;;\007");
        assertThat(ansi.render(link)).isEqualTo("docs (http://x)");
        assertThat(plain.render(link)).isEqualTo("docs (http://x)");
        assertThat(plain.render(StyledText.of("http://x", Style.NONE.linkTo("http://x"))))
                .isEqualTo("http://x");
    }
}
