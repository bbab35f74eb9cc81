package dev.ansigate.style;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StyleParserTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bold red                      | bold red
            BOLD,Bright_Red               | bold bright-red
            brightred                     | bright-red
            faint reverse strike          | dim inverse strikethrough
            italic underline blink hidden | italic underline blink hidden
            ' #F80 on  blue '             | '#ff8800 on blue'
            rgb(255, 136, 0),bg_blue      | '#ff8800 on blue'
            color(208) on color( 3 )      | color(208) on color(3)
            bg_bright_white default       | default on bright-white
            error underline               | underline red
            red blue                      | blue
            ''                            | none
            """)
    void reads(String words, String expected) {
        assertThat(Style.parse(words)).hasToString(expected).isEqualTo(Style.parse(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            bold rde      | Unknown style word 'rde'; did you mean 'red'?
            sucess        | did you mean 'success'?
            on bleu       | Unknown style word 'bleu'; did you mean 'blue'?
            graay         | did you mean 'gray'?
            orange        | Unknown style word 'orange'; the colours are black, red, green
            red on        | 'on' needs a colour
            on bold       | not 'bold'
            "#ff88"       | '#ff88' is not a colour
            color(256)    | from 0 to 255
            color(-1)     | from 0 to 255
            rgb(1,2)      | as in rgb(255, 136, 0)
            rgb(1,2,3     | 'rgb(1,2,3' is not a colour
            """)
    void explainsAMistake(String words, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Style.parse(words))
                .withMessageContaining(message);
        assertThat(Theme.defaults().tryParse(words)).isEmpty();
        assertThat(Theme.defaults().tryParse("bold")).contains(Style.NONE.with(Attribute.BOLD));
    }

    @Test
    void aThemeAddsAndReplacesRoles() {
        Theme theme = Theme.defaults().with("my-brand", "bold warn").with("ERROR", "magenta");

        assertThat(theme.parse("MY_BRAND")).hasToString("bold yellow");
        assertThat(theme.parse("error")).hasToString("magenta");
        assertThat(Theme.defaults().parse("error")).hasToString("red");
    }

    @ParameterizedTest
    @ValueSource(strings = {"red", "on", "reset", "two words", "", "#fff"})
    void aRoleCannotHideAWordOfTheGrammar(String role) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Theme.defaults().with(role, "bold"))
                .withMessageContaining("cannot name a role");
    }

    @Test
    void grayIsBrightBlackUnlessItNamesARole() {
        assertThat(Style.parse("grey on Gray")).isEqualTo(Style.parse("bright-black on bright-black"));
        assertThat(Theme.defaults().with("gray", "#888").parse("gray")).hasToString("#888888");
    }
}
