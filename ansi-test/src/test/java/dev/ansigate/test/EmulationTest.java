package dev.ansigate.test;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the scripts, {@code ^} is ESC and {@code /} a line feed. The screen has 5 columns and 4 rows. */
class EmulationTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            2;3H | 2 @          | abcde/hij/中o/pqrst
            2;3H | ` A`         | abcde/ fghi/ kl中/pqrst
            2;3H | 2 A          | abcde/  fgh/  kl/pqrst
            2;3H | '}           | abcde/fg hi/kl 中/pqrst
            2;3H | '~           | abcde/fgij/kl o/pqrst
            2;3H | 2147483647'~ | abcde/fg/kl/pqrst
            1;3H | 2 @          | abcde/fghij/kl中o/pqrst
            4;3H | '}           | abcde/fghij/kl中o/pqrst
            """)
    void columnsMoveWithinTheMargins(String cursor, String function, String expected) {
        VirtualConsole console = new VirtualConsole(5, 4);
        console.write("abcde\nfghij\nkl中o\npqrst\033[2;3r\033[" + cursor + "\033[" + function);

        assertThat(console).hasScreen(expected.replace('/', '\n'));
        assertThat(console.cursorColumn()).isEqualTo(2);
    }

    private final VirtualConsole console = new VirtualConsole(5, 4);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    abcde^[2G^[2@                 | a  bc             | 0 | 1
    abcde^[2G^[2P                 | ade               | 0 | 1
    abcde^[2G^[2X                 | a  de             | 0 | 1
    a中b^[3G^[P                   | a b               | 0 | 2
    abc中^[G^[@                   | ' abc'            | 0 | 0
    a/b/c/d^[2;3H^[L              | a//b/c            | 1 | 0
    a/b/c/d^[1;3r^[2H^[M          | a/c//d            | 1 | 0
    a/b/c/d^[2S^[T                | /c/d              | 3 | 1
    ab^[5b                        | abbbb/bb          | 1 | 2
    a^[m^[5b                      | a                 | 0 | 1
    ^[3d^[2`^[a^[ex               | '///  x'          | 3 | 3
    a^Db^Ec                       | a/ b/c            | 2 | 1
    a^[s/b^[uc                    | ac/b              | 0 | 2
    ^[2G^H^[4G^H^[G^[2Ia^[2Zb     | ' b a'            | 0 | 2
    ^[2G^H^[g^[G^[Ia              | '    a'           | 0 | 4
    ^[2;3r^[?6h^[9Ba^[9Ab         | '/ b/a'           | 1 | 2
    abc^[G^[4hx                   | xabc              | 0 | 1
    a\013b                        | 'a/ b'            | 1 | 2
    ^[20ha\013b                   | a/b               | 1 | 1
    ^[?45habcdef^[2Dx             | abcdx/f           | 0 | 4
    ^[?45ha/^[Dx                  | a/x               | 1 | 1
    a^[?1047hb^[?1047l^[?47h      | ''                | 0 | 2
    a^[?1048hbc^[?1048lx          | axc               | 0 | 2
    aaaaa^[?1049h^[?1049lb        | aaaaa/b           | 1 | 1
    ^[2;3r^#8x                    | xEEEE/EEEEE/EEEEE/EEEEE | 0 | 1
    ^(0lqk^(Bq                    | ┌─┐q              | 0 | 4
    ^)0a\016x\017x^*0^Nqq         | a│x─q             | 0 | 4
    ^(0^7^(B^8q                   | ─                 | 0 | 1
    ^[2;3r^[?6h^7^[?6l^8^[Hx      | /x                | 1 | 1
    abcde^[Kx                     | abcdx             | 0 | 4
    ab^(0^[4h^[?7l^[!p^[Gqqqqqq   | qqqqq/q           | 1 | 1
    ab^(0^[2;3r^cq                | q                 | 0 | 1
    """)
    void behavesAsXterm(String script, String screen, int row, int column) {
        console.write(script.replace('^', '\033').replace('/', '\n'));

        assertThat(console).hasScreen(screen.replace('/', '\n')).hasCursorAt(row, column);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "^(B^[m",
                "^[m\017!",
                "^[0;10m",
                "^[38:0m",
                "^[58:5:1;53;59m",
                "^[?1h^=^[?2004h",
                "^[?1000;1006l^>",
                "^[?12l^[34h",
                "^[5 q",
                "^[c^[>c^[>0q^[?u^[?2027$p",
                "^[22;0;0t",
                "^]11;?^\\",
                "^P+q544e^\\"
            })
    void acceptsWhatChangesNothing(String script) {
        console.write(script.replace('^', '\033').replace("!", "") + "x");

        assertThat(console).hasScreen("x").hasStyle("x", "none");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ab", "a中", "^[?7lab", "^[?1049hab", "^[2;3r^[4Hab", "^[4hab"})
    void aLongRepeatLeavesWhatItsCharactersWould(String start) {
        VirtualConsole writtenOut = new VirtualConsole(5, 4);
        writtenOut.write(
                start.replace('^', '\033') + start.substring(start.length() - 1).repeat(123_457) + "!");
        console.write(start.replace('^', '\033') + "\033[123457b!");

        assertThat(console.toString()).isEqualTo(writtenOut.toString());
        assertThat(console.transcript()).isEqualTo(writtenOut.transcript());
    }
}
