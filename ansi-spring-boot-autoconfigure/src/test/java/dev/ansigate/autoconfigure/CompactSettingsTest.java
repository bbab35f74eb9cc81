package dev.ansigate.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.CompositeConverter;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.ColorModel;
import dev.ansigate.internal.settings.InvalidSettingException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.LoggerFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

public class CompactSettingsTest {
    private static final String AUTO = "--app.ansi.logging.layout=auto";
    private static final String PERSON = "--spring.output.ansi.console-available=true";
    private static final String HIDES_NOTHING = "--app.ansi.logging.pattern-hides-nothing=true";
    private static final String RULE = "--app.ansi.logging.highlight-rules.";
    private static final String NO_BANNER = "--spring.main.banner-mode=off";
    private static final String NO_SLOW_PLACES = "--app.ansi.logging.wait-notices=false";

    @Configuration(proxyBeanMethods = false)
    static class Watched {
        @Bean
        Capabilities terminal() {
            return Capabilities.of(ColorModel.BASIC_16).withInteractive(true).withSize(120, 40);
        }
    }

    @Test
    void autoShowsCompactLinesInPlaceOfJsonOnlyToAPerson() {
        String[] arguments = {"--app.ansi.logging.layout=auto", "--logging.structured.format.console=ecs"};

        assertThat(Apps.run(Apps.application(Watched.class), context -> Apps.log("hi"), arguments))
                .contains("«32»INFO «0»")
                .endsWith(" hi\n");
        assertThat(Apps.run(() -> Apps.log("hi"), arguments)).startsWith("{").contains("\"message\":\"hi\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"%p %replace(%m){'x','y'}%n", "%p %m%n%ex{50}", "%p %crlf(%m){}%n"})
    void aRefusalIsAnnouncedToAPersonAndCanBeOverruled(String pattern, @TempDir Path folder) throws IOException {
        Path xml = Files.writeString(
                folder.resolve("logback.xml"), """
                <configuration>
                  <conversionRule conversionWord="crlf" class="%s"/>
                  <appender name="OUT" class="ch.qos.logback.core.ConsoleAppender"><encoder><pattern>%s</pattern></encoder></appender>
                  <root level="INFO"><appender-ref ref="OUT"/></root>
                </configuration>""".formatted(LineBreakConverter.class.getName(), pattern));
        String config = "--logging.config=" + xml;

        assertThat(Apps.run(() -> Apps.log("hi"), NO_BANNER, config, AUTO, PERSON))
                .matches(
                        "AnsiGate: OUT is not compact, since .*app.ansi.logging.pattern-hides-nothing=true.\nINFO hi\n");
        assertThat(Apps.run(() -> Apps.log("hi"), NO_BANNER, config, "--app.ansi.logging.layout=compact"))
                .isEqualTo("INFO hi\n");
        assertThat(Apps.run(() -> Apps.log("hi"), NO_BANNER, config, PERSON)).isEqualTo("INFO hi\n");
        assertThat(Apps.run(() -> Apps.log("hi"), NO_BANNER, config, AUTO, PERSON, HIDES_NOTHING, NO_SLOW_PLACES)
                        .replaceAll("«.*?»", ""))
                .matches("\\S+ INFO +App +hi\n");
    }

    @Test
    void anotherEncoderIsAnnouncedAndCannotBeOverruled(@TempDir Path folder) throws IOException {
        Path xml = Files.writeString(folder.resolve("logback.xml"), """
                <configuration>
                  <appender name="OUT" class="ch.qos.logback.core.ConsoleAppender"><encoder class="ch.qos.logback.classic.encoder.JsonEncoder"/></appender>
                  <root level="INFO"><appender-ref ref="OUT"/></root>
                </configuration>""");

        assertThat(Apps.run(() -> Apps.log("hi"), NO_BANNER, "--logging.config=" + xml, AUTO, PERSON, HIDES_NOTHING))
                .matches(
                        "AnsiGate: OUT is not compact, since .*JsonEncoder may hide something. No property overrules this.*\n\\{.*\"hi\".*}\n");
    }

    public static class LineBreakConverter extends CompositeConverter<ILoggingEvent> {
        @Override
        protected String transform(ILoggingEvent event, String in) {
            return in.replace('\n', '_');
        }
    }

    @Test
    void jsonThatLeavesMembersOutIsKept() {
        assertThat(Apps.run(
                        () -> Apps.log("secret"),
                        "--app.ansi.logging.layout=compact",
                        "--logging.structured.format.console=ecs",
                        "--logging.structured.json.exclude=message",
                        "--app.ansi.diagnose=true"))
                .contains("{\"@timestamp\"", "not compact, since logging.structured.json.exclude may hide something")
                .doesNotContain("secret");
    }

    @Test
    void filesNeverChangeAndKeysCanBeHidden(@TempDir Path folder) {
        Path file = folder.resolve("app.log");
        String console = Apps.run(
                () -> LoggerFactory.getLogger("app")
                        .atInfo()
                        .addKeyValue("pin", 1)
                        .addKeyValue("id", 2)
                        .log("hi"),
                NO_BANNER,
                "--app.ansi.logging.layout=compact",
                "--app.ansi.logging.hidden-keys=\"pin, card\"",
                "--logging.file.name=" + file,
                "--logging.pattern.file=%m%n");

        assertThat(console).endsWith("app                  hi  id=2\n");
        assertThat(file).hasContent("hi");
    }

    @ParameterizedTest
    @ValueSource(strings = {"standard", "compact"})
    void theUsersWordsAndPatternsGetTheirStyles(String layout) {
        assertThat(Apps.run(
                        () -> Apps.log("timeouts: ORD-12 timeout in 5 ms"),
                        Apps.FORCE,
                        NO_BANNER,
                        "--app.ansi.logging.layout=" + layout,
                        RULE + "bad.words=refused, timeout",
                        RULE + "bad.style=error",
                        RULE + "orderIds.pattern=ORD-\\d+|5",
                        RULE + "orderIds.style=blue"))
                .endsWith("timeouts: «34»ORD-12«0» «31»timeout«0» in «34»5«35» ms«0»\n")
                .doesNotContain("Unknown");
    }

    @ParameterizedTest
    @ValueSource(strings = {"(.*a){40}b", "(a|c)*b"})
    void aPatternThatWouldNeverEndIsGivenUp(String pattern) {
        String message = "a".repeat(50_000);

        assertThat(Apps.run(() -> Apps.log(message), Apps.FORCE, RULE + "x.pattern=" + pattern, RULE + "x.style=red"))
                .endsWith(message + "\n");
    }

    @ParameterizedTest
    @CsvSource({
        "x.pattern=a(,x.style=red,no regular expression",
        "x.words=a,x.style=rde,did you mean 'red'",
        "x.words=a,y.words=,has no style",
        "x.words=a,x.style=,has no style",
        "x=timeout,y.words=,is no rule",
        "x.style=red,y.words=,nothing to match"
    })
    void aBadRuleStopsStartUp(String first, String second, String reason) {
        Apps.capture(() -> assertThatThrownBy(() -> Apps.application().run(RULE + first, RULE + second))
                .isInstanceOf(InvalidSettingException.class)
                .hasMessageContaining(reason));
    }

    @ParameterizedTest
    @ValueSource(strings = {"[{words: timeout, style: red}]", "[timeout, refused]", "timeout"})
    void rulesThatAreNoMapGetAReportWithTheRightForm(String rules, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("application.yml"), "app.ansi.logging.highlight-rules: " + rules);

        Apps.capture(() -> assertThatThrownBy(() -> Apps.application().run("--spring.config.location=" + file.toUri()))
                .isInstanceOfSatisfying(
                        InvalidSettingException.class,
                        e -> assertThat(e.action()).contains("{ orders: { pattern:"))
                .hasMessageContaining("map"));
    }

    @Test
    void withoutColorTheDiagnosisHasRecipes() {
        assertThat(Apps.run(() -> {}, "--app.ansi.diagnose=true"))
                .contains("what to do", "bootRun", "Eclipse", "Docker", "CI: set FORCE_COLOR=1");
        assertThat(Apps.run(() -> {}, "--app.ansi.diagnose=true", Apps.FORCE)).doesNotContain("what to do");
    }
}
