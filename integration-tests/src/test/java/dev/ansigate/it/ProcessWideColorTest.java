package dev.ansigate.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.it.production.Events;
import dev.ansigate.it.production.UserParts;
import dev.ansigate.it.support.NeedsTools;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An open gate adds no colour where stock Boot, the control, has none: in what other appenders ship, and in what a test captures. */
@NeedsTools("script")
class ProcessWideColorTest {
    private static Map<String, String> stock;
    private static Map<String, String> forced;
    private static Map<String, String> onTerminal;

    @BeforeAll
    static void run(@TempDir Path folder) throws IOException {
        BootBatch batch = new BootBatch(folder);
        String shipping = batch.config(
                BootBatch.appender("out", BootBatch.CONSOLE, "%clr(%p){red}%n%nopex") + "<appender name='loki' class='"
                        + UserParts.ShippingAppender.class.getName()
                        + "'><layout class='ch.qos.logback.classic.PatternLayout'><pattern>%clr(%p) %m%nopex</pattern></layout></appender>",
                "out",
                "loki");
        batch.add("configured", Events.LOGIN, shipping);
        batch.add("added in code", Events.SHIPPER_ADDED_IN_CODE);
        batch.add("always", Events.LOGIN, shipping, "--spring.output.ansi.enabled=always");
        batch.add("captured", Events.CAPTURED_BY_A_TEST);
        batch.add("captured, auto", Events.CAPTURED_BY_A_TEST, "--app.ansi.logging.layout=auto");
        stock = batch.piped("FORCE_COLOR=1 " + BootBatch.stock());
        batch.add("shut", Events.LOGIN, shipping, "--spring.output.ansi.enabled=always", "--app.ansi.no-color=true");
        batch.add("diagnosis", Events.NONE, shipping, "--app.ansi.diagnose=true");
        forced = batch.piped("FORCE_COLOR=1 " + BootBatch.ours());
        onTerminal = batch.onTerminal(BootBatch.SIZED + BootBatch.ours() + " </dev/null");
    }

    @ParameterizedTest
    @CsvSource({"configured,false", "added in code,false", "always,true"})
    void anAppenderWithALayoutOfItsOwnShipsWhatItShipsInStock(String run, boolean colored) {
        assertThat(shipped(stock.get(run)).contains("\033")).isEqualTo(colored);
        assertThat(shipped(forced.get(run))).isEqualTo(shipped(stock.get(run)));
        assertThat(shipped(onTerminal.get(run))).isEqualTo(shipped(stock.get(run)));
    }

    @Test
    void theConsoleKeepsItsColorsAndTheDiagnosisExplains() {
        assertThat(forced.get("configured")).startsWith("\033[31mERROR");
        assertThat(BootBatch.withoutSgr(forced.get("diagnosis")))
                .containsPattern("loki: +untouched.*AnsiOutput stays as Spring Boot has it");
    }

    @Test
    void aShutGateStillTakesColorFromEveryAppender() {
        assertThat(forced.get("shut")).contains("shipped: ERROR login").doesNotContain("\033");
    }

    @ParameterizedTest
    @ValueSource(strings = {"captured", "captured, auto"})
    void aTestThatCapturesOutputGetsStocksLines(String run) {
        for (String ours : List.of(forced.get(run), onTerminal.get(run))) {
            assertThat(ours).doesNotContain("\033");
            assertThat(BootBatch.comparable(ours))
                    .isEqualTo(BootBatch.comparable(stock.get(run)))
                    .contains("id=42\n", "id=43 now\n");
        }
    }

    private static String shipped(String output) {
        return output.lines()
                .filter(line -> line.startsWith("shipped: "))
                .findFirst()
                .orElseThrow();
    }
}
