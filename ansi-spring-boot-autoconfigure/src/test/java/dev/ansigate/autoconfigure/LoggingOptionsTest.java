package dev.ansigate.autoconfigure;

import static dev.ansigate.autoconfigure.Apps.FORCE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

class LoggingOptionsTest {

    @ParameterizedTest
    @ValueSource(strings = {"ecs", "gelf", "logstash"})
    void structuredFieldsHoldPlainText(String format) {
        String red = "\033[31mred\033[0m";
        String line = Apps.run(
                () -> {
                    try (var unused = MDC.putCloseable("user", red + "\033[2J")) {
                        LoggerFactory.getLogger("x")
                                .atError()
                                .addKeyValue("word", Optional.of(red))
                                .addKeyValue("count", 3)
                                .setCause(new IllegalStateException(red))
                                .log("a " + red + " \"wörd\"\\u/");
                    }
                },
                FORCE,
                "--logging.structured.format.console=" + format);

        assertThat(line).hasLineCount(1).doesNotContainIgnoringCase("\\u001b").contains("IllegalStateException: red");
        assertThat(new JsonMapper().readValue(line, new TypeReference<Map<String, Object>>() {}))
                .containsValues("a red \"wörd\"\\u/", "red\\e[2J", "Optional[red]", 3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            escapes=show                                   | \\e[31m
            multiline=Indent                               | '    | «22;31»second'
            highlight=off                                  | in 5 ms
            key-values=yes                                 | «2»id=«0»"7"
            key-values=true                                | "[1, 2]"
            stack-trace.fold=true                          | framework frames
            stack-trace.application-packages=a.b,org.junit | «1»at org.junit
            stackTrace.applicationPackages[0]=org.junit    | «1»at org.junit
            """)
    void eachPropertyHasItsEffect(String property, String effect) {
        assertThat(logWith("--app.ansi.logging." + property)).contains(effect);
        assertThat(logWith("--other")).doesNotContain(effect);
    }

    /** The second byte of 表 in Shift_JIS is that of a backslash, and IBM037 has no byte in common with ASCII. */
    @ParameterizedTest
    @CsvSource({"ISO-8859-1,é", "windows-1252,€", "Shift_JIS,表", "GB18030,表", "UTF-16LE,é", "UTF-16,é", "IBM037,é"})
    void structuredLinesInAnotherCharsetAreCleanedToo(String charset, String letter, @TempDir Path folder) {
        Path file = folder.resolve("log.json");
        Apps.run(
                () -> Apps.log("\033[31m" + letter),
                "--logging.structured.format.file=ecs",
                "--logging.charset.file=" + charset,
                "--logging.file.name=" + file);
        assertThat(file).content(Charset.forName(charset)).contains("\"message\":\"" + letter + "\"");
    }

    @Test
    void theMainClassesPackageIsTheApplications() {
        assertThat(logWith("--other")).contains("«1»at dev.ansigate.autoconfigure.", "«2»at org.junit");
    }

    private static String logWith(String property) {
        SpringApplication application = Apps.application();
        application.setMainApplicationClass(Apps.class);
        return Apps.run(
                application,
                context -> {
                    Apps.log("\033[31mfirst\nsecond");
                    LoggerFactory.getLogger("x")
                            .atInfo()
                            .addKeyValue("id", 7)
                            .addKeyValue("ids", new int[] {1, 2})
                            .setCause(new IllegalStateException())
                            .log("in 5 ms");
                },
                FORCE,
                property);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --app.ansi.logging.color-files=true                          | «32»INFO«0» in 5 ms red
        --app.ansi.logging.color-files=true --app.ansi.no-color=true | INFO in 5 ms red
        --app.ansi.force-color=true                                  | INFO in 5 ms red
        """)
    void aFileKeepsThePatternsColorsIfAsked(String arguments, String expected, @TempDir Path folder)
            throws IOException {
        Path file = folder.resolve("app.log");

        Apps.run(
                () -> Apps.log("in 5 ms \033[31mred"),
                (arguments + "|--logging.pattern.file=%clr(%p) %m|--logging.file.name=" + file).split("\\|| (?=--)"));

        assertThat(Files.readString(file).replaceAll("\033\\[([0-9;]*)m", "«$1»"))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"--other,«34»INFO«0» id=7", "--app.ansi.theme.info=green,«32»INFO«0» id=7"})
    void highlightTakesALevelsRoleOnlyIfItIsSet(String argument, String expected) {
        assertThat(Apps.run(
                        () -> Apps.log("id=7"),
                        FORCE,
                        argument,
                        "--app.ansi.logging.highlight=false",
                        "--logging.pattern.console=%highlight(%p) %m"))
                .endsWith(expected);
    }

    @ParameterizedTest
    @CsvSource({"--other,id=7", "--app.ansi.logging.highlight=true,«2»id=«0»7"})
    void aPatternWithoutStylesIsHighlightedOnlyIfAsked(String argument, String expected) {
        assertThat(Apps.run(
                        () -> Apps.log("id=7"),
                        FORCE,
                        argument,
                        "--logging.pattern.console=%m",
                        "--spring.main.banner-mode=off"))
                .isEqualTo(expected);
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void capturedOutputKeepsItsMessagesInOnePiece(CapturedOutput output) {
        try (var unused = Apps.application().run(FORCE)) {
            LoggerFactory.getLogger("x").warn("Saved order id=42", new IllegalStateException("late"));
        }

        assertThat(output.getOut()).contains("\033[33m WARN", "Saved order id=42", "IllegalStateException: late");
    }
}
