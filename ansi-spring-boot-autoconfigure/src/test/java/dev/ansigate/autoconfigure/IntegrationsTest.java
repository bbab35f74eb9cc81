package dev.ansigate.autoconfigure;

import static dev.ansigate.autoconfigure.Apps.FORCE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.AnsiConsole;
import dev.ansigate.autoconfigure.internal.banner.GatedBanner;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.ColorModel;
import dev.ansigate.capability.Overrides;
import dev.ansigate.logback.AnsiPatternEncoder;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.predicate.RuntimeHintsPredicates;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.logging.logback.StructuredLogEncoder;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.shell.jline.tui.style.ThemeActive;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

class IntegrationsTest {

    private final ApplicationContextRunner runner = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    AnsiAutoConfiguration.class,
                    AnsiEndpointAutoConfiguration.class,
                    AnsiPicocliAutoConfiguration.class,
                    AnsiShellAutoConfiguration.class));

    @Test
    void metersCountEachSequenceInEachAppenderAndFilter(@TempDir Path folder) {
        Apps.run(
                Apps.application(SimpleMeterRegistry.class),
                context -> {
                    MeterRegistry registry = context.getBean(MeterRegistry.class);
                    List<Double> before = counts(registry);

                    Apps.log("\033[38;5;127ma\033[0m \033]0;title\007");
                    context.getBean(AnsiConsole.class).println("\033[38;5;127m");

                    assertThat(counts(registry))
                            .containsExactly(before.get(0) + 2, before.get(1) + 2, before.get(2) + 2);
                    assertThat(registry.get("ansi.enabled")
                                    .tags("stream", "stderr", "model", "BASIC_16")
                                    .gauge()
                                    .value())
                            .isEqualTo(1);
                },
                FORCE,
                "--logging.file.name=" + folder.resolve("app.log"));
        Apps.run(
                Apps.application(SimpleMeterRegistry.class),
                context -> assertThat(context.getBean(MeterRegistry.class)
                                .get("ansi.enabled")
                                .tags("stream", "stdout")
                                .gauge()
                                .value())
                        .isZero());
    }

    private static List<Double> counts(MeterRegistry registry) {
        return Stream.of("stripped", "downgraded", "neutralized")
                .map(action -> registry.get("ansi.sequences")
                        .tag("action", action)
                        .functionCounter()
                        .count())
                .toList();
    }

    @Test
    void diagnosisSaysWhy() {
        assertThat(Apps.run(() -> {}, "--app.ansi.diagnose=true"))
                .contains(
                        "stdout is not a terminal",
                        "stderr is not a terminal",
                        "formatted, to stdout: it has Logback's",
                        "test card")
                .doesNotContain("«");
        assertThat(Apps.run(() -> {}, "--app.ansi.diagnose=true", FORCE))
                .contains("app.ansi.force-color=true", "«3»italic«0»", "«95»###");
        assertThat(Apps.run(() -> {})).doesNotContain("test card");
    }

    @Test
    void theEndpointExistsOnlyWhenExposed() {
        runner.run(context -> assertThat(context).doesNotHaveBean("ansiEndpoint"));
        runner.withPropertyValues("management.endpoints.web.exposure.include=ansi")
                .withBean(
                        Capabilities.class,
                        () -> Capabilities.probe(Map.of("NO_COLOR", "1", "TOKEN", "secret"), true, Overrides.none()))
                .run(context -> assertThat(context.getBean(AnsiEndpointAutoConfiguration.AnsiEndpoint.class)
                                .facts())
                        .containsEntry("variables", Map.of("NO_COLOR", "1"))
                        .extractingByKey("stdout")
                        .hasFieldOrPropertyWithValue("reason", "NO_COLOR is set"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--help", "--wrong"})
    void picocliFollowsTheGate(String argument) {
        assertThat(Apps.run(() -> commandLine().execute(argument), FORCE)).contains("«1»tool");
        assertThat(Apps.run(() -> commandLine().execute(argument)))
                .contains("Usage: tool")
                .doesNotContain("«");
    }

    @Test
    void aCommandLineBeanFollowsTheGateOfEachStream() {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        runner.withBean(Capabilities.class, () -> Capabilities.of(ColorModel.BASIC_16))
                .withBean(
                        CommandLine.class,
                        () -> commandLine().setOut(new PrintWriter(out)).setErr(new PrintWriter(err)))
                .run(context -> Stream.of("--help", "--wrong").forEach(context.getBean(CommandLine.class)::execute));

        assertThat(out.toString()).contains("\033[1mtool");
        assertThat(err.toString()).contains("Unknown option").doesNotContain("\033");
    }

    @Test
    void aValueOfPicocliAnsiThatIsSetDuringStartUpStays() {
        SpringApplication application = Apps.application();
        application.addInitializers(context -> System.setProperty("picocli.ansi", "true"));
        try {
            Apps.run(application, context -> {});

            assertThat(System.getProperty("picocli.ansi")).isEqualTo("true");
        } finally {
            System.clearProperty("picocli.ansi");
        }
    }

    private static CommandLine commandLine() {
        return new CommandLine(CommandSpec.create().name("tool").mixinStandardHelpOptions(true));
    }

    @ParameterizedTest
    @CsvSource({"true,default", "false,dump"})
    void springShellsThemeFollowsTheGate(boolean forced, String theme) {
        runner.withPropertyValues("app.ansi.force-color=" + forced)
                .run(context ->
                        assertThat(context.getBean(ThemeActive.class).get()).isEqualTo(theme));
    }

    /** Surefire removes CI and NO_COLOR, under which Spring Shell's own choice is the plain theme. */
    @Test
    void switchedOffSpringShellKeepsItsOwnTheme() {
        runner.withPropertyValues("app.ansi.enabled=false")
                .run(context ->
                        assertThat(context.getBean(ThemeActive.class).get()).isEqualTo("default"));
    }

    @Test
    void resourcesAndReflectionHaveHints() throws ClassNotFoundException {
        RuntimeHints hints = new RuntimeHints();
        new AnsiRuntimeHints().registerHints(hints, getClass().getClassLoader());

        assertThat(hints)
                .matches(RuntimeHintsPredicates.resource().forResource("dev/ansigate/internal/unicode/unicode.txt"))
                .matches(RuntimeHintsPredicates.reflection().onFieldAccess(SpringApplication.class, "banner"))
                .matches(RuntimeHintsPredicates.reflection().onType(Class.forName(GatedBanner.DEFAULT_BANNER_CLASS)))
                .matches(
                        RuntimeHintsPredicates.reflection().onMethodInvocation(AnsiPatternEncoder.class, "setEscapes"));
    }

    /** JSON lines are not sanitized if their encoder's charset cannot be read. */
    @ParameterizedTest
    @ValueSource(strings = {"format", "charset"})
    void theFieldsOfBootsJsonEncoderHaveHints(String field) {
        RuntimeHints hints = new RuntimeHints();
        new AnsiRuntimeHints().registerHints(hints, getClass().getClassLoader());

        assertThat(hints).matches(RuntimeHintsPredicates.reflection().onFieldAccess(StructuredLogEncoder.class, field));
    }
}
