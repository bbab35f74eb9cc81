package dev.ansigate.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.Ansi;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.ColorModel;
import dev.ansigate.test.VirtualConsole;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ViewsTest {
    @Test
    @SuppressWarnings("OverrideThrowableToString")
    void aThrowableThatMasksItsMessageStaysMasked() {
        Throwable masking = new Error("password=secret") {
            @Override
            public String toString() {
                return "password=***";
            }
        };

        assertThat(Ansi.of(Capabilities.plain())
                        .render(ThrowableView.of(new RuntimeException("password=plain", masking))))
                .contains("password=plain", "password=***")
                .doesNotContain("secret");
        assertThat(PIPE.render(ThrowableView.of(new RuntimeException("password=plain", new Error("password=secret")))))
                .as("the control")
                .contains("secret");
    }

    private static final Ansi PIPE = Ansi.of(Capabilities.plain());

    @Test
    void severalWidgetsStandWhereOneDoes() {
        String picture = "╭───╮\n│ a │\n│ b │\n╰───╯";

        assertThat(WidgetPicturesTest.print(
                        Panel.of(VerticalStack.of("a", Progress.widget().hideFinished(), Text.of("b"))), 5))
                .hasScreen(picture);
        assertThat(PIPE.render(Panel.of(List.of(Text.of("a"), Text.of("b"))))).isEqualToNormalizingNewlines(picture);
        assertThat(PIPE.markup("see {}!", Text.of("[red]a[/]"))).isEqualTo("see [red]a[/]!");
    }

    @Test
    void jsonIsIndentedAndKeepsItsValues() {
        assertThat(WidgetPicturesTest.print(JsonView.of(" {\"a\":[1.50,{},[]],\"b\":{\"c\":\"{,\u009b\"}}\n"), 40))
                .hasScreen("""
{
  "a": [
    1.50,
    {},
    []
  ],
  "b": {
    "c": "{,\\u009b"
  }
}""")
                .hasStyle("\"a\"", "cyan")
                .hasStyle("1.50", "magenta");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{\"a\":1,}", "{\"a\":1} x", "[01]", "[\"\\x\"]", "{a:1}", "[1}", "<html>"})
    void whatIsNoJsonIsShownAsItIs(String text) {
        assertThat(Ansi.of(Capabilities.of(ColorModel.BASIC_16)).render(JsonView.of(text)))
                .isEqualTo(text);
    }

    @Test
    void deepJsonNeedsNoStack() {
        assertThat(PIPE.render(JsonView.of("[".repeat(20_000) + "]".repeat(20_000)))
                        .lines())
                .hasSize(39_999);
    }

    @Test
    void aThrowableIsDrawnAsInTheLogs() {
        Throwable cause = new IOException("disk \033[2J");
        Throwable thrown = new IllegalStateException("could not save", cause);
        cause.initCause(thrown);
        VirtualConsole screen = new VirtualConsole(120, 40);
        screen.ansiConsole(ColorModel.BASIC_16).println(ThrowableView.of(thrown).applicationPackages("dev.ansigate"));

        assertThat(screen)
                .hasRow(0, "IllegalStateException: could not save")
                .containsText("Caused by IOException: disk \\e[2J")
                .containsText("frames in JDK, JUnit")
                .containsText("│     Throwable cause = new IOException(")
                .containsText("(shown above)");
    }

    @Test
    void aLongLineGoesOnBelowItsOwnStart() {
        assertThat(PIPE.render(JsonView.of("[\"one two three\"]"), 12).lines())
                .containsExactly("[", "  \"one two t", "    hree\"", "]");
    }
}
