package dev.ansigate.logback;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.LoggingEvent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.ansi.AnsiOutput;

/** For ordinary events, nothing but SGR sets our output apart from stock Boot's. */
class InvariantTest {

    private static final List<String> WORDS = List.of(
            "plain",
            "{}",
            "{",
            "}",
            "[main]",
            "[red]x[/]",
            "**b**",
            "%n",
            "${x}",
            "\\e",
            "é",
            "中文",
            "😀",
            "\ud83d",
            " ",
            " ",
            "\n",
            "\r\n",
            "\t",
            "'",
            "\"",
            "GET /a/b",
            "https://x.y/z?q=1",
            "12 ms",
            "k=v",
            "10.0.0.1:80",
            "::1",
            "at ",
            "Caused by: ",
            ".");
    private static final List<Level> LEVELS = List.of(Level.TRACE, Level.DEBUG, Level.INFO, Level.WARN, Level.ERROR);

    @RegisterExtension
    final Logs logs = Logs.highlighting();

    private final Random random = new Random(4);
    private long clock = 1_792_890_000_000L;

    @ParameterizedTest
    @ValueSource(strings = {"CONSOLE", "FILE"})
    void ourBytesAreBootsBytes(String name) throws Exception {
        String pattern = BootPattern.load(logs, name);
        AnsiOutput.setEnabled(AnsiOutput.Enabled.NEVER);
        PatternLayoutEncoder stock = start(new PatternLayoutEncoder(), pattern);
        PatternLayoutEncoder plain = start(ours("plain"), pattern);
        PatternLayoutEncoder colored = start(ours("stdout"), pattern);
        int withColor = 0;

        for (int round = 0; round < 3000; round++) {
            LoggingEvent event = event();
            byte[] expected = stock.encode(event);
            String shown = new String(colored.encode(event), UTF_8);

            assertThat(plain.encode(event)).asString(UTF_8).isEqualTo(new String(expected, UTF_8));
            assertThat(shown.replaceAll("\033\\[[0-9;]+m", "")).isEqualTo(new String(expected, UTF_8));
            withColor += shown.contains("\033") ? 1 : 0;
        }
        assertThat(withColor).isGreaterThan(1000);
        assertThat(logs.problems()).isEmpty();
    }

    private static AnsiPatternEncoder ours(String destination) {
        AnsiPatternEncoder encoder = new AnsiPatternEncoder();
        encoder.setDestination(destination);
        return encoder;
    }

    private PatternLayoutEncoder start(PatternLayoutEncoder encoder, String pattern) {
        encoder.setContext(logs.context);
        encoder.setCharset(UTF_8);
        encoder.setPattern(pattern);
        encoder.start();
        return encoder;
    }

    private LoggingEvent event() {

        LoggingEvent event = new LoggingEvent(
                "",
                logs.context.getLogger("com.acme" + ".deep".repeat(random.nextInt(12)) + ".Über" + random.nextInt(99)),
                LEVELS.get(random.nextInt(5)),
                random.nextInt(50) == 0 ? null : text(12),
                random.nextInt(4) == 0 ? throwable(3) : null,
                null);
        event.setThreadName(text(5).replace("\r", ""));
        event.setMDCPropertyMap(random.nextBoolean() ? Map.of() : Map.of("traceId", text(2), "spanId", "b7"));
        clock += random.nextInt(700);
        event.setTimeStamp(clock);
        return event;
    }

    private Throwable throwable(int depth) {
        Throwable thrown = new IllegalStateException(random.nextInt(8) == 0 ? null : text(6));
        thrown.setStackTrace(Arrays.copyOf(thrown.getStackTrace(), random.nextInt(8)));
        if (depth > 0 && random.nextBoolean()) {
            Throwable cause = throwable(depth - 1);
            thrown.initCause(cause);
            if (random.nextInt(4) == 0) {
                cause.addSuppressed(thrown);
            }
        }
        if (depth > 0 && random.nextInt(3) == 0) {
            thrown.addSuppressed(throwable(depth - 1));
        }
        return thrown;
    }

    private String text(int most) {
        return random.ints(random.nextInt(most + 1), 0, WORDS.size())
                .mapToObj(WORDS::get)
                .collect(Collectors.joining());
    }

    /** A width modifier that never applies makes the trace take the plain way: printed by Logback, and then styled. */
    @ParameterizedTest
    @CsvSource({"%ex,keep", "%xEx{full},indent", "%wEx,keep", "%red(%wex),keep", "%ansi<bold>(%wEx),indent"})
    void aTraceWrittenFromItsFramesIsThePrintedOneStyled(String pattern, String multiline) throws Exception {
        BootPattern.load(logs, "CONSOLE");
        logs.context.setPackagingDataEnabled(true);
        PatternLayout fast = logs.layout("%m" + pattern, "stdout", layout -> layout.setMultiline(multiline));
        PatternLayout plain = logs.layout(
                "%m" + pattern.replaceFirst("%(?=w?x?[eE]x)", "%.99999999"),
                "stdout",
                layout -> layout.setMultiline(multiline));
        for (int round = 0; round < 1500; round++) {
            Throwable thrown = throwable(3);
            thrown.setStackTrace(Stream.concat(
                            Stream.of(new StackTraceElement(
                                    "com.acme.App",
                                    List.of("run", "a\033[2J", "b\nc").get(random.nextInt(3)),
                                    "App.java",
                                    random.nextInt(9000))),
                            Stream.of(thrown.getStackTrace()))
                    .toArray(StackTraceElement[]::new));
            LoggingEvent event = logs.event(Level.ERROR, "failed", thrown);

            String[] got = fast.doLayout(event).split("\n", -1);
            String[] want = plain.doLayout(event).split("\n", -1);
            int at = Arrays.mismatch(got, want);
            assertThat(at < 0 ? null : got[at] + " for " + want[at]).isNull();
        }
        assertThat(logs.problems()).isEmpty();
    }
}
