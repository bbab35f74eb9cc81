package dev.ansigate.logback;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.html.HTMLLayout;
import ch.qos.logback.classic.pattern.ClassicConverter;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.CoreConstants;
import ch.qos.logback.core.FileAppender;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import ch.qos.logback.core.pattern.Converter;
import dev.ansigate.logback.internal.install.LayoutInstaller;
import dev.ansigate.logback.internal.install.LogbackReports;
import dev.ansigate.logback.internal.parse.LogbackReflection;
import dev.ansigate.logformat.internal.console.AppenderReport;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutInstallerTest {

    private static final String PATTERN = "<pattern>%ansi&lt;red>(%level) %green(%msg)!%n</pattern>";
    private static final String COLORED = "«31»INFO«0» «32»hi«0»!¶";
    private static final String PLAIN = "INFO hi!¶";

    @RegisterExtension
    final Logs logs = new Logs();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<encoder>@</encoder>",
                "<encoder class='dev.ansigate.logback.AnsiPatternEncoder'>@</encoder>",
                "<encoder class='ch.qos.logback.core.encoder.LayoutWrappingEncoder'><layout>@</layout></encoder>",
                "<encoder class='ch.qos.logback.core.encoder.LayoutWrappingEncoder'><layout class='dev.ansigate.logback.AnsiPatternLayout'>@</layout></encoder>"
            })
    void theDestinationDecides(String template) throws Exception {
        String encoder = template.replace("@", PATTERN)
                .replace("<layout>", "<layout class='ch.qos.logback.classic.PatternLayout'>");
        logs.configure(console("out", encoder)
                + console("err", encoder + "<target>System.err</target>")
                + file(encoder)
                + root("out", "err", "file"));

        logs.logger.info("hi");

        assertThat(logs.out()).isEqualTo(COLORED);
        assertThat(logs.err()).isEqualTo(PLAIN);
        assertThat(Logs.legible(Files.readString(folder.resolve("app.log")))).isEqualTo(PLAIN);
        assertThat(logs.problems()).isEmpty();
        assertThat(logs.context.getTurboFilterList()).isEmpty();
        assertThat(logs.context.getStatusManager().getCopyOfStatusListenerList())
                .isEmpty();
    }

    @Test
    void worksBehindAnAsyncAppenderAndAfterAReset() throws Exception {
        for (int round = 0; round < 2; round++) {
            logs.configure(console("out", "<encoder>" + PATTERN + "</encoder>")
                    + "<appender name='async' class='ch.qos.logback.classic.AsyncAppender'><appender-ref ref='out'/></appender>"
                    + root("async"));
            logs.logger.info("hi");
            logs.context.reset();
        }
        assertThat(logs.out()).isEqualTo(COLORED + COLORED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"NEUTRAL", "ACCEPT"})
    void aSiftedAppenderIsWholeFromItsFirstLine(String onMatch) throws Exception {
        logs.configure("<appender name='sift' class='ch.qos.logback.classic.sift.SiftingAppender'>"
                + "<filter class='ch.qos.logback.classic.filter.LevelFilter'><level>INFO</level><onMatch>" + onMatch
                + "</onMatch><onMismatch>DENY</onMismatch></filter>"
                + "<discriminator><key>user</key><defaultValue>none</defaultValue></discriminator><sift>"
                + file("<encoder>" + PATTERN + "</encoder>") + "</sift></appender>" + root("sift"));

        logs.logger.warn("denied");
        assertThat(folder).isEmptyDirectory();

        logs.logger.info("hi");

        assertThat(Logs.legible(Files.readString(folder.resolve("app.log")))).isEqualTo(PLAIN);
        assertThat(logs.context.getTurboFilterList()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"%ansi<red>(%level) %green(%msg)!%n", "%red(%level) %clr(%msg){green}!%n"})
    void anAppenderAddedInCodeIsWholeFromItsFirstLine(String pattern) {
        logs.addConsole(new PatternLayoutEncoder(), pattern);
        logs.logger.info("hi");
        assertThat(logs.out()).isEqualTo(COLORED);
    }

    @Test
    void anAppenderAddedInCodeIsSafeWhateverItsWords() {
        logs.addConsole(new PatternLayoutEncoder(), "%logger");
        logs.context.getLogger("com.acme.\007").info("hi");
        assertThat(logs.out()).isEqualTo("com.acme.\\a");
    }

    @Test
    void theAngleFormWorksInsideReplace() throws Exception {
        logs.configure(console(
                        "out",
                        "<encoder><pattern><![CDATA[%replace(%ansi<red>(%m)){'secret','***'}%n]]></pattern></encoder>")
                + root("out"));
        logs.logger.info("a secret");
        assertThat(logs.out()).isEqualTo("«31»a ***«0»¶");
        assertThat(logs.problems()).isEmpty();
    }

    @Test
    void aLayoutThatNoEncoderHoldsWarnsWithTheRemedy() {
        PatternLayout layout = logs.stockLayout("%ansi(%level){red} %ansi<red>(%msg)%n");

        assertThat(layout.doLayout(logs.event(Level.INFO, "hi", null)))
                .startsWith("INFO ")
                .contains("hi");
        assertThat(logs.err()).contains("Write %ansi(text){style}");
    }

    @Test
    void theFirstLineOfAPatternWithAUsersConverterIsColoredHarmlessAndConvertedOnce() {
        AtomicInteger calls = new AtomicInteger();
        Supplier<Converter<ILoggingEvent>> counting = () -> new ClassicConverter() {
            @Override
            public String convert(ILoggingEvent event) {
                return calls.incrementAndGet() + "\007";
            }
        };
        logs.context.putObject(CoreConstants.PATTERN_RULE_REGISTRY_FOR_SUPPLIERS, Map.of("seq", counting));
        logs.addConsole(new PatternLayoutEncoder(), "%seq %ansi(%level){red} %m%n");

        logs.logger.info("\033c");

        assertThat(logs.out()).isEqualTo("1\\a «31»INFO«0» \\ec¶");
        assertThat(calls).hasValue(1);
    }

    @Test
    void eachAppenderIsReported() throws Exception {
        logs.configure(console("out", "<encoder>" + PATTERN + "</encoder>")
                + file("<encoder class='ch.qos.logback.classic.encoder.JsonEncoder'/>")
                + "<appender name='async' class='ch.qos.logback.classic.AsyncAppender'><appender-ref ref='file'/></appender>"
                + root("out", "async"));
        logs.addConsole(new PatternLayoutEncoder() {}, "%m");

        LayoutInstaller.installInAll(logs.context);
        assertThat(LogbackReports.of(logs.context))
                .map(report ->
                        String.join("|", report.name(), report.destination(), report.treatment(), report.reason()))
                .satisfiesExactly(
                        line -> assertThat(line).isEqualTo("out|stdout|formatted|it has Logback's pattern layout"),
                        line -> assertThat(line).endsWith("AsyncAppender|untouched|it only passes events on"),
                        line -> assertThat(line).contains("app.log|untouched|", "JsonEncoder has no pattern layout"),
                        line -> assertThat(line).contains("|stdout|made harmless|", "is a subclass"));
    }

    @Test
    void anEventThatComesBeforeAConfigurationHasEndedIsWhole() throws Exception {
        logs.context.getStatusManager().add(status -> {
            if (status.getMessage().startsWith("End of configuration")) {
                logs.logger.info("hi");
            }
        });

        logs.configure(console("out", "<encoder>" + PATTERN + "</encoder>") + root("out"));

        assertThat(logs.out()).isEqualTo(COLORED);
    }

    @Test
    void theCharsetIsKept() throws Exception {
        logs.configure(
                console("out", "<encoder><pattern>%msg</pattern><charset>GBK</charset></encoder>") + root("out"));
        logs.logger.info("你好");
        assertThat(HexFormat.of().formatHex(logs.outBytes())).isEqualTo("c4e3bac3");
    }

    private static String console(String name, String content) {
        return "<appender name='" + name + "' class='ch.qos.logback.core.ConsoleAppender'>" + content + "</appender>";
    }

    private String file(String encoder) {
        return "<appender name='file' class='ch.qos.logback.core.FileAppender'><file>" + folder.resolve("app.log")
                + "</file>" + encoder + "</appender>";
    }

    private static String root(String... appenders) {
        return Stream.of(appenders)
                .map(name -> "<appender-ref ref='" + name + "'/>")
                .collect(Collectors.joining("", "<root level='INFO'>", "</root>"));
    }

    @Test
    void ourLayoutInAMaskingEncoderLeavesItsMatchWhole() {
        LayoutWrappingEncoder<ILoggingEvent> masking = new LayoutWrappingEncoder<>() {
            @Override
            public byte[] encode(ILoggingEvent event) {
                return layout.doLayout(event).replaceAll("password=\\w+", "*").getBytes(UTF_8);
            }
        };
        masking.setLayout(logs.layout("%red(%p) %m", "auto"));
        ConsoleAppender<ILoggingEvent> console = new ConsoleAppender<>();
        console.setContext(logs.context);
        console.setEncoder(masking);
        console.start();
        logs.logger.addAppender(console);
        logs.logger.info("password=hunter2");

        assertThat(logs.out()).isEqualTo("«31»INFO«0» *");
    }

    @Test
    void aFileThatIsLaterGivenTheConsolesEncoderIsPlainFromTheNextQuietMoment(@TempDir Path folder) throws Exception {
        logs.configure("""
<appender name="out" class="ch.qos.logback.core.ConsoleAppender"><encoder><pattern>%red(%m)</pattern></encoder></appender>
<root><appender-ref ref="out"/></root>""");
        FileAppender<ILoggingEvent> file = new FileAppender<>();
        file.setContext(logs.context);
        file.setFile(folder.resolve("app.log").toString());
        file.setEncoder(
                ((ConsoleAppender<ILoggingEvent>) logs.context.getLogger("ROOT").getAppender("out")).getEncoder());
        file.start();
        logs.logger.addAppender(file);
        LayoutInstaller.installInAll(logs.context);
        logs.logger.info("hi");

        assertThat(logs.out()).isEqualTo("«31»hi«0»");
        assertThat(folder.resolve("app.log")).hasContent("hi");
    }

    @Test
    void anHtmlLayoutNamesItsColumnsAsInStock() {
        HTMLLayout html = new HTMLLayout();
        html.setContext(logs.context);
        html.setPattern("%thread%logger%X%replace(%m){'a','b'}%m%n%ex");
        html.start();

        assertThat(Pattern.compile("<td class=\"(\\w+)\"")
                        .matcher(html.getPresentationHeader())
                        .results()
                        .map(column -> column.group(1)))
                .containsExactly(
                        "Thread", "Logger", "MDC", "ReplacingComposite", "Message", "LineSeparator", "ThrowableProxy");
    }

    @Test
    void aReportChangesNoAppender() {
        PatternLayoutEncoder encoder = new PatternLayoutEncoder();
        encoder.setContext(logs.context);
        encoder.setPattern("%m%n");
        encoder.start();
        ConsoleAppender<ILoggingEvent> late = new ConsoleAppender<>();
        late.setEncoder(encoder);
        logs.logger.addAppender(late);
        Object head = LogbackReflection.head((PatternLayout) encoder.getLayout());

        assertThat(LogbackReports.of(logs.context))
                .singleElement()
                .extracting(AppenderReport::reason)
                .asString()
                .contains("at its first event");
        assertThat(LogbackReflection.head((PatternLayout) encoder.getLayout())).isSameAs(head);
    }
}
