package dev.ansigate.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.ansigate.Ansi;
import dev.ansigate.Widget;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.ColorModel;
import dev.ansigate.test.VirtualConsole;
import dev.ansigate.text.Align;
import dev.ansigate.text.StyledText;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WidgetPicturesTest {

    private record File(String name, long sizeInBytes) {}

    private static final Table NOTES = Table.builder()
            .columns("Id", "Note")
            .column(Column.of("Path").maxWidth(10).ellipsis())
            .row(7, "wraps at a space", "/a/very/long/path")
            .row(12, "中文")
            .build();

    @Test
    void aTableWrapsCutsAndAlignsToFit() {
        assertThat(print(NOTES, 32)).hasScreen("""
                ╭────┬────────────┬────────────╮
                │ Id │ Note       │ Path       │
                ├────┼────────────┼────────────┤
                │  7 │ wraps at a │ /a/very/l… │
                │    │ space      │            │
                │ 12 │ 中文       │            │
                ╰────┴────────────┴────────────╯""").hasStyle("Note", "bold").hasStyle("╭", "dim");
    }

    @Test
    void aTableWithNoRoomForColumnsIsStacked() {
        assertThat(print(NOTES, 18)).hasScreen("""
                Id    7
                Note  wraps at a
                      space
                Path  /a/very/long
                      /path

                Id    12
                Note  中文""");
    }

    @Test
    void inAnAsciiPipeNothingIsCutOrUnencodable() {
        Ansi pipe = Ansi.of(Capabilities.plain().withCharset(StandardCharsets.US_ASCII));
        Table table = Table.builder()
                .column(Column.of("Path").maxWidth(4).ellipsis())
                .row("/a/long/path")
                .row(Tree.of("a", "b", "c"))
                .build();
        assertThat(pipe.render(table)).isEqualToNormalizingNewlines("""
                +--------------+
                | Path         |
                +--------------+
                | /a/long/path |
                | a            |
                | |-- b        |
                | `-- c        |
                +--------------+""");
    }

    @ParameterizedTest
    @ValueSource(strings = {"IBM437", "IBM850"})
    void theCodePagesOfWindowsConsolesGetSquareCorners(Charset codePage) {
        Ansi console = Ansi.of(Capabilities.plain().withCharset(codePage));

        assertThat(console.render(
                        Table.builder().columns("Id", "Note").row(7, "a").build()))
                .isEqualToNormalizingNewlines("""
                ┌────┬──────┐
                │ Id │ Note │
                ├────┼──────┤
                │  7 │ a    │
                └────┴──────┘""");
    }

    @Test
    void cellTextIsData() {
        assertThat(print(
                        Table.builder()
                                .border(Border.DOUBLE)
                                .row("\033[31m2\033[0m", "[red]x[/]\033[2J")
                                .build(),
                        40))
                .hasScreen("""
                ╔═══╦════════════════╗
                ║ 2 ║ [red]x[/]\\e[2J ║
                ╚═══╩════════════════╝""")
                .hasStyleAt(1, 2, "red")
                .hasStyleAt(1, 3, "none");
    }

    @Test
    void aSpeltOutLinkIsMeasured() {
        Ansi pipe = Ansi.of(Capabilities.plain());
        assertThat(pipe.render(Panel.of(pipe.text("[a](http://x)")).border(Border.HEAVY)))
                .isEqualToNormalizingNewlines("""
                ┏━━━━━━━━━━━━━━┓
                ┃ a (http://x) ┃
                ┗━━━━━━━━━━━━━━┛""");
    }

    @Test
    void rowsComeFromRecordsAndMaps() {
        List<Object> items = List.of(new File("a.txt", 120), Map.of("owner", "me"));
        assertThat(print(Table.builder().border(Border.NONE).rows(items).build(), 40))
                .hasScreen("""
                name   sizeInBytes  owner
                a.txt          120
                                    me""");
        assertThat(print(
                        Table.builder()
                                .border(Border.NONE)
                                .columns("Size in bytes")
                                .column(Column.of("N")
                                        .key("name")
                                        .align(Align.CENTER)
                                        .minWidth(9))
                                .rows(items.subList(0, 1))
                                .build(),
                        40))
                .hasScreen("""
                Size in bytes      N
                          120    a.txt""");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Table.builder().columns("Size").rows(items))
                .withMessageContaining("no component 'Size'");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Table.of(List.of("text")))
                .withMessageContaining("not java.lang.String");
    }

    @Test
    void widgetsNest() {
        Widget tree = Tree.of(
                "app", Tree.of("first file", KeyValues.of(new File("a.txt", 120))), "a label that has to wrap around");
        assertThat(print(Panel.of(tree).title("Files").borderStyle("warn"), 34))
                .hasScreen("""
                ╭─ Files ────────────────────────╮
                │ app                            │
                │ ├── first file                 │
                │ │   └── name         a.txt     │
                │ │       sizeInBytes  120       │
                │ └── a label that has to wrap   │
                │     around                     │
                ╰────────────────────────────────╯""")
                .hasStyle("╮", "yellow");
    }

    @Test
    void aRuleFillsTheWidth() {
        assertThat(print(Rule.of("Done"), 14)).hasScreen("── Done ──────");
        assertThat(print(Rule.of(), 4)).hasScreen("────");
    }

    @Test
    void aWidgetOfOnesOwnIsHeldToItsWidth() {
        Widget unruly = new Widget() {
            @Override
            public Measurement measure(Ansi ansi) {
                return new Measurement(1, Integer.MAX_VALUE);
            }

            @Override
            public List<StyledText> render(Ansi ansi, int width) {
                return List.of(StyledText.of("a\n" + "#".repeat(width + 5)));
            }
        };
        assertThat(print(Panel.of(unruly).border(Border.SQUARE), 8)).hasScreen("""
                ┌──────┐
                │ a    │
                │ ###… │
                └──────┘""");
    }

    static VirtualConsole print(Widget widget, int columns) {
        VirtualConsole console = new VirtualConsole(columns, 20);
        console.ansiConsole(ColorModel.BASIC_16).println(widget);
        return console;
    }

    @Test
    void aCellTakesWhatGrepWrites() {
        Ansi ansi = Ansi.of(Capabilities.of(ColorModel.BASIC_16));

        assertThat(ansi.render(
                        Table.builder().row("\033[01;31m\033[Kx\033[m\033[K").build()))
                .contains(" \033[1;31mx\033[0m ")
                .doesNotContain("[K");
        assertThat(ansi.render(Table.builder().row("\033[2Jx").build()))
                .as("the control: other sequences are shown, escaped")
                .contains("[2J");
    }
}
