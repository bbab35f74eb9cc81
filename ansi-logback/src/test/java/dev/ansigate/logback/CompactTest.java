package dev.ansigate.logback;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.spi.ScanException;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.ColorModel;
import dev.ansigate.internal.controls.Controls;
import dev.ansigate.internal.sanitize.Sanitizer;
import dev.ansigate.it.support.FullBuild;
import dev.ansigate.logback.internal.install.LogbackReports;
import dev.ansigate.logformat.internal.console.AppenderReport;
import dev.ansigate.logformat.internal.settings.ActiveSettings;
import dev.ansigate.logformat.internal.settings.LogSettings;
import dev.ansigate.style.Theme;
import dev.ansigate.test.Row;
import dev.ansigate.test.VirtualConsole;
import dev.ansigate.text.AnsiText;
import dev.ansigate.text.StyledText;
import java.nio.charset.Charset;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.Marker;
import org.slf4j.MarkerFactory;
import org.slf4j.event.KeyValuePair;

class CompactTest {
    private static final String TIME = "\\d\\d:\\d\\d:\\d\\d(\\.\\d{3})? ";
    private static final List<String> HOSTILE = List.of(
            "word",
            "a",
            " ",
            " ",
            "   ",
            "\n",
            "\r\n",
            "\r",
            "\t",
            "\u00a0",
            "\u2800",
            "\u0600 ",
            "中文",
            "😀",
            "e\u0301",
            "\033[2J",
            "\033[31m",
            "\u009b",
            "\u202e",
            "x".repeat(37),
            "https://example.com/" + "p".repeat(70),
            "13:02:09.050 ERROR forged",
            "{\"k\": 1}",
            "select a from b");

    @RegisterExtension
    final Logs logs = new Logs();

    private final Random random = new Random(12);

    @Test
    void aLineHasAShortPrefixAndWrapsUnderItsMessage() {
        LoggingEvent event = logs.event(
                Level.WARN,
                "Open in view is enabled by default, see https://example.com/open-in-view for more\nsecond line",
                null);
        event.addKeyValuePair(new KeyValuePair("total", "19.90 EUR"));
        event.addKeyValuePair(new KeyValuePair("card", "4111"));
        event.addMarker(MarkerFactory.getMarker("AUDIT"));
        event.addMarker(MarkerFactory.getMarker("COMMONS-LOGGING"));
        event.setMDCPropertyMap(Map.of("traceId", "6946e0004bf9", "spanId", "1", "tenant", "acme"));

        assertThat(plain(event, 100).substring(12)).isEqualTo("""
 WARN  4bf9 App                  Open in view is enabled by default, see
                                             https://example.com/open-in-view for more
                                           │ second line  total="19.90 EUR" #AUDIT tenant=acme
""");
    }

    @ParameterizedTest
    @CsvSource({
        "main,org.hibernate.SQL,'     hibernate.SQL'",
        "http-nio-8080-exec-12,o.a.c.C.[Tomcat].[localhost].[/].[dispatcherServlet],wb12 dispatcherServlet",
        "worker-12,x.Y,wo12 x.Y",
        "pool-2-thread-1,x.Y,p2.1 x.Y",
        "com.acme.Importer-3,x.Y,Imp3 x.Y",
        "http-nio-8080-exec-1,x.AnnotationConfigServletWebServerApplicationContext,web1 AnnotationConfigSer…",
        "reactor-http-epoll-2,x.DefaultHandlerExceptionResolver,web2 DefaultHandlerExcep…",
        "scheduling-1,x.LocalContainerEntityManagerFactoryBean,job1 LocalContainerEntit…",
        "kafka-listener-3,x.Averyveryverylongsinglewordname,kaf3 Averyveryverylongsi…",
        "AppShutdownHook,x.JpaBaseConfiguration$JpaWebConfiguration,exit JpaWebConfiguration"
    })
    void threadsAndLoggersKeepWhatTellsThemApart(String thread, String logger, String shown) {
        LoggingEvent event = new LoggingEvent("", logs.context.getLogger(logger), Level.INFO, "", null, null);
        event.setThreadName(thread);

        assertThat(plain(event, 120).substring(19).stripTrailing()).isEqualTo(shown);
    }

    @Test
    void aValueThatCannotBePrintedAndAHiddenReferenceCostNothing() {
        Marker outer = MarkerFactory.getDetachedMarker("A");
        outer.add(MarkerFactory.getDetachedMarker("pin"));
        LoggingEvent event = logs.event(Level.INFO, "hi", null);
        event.addMarker(outer);
        event.addKeyValuePair(new KeyValuePair("k", new Object() {
            @Override
            public String toString() {
                throw new AssertionError();
            }
        }));

        assertThat(plain(event, 120)).endsWith("hi  k=\"[FAILED toString()]\" #A\n");
    }

    @Test
    void anArrayShowsItsFirstElementsButNoCharacters() {
        Object[] holdsItself = {"a", null, "s3cret".toCharArray(), null};
        holdsItself[3] = holdsItself;
        Object failing = new Object() {
            @Override
            public String toString() {
                throw new AssertionError();
            }
        };
        LoggingEvent event = logs.event(Level.INFO, "hi", null);
        event.addKeyValuePair(new KeyValuePair("a", new int[] {1, 2}));
        event.addKeyValuePair(new KeyValuePair("b", holdsItself));
        event.addKeyValuePair(new KeyValuePair("c", "s3cret".toCharArray()));
        event.addKeyValuePair(new KeyValuePair("d", new Object[] {failing}));
        event.addKeyValuePair(new KeyValuePair("e", new long[1000][1000]));

        assertThat(plain(event, 900))
                .contains("a=\"[1, 2]\"", "b=\"[a, null, (6 characters), [...]]\"", "c=\"(6 characters)\"")
                .contains("d=\"[FAILED toString()]\"", "0, ... 901 more], ... 999 more]")
                .doesNotContain("s3cret");
    }

    @Test
    void whatThePatternSaysOfTheCallerIsKept() {
        LoggingEvent event = logs.event(Level.INFO, "hi", null);
        event.setCallerData(new StackTraceElement[] {new StackTraceElement("com.acme.Shop", "buy", "Shop.java", 42)});

        assertThat(AnsiText.strip(
                        compact("%p %class{0}.%method %file:%line %m%n", 120).doLayout(event)))
                .endsWith(" hi  class=Shop method=buy file=Shop.java line=42" + System.lineSeparator());
        assertThat(plain(event, 120)).endsWith(" hi\n");

        event.setCallerData(new StackTraceElement[] {new StackTraceElement("com.acme.Shop", "buy", null, -1)});
        event.addKeyValuePair(new KeyValuePair("key", new byte[] {1, 2}));
        assertThat(AnsiText.strip(compact("%p %file %m%n", 120).doLayout(event)))
                .contains("hi  key=\"(2 bytes)\" file=null");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,UTF-8,│", "ISO-8859-1,UTF-8,|", "UTF-8,US-ASCII,│", "UTF-8,IBM850,|", "IBM850,IBM850,│"})
    void theBarSuitsBothTheEncodersCharsetAndTheTerminals(Charset encoder, Charset terminal, String bar)
            throws Exception {
        logs.use(Capabilities.of(ColorModel.BASIC_16).withInteractive(true).withCharset(terminal), Theme.defaults());
        logs.configure("""
                <appender name="out" class="ch.qos.logback.core.ConsoleAppender">
                  <encoder class="dev.ansigate.logback.AnsiPatternEncoder"><lineLayout>compact</lineLayout><charset>%s</charset></encoder>
                </appender>
                <root><appender-ref ref="out"/></root>""".formatted(encoder));

        logs.logger.info("a\nb");

        assertThat(AnsiText.strip(new String(logs.outBytes(), encoder))).contains(" " + bar + " b");
    }

    @Test
    void theFiveLevelsLookDifferent() {
        AnsiPatternLayout layout = compact("%m%n", 120);

        assertThat(Stream.of(Level.TRACE, Level.DEBUG, Level.INFO, Level.WARN, Level.ERROR)
                        .map(level -> StyledText.fromAnsi(layout.doLayout(logs.event(level, "", null)))
                                .spans()
                                .get(2)
                                .style()))
                .doesNotHaveDuplicates();
    }

    @Test
    void aFailureKeepsItsThrowablesAndTheApplicationsFrames() {
        Throwable root = at(
                new SQLException("connection refused"),
                "org.h2.Driver",
                "org.h2.Pool",
                "com.zaxxer.hikari.Pool",
                "com.acme.Store",
                "java.lang.Thread");
        Throwable middle = at(new RuntimeException(root), "org.apache.kafka.Client", "java.lang.Thread");
        Throwable outer = at(
                new IllegalStateException("could not save", middle),
                "com.acme.Service",
                "com.acme.Service$$SpringCGLIB$$0",
                "org.apache.kafka.Loop",
                "java.lang.Thread");
        outer.addSuppressed(at(new ScanException("closing"), "com.acme.Pipe"));
        root.initCause(outer);

        assertThat(plain(logs.event(Level.ERROR, "failed", outer), 120).substring(45))
                .isEqualTo("""
failed
  IllegalStateException: could not save
    at com.acme.Service.run(X.java:1)
    Suppressed ch.qos.logback.core.spi.ScanException: closing
      at com.acme.Pipe.run(X.java:1)
  Caused by RuntimeException
  Caused by SQLException: connection refused
    at org.h2.Driver.run(X.java:1)
    ... 2 frames in H2, Hikari
    at com.acme.Store.run(X.java:1)
    ... 1 frame in JDK; 3 more elsewhere
  Caused by IllegalStateException: could not save (shown above)
""");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "%replace(%m){'secret','*'}%n",
                "%.3m%n",
                "%.3(%m) %n",
                "%p%n",
                "%m%n%nopex",
                "%m%n%ex{0}",
                "%m %maskedKvp{id}%n",
                "%mask(%m) %m%n",
                "%m %.2X{card}%n"
            })
    void aPatternThatMayHideSomethingIsKept(String pattern) {
        LoggingEvent event = logs.event(Level.INFO, "a secret", new Error("cause"));

        assertThat(compact(pattern, 120).doLayout(event))
                .isEqualTo(logs.layout(pattern, "stdout").doLayout(event));
    }

    @Test
    void stockConsolesTurnCompactAndTheReportSaysWhyOthersDoNot() throws Exception {
        askForCompactEverywhere();
        logs.configure("""
<appender name="out" class="ch.qos.logback.core.ConsoleAppender"><encoder><pattern>%m%n</pattern></encoder></appender>
<appender name="err" class="ch.qos.logback.core.ConsoleAppender">
  <target>System.err</target>
  <encoder class="dev.ansigate.logback.AnsiPatternEncoder"><pattern>%replace(%m){'hi','*'}</pattern></encoder>
</appender>
<root><appender-ref ref="out"/><appender-ref ref="err"/></root>""");
        logs.logger.info("hi");

        assertThat(logs.out()).matches(TIME + "INFO +App +hi¶");
        assertThat(logs.err()).isEqualTo("*");
        assertThat(logs.layout("%m", "plain").doLayout(logs.event(Level.INFO, "hi", null)))
                .isEqualTo("hi");
        assertThat(LogbackReports.of(logs.context))
                .extracting(AppenderReport::reason)
                .containsExactly(
                        "it has Logback's pattern layout; its lines are compact",
                        "it has AnsiGate's layout; not compact, since %replace may hide something");
    }

    @Test
    void atAnyWidthNothingIsLostAndNothingCanPassForAnEntry() {
        for (int round = 0; round < FullBuild.scaled(2000); round++) {
            int width = 1 + random.nextInt(200);
            List<String> texts = Stream.generate(this::hostile).limit(9).toList();
            Throwable cause = at(new Error(texts.get(5) + "1"), "org.lib.A", "org.lib.B", "com.acme." + texts.get(6));
            Throwable thrown = at(new Error(texts.get(3) + "2", cause), "org.lib.C");
            thrown.addSuppressed(at(new Error(texts.get(4) + "3"), "org.lib.D"));
            LoggingEvent event =
                    new LoggingEvent("", logs.context.getLogger(texts.get(7)), Level.INFO, texts.get(0), thrown, null);
            event.setThreadName(texts.get(8));
            event.addKeyValuePair(new KeyValuePair("k", texts.get(1)));
            event.setMDCPropertyMap(Map.of("m", texts.get(2), "traceId", hostile()));
            String output = compact("%m%n", width).doLayout(event);
            VirtualConsole screen = new VirtualConsole(width, 1);
            screen.write(output);

            assertThat(output.replaceAll("\033\\[[0-9;]+m|\r\n|[\n\t]", "")).doesNotContainPattern("[\\p{Cc}\u202e]");
            assertThat(output.lines().skip(1).map(AnsiText::strip)).allMatch(line -> line.startsWith("  "));
            assertThat(screen.scrollback().stream().skip(1).map(Row::text))
                    .as(output)
                    .noneMatch(row -> row.matches("(?U)" + TIME.strip() + "[\\s\u2800]+ERROR.*"));
            for (String text : texts.subList(0, 6)) {
                assertThat(letters(output))
                        .contains(letters(Sanitizer.keepingStyle().plain(text)));
            }
            String frame = "at com.acme." + Controls.escape(texts.get(6)) + ".run(X.java:1)";
            // A frame that is too long for its row is shortened.
            assertThat(letters(output)).contains(4 + AnsiText.width(frame) <= width ? letters(frame) : "(X.java:1)");
        }
    }

    @Test
    void onEightyColumnsAMessageGoesOnBelowThePrefix() {
        LoggingEvent event = new LoggingEvent(
                "", logs.context.getLogger("x.OrderController"), Level.INFO, "word ".repeat(23), null, null);
        event.setThreadName("main");

        assertThat(plain(event, 80).substring(9).lines())
                .containsExactly("INFO       OrderContro…" + " word".repeat(9), " ".repeat(10) + " word".repeat(14));
    }

    @Test
    void anExplicitFalseForFoldingShowsEveryFrameEachTime() {
        AnsiPatternLayout layout = logs.layout(
                "%m%n",
                "stdout", each -> {
                    each.setLineLayout("compact");
                    each.setFoldStackTraces(false);
                });
        LoggingEvent event =
                logs.event(Level.ERROR, "", at(new Error(), "org.lib.A", "org.lib.B", "com.acme.C", "org.lib.D"));

        assertThat(List.of(layout.doLayout(event), layout.doLayout(event)))
                .allSatisfy(text -> assertThat(text).contains("lib.A", "lib.B", "acme.C", "lib.D"));
    }

    @Test
    void anExceptionAsAPairNamesItsRootCause() {
        LoggingEvent event = logs.event(Level.INFO, "hi", null);
        event.addKeyValuePair(
                new KeyValuePair("why", new Error("not saved", new RuntimeException(new SQLException("refused")))));

        assertThat(plain(event, 200))
                .endsWith("why=\"java.lang.Error: not saved, caused by java.sql.SQLException: refused\"\n");
    }

    @Test
    void aSubclassThatKeepsAConsoleFromBeingCompactIsNamed() throws Exception {
        askForCompactEverywhere();
        logs.configure("<appender name='out' class='" + OwnConsole.class.getName()
                + "'><encoder><pattern>%m%n</pattern></encoder></appender><root><appender-ref ref='out'/></root>");

        assertThat(LogbackReports.of(logs.context).get(0).reason())
                .endsWith("not compact, since the subclass " + OwnConsole.class.getName() + " may hide something");
    }

    private static void askForCompactEverywhere() {
        ActiveSettings.set(LogSettings.read(
                Logs.property("layout", "compact"),
                Capabilities.plain(),
                Capabilities.plain(),
                Theme.defaults(),
                List.of(),
                false));
    }

    public static class OwnConsole extends ConsoleAppender<ILoggingEvent> {}

    private String hostile() {
        return random.ints(random.nextInt(12), 0, HOSTILE.size())
                .mapToObj(HOSTILE::get)
                .collect(Collectors.joining());
    }

    private static String letters(String text) {
        return AnsiText.strip(text).replaceAll("(?U)[\\s│\u2800]", "");
    }

    private String plain(LoggingEvent event, int width) {
        return Logs.withLf(AnsiText.strip(compact("%m%n", width).doLayout(event)));
    }

    private AnsiPatternLayout compact(String pattern, int width) {
        logs.use(Capabilities.of(ColorModel.BASIC_16).withSize(width, 24), Theme.defaults());
        return logs.layout(pattern, "stdout", layout -> {
            layout.setLineLayout("compact");
            layout.setHiddenKeys("pin, card");
        });
    }

    private static Throwable at(Throwable throwable, String... classes) {
        throwable.setStackTrace(Stream.of(classes)
                .map(name -> new StackTraceElement(name, "run", "X.java", 1))
                .toArray(StackTraceElement[]::new));
        return throwable;
    }

    @Test
    @SuppressWarnings("OverrideThrowableToString")
    void aThrowableThatMasksItsOwnMessageStaysMasked() {
        Throwable thrown = new Error("secret") {
            @Override
            public String toString() {
                return "masked";
            }
        };

        assertThat(plain(logs.event(Level.ERROR, "", at(thrown)), 120)).endsWith(": masked\n");
    }
}
