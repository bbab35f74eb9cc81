package dev.ansigate.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ansigate.AnsiConsole;
import dev.ansigate.autoconfigure.internal.settings.AnsiProperties;
import dev.ansigate.autoconfigure.internal.settings.StreamGates;
import dev.ansigate.internal.settings.InvalidSettingException;
import dev.ansigate.style.Theme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.PropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.mock.env.MockEnvironment;

class SettingsTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            properties | app.ansi.force-color=TRUE  ¶app.ansi.color-model=Indexed_256 ¶app.ansi.theme.x= #F80 ¶
            properties | \ufeffapp.ansi.forceColor=yes¶app.ansi.colorModel=256¶app.ansi.theme.X=rgb(255, 136, 0)
            properties | app.ansi.force-color="true"\u00a0¶app.ansi.color-model=256¶app.ansi.theme.x="#f80"¶app.ansi.logging=
            yml        | app:¶  ansi:¶    force-color: on¶    color-model: 256¶    theme:¶      x: "#ff8800" # orange¶
            yml        | app.ansi:¶  FORCE_COLOR: Yes¶  color-model: 256 #256¶  theme.x: color(208) # fff¶
            """)
    void settingsWorkAsPeopleTypeThem(String type, String content) throws IOException {
        assertThat(Apps.run(
                        Apps.application(),
                        SettingsTest::printSample,
                        file(type, content),
                        "--spring.main.banner-mode=off"))
                .isEqualTo("«38;5;208»x«0»\n");
    }

    @Test
    void aBlankRoleKeepsItsDefault() {
        Apps.run(
                Apps.application(),
                context -> assertThat(context.getBean(Theme.class).parse("error own"))
                        .hasToString("red"),
                "--app.ansi.theme.error=",
                "--app.ansi.theme.own=");
    }

    @Test
    void environmentVariablesWork() {
        StandardEnvironment environment = new StandardEnvironment();
        environment
                .getPropertySources()
                .replace(
                        "systemEnvironment",
                        new SystemEnvironmentPropertySource(
                                "systemEnvironment",
                                Map.of(
                                        "APP_ANSI_FORCE_COLOR",
                                        "on",
                                        "APP_ANSI_COLORMODEL",
                                        "256",
                                        "APP_ANSI_THEME_X",
                                        "app-frame",
                                        "APP_ANSI_THEME_APP_FRAME",
                                        "#f80")));
        SpringApplication application = Apps.application();
        application.setEnvironment(environment);

        assertThat(Apps.run(application, SettingsTest::printSample, "--spring.main.banner-mode=off"))
                .isEqualTo("«38;5;208»x«0»\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            properties | app.ansi.force-color=maybe           | 'maybe' for app.ansi.force-color      | Write true or false.
            properties | app.ansi.diagnose=o\\u0000n           | 'o\\x00n' for app.ansi.diagnose       | UTF-16
            properties | app.ansi.color-model=512             | '512' for app.ansi.color-model        | Write 8, 16, 256 or truecolor.
            properties | app.ansi.theme.error=bold rde        | 'bold rde' for app.ansi.theme.error   | did you mean 'red'?
            properties | app.ansi.theme.red=blue              | 'blue' for app.ansi.theme.red         | another name
            properties | app.ansi.logging.escapes=none        | 'none' for app.ansi.logging.escapes   | Write safe, strip, show or raw.
            properties | app.ansi.banner.gradient=red,bold    | 'red,bold' for app.ansi.banner        | 'bold' is not a colour
            yml        | app.ansi.theme.error: #ff0000        | '' for app.ansi.theme.error           | Quote it: "#ff0000"
            yml        | app.ansi.theme.error: bold #f00 # hm | 'bold' for app.ansi.theme.error       | Quote it: "bold #f00"
            yml        | app.ansi.banner.gradient: #f00,#00f  | '' for app.ansi.banner.gradient       | Quote it: "#f00,#00f"
            """)
    void aWrongValueGetsAFailureReport(String type, String content, String what, String advice) throws IOException {
        String location = file(type, content);
        String report = Apps.capture(() -> {
            Apps.application().run("--spring.main.banner-mode=off").close(); // gives the report a console to go to
            assertThatThrownBy(() -> Apps.application().run(location)).isInstanceOf(InvalidSettingException.class);
        });
        assertThat(report.replaceAll("«.*?»", ""))
                .contains("APPLICATION FAILED TO START", what, "application." + type, " - 1:", advice)
                .doesNotContain("\tat ");
    }

    @ParameterizedTest
    @CsvSource({
        "force-colour,force-color",
        "force.color,force-color",
        "logging.hilight,logging.highlight",
        "themes.error,theme.error"
    })
    void anUnknownKeyGetsAWarning(String typed, String meant) {
        assertThat(Apps.run(() -> {}, "--app.ansi." + typed + "=true"))
                .containsOnlyOnce("Unknown property app.ansi." + typed)
                .contains("WARN", "did you mean app.ansi." + meant + "?");
    }

    @Test
    void anUnknownKeyThatIsNearNoneGetsTheList() {
        assertThat(Apps.run(() -> {}, "--app.ansi.rainbow=true"))
                .contains("Unknown property app.ansi.rainbow", "force-color, color-model")
                .doesNotContain("did you mean");
    }

    @Configuration(proxyBeanMethods = false)
    @PropertySource("classpath:late.properties")
    static class WithLateProperties {}

    @Test
    void propertySourceStillCountsAndNothingIsReadTwiceWithoutIt() {
        Consumer<ConfigurableApplicationContext> logAndPrint = context -> {
            Apps.log("a\007");
            context.getBean(AnsiConsole.class).markup("[error]x[/]");
        };
        String[] arguments = {
            "--spring.main.banner-mode=off",
            "--logging.pattern.console=%ansi<error>(%m)%n",
            "--app.ansi.color-model=${depth:256}"
        };

        assertThat(Apps.run(Apps.application(WithLateProperties.class), logAndPrint, arguments))
                .isEqualTo("«91»a«0»\n«91»x«0»\n");
        assertThat(Apps.run(Apps.application(), logAndPrint, arguments)).isEqualTo("a\\a\nx\n");

        MockEnvironment environment = new MockEnvironment().withProperty("app.ansi.width", "60");
        AnsiProperties first = AnsiProperties.from(environment);
        assertThat(first.reread(environment.withProperty("other", "1"))).isSameAs(first);
        assertThat(StreamGates.detect(first.reread(environment.withProperty("app.ansi.width", "70")))
                        .stdout()
                        .width())
                .hasValue(70);
    }

    private static void printSample(ConfigurableApplicationContext context) {
        context.getBean(AnsiConsole.class).markup("[x]x[/]");
    }

    private String file(String type, String content) throws IOException {
        return "--spring.config.location="
                + Files.writeString(folder.resolve("application." + type), content.replace("¶", "\r\n"))
                        .toUri();
    }
}
