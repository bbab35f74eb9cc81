package dev.ansigate.logback;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.pattern.ClassicConverter;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggingEvent;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.ColorModel;
import dev.ansigate.style.Theme;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PatternTest {

    @RegisterExtension
    final Logs logs = new Logs();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            %ansi<bold red>(%msg)%n                       | «1;31»hi«0»¶
            %ansi(%msg){bold red}                         | «1;31»hi«0»
            %ansi<%level> %ansi(%level)%msg               | «32»INFO«0» «32»INFO«0»hi
            %ansi<[%level]>%msg                           | «32»[INFO]«0»hi
            %ansi<red>a%msg%ansi<reset>b                  | «31»ahi«0»b
            %ansi<red>%msg%n                              | «31»hi«0»¶
            %ansi<green>(a%ansi<blue>(b)c)                | «32»a«34»b«32»c«0»
            %ansi<green>(a%ansi<blue>b%ansi<reset>c)      | «32»a«34»b«32»c«0»
            %ansi<bold>(%ansi<dim>(a)b)                   | «1;2»a«22;1»b«0»
            %ansi<rgb(255,0,0)>(a) %ansi(b){rgb(255,0,0)} | «91»a«0» «91»b«0»
            [%-5ansi(%level)]                             | [«32»INFO «0»]
            [%5(%green(%level))]                          | [ «32»INFO«0»]
            [%.-3(%red(ab)-%blue(cd))]                    | [«31»ab«0»-]
            [%.3(%red(ab)-%blue(cd))]                     | [-«34»cd«0»]
            %clr(%5p){} %clr(a){faint} %clr(b){bold,bg_blue} | «32» INFO«0» «2»a«0» «1;44»b«0»
            %highlight(%p) %boldCyan(a) %gray(b)          | «34»INFO«0» «1;36»a«0» «90»b«0»
            %replace(%ansi<red>(%m) 1){'[0-9]','*'}       | «31»hi«0» *
            %replace(%ansi<red>(%m)){'i','ello'}          | «31»hello«0»
            a\033[38;5;127m%msg\033[0mb                   | a«35»hi«0»b
            """)
    void colorsOnAConsoleAndIsPlainElsewhere(String pattern, String expected) {
        assertThat(line(pattern, "stdout")).isEqualTo(expected);
        assertThat(line(pattern, "plain")).isEqualTo(expected.replaceAll("«.*?»", ""));
        assertThat(logs.problems()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "%d{HH:mm:ss.SSS, UTC} [%thread] %-5level %logger{5} - %msg%n",
                "%.-1level %10.10logger %.4logger %-20(%p %t)|",
                "\\(%m\\) 100\\% \\t\\\\ %m\\_x",
                "%replace(%m){'\\w', \"x,y\"}",
                "%prefix(%level %logger)",
                "%(%p)%m",
                "%(%p)\\{ %X{a:-none} %nopex",
                "%m %ex{1}|",
                "%rEx{2}",
                "[%-8property{unset}][%property{unset}]"
            })
    void aStockPatternMeansWhatItMeansToLogback(String pattern) {
        PatternLayout stock = logs.stockLayout(pattern);
        LoggingEvent event = logs.event(Level.WARN, "hi", new IllegalStateException("outer", new IOException("inner")));

        assertThat(logs.layout(pattern, "plain").doLayout(event)).isNotEmpty().isEqualTo(stock.doLayout(event));
        assertThat(logs.problems()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            %ansi<bold rde>(%msg)!%n | hi!¶            | 'rde'; did you mean 'red'?
            %clr(%msg){bleu}!        | «32»hi«0»!      | did you mean 'blue'?
            %clr(%msg){orange}!      | «32»hi«0»!      | the colours are black, red
            %replace(%msg)!          | %replace!       | needs two options
            %replace(%m){'[','*'}!   | %replace!       | %replace cannot start
            %ansi<red>(%msg          | «31»hi«0»       | ')' is missing
            %ansi<red %msg           | «32»red hi«0»   | '>' is missing
            (%level) %msg%n          | (INFO) hi¶      | ')' closes nothing
            %nope(%msg)!             | %nope!          | %nope is not a conversion word
            %level(%msg)             | %level          | %level takes no body
            %X{a %msg                | {a hi           | '}' is missing
            50% %msg                 | 50% hi          | starts no conversion word
            C:\\x %msg               | C:\\x hi        | is not an escape
            %d{HH,Mars/Base} %msg    | %d hi           | %d cannot start
            """)
    void aBadPatternWarnsAndStillPrints(String pattern, String expected, String warning) {
        assertThat(line(pattern, "stdout")).isEqualTo(expected);
        assertThat(logs.problems())
                .singleElement()
                .asString()
                .startsWith("WARN")
                .contains(warning, pattern);
    }

    @Test
    void nestingHasALimit() {
        assertThat(line("%ansi<red>(".repeat(64) + "%m" + ")".repeat(64), "stdout"))
                .isEqualTo("«31»hi«0»");
        assertThat(logs.problems()).isEmpty();
        assertThat(line("%(".repeat(5000) + "%m" + ")".repeat(5000), "stdout")).contains("hi");
        assertThat(logs.problems()).anyMatch(problem -> problem.contains("limit of 64"));
    }

    @Test
    void aFailingConverterCostsOnlyItsOwnText() {
        AnsiPatternLayout layout = logs.layout("%msg", "plain");
        layout.getInstanceConverterMap().put("boom", () -> new ClassicConverter() {
            @Override
            public String convert(ILoggingEvent event) {
                throw new IllegalStateException("no");
            }
        });
        layout.setPattern("%boom %msg");
        layout.start();

        assertThat(layout.doLayout(logs.event(Level.INFO, "hi", null))).isEqualTo("%FAILED[boom] hi");
        assertThat(logs.problems()).singleElement().asString().contains("%boom failed");
    }

    @Test
    void aRunningLayoutFollowsNewSettings() {
        AnsiPatternLayout layout = logs.layout("%clr(%p) %highlight(%p)", "stdout");
        LoggingEvent event = logs.event(Level.ERROR, "", null);
        assertThat(Logs.legible(layout.doLayout(event))).isEqualTo("«31»ERROR«0» «1;31»ERROR«0»");

        logs.use(Capabilities.of(ColorModel.INDEXED_256), Theme.defaults().with("error", "#ff8800"));

        assertThat(Logs.legible(layout.doLayout(event))).isEqualTo("«38;5;208»ERROR«0» «38;5;208»ERROR«0»");
    }

    private String line(String pattern, String destination) {
        return Logs.legible(logs.layout(pattern, destination).doLayout(logs.event(Level.INFO, "hi", null)));
    }
}
