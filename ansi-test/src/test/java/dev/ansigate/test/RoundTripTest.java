package dev.ansigate.test;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.Ansi;
import dev.ansigate.AnsiConsole;
import dev.ansigate.capability.ColorModel;
import dev.ansigate.style.Attribute;
import dev.ansigate.style.Color;
import dev.ansigate.style.Style;
import dev.ansigate.text.StyledText;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RoundTripTest {

    private final Random random = new Random(11);

    @ParameterizedTest
    @EnumSource(ColorModel.class)
    void theStrictConsoleAcceptsWhateverABuilderEmits(ColorModel model) {
        VirtualConsole console = new VirtualConsole(10, 6);
        Ansi ansi = console.ansiConsole(model).ansi();
        List<Supplier<Object>> builders = List.of(
                () -> ansi.sgr()
                        .with(attribute())
                        .reset(attribute())
                        .fg(color())
                        .bg(color()),
                () -> ansi.cursor()
                        .up(number())
                        .down(number())
                        .left(number())
                        .right(number())
                        .save(),
                () -> ansi.cursor()
                        .nextLine(number())
                        .previousLine(number())
                        .column(1 + number())
                        .reverseIndex(),
                () -> ansi.cursor()
                        .restore()
                        .home()
                        .to(1 + number(), 1)
                        .position(1, 1 + number())
                        .requestPosition(),
                () -> ansi.erase()
                        .toLineEnd()
                        .toLineStart()
                        .line()
                        .toScreenEnd()
                        .toScreenStart()
                        .screen()
                        .scrollback(),
                () -> ansi.screen()
                        .hideCursor()
                        .alternateScreen(random.nextBoolean())
                        .showCursor(),
                () -> ansi.screen()
                        .alternateBuffer(random.nextBoolean())
                        .resetScrollRegion()
                        .scrollRegion(2, 3 + number()),
                () -> ansi.osc().title(anyText()).hyperlink("x" + anyText(), anyText()),
                () -> ansi.style().and(style()).apply("a\nb"),
                () -> ansi.render(StyledText.of(anyText(), style())));
        for (int round = 0; round < 5000; round++) {
            console.write(builders.get(random.nextInt(builders.size())).get()
                    + ansi.osc().title("round " + round).sequence());
            // A sequence left open would have swallowed the title.
            assertThat(console).hasTitle("round " + round);
        }
    }

    @ParameterizedTest
    @EnumSource(ColorModel.class)
    void renderedTextReadsBackWithTheSameStyleInEveryCell(ColorModel model) {
        for (int round = 0; round < 500; round++) {
            List<Style> styles = Stream.generate(this::style).limit(12).toList();
            StyledText.Builder text = StyledText.builder();
            for (int i = 0; i < styles.size(); i++) {
                text.append(i % 4 == 3 ? "x\n" : "x", styles.get(i));
            }
            VirtualConsole console = new VirtualConsole(10, 4);
            AnsiConsole out = console.ansiConsole(model);

            out.print(text.build());

            for (int i = 0; i < styles.size(); i++) {
                assertThat(console.cell(i / 4, i % 4).style())
                        .isEqualTo(styles.get(i).downgrade(model));
            }
            assertThat(console.currentStyle()).isEqualTo(Style.NONE);
            assertThat(StyledText.fromAnsi(out.ansi().render(text.build()))
                            .lines()
                            .subList(0, 3))
                    .isEqualTo(console.transcript().lines());
        }
    }

    private Style style() {
        Style style = Style.NONE.fg(random.nextBoolean() ? color() : null).bg(random.nextInt(3) == 0 ? color() : null);
        for (int i = random.nextInt(4); i > 0; i--) {
            style = style.with(attribute());
        }
        return style.linkTo(random.nextInt(4) == 0 ? "http://x/" + random.nextInt(2) : null);
    }

    private Attribute attribute() {
        return List.of(Attribute.values()).get(random.nextInt(8));
    }

    private Color color() {
        return List.of(
                        Color.DEFAULT,
                        Color.named(random.nextInt(16)),
                        Color.indexed(random.nextInt(256)),
                        Color.rgb(random.nextInt(256), random.nextInt(256), random.nextInt(256)))
                .get(random.nextInt(4));
    }

    private int number() {
        return random.nextInt(random.nextBoolean() ? 5 : 1_000_000);
    }

    private String anyText() {
        return new String(random.ints(6, 0, 0xb0).toArray(), 0, 6);
    }
}
