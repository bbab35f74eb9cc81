package dev.ansigate.autoconfigure;

import static dev.ansigate.autoconfigure.Apps.FORCE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.AnsiConsole;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.ColorModel;
import dev.ansigate.style.Theme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.test.util.TestPropertyValues;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.annotation.Primary;

class LoggingTest {

    private static final String QUIET = "--spring.main.banner-mode=off";
    private static final String PATTERN = "--logging.pattern.console=%ansi<%level> %ansi<bold>(%msg)%n";

    @TempDir
    Path folder;

    @Test
    void theAngleFormWorksInAProperty() {
        assertThat(Apps.run(() -> Apps.log("hi"), QUIET, PATTERN, FORCE)).isEqualTo("«32»INFO«0» «1»hi«0»\n");
        assertThat(Apps.run(() -> Apps.log("hi"), QUIET, PATTERN)).isEqualTo("INFO hi\n");
    }

    @Test
    void onePatternIsColoredOnTheConsoleAndPlainInTheFile() throws IOException {
        String pattern = "%clr(%-5level){green}|%msg%n";
        Path file = folder.resolve("app.log");

        String console = Apps.run(
                () -> Apps.log("hi"),
                QUIET,
                FORCE,
                "--logging.pattern.console=" + pattern,
                "--logging.pattern.file=" + pattern,
                "--logging.file.name=" + file);

        assertThat(console).isEqualTo("«32»INFO «0»|hi\n");
        assertThat(Files.readString(file)).isEqualTo("INFO |hi" + System.lineSeparator());
    }

    @Test
    void aProfilesSettingsReachTheFirstLine() throws IOException {
        Files.writeString(
                folder.resolve("application-dev.properties"), "app.ansi.force-color=true\napp.ansi.theme.info=cyan\n");
        SpringApplication application = Apps.application();
        application.setLogStartupInfo(true);

        String console = Apps.run(
                application,
                context -> {},
                QUIET,
                PATTERN,
                "--spring.profiles.active=dev",
                "--spring.config.location=" + folder.toUri());

        assertThat(console).startsWith("«36»INFO«0» «1»Starting");
    }

    @Configuration(proxyBeanMethods = false)
    static class OwnBeans {
        @Bean
        Capabilities gate() {
            return Capabilities.of(ColorModel.INDEXED_256);
        }

        @Bean
        Theme theme() {
            return Theme.defaults().with("brand", "#ff8800");
        }

        @Bean
        String logsWhileStarting(Capabilities unusedGate, Theme unusedTheme) {
            Apps.log("early");
            return "";
        }
    }

    @Test
    void logsFollowTheUsersBeansAsSoonAsTheyExist() {
        String console = Apps.run(
                Apps.application(OwnBeans.class),
                context -> Apps.log("late"),
                QUIET,
                "--logging.pattern.console=%ansi<brand>(%msg)%n");
        assertThat(console).isEqualTo("«38;5;208»early«0»\n«38;5;208»late«0»\n");
    }

    @Test
    void aBadStyleWarnsAndTheApplicationStarts() {
        assertThat(Apps.run(() -> Apps.log("hi"), QUIET, FORCE, "--logging.pattern.console=%ansi<rde>(%msg)!%n"))
                .containsOnlyOnce("'rde'; did you mean 'red'?")
                .endsWith("hi!\n");
    }

    @Test
    void logsFollowTheNewestApplicationAndReturnWhenItCloses() {
        String console = Apps.run(
                () -> {
                    Apps.log("first");
                    try (var second = Apps.application().run(QUIET, PATTERN)) {
                        Apps.log("second " + second.getBean(Capabilities.class).shouldEmitAnsi());
                    }
                    Apps.log("again");
                },
                QUIET,
                PATTERN,
                FORCE);

        assertThat(console).isEqualTo("«32»INFO«0» «1»first«0»\nINFO second false\n«32»INFO«0» «1»again«0»\n");
    }

    @Test
    void switchedOffThePatternPrintsAndTheBeansAreShut() {
        String console = Apps.run(
                Apps.application(),
                context -> {
                    Apps.log("\007hi");
                    context.getBean(AnsiConsole.class)
                            .markup(
                                    "[brand]{}[/]",
                                    context.getBean(Capabilities.class).reason());
                },
                QUIET,
                PATTERN,
                FORCE,
                "--app.ansi.theme.brand=red",
                "--app.ansi.enabled=false");

        assertThat(console).isEqualTo("INFO \007hi\napp.ansi.enabled=false\n");
        assertThat(Apps.run(() -> Apps.log("\007hi"), QUIET, PATTERN)).isEqualTo("INFO \\ahi\n");
    }

    @Test
    void theSwitchAlsoWorksFromASourceThatComesLate() {
        SpringApplication application = Apps.application();
        application.addInitializers(
                context -> TestPropertyValues.of("app.ansi.enabled=false").applyTo(context));

        assertThat(Apps.run(application, context -> Apps.log("\007hi"), QUIET, PATTERN, FORCE))
                .isEqualTo("INFO \007hi\n");
    }

    @Configuration(proxyBeanMethods = false)
    static class TwoGates {
        @Bean
        @Primary
        Capabilities plain() {
            return Capabilities.plain();
        }

        @Bean
        Capabilities eager() {
            return Capabilities.of(ColorModel.BASIC_16);
        }

        @Bean
        Runnable logsDuringStartUp(@Qualifier("eager") Capabilities eager) {
            Apps.log("starting");
            return () -> {};
        }

        @Bean
        @Lazy
        Capabilities later() {
            return Capabilities.of(ColorModel.BASIC_16);
        }
    }

    @Test
    void logsFollowThePrimaryGateWheneverAnotherIsMade() {
        String output = Apps.run(
                Apps.application(TwoGates.class),
                context -> {
                    context.getBean("later");
                    Apps.log("running");
                },
                "--spring.main.banner-mode=off",
                "--logging.pattern.console=%clr(%m){red}%n");

        assertThat(output).isEqualTo("starting\nrunning\n");
    }
}
