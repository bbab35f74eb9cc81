package dev.ansigate.it;

import static dev.ansigate.it.BootBatch.AS_PROCESS_1;
import static dev.ansigate.it.BootBatch.CONSOLE;
import static dev.ansigate.it.BootBatch.SIZED;
import static dev.ansigate.it.BootBatch.UNSIZED;
import static dev.ansigate.it.BootBatch.appender;
import static dev.ansigate.it.BootBatch.comparable;
import static dev.ansigate.it.BootBatch.withoutSgr;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.it.production.Events;
import dev.ansigate.it.support.NeedsTools;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A program that reads the console gets stock Boot's text; only a person gets highlighting and the compact layout. */
@NeedsTools("script")
class ReadersTest {

    enum Stdout {
        SIZED_TERMINAL,
        UNSIZED_TERMINAL,
        PROCESS_1,
        PIPE
    }

    private static final String ALWAYS = "--spring.output.ansi.enabled=always";
    private static final String AUTO = "--app.ansi.logging.layout=auto";
    private static final String COMPACT = "--app.ansi.logging.layout=compact";
    private static final Map<Stdout, Map<String, String>> OURS = new EnumMap<>(Stdout.class);

    private static BootBatch batch;
    private static Map<String, String> stock;

    @BeforeAll
    static void runStock(@TempDir Path folder) throws IOException {
        batch = new BootBatch(folder);
        batch.add("default", Events.PAYMENT);
        batch.add("always", Events.PAYMENT, ALWAYS);
        batch.add("highlight=false", Events.PAYMENT, "--app.ansi.logging.highlight=false");
        batch.add("highlight=true", Events.PAYMENT, ALWAYS, "--app.ansi.logging.highlight=true");
        batch.add("force-color", Events.PAYMENT, "--app.ansi.force-color=true");
        batch.add("red", Events.PAYMENT, ALWAYS, "--logging.pattern.console=%red(%m%n%ex)");
        batch.add("auto", Events.PAYMENT, ALWAYS, AUTO);
        batch.add("compact", Events.PAYMENT, COMPACT);
        batch.add("auto with ECS", Events.TWO_LINES, AUTO, "--logging.structured.format.console=ecs");
        String twoConsoles = batch.config(
                appender("log", CONSOLE, "%p %logger - %m%n") + appender("data", CONSOLE, "%m%n"), "log", "data");
        batch.add("auto with data", Events.TENANT, AUTO, twoConsoles);
        batch.add("compact with data", Events.TENANT, COMPACT, twoConsoles);
        batch.add("diagnosis", Events.NONE, ALWAYS, "--app.ansi.diagnose=true");
        stock = batch.onTerminal(SIZED + BootBatch.stock());
    }

    @ParameterizedTest
    @CsvSource({
        "UNSIZED_TERMINAL,default",
        "UNSIZED_TERMINAL,always",
        "UNSIZED_TERMINAL,auto",
        "PROCESS_1,default",
        "PROCESS_1,auto",
        "PIPE,always",
        "PIPE,auto",
        "SIZED_TERMINAL,highlight=false"
    })
    void messageAndTraceHaveStocksBytesAfterAColoredPrefix(Stdout stdout, String run) throws IOException {
        String output = ours(stdout, run);

        assertThat(eventText(output))
                .isEqualTo(eventText(stock.get(run)))
                .contains("orderId=4711")
                .containsPattern("(?m)^\\s+at ");
        assertThat(comparable(output)).isEqualTo(comparable(stock.get(run)));
        assertThat(output).containsPattern("\033\\[[0-9;]*31mERROR");
    }

    @ParameterizedTest
    @CsvSource({
        "SIZED_TERMINAL,default",
        "SIZED_TERMINAL,always",
        "UNSIZED_TERMINAL,highlight=true",
        "UNSIZED_TERMINAL,force-color",
        "PIPE,highlight=true",
        "PIPE,force-color"
    })
    void aPersonOrWhoeverAsksGetsHighlighting(Stdout stdout, String run) throws IOException {
        String output = ours(stdout, run);

        assertThat(output).contains("\033[4mhttps://pay.example/a").containsPattern("(?m)\033.*Events\\.java");
        assertThat(comparable(output)).isEqualTo(comparable(stock.get(run)));
    }

    @ParameterizedTest
    @EnumSource(names = {"UNSIZED_TERMINAL", "PROCESS_1", "PIPE"})
    void forAProgramAPatternsColorIsOpenedOnce(Stdout stdout) throws IOException {
        String output = ours(stdout, "red");

        assertThat(output).startsWith("\033[31mPayment").containsPattern("\033\\[0(;39)?m\n?\\z");
        assertThat(withoutOuterSgr(output))
                .isEqualTo(withoutOuterSgr(stock.get("red")))
                .doesNotContain("\033");
    }

    @Test
    void forAPersonAPatternsColorIsOpenedOnEachLine() throws IOException {
        assertThat(ours(Stdout.SIZED_TERMINAL, "red")).contains("\n\033[31mat https://pay.example/a");
    }

    @ParameterizedTest
    @EnumSource(names = {"UNSIZED_TERMINAL", "PROCESS_1", "PIPE"})
    void autoLeavesAProgramItsJson(Stdout stdout) throws IOException {
        String varying = "\"@timestamp\":\"[^\"]+\"|\"pid\":\\d+";

        assertThat(ours(stdout, "auto with ECS").replaceAll(varying, ""))
                .isEqualTo(stock.get("auto with ECS").replaceAll(varying, ""))
                .contains("\"message\":\"one\\ntwo\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "auto with ECS"})
    void autoGivesAPersonTheCompactLayout(String run) throws IOException {
        assertThat(ours(Stdout.SIZED_TERMINAL, run)).matches(ReadersTest::isCompact);
    }

    @ParameterizedTest
    @EnumSource
    void compactIsGivenToEveryReader(Stdout stdout) throws IOException {
        assertThat(ours(stdout, "compact")).matches(ReadersTest::isCompact);
    }

    @Test
    void onlyAnExplicitCompactReplacesAPatternThatWritesData() throws IOException {
        assertThat(stock.get("auto with data")).isEqualTo("INFO app - booked\nbooked\n");
        assertThat(ours(Stdout.SIZED_TERMINAL, "auto with data").lines())
                .satisfiesExactly(
                        log -> assertThat(log).matches(ReadersTest::isCompact),
                        data -> assertThat(data).isEqualTo("booked"));
        assertThat(ours(Stdout.SIZED_TERMINAL, "compact with data").lines())
                .hasSize(2)
                .allMatch(ReadersTest::isCompact);
    }

    @ParameterizedTest
    @CsvSource({
        "SIZED_TERMINAL,person,true,terminal",
        "UNSIZED_TERMINAL,program,false,size|0.0",
        "PROCESS_1,program,false,process 1",
        "PIPE,program,false,terminal|pipe"
    })
    void theDiagnosisNamesEachStreamsReaderAndWhy(Stdout stdout, String reader, String watched, String reason)
            throws IOException {
        String diagnosis = withoutSgr(ours(stdout, "diagnosis")).replaceAll(" +", " ");

        assertThat(diagnosis.split("\n (stdout|stderr|variables)", -1)).hasSize(4);
        for (int stream = 1; stream <= 2; stream++) {
            assertThat(diagnosis.split("\n (stdout|stderr|variables)", -1)[stream])
                    .contains(" reader: " + reader, " watched: " + watched, " interactive: " + watched)
                    .containsPattern(" readerReason: .*(" + reason + ")");
        }
    }

    private static String ours(Stdout stdout, String run) throws IOException {
        if (!OURS.containsKey(stdout)) {
            OURS.put(
                    stdout,
                    switch (stdout) {
                        case SIZED_TERMINAL -> batch.onTerminal(SIZED + BootBatch.ours());
                        case UNSIZED_TERMINAL -> batch.onTerminal(UNSIZED + BootBatch.ours());
                        case PROCESS_1 -> {
                            BootBatch.assumeProcess1IsPermitted();
                            yield batch.onTerminal(SIZED + AS_PROCESS_1 + BootBatch.ours());
                        }
                        case PIPE -> batch.piped(BootBatch.ours());
                    });
        }
        return OURS.get(stdout).get(run);
    }

    private static boolean isCompact(String output) {
        return withoutSgr(output).matches("(?s)\\d\\d:\\d\\d:\\d\\d.*");
    }

    private static String eventText(String output) {
        assertThat(output).contains("Payment");
        return output.substring(output.indexOf("Payment"));
    }

    private static String withoutOuterSgr(String output) {
        return output.replaceAll("\\A\033\\[[0-9;]*m|\033\\[[0-9;]*m(?=\n?\\z)", "");
    }
}
