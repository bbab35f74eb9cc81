package dev.ansigate.logback;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.spi.LoggingEvent;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.ColorModel;
import dev.ansigate.style.Theme;
import dev.ansigate.text.AnsiText;
import dev.ansigate.text.StyledText;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.event.KeyValuePair;

class ReadabilityTest {

    private static final List<String> ROLES = List.of(
            "url",
            "path",
            "string",
            "number",
            "uuid",
            "address",
            "method",
            "key",
            "exception",
            "exception-message",
            "root-cause",
            "app-frame",
            "frame",
            "sql-keyword",
            "json-key",
            "class-name",
            "status-ok",
            "status-client-error",
            "status-server-error");

    @RegisterExtension
    final Logs logs = Logs.highlighting();

    @BeforeEach
    void giveEachRoleAColorOfItsOwn() {
        Theme theme = Theme.defaults();
        for (String role : ROLES) {
            theme = theme.with(role, "color(" + ROLES.indexOf(role) + ")");
        }
        logs.use(Capabilities.of(ColorModel.INDEXED_256), theme);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "See <url:https://x.io/a?b=1>, or (<url:ws://h:1/>).",
                "Read [<path:/etc/app.yml>], <path:./a/b> and <path:C:\\Users\\me>.",
                "Bean <string:'a b'> isn't <string:\"it's\"> or 'open",
                "In <number:1.52 seconds>, <number:12ms>, <number:1,024 MB>. At <number:50%>",
                "Order <uuid:123e4567-e89b-12d3-a456-426614174000>.",
                "From <address:10.0.0.1:8080>, <address:localhost:80>, [<address:::1>] and <address:fe80::1>",
                "<method:GET> <path:/orders/7> <key:user.id=>7 <key:name=><string:'x'>",
                "<sql-keyword:select> a.id <sql-keyword:from> a <sql-keyword:join> b <sql-keyword:on> a.id=b.a_id <sql-keyword:where> a.key=?",
                "\n    <sql-keyword:select>\n        a.id\n    <sql-keyword:from>\n        a",
                "Executing prepared SQL statement [<sql-keyword:UPDATE> t <sql-keyword:SET> a=<string:'from'>] in <number:5 ms>",
                "Select a file from the list: update it, or delete it",
                "Got {<json-key:\"a\">: [<number:1.5>, <number:null>], <json-key:\"b\">:<string:\"x\\\"y\">} and {<string:\"cut\">: 1",
                "started on port <address:8080> (http), port(s): <address:443>. Support 80",
                "Completed <status-server-error:500 INTERNAL_SERVER_ERROR>, <status-ok:200 OK>, <key:status=><status-client-error:404>, HTTP/1.1 <status-server-error:503>",
                "Completed 200 items; 404 Nothing",
                "failed: java.io.<class-name:IOException>: in java.util.List",
                "Room 8080, v1.2.3, 1.2.3.4.5, and/or 1/2, 3 sheep, Foo::bar, 12:30:45, GETTER, a == b, Foo.java:42",
                "( ( )\\___ | '_ | '_| | '_ \\/ _` | \\ \\ \\ \\"
            })
    void highlights(String marked) {
        String message = marked.replaceAll("<[a-z-]+:(.*?)>", "$1");
        assertThat(show(logs.layout("%m", "stdout"), logs.event(Level.INFO, message, null)))
                .isEqualTo(marked);
        assertThat(show(
                        logs.layout("%ansi<none>(%m)", "stdout", layout -> layout.setHighlight(false)),
                        logs.event(Level.INFO, message, null)))
                .isEqualTo(message);
    }

    @Test
    void aColorFromThePatternIsNotOverridden() {
        assertThat(Logs.legible(logs.layout("%red(%m)", "stdout").doLayout(logs.event(Level.INFO, "in 5 ms", null))))
                .isEqualTo("«31»in 5 ms«0»");
    }

    @Test
    void aCompositeThatChangesNothingKeepsTheHighlighting() {
        assertThat(show(logs.layout("%replace(%m){'secret','*'}", "stdout"), logs.event(Level.INFO, "in 5 ms", null)))
                .isEqualTo("in <number:5 ms>");
    }

    @Test
    void classNamesStandOutInAThrowablesMessage() {
        assertThat(show(logs.layout("%ex", "stdout"), logs.event(Level.ERROR, "", at(new Error("no com.acme.Shop.")))))
                .isEqualTo("<root-cause:java.lang.Error: no com.acme.><class-name:Shop><root-cause:.>\n");
    }

    /** Each retry adds the last failure as suppressed. Logback's own layout, on the same stack, shows how deep that may go. */
    @ParameterizedTest
    @ValueSource(strings = {"standard", "compact"})
    void suppressedThrowablesMayNestAsDeepAsLogbackAllows(String lineLayout) throws Exception {
        AnsiPatternLayout ours = logs.layout("%p %m%n%ex", "stdout", layout -> layout.setLineLayout(lineLayout));
        PatternLayout stock = logs.stockLayout("%p %m%n%ex");
        FutureTask<Integer> deepest = new FutureTask<>(() -> {
            int reached = 0;
            for (int depth = 100; depth <= 3200; depth += depth / 4) {
                LoggingEvent event;
                try {
                    event = logs.event(Level.ERROR, "gave up", retries(depth));
                    stock.doLayout(event);
                } catch (StackOverflowError tooDeepForLogback) {
                    break;
                }
                assertThat(ours.doLayout(event)).contains("attempt 0");
                reached = depth;
            }
            return reached;
        });
        new Thread(null, deepest, "retries", 512 * 1024).start();

        assertThat(deepest.get()).isGreaterThan(500);
    }

    private static Throwable retries(int count) {
        Throwable last = null;
        for (int i = 0; i < count; i++) {
            Throwable attempt = at(new IllegalStateException("attempt " + i), "com.acme.Retry");
            if (last != null) {
                attempt.addSuppressed(last);
            }
            last = attempt;
        }
        return last;
    }

    @Test
    void stylesAStackTrace() {
        assertThat(show(logs.layout("%ex", "stdout"), failure())).isEqualTo("""
                <exception:java.lang.IllegalStateException><exception-message:: outer>
                \t<frame:at org.lib.A.run(X.java:1)>
                \t<frame:at org.lib.B.run(X.java:1)>
                \t<frame:at com.acmeother.C.run(X.java:1)>
                \t<app-frame:at com.acme.Shop.run(X.java:1)>
                \t<frame:at org.lib.Main.run(X.java:1)>
                \tSuppressed: <exception:java.lang.Error><exception-message:: closing>
                \t\t<app-frame:at com.acme.io.Pipe.run(X.java:1)>
                Caused by: <root-cause:java.io.IOException: root>
                \t<app-frame:at com.acme.Store.run(X.java:1)>
                \t<frame:... 1 common frames omitted>
                Caused by: <exception:[CIRCULAR REFERENCE: java.lang.IllegalStateException><exception-message:: outer]>
                """);
    }

    @Test
    void aMaskedMessageOfAMegabyteThatLooksLikeHeadersComesThrough() {
        String lines = "java.lang.Error: \n".repeat(30_000);
        LoggingEvent event = logs.event(Level.ERROR, "", at(new Error("\n" + lines + "secret\n" + lines)));

        assertThat(logs.layout("%replace(%ex){'secret','***'}%nopex", "stdout")
                        .doLayout(event)
                        .lines())
                .hasSize(60_003)
                .anyMatch(line -> line.contains("***"));
    }

    @Test
    void foldsFrameworkFramesOnAConsoleOnly() {
        assertThat(Logs.withLf(AnsiText.strip(logs.layout("%ex", "stdout", layout -> layout.setFoldStackTraces(true))
                        .doLayout(failure()))))
                .startsWith("""
                java.lang.IllegalStateException: outer
                \tat org.lib.A.run(X.java:1)
                \t... 2 framework frames
                \tat com.acme.Shop.run(X.java:1)
                \tat org.lib.Main.run(X.java:1)
                """);
        assertThat(logs.layout("%ex", "plain", layout -> layout.setFoldStackTraces(true))
                        .doLayout(failure()))
                .contains("org.lib.B");
    }

    @Test
    void theApplicationsPackagesCanBeNamed() {
        assertThat(show(
                        logs.layout("%ex", "stdout", layout -> layout.setApplicationPackages("x.y, org.lib")),
                        failure()))
                .contains("<app-frame:at org.lib.A", "<frame:at com.acme.Shop");
    }

    @ParameterizedTest
    @CsvSource({
        "%m!,stdout,paid <key:id=>\"7\"!",
        "%m %kvp,stdout,paid id=\"7\"",
        "%m %maskedKvp{id},stdout,paid id=\"XXX\"",
        "%m!,plain,paid!"
    })
    void addsKeyValuesToAConsoleLineThatLacksThem(String pattern, String destination, String expected) {
        LoggingEvent event = logs.event(Level.INFO, "paid", null);
        event.addKeyValuePair(new KeyValuePair("id", 7));
        assertThat(show(logs.layout(pattern, destination, layout -> layout.setKeyValues(true)), event))
                .isEqualTo(expected);
    }

    @Test
    void propertiesWorkInXmlAndAWrongOneWarns() throws Exception {
        logs.configure("""
                <appender name="out" class="ch.qos.logback.core.ConsoleAppender">
                  <encoder class="dev.ansigate.logback.AnsiPatternEncoder">
                    <pattern>%red(%m)</pattern><destination> Plain </destination><multiline>indent</multiline><escapes>none</escapes>
                  </encoder>
                </appender>
                <root><appender-ref ref="out"/></root>""");
        logs.logger.info("a\nb\007");

        assertThat(logs.out()).isEqualTo("a¶    | b\\a");
        assertThat(logs.problems())
                .containsExactly("WARN The escapes value 'none' is ignored. Write safe, strip, show or raw.");
    }

    private LoggingEvent failure() {
        Throwable root = at(new IOException("root"), "com.acme.Store", "org.lib.Main");
        Throwable outer = at(
                new IllegalStateException("outer", root),
                "org.lib.A",
                "org.lib.B",
                "com.acmeother.C",
                "com.acme.Shop",
                "org.lib.Main");
        outer.addSuppressed(at(new Error("closing"), "com.acme.io.Pipe"));
        root.initCause(outer);
        return logs.event(Level.ERROR, "", outer);
    }

    private static Throwable at(Throwable throwable, String... classes) {
        throwable.setStackTrace(Stream.of(classes)
                .map(name -> new StackTraceElement(name, "run", "X.java", 1))
                .toArray(StackTraceElement[]::new));
        return throwable;
    }

    private static String show(AnsiPatternLayout layout, LoggingEvent event) {
        return StyledText.fromAnsi(Logs.withLf(layout.doLayout(event))).spans().stream()
                .map(span -> span.style().isNone()
                        ? span.text()
                        : "<" + ROLES.get(span.style().foreground().index()) + ":" + span.text() + ">")
                .collect(Collectors.joining());
    }
}
