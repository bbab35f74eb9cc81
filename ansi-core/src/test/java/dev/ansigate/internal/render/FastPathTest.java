package dev.ansigate.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.Ansi;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.ColorModel;
import dev.ansigate.internal.unicode.Graphemes;
import dev.ansigate.style.Style;
import dev.ansigate.text.AnsiText;
import dev.ansigate.text.StyledText;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Each shortcut of measuring and rendering, against the plain way. */
class FastPathTest {

    private final Random random = new Random(9);

    @Test
    void widthIsTheSumOfTheClusters() {
        int[] alphabet = "ab ~é中가각\u1100\u1161\u11a8\u0301\u200d\ufe0f#\u20e3❤😀🇩\u0600\u0915\u094d\033[m\u009b\177"
                .codePoints()
                .toArray();
        for (int round = 0; round < 50_000; round++) {
            int[] codePoints = random.ints(random.nextInt(9), 0, alphabet.length)
                    .map(i -> alphabet[i])
                    .toArray();
            String text = new String(codePoints, 0, codePoints.length);
            String plain = AnsiText.strip(text);
            int sum = 0;
            for (int start = 0; start < plain.length(); start = Graphemes.clusterEnd(plain, start)) {
                sum += Graphemes.clusterWidth(plain, start, Graphemes.clusterEnd(plain, start));
            }
            assertThat(AnsiText.width(text)).as(text).isEqualTo(sum);
        }
    }

    @Test
    void aRememberedTransitionIsTheOneWorkedOutAfresh() {
        Capabilities capabilities = Capabilities.of(ColorModel.INDEXED_256);
        Transitions transitions = new Transitions(capabilities);
        for (int round = 0; round < 50_000; round++) {
            Style from = Transitions.shown(style(), capabilities);
            Style wanted = style();
            assertThat(transitions.between(from, wanted).sequence())
                    .isEqualTo(Transitions.sequence(from, Transitions.shown(wanted, capabilities)));
        }
    }

    @Test
    void aChainGivesWhatTheRendererGives() {
        Ansi ansi = Ansi.of(Capabilities.of(ColorModel.BASIC_16));
        for (int round = 0; round < 5000; round++) {
            Style style = style();
            String text = List.of("", "word", "é中", "a\nb", "a\tb").get(random.nextInt(5));
            assertThat(ansi.style().and(style).apply(text)).isEqualTo(ansi.render(StyledText.of(text, style)));
        }
    }

    private Style style() {
        return Style.parse(List.of("", "bold", "dim", "on red", "default").get(random.nextInt(5)) + " "
                + List.of("", "red", "color(1)", "#000001", "#ff8800", "blue", "on #010000")
                        .get(random.nextInt(7)));
    }
}
