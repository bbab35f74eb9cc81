package dev.ansigate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.BasicConfigurator;
import ch.qos.logback.classic.LoggerContext;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.ColorModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.LoggerFactory;
import org.springframework.boot.Banner;
import org.springframework.boot.logging.logback.RootLogLevelConfigurator;
import org.springframework.context.support.GenericApplicationContext;

class DefaultsTest {

    private static final String WATCHED = "--spring.output.ansi.console-available=true";

    @TempDir
    Path folder;

    @Test
    void stdoutHoldsTheResultAndStderrTheWarnings() {
        ToolRun run = ToolRun.of();

        assertThat(run.stdout()).isEqualTo("result\n");
        assertThat(run.stderr()).hasLineCount(1).contains("WARN", "careful");
    }

    @Test
    void switchedOffItIsStockBoot() {
        ToolRun run = ToolRun.of("--app.ansi.enabled=false");

        assertThat(run.stdout()).contains(":: Spring Boot ::", "Started", "routine", "careful");
        assertThat(run.stderr()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--debug",
                "--trace",
                "--logging.level.root=trace",
                "--logging.structured.format.console=ecs",
                "--app.ansi.logging.layout=auto " + WATCHED
            })
    void noKindOfLogReachesStdout(String arguments) {
        ToolRun run = ToolRun.of(arguments.split(" "));

        assertThat(run.stdout()).isEqualTo("result\n");
        assertThat(run.stderr()).contains("careful");
    }

    @Test
    void theLogsFollowTheGateOfStderr() {
        ToolRun run = ToolRun.of(application ->
                application.addInitializers((GenericApplicationContext context) -> context.registerBean(
                        "ansiStderrCapabilities", Capabilities.class, () -> Capabilities.of(ColorModel.BASIC_16))));

        assertThat(run.stderr()).contains("\033[33m WARN");
        assertThat(run.stdout()).isEqualTo("result\n");
    }

    @Test
    void evenTheApplicationsDefaultPropertiesOverruleEachDefault() {
        ToolRun run = ToolRun.of(application -> application.setDefaultProperties(Map.of(
                "spring.main.bannerMode", "console",
                "spring.main.log-startup-info", "true",
                "logging.level.ROOT", "info",
                "app.ansi.cli.log-stream", "stdout")));

        assertThat(run.stdout())
                .contains(":: Spring Boot ::", "Started", "routine")
                .doesNotContain("Unknown property");
        assertThat(run.stderr()).isEmpty();
    }

    @Test
    void aLowerLevelBringsNoStartUpLines() {
        assertThat(ToolRun.of("--logging.level.root=info").stderr())
                .contains("routine")
                .doesNotContain("Started");
    }

    @Test
    void aBannerModeInCodeCounts() {
        assertThat(ToolRun.of(application -> application.setBannerMode(Banner.Mode.CONSOLE))
                        .stdout())
                .contains(":: Spring Boot ::");
    }

    @Test
    void onlyAPersonGetsTheApplicationsOwnBannerAndNobodyBoots() throws IOException {
        String banner = "--spring.banner.location="
                + Files.writeString(folder.resolve("banner.txt"), "MINE").toUri();

        assertThat(ToolRun.of(banner, WATCHED).stdout()).contains("MINE");
        assertThat(ToolRun.of(
                                application ->
                                        application.setBanner((environment, source, out) -> out.println("CODED")),
                                WATCHED)
                        .stdout())
                .contains("CODED");
        assertThat(ToolRun.of(banner).stdout()).isEqualTo("result\n");
        assertThat(ToolRun.of(WATCHED).stdout()).isEqualTo("result\n");
    }

    @Test
    void aLogbackFileKeepsItsStreamAndItsLevel() throws IOException {
        Path file = Files.writeString(folder.resolve("logback.xml"), """
                <configuration><include resource="org/springframework/boot/logging/logback/defaults.xml"/>
                <include resource="org/springframework/boot/logging/logback/console-appender.xml"/>
                <root level="INFO"><appender-ref ref="CONSOLE"/></root></configuration>""");

        ToolRun run = ToolRun.of("--logging.config=" + file.toUri());

        assertThat(run.stdout()).contains("routine", "careful");
        assertThat(run.stderr()).isEmpty();
        assertThat(ToolRun.of().stdout()).as("the next run, without the file").isEqualTo("result\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--app.ansi.color-model=wrong",
                "--app.ansi.cli.log-stream=wrong",
                "--spring.config.import=file:wrong.properties"
            })
    void aBrokenConfigurationIsReportedOnStderr(String argument) {
        // Logback as a new JVM has it, before Boot has set it up.
        LoggerContext logback = (LoggerContext) LoggerFactory.getILoggerFactory();
        logback.reset();
        BasicConfigurator fallback = new BasicConfigurator();
        fallback.setContext(logback);
        fallback.configure(logback);
        new RootLogLevelConfigurator().configure(logback);

        ToolRun run = ToolRun.of(argument);

        assertThat(run.stdout()).isEmpty();
        assertThat(run.stderr())
                .contains("APPLICATION FAILED TO START", "wrong")
                .doesNotContain("\tat ");
    }
}
