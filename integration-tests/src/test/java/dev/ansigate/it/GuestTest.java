package dev.ansigate.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.Ansi;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.ColorModel;
import dev.ansigate.it.guest.RandomConfigurations;
import dev.ansigate.it.guest.Scenarios;
import dev.ansigate.text.StyledText;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

/** Runs the same Logback code with AnsiGate and, as the control, in a JVM without it. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class GuestTest {

    @TempDir
    static Path folder;

    private static Properties stock;
    private static Properties colored;
    private static Properties shut;

    @BeforeAll
    static void runScenarios() throws IOException {
        stock = results(Shell.stockJava(Scenarios.class));
        colored = results("FORCE_COLOR=1 " + Shell.java(Scenarios.class));
        shut = results("NO_COLOR=1 " + Shell.java(Scenarios.class));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            deniedDuringReloads                | 1¶2¶3¶4¶5¶
            converterLogsAsItStarts            | it.log:seq1 one¶seq2 two¶
            sifterFinalisesWhileLayoutsStart   | 2000
            neverBlockBeforeASlowSifter        | two¶free.log:one¶two¶
            roundRobin                         | a.log:13b.log:24
            countsInsideReplace                | x seq1¶x seq2¶
            unknownMask                        | INFO %PARSER_ERROR[mask] ¶
            failingMask                        | firs ¶thir ¶
            postProcessorMasksTheLine          | INFO id=*¶INFO id=*¶
            postProcessorMasksInsideAComposite | * ¶* ¶
            noPostProcessor                    | hi¶hi¶
            maskBetweenControls                | a*b¶a*b¶
            maskingSubclass                    | INFO password=***. ¶INFO password=***. ¶
            subclassMasksBetweenControls       | a*b¶a*b¶
            encoderStaysTheLiveOne             | hi¶hi¶INFO changed¶
            """)
    void outputEqualsLogbacks(String scenario, String expected) {
        assertThat(List.of(stock, colored, shut))
                .allSatisfy(run ->
                        assertThat(withoutSgr(run.getProperty(scenario))).isEqualTo(expected.replace('¶', '\n')));
    }

    @ParameterizedTest
    @CsvSource({
        "jsonPattern,\"msg\":\"GET /a id=7",
        "separators,'\036\037\n'",
        "patternWritesCr,'a\rz'",
        "prefixAndHtml,class=\"Message\""
    })
    void theBytesAreStocks(String scenario, String part) {
        assertThat(stock.getProperty(scenario))
                .contains(part)
                .isEqualTo(colored.get(scenario))
                .isEqualTo(shut.get(scenario));
    }

    @ParameterizedTest
    @ValueSource(strings = {"highlight", "unknownClrColor"})
    void theColorsAreStocks(String scenario) {
        assertThat(asShown(colored.getProperty(scenario)))
                .contains("\033")
                .isEqualTo(asShown(stock.getProperty(scenario)));
    }

    @Test
    void jsonStaysValidAndKeepsItsValue() {
        JsonMapper json = new JsonMapper();
        String ours = colored.getProperty("controlsThatJsonAllows").substring("it.log:".length());

        assertThat(ours).isEqualTo("{\"a\":\"\\u0092\\u0085\\u007f\\u009bm\"}\n");
        assertThat(json.readTree(ours))
                .isEqualTo(json.readTree(
                        stock.getProperty("controlsThatJsonAllows").substring("it.log:".length())));
    }

    @Test
    void subclassesAreHarmlessAndFollowTheGate() {
        assertThat(stock.getProperty("emptySubclass")).contains("\033[31m", "\033[2J");
        assertThat(shut.getProperty("emptySubclass")).isEqualTo("INFO a\\e[2Jb\n".repeat(2));
        assertThat(colored.getProperty("emptySubclass")).isEqualTo("\033[31mINFO\033[0m a\\e[2Jb\n".repeat(2));
        assertThat(colored.getProperty("encoderSubclass"))
                .isEqualTo("tag \033[31mINFO\033[0m \\a\njava.lang.Error: \\ec\n".repeat(2));
    }

    @Test
    void anEncoderThatIsSharedIsColoredOnTheConsoleOnly() {
        assertThat(colored.getProperty("sharedEncoder")).endsWith("\033[31mhi\033[0m \nit.log:hi \nhi \n");
    }

    @Test
    void compilingAnAngleFormIsSafeAgainstReentry() {
        assertThat(colored.getProperty("converterLogsAsItStartsInTheAngleForm")).containsOnlyOnce("INFO seq1 one\n");
    }

    @Test
    void randomConfigurationsGiveTheSameEventsTextAndConverterCalls() throws IOException {
        Properties control = results(Shell.stockJava(RandomConfigurations.class));
        Properties ours = results("FORCE_COLOR=1 " + Shell.java(RandomConfigurations.class));

        assertThat(control).hasSize(RandomConfigurations.COUNT).isNotEqualTo(ours);
        assertThat(control.values())
                .filteredOn(text -> !text.toString().endsWith("calls 0"))
                .hasSizeGreaterThan(100);
        for (String seed : control.stringPropertyNames()) {
            assertThat(withoutSgr(ours.getProperty(seed)))
                    .as("seed " + seed)
                    .isEqualTo(withoutSgr(control.getProperty(seed)));
        }
    }

    private static Properties results(String command) throws IOException {
        Shell.Result run = Shell.piped("cd " + folder + " && " + command);
        assertThat(run.exitCode()).as(run.output()).isZero();
        Properties results = new Properties();
        results.load(new StringReader(run.output()));
        return results;
    }

    private static String asShown(String text) {
        return Ansi.of(Capabilities.of(ColorModel.BASIC_16)).render(StyledText.fromAnsi(text));
    }

    private static String withoutSgr(String text) {
        return text.replaceAll("\033\\[[0-9;]*m", "");
    }
}
