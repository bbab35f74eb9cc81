package dev.ansigate.logback;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.LoggingEvent;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.ColorModel;
import dev.ansigate.it.support.FullBuild;
import dev.ansigate.logformat.internal.settings.ActiveSettings;
import dev.ansigate.parse.AnsiParser;
import dev.ansigate.parse.Element;
import dev.ansigate.style.Attribute;
import dev.ansigate.style.Style;
import dev.ansigate.style.Theme;
import dev.ansigate.test.Row;
import dev.ansigate.test.VirtualConsole;
import dev.ansigate.text.AnsiText;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.MarkerFactory;
import org.slf4j.event.KeyValuePair;

class SafetyTest {

    private static final List<String> HOSTILE = List.of(
            "\033",
            "[",
            "]",
            "\\",
            "m",
            "8",
            "2J",
            "H",
            "A",
            ";",
            "?1049h",
            "?25l",
            "?7l",
            "0;title",
            "\007",
            "\b",
            "\r",
            "\n",
            "\r\n",
            "\013",
            "\016",
            "\030",
            "\177",
            "\u009b",
            "\u009d",
            "\u009c",
            "\u008d",
            "\u0090",
            "\u202e",
            "\u2066",
            "\u0301",
            "x",
            "\033[1;41m",
            "\033[8m",
            "\033[",
            "\033]",
            "\033c",
            "\033]8;;http://x\007",
            "\033]52;c;eA==\007",
            "\033[73m");

    @RegisterExtension
    final Logs logs = Logs.highlighting();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            safe  | ␛[31mred␛[0m ␛]0;x␇        | «31»red«0» «7»\\e]0;x\\a«0»        | red \\e]0;x\\a
            safe  | ␛[38;5;127mopen            | «35»open«0»                        | open
            safe  | ␛[8;1mseen                 | «1»seen«0»                         | seen
            safe  | ␛]8;;http://x␇a␛]8;;␇ b    | a (http://x) b                     | a (http://x) b
            safe  | ␛]0;never ends             | «7»\\e]«0»0;never ends             | \\e]0;never ends
            safe  | a␛[12é                     | a«7»\\e[12«0»é                     | a\\e[12é
            safe  | a\u202eb\u009bc            | a«7»\\u202e«0»b«7»\\u009b«0»c      | a\\u202eb\\u009bc
            safe  | ␛[01;31m␛[Kx␛[m␛[K         | «1;31»x«0»                         | x
            safe  | ok␛(B␛[m ok␛[m\017!        | ok ok!                             | ok ok!
            STRIP | ␛[31ma␛[2J␇␛]0;x␇b         | ab                                 | ab
            show  | ␛[31ma                     | «7»\\e[31m«0»a                     | \\e[31ma
            raw   | ␛[38;5;127ma               | «38;5;127»a                        | «38;5;127»a
            """)
    void treatsSequencesAsAsked(String escapes, String message, String colored, String plain) {
        LoggingEvent event = logs.event(Level.INFO, message.replace('␛', '\033').replace('␇', '\007'), null);
        assertThat(Logs.legible(logs.layout("%m", "stdout", layout -> layout.setEscapes(escapes))
                        .doLayout(event)))
                .isEqualTo(colored);
        assertThat(Logs.legible(logs.layout("%m", "plain", layout -> layout.setEscapes(escapes))
                        .doLayout(event)))
                .isEqualTo(plain);
    }

    @Test
    void thePatternsStyleReturnsAfterAMessagesOwn() {
        assertThat(Logs.legible(logs.layout("%ansi<green>(%m)", "stdout")
                        .doLayout(logs.event(Level.INFO, "a\033[34mb\033[0mc", null))))
                .isEqualTo("«32»a«34»b«32»c«0»");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "%m%nopex",
                "%ex{0}",
                "%rEx{0}",
                "%X{k}%nopex",
                "%mdc%nopex",
                "%kvp%nopex",
                "%marker%nopex",
                "%t%nopex",
                "%c%nopex",
                "%replace(%m){'q','q'}%nopex"
            })
    void everyFieldOfTheEventIsMadeSafe(String pattern) {
        assertThat(logs.layout(pattern, "plain").doLayout(eventOf("\033[2J\u009b")))
                .contains("\\e[2J\\u009b")
                .doesNotContain("\033", "\u009b");
    }

    @Test
    void aMessageCannotForgeAnEntry() {
        AnsiPatternLayout layout = logs.layout("%p %m%n%ex{0}", "plain", each -> each.setMultiline("indent"));
        Throwable thrown = new IllegalStateException(
                "y\nERROR fake\n\tat fake.Frame.run(F.java:1)", new IOException("z\nCaused by: fake"));

        assertThat(layout.doLayout(logs.event(Level.INFO, "x\r\nINFO fake", thrown)))
                .isEqualTo("""
                INFO x\r
                    | INFO fake%n\
                java.lang.IllegalStateException: y
                    | ERROR fake
                    | \tat fake.Frame.run(F.java:1)%n\
                Caused by: java.io.IOException: z
                    | Caused by: fake%n\
                """.replace("%n", System.lineSeparator()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"safe", "strip", "show"})
    void noEventCanDoMoreThanAddText(String escapes) {
        AnsiPatternLayout layout = logs.layout(
                "%ansi<%level> [%.-4t] %.5c %X{k} %kvp %marker %replace(%red(%.-9m)){'x','y'} %m%n%ex{1}",
                "stdout", each -> each.setEscapes(escapes));
        Random random = new Random(55754);
        for (int round = 0; round < 2000; round++) {
            String line = layout.doLayout(eventOf(random.ints(1 + random.nextInt(8), 0, HOSTILE.size())
                    .mapToObj(HOSTILE::get)
                    .collect(Collectors.joining())));
            VirtualConsole console = new VirtualConsole(40, 120);
            console.write("earlier\n");
            Row earlier = console.row(0);
            int furthest = 40;

            // A CR is harmless only in a CRLF, so those two are written together.
            for (String piece : line.split("(?<!\r)", -1)) {
                console.write(piece);
                int position = console.cursorRow() * 40 + console.cursorColumn();
                assertThat(position).as(line).isGreaterThanOrEqualTo(furthest);
                assertThat(console.currentStyle().has(Attribute.HIDDEN)).isFalse();
                furthest = position;
            }

            assertThat(AnsiParser.parse(line))
                    .allMatch(element ->
                            element instanceof Element.Text || element.raw().matches("[\t\r\n]|\033\\[[0-9;]+m"));
            assertThat(line).doesNotContainPattern("\r(?!\n)");
            assertThat(console.row(0).styledText()).isEqualTo(earlier.styledText());
            assertThat(console.currentStyle()).isEqualTo(Style.NONE);
            assertThat(console).hasTitle("").hasVisibleCursor();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"plain text ", "\033[31ma", "\033]", "\u009d", "' a 'b", "1.1.", "a=/b ", "::", "\n", "1s."})
    void aTenMegabyteMessageIsWrittenWhole(String unit) {
        String message = unit.repeat(FullBuild.scaled(10_000_000) / unit.length()) + " END";
        String line = logs.layout("%m", "stdout").doLayout(logs.event(Level.INFO, message, null));
        assertThat(AnsiText.strip(line.substring(line.length() - 50))).endsWith(" END");
    }

    @Test
    void manyThrowablesWithOneFirstLineAreEachFound() {
        Throwable thrown = new IllegalStateException();
        IntStream.range(0, 30_000).forEach(row -> {
            Throwable one = new IOException("Not valid:\n\trow " + row);
            one.setStackTrace(new StackTraceElement[0]);
            thrown.addSuppressed(one);
        });
        String trace = logs.layout("%ex{0}", "plain", each -> each.setMultiline("indent"))
                .doLayout(logs.event(Level.INFO, "", thrown));
        assertThat(trace.lines().filter(line -> line.startsWith("    | \trow ")).count())
                .isEqualTo(30_000);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {"%replace(%m){'q','b'}%p;a¶    | INFO", "%replace(%m%n){'q','b'}%p;a¶    | ¶INFO"})
    void onlyThePatternsOwnLineBreakGoesUnmarkedInAComposite(String pattern, String expected) {
        assertThat(Logs.legible(logs.layout(pattern, "plain", each -> each.setMultiline("indent"))
                        .doLayout(logs.event(Level.INFO, "a\n", null))))
                .isEqualTo(expected);
    }

    @Test
    void aSequenceInsideAStyledCompositeCountsOnce() {
        long before = ActiveSettings.COUNTS.neutralized.sum();
        logs.layout("%replace(%red(%m)){'q','b'}", "stdout").doLayout(logs.event(Level.INFO, "\033[2J", null));
        assertThat(ActiveSettings.COUNTS.neutralized.sum()).isEqualTo(before + 1);
    }

    private LoggingEvent eventOf(String text) {
        LoggingEvent event = new LoggingEvent(
                "", logs.context.getLogger(text), Level.INFO, text, new IllegalStateException(text), null);
        event.setThreadName(text);
        event.setMDCPropertyMap(Map.of("k", text));
        event.addKeyValuePair(new KeyValuePair(text, text));
        event.addMarker(MarkerFactory.getDetachedMarker(text));
        return event;
    }

    @Test
    void whatGrepAndTputWriteIsNoAttack() {
        long before = ActiveSettings.COUNTS.neutralized.sum();

        logs.layout("%m", "stdout")
                .doLayout(logs.event(Level.INFO, "\033[01;31m\033[Kx\033[m\033[K\033(B\033[m\017", null));

        assertThat(ActiveSettings.COUNTS.neutralized.sum()).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {"'\\n','␍'|a\\rb␍c\\r␍d", "'(?s)(.)\\n','$1␍'|a\\rb␍c\\r\\rd", "'\\n',''|a\\rbc\\rd"})
    void aReplacementIsTrustedAndTheEventIsNot(String options, String expected) {
        AnsiPatternLayout layout = logs.layout("%replace(%m){" + options.replace('␍', '\r') + "}", "plain");

        assertThat(layout.doLayout(logs.event(Level.INFO, "a\rb\nc\r\nd", null)))
                .isEqualTo(expected.replace('␍', '\r'));
    }

    @Test
    void separatorsAreSpeltOutOnlyWhereAPersonWatches() {
        logs.use(Capabilities.of(ColorModel.BASIC_16).withInteractive(true), Theme.defaults());
        LoggingEvent event = logs.event(Level.INFO, "a\001b", null);

        assertThat(AnsiText.strip(logs.layout("%m", "stdout").doLayout(event))).isEqualTo("a\\x01b");
        assertThat(logs.layout("%m", "plain").doLayout(event)).isEqualTo("a\001b");
    }
}
