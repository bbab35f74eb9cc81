package dev.ansigate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.ColorModel;
import dev.ansigate.style.Style;
import dev.ansigate.text.StyledText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarkupTest {

    private final Ansi ansi = Ansi.of(Capabilities.of(ColorModel.BASIC_16).withHyperlinks(true));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [green]ok[/] {}                     | «32»ok«0» one
            [green]a[blue]b[/]c[/]              | «32»a«34»b«32»c«0»
            [error bold]{}[/]{}{}               | «1;31»one«0»two{}
            [#f00 on rgb(0, 0, 238)]x[/]        | «91;44»x«0»
            **a** __b__ (~~c~~).                | «1»a«0» «4»b«0» («9»c«0»).
            **a [red]b** c[/]                   | «1»a «31»b«22» c«0»
            **__{}__**                          | «1;4»one«0»
            [red]a [bold]b[/]                   | [red]a «1»b«0»
            [red][main] x[/]                    | «31»[main] x«0»
            \\[red]a\\[/] \\**b** \\{} {}       | [red]a[/] **b** {} one
            [red](https://x/a_(b))!             | <https://x/a_(b)>red<>!
            [see **{}**](http://x/{})           | <http://x/two>see «1»one<>«0»
            これは**重要**です                  | これは«1»重要«0»です
            用**{}**和__新__API，~~旧~~的       | 用«1»one«0»和«4»新«0»API，«9»旧«0»的
            **「甲」**と**「乙」**です          | «1»「甲」«0»と«1»「乙」«0»です
            **중요**합니다 a__b                 | «1»중요«0»합니다 a__b
            f(**kwargs)、**重要**。             | f(**kwargs)、«1»重要«0»。
            """)
    void renders(String template, String expected) {
        assertThat(legible(ansi.markup(template, "one", "two"))).isEqualTo(expected);
        assertThat(legible(ansi.render(ansi.text(template, "one", "two")))).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[main]",
                "Data[0]",
                "[//]",
                "a_b__c",
                "a__b__c",
                "é**ü**ж",
                "__年__月__日",
                "C:\\Users\\new",
                "\\\\server\\share\\",
                "[red]open",
                "[/]",
                "[][/]",
                "[nope]x[/]",
                "2 ** 3 ** 4",
                "src/**/a/**/b",
                "****",
                "f[i](x)",
                "a[0](std::x)",
                "[a](/relative)",
                "[a](http://x",
                "[](http://x)",
                "{}",
                "{a}",
                "50% ~ 60%"
            })
    void leavesWhatIsNotMarkup(String text) {
        assertThat(ansi.markup(text)).isEqualTo(text);
    }

    @Test
    void aBackslashBeforeMarkupComesFromAnArgument() {
        assertThat(ansi.markup("C:\\out\\{}", "a.txt")).isEqualTo("C:\\out{}");
        assertThat(ansi.markup("C:\\out\\\\{}", "a.txt")).isEqualTo("C:\\out\\{}");
        assertThat(ansi.markup("{}{}", "C:\\out\\", "a.txt")).isEqualTo("C:\\out\\a.txt");
        assertThat(legible(ansi.markup("[red]{}[/]", "C:\\out\\"))).isEqualTo("«31»C:\\out\\«0»");
    }

    @Test
    void argumentsAreData() {
        assertThat(legible(ansi.markup("[red]{}[/] {}", "[/]**b** {} \033[1m\r", null)))
                .isEqualTo("«31»[/]**b** {} \\e[1m\\r«0» null");
        assertThat(legible(ansi.markup("[a](http://x/{})", "\007 )"))).isEqualTo("<http://x/%07%20)>a<>");
        assertThat(legible(ansi.markup("[bold]{}[/]", StyledText.of("a", Style.parse("red")))))
                .isEqualTo("«1;31»a«0»");
    }

    @Test
    void aStyledStringInTheTemplateKeepsItsStyle() {
        assertThat(legible(ansi.markup(ansi.style("red").apply("a [bold]{}[/]") + "\033[2J", "b")))
                .isEqualTo("«31»a «1»b«0»\\e[2J");
    }

    @Test
    void withoutHyperlinksTheTargetFollowsTheLabel() {
        assertThat(Ansi.of(Capabilities.plain()).markup("[the **docs**](https://x) end"))
                .isEqualTo("the docs (https://x) end");
    }

    @Test
    void nestingHasALimit() {
        assertThat(legible(ansi.markup("[red]".repeat(64) + "x" + "[/]".repeat(64))))
                .isEqualTo("«31»x«0»");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ansi.markup("[red]".repeat(65) + "x" + "[/]".repeat(65)))
                .withMessageContaining("limit of 64");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[", "[red]", "[a](http://(", " **a", "]"})
    void aLongRunOfOpenersStaysText(String unit) {
        String template = unit.repeat(200_000);
        assertThat(ansi.markup(template).equals(template)).isTrue();
    }

    private static String legible(String text) {
        return text.replaceAll("\033\\[([0-9;]*)m", "«$1»").replaceAll("\033]8;;(.*?)\007", "<$1>");
    }
}
