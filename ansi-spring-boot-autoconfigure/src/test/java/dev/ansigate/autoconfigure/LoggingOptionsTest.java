package dev.ansigate.autoconfigure;

import static dev.ansigate.autoconfigure.Apps.FORCE;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.boot.SpringApplication;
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
            stack-trace.fold=true                          | framework frames
            stack-trace.application-packages=a.b,org.junit | «1»at org.junit
            stackTrace.applicationPackages[0]=org.junit    | «1»at org.junit
            """)
    void eachPropertyHasItsEffect(String property, String effect) {
        assertThat(logWith("--app.ansi.logging." + property)).contains(effect);
        assertThat(logWith("--other")).doesNotContain(effect);
    }

    @Test
    void structuredLinesInAnotherCharsetAreCleanedToo(@TempDir Path folder) {
        Path file = folder.resolve("log.json");
        Apps.run(
                () -> Apps.log("\033[31mé"),
                "--logging.structured.format.file=ecs",
                "--logging.charset.file=ISO-8859-1",
                "--logging.file.name=" + file);
        assertThat(file).content(StandardCharsets.ISO_8859_1).contains("\"message\":\"é\"");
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
                            .setCause(new IllegalStateException())
                            .log("in 5 ms");
                },
                FORCE,
                property);
    }
}
