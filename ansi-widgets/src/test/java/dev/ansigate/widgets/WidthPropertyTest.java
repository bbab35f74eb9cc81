package dev.ansigate.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.Ansi;
import dev.ansigate.Widget;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.ColorModel;
import dev.ansigate.style.Style;
import dev.ansigate.text.AnsiText;
import dev.ansigate.text.StyledText;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WidthPropertyTest {

    private static final List<String> PIECES = List.of(
            "a",
            "word",
            "unbreakable-word",
            " ",
            "  ",
            "\n",
            "\r\n",
            "\r",
            "\t",
            "中",
            "e\u0301",
            "\u0301",
            "👩\u200d💻",
            "\u200d",
            "❤\ufe0f",
            "\ufe0f",
            "🇩",
            "\u0600",
            "\ud83d",
            "\033[31m",
            "\033[2J",
            "\033]8;;http://x\007",
            "[red]",
            "\u202e");

    private final Random random = new Random(5);

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "US-ASCII"})
    void noLineExceedsTheWidthGiven(String charset) {
        Ansi ansi =
                Ansi.of(Capabilities.of(ColorModel.BASIC_16).withSize(80, 24).withCharset(Charset.forName(charset)));
        assertThat(Stream.generate(this::text).limit(200).collect(Collectors.joining()))
                .as("the control: the input has both")
                .contains("\n", "\t");
        for (int round = 0; round < 4000; round++) {
            int width = 1 + random.nextInt(random.nextBoolean() ? 12 : 70);
            assertThat(widget(2).render(ansi, width)).allSatisfy(line -> {
                assertThat(line.text()).doesNotContain("\n", "\t");
                assertThat(AnsiText.width(ansi.render(line))).as(line.text()).isLessThanOrEqualTo(width);
            });
        }
    }

    @Test
    void inAPipeNothingIsCut() {
        Ansi pipe = Ansi.of(Capabilities.plain());
        Ansi terminal = Ansi.of(Capabilities.plain().withSize(80, 24));
        int cutOnATerminal = 0;
        for (int round = 0; round < 2000; round++) {
            Widget widget = widget(2);
            assertThat(pipe.render(widget)).doesNotContain("…");
            cutOnATerminal += terminal.render(widget).contains("…") ? 1 : 0;
        }
        assertThat(cutOnATerminal).as("the control").isPositive();
    }

    private Widget widget(int depth) {
        return switch (random.nextInt(5)) {
            case 0 -> Panel.of(content(depth)).title(text()).border(border());
            case 1 -> Tree.of(content(depth), Tree.of(content(depth), content(depth)), content(depth));
            case 2 ->
                KeyValues.builder()
                        .add(text(), content(depth))
                        .add(text(), content(depth))
                        .build();
            case 3 -> random.nextBoolean() ? Rule.of(text()) : Text.of(text());
            default -> table(depth);
        };
    }

    private Widget table(int depth) {
        Table.Builder table = Table.builder().border(border());
        for (int i = random.nextInt(4); i > 0; i--) {
            Column column = Column.of(text()).minWidth(random.nextInt(4));
            table.column(
                    random.nextBoolean()
                            ? column
                            : column.maxWidth(4 + random.nextInt(9)).ellipsis());
        }
        for (int i = random.nextInt(3); i > 0; i--) {
            table.row(Stream.generate(() -> content(depth))
                    .limit(random.nextInt(5))
                    .toArray());
        }
        return table.build();
    }

    private Object content(int depth) {
        return switch (random.nextInt(depth > 0 ? 5 : 3)) {
            case 0, 1 -> text();
            case 2 -> StyledText.of(text(), Style.NONE.linkTo("http://x"));
            default -> widget(depth - 1);
        };
    }

    private Border border() {
        return List.of(Border.values()).get(random.nextInt(6));
    }

    private String text() {
        return random.ints(random.nextInt(6), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
    }
}
