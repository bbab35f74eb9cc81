package dev.ansigate.it;

import static dev.ansigate.it.BootBatch.CONSOLE;
import static dev.ansigate.it.BootBatch.appender;
import static dev.ansigate.it.BootBatch.comparable;
import static dev.ansigate.it.BootBatch.withoutSgr;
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
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.json.JsonMapper;

/** Unusual events, converters and appenders give what they give in stock Boot. */
@NeedsTools("script")
class LogDataTest {

    private static final String FORMAT = "--logging.structured.format.console=";
    private static final String PATTERN = "--logging.pattern.console=";
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private static Map<String, String> stock;
    private static Map<String, String> piped;
    private static Map<String, String> watched;
    private static Map<String, String> unsized;

    @BeforeAll
    static void run(@TempDir Path folder) throws IOException {
        BootBatch batch = new BootBatch(folder);
        String rules =
                "<conversionRule conversionWord='entry' class='%s'/><conversionRule conversionWord='joined' class='%s'/>"
                        .formatted(UserParts.OneEntryMessage.class.getName(), UserParts.OneEntryBody.class.getName());
        batch.add("converter", Events.TWO_LINES, batch.config(rules + appender("out", CONSOLE, "%entry%n"), "out"));
        batch.add(
                "composite", Events.TWO_LINES, batch.config(rules + appender("out", CONSOLE, "%joined(%m) %n"), "out"));
        unsized = batch.onTerminal(BootBatch.UNSIZED + BootBatch.ours());

        batch.add("CR in a message", Events.LONE_CR, PATTERN + "%m%n");
        for (String format : List.of("logstash", "ecs", "gelf")) {
            batch.add("CR in " + format, Events.LONE_CR, FORMAT + format);
        }
        for (String format : List.of("logstash", "ecs")) {
            batch.add("key in " + format, Events.SEQUENCE_IN_A_KEY, FORMAT + format);
        }
        batch.add("cast", Events.ENCODER_CAST, FORMAT + "ecs");
        batch.add("cast when off", Events.ENCODER_CAST, FORMAT + "ecs", "--app.ansi.enabled=false");
        for (Events events : List.of(Events.REMOTE_THEN_LOCAL, Events.NULL_FRAMES, Events.NULL_SUPPRESSED)) {
            batch.add(events + " %wEx", events);
            batch.add(events + " %ex", events, PATTERN + "%clr(%p) %m%n%ex");
        }
        batch.add("NULL_FRAMES %nopex", Events.NULL_FRAMES, PATTERN + "%clr(%p) %m%n%nopex");
        batch.add("NULL_FRAMES compact", Events.NULL_FRAMES, "--app.ansi.logging.layout=compact");
        batch.add("NULL_SUPPRESSED compact", Events.NULL_SUPPRESSED, "--app.ansi.logging.layout=compact");
        String nullIterator = "<appender name='own' class='" + UserParts.NullIteratorAppender.class.getName() + "'/>";
        batch.add(
                "null iterator",
                Events.TENANT,
                batch.config(nullIterator + appender("out", CONSOLE, "%m%n"), "own", "out"));
        stock = batch.piped(BootBatch.stock());
        piped = batch.piped(BootBatch.ours());
        watched = batch.onTerminal(BootBatch.SIZED + BootBatch.ours());
    }

    @ParameterizedTest
    @ValueSource(strings = {"converter", "composite"})
    void aCrFromAUsersConverterPassesToAPipe(String run) {
        assertThat(piped.get(run)).isEqualTo(stock.get(run)).startsWith("one\rtwo");
    }

    @ParameterizedTest
    @ValueSource(strings = {"converter", "composite"})
    void aCrFromAUsersConverterIsEscapedOnEveryTerminal(String run) {
        assertThat(withoutSgr(watched.get(run))).startsWith("one\\rtwo");
        assertThat(withoutSgr(unsized.get(run))).startsWith("one\\rtwo");
    }

    @Test
    void aCrInAMessageIsEscapedInAPipeToo() {
        assertThat(stock.get("CR in a message")).isEqualTo("one\rtwo\n");
        assertThat(piped.get("CR in a message")).isEqualTo("one\\rtwo\n");
    }

    @Test
    void anAppenderWithANullIteratorDoesNotStopTheStart() {
        assertThat(everywhere("null iterator")).containsOnly("appended INFO\nbooked\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"key in logstash", "key in ecs"})
    void jsonKeepsItsMemberNames(String run) {
        assertThat(JSON.readTree(piped.get(run)).propertyNames())
                .containsExactlyElementsOf(JSON.readTree(stock.get(run)).propertyNames())
                .contains("le\033[0mvel");
        assertThat(piped.get(run)).doesNotContain("\033");
    }

    @ParameterizedTest
    @CsvSource({"CR in logstash,message", "CR in ecs,message", "CR in gelf,short_message"})
    void jsonKeepsALoneCr(String run, String member) {
        assertThat(everywhere(run))
                .map(line -> JSON.readTree(line).get(member).asString())
                .containsOnly("one\rtwo");
    }

    @Test
    void castingBootsJsonEncoderIsADocumentedLimitWithAWayOut() {
        assertThat(stock.get("cast")).isEqualTo("started: true\n").isEqualTo(piped.get("cast when off"));
        assertThat(piped.get("cast")).contains("ClassCastException");
        assertThat(Path.of("../docs/logging.md")).content().contains("StructuredLogEncoder");
    }

    @ParameterizedTest
    @ValueSource(strings = {"%wEx", "%ex"})
    void localFramesDoNotPrintLikeTheEqualOnesOfADeserialisedException(String word) {
        String run = "REMOTE_THEN_LOCAL " + word;

        assertThat(stock.get(run).split(" local\n", -1))
                .satisfiesExactly(
                        remote -> assertThat(remote).contains("at app//dev."),
                        local -> assertThat(local).contains("at dev.").doesNotContain("app//"));
        assertIsStocks(run);
    }

    @ParameterizedTest
    @ValueSource(strings = {"NULL_SUPPRESSED %wEx", "NULL_SUPPRESSED %ex"})
    void aUsersThrowableProxyWithNullSuppressedPrintsAsInStock(String run) {
        assertThat(stock.get(run)).contains("relayed", "com.acme.RemoteException: far away");
        assertIsStocks(run);
    }

    @Test
    void aUsersThrowableProxyWithNullFramesPrintsWhereItDoesInStock() {
        assertThat(stock.get("NULL_FRAMES %nopex")).isEqualTo("ERROR relayed\n");
        assertIsStocks("NULL_FRAMES %nopex");
    }

    /** Logback's own converters cannot print null frames. The appender reports that, and the log call returns. */
    @ParameterizedTest
    @ValueSource(strings = {"NULL_FRAMES %wEx", "NULL_FRAMES %ex"})
    void nullFramesFailInLogbacksConverterAsInStock(String run) {
        assertThat(everywhere(run))
                .allSatisfy(output -> assertThat(output)
                        .contains("failed to append", "ThrowableProxyConverter.subjoinSTEPArray")
                        .doesNotContain("the run failed"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"NULL_FRAMES compact", "NULL_SUPPRESSED compact"})
    void theCompactLayoutDoesNotLoseSuchAnEvent(String run) {
        assertThat(withoutSgr(watched.get(run))).contains("relayed", "RemoteException", "far away");
    }

    private static List<String> everywhere(String run) {
        return List.of(stock.get(run), piped.get(run), watched.get(run));
    }

    private static void assertIsStocks(String run) {
        assertThat(comparable(piped.get(run))).as("in a pipe").isEqualTo(comparable(stock.get(run)));
        assertThat(comparable(watched.get(run))).as("on a terminal").isEqualTo(comparable(stock.get(run)));
    }
}
