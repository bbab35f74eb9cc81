package dev.ansigate.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.Ansi;
import dev.ansigate.AnsiConsole;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.ColorModel;
import dev.ansigate.escape.Sgr;
import dev.ansigate.style.Theme;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.ansi.AnsiOutput;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class AnsiAutoConfigurationTest {

    private final ApplicationContextRunner runner =
            new ApplicationContextRunner().withConfiguration(AutoConfigurations.of(AnsiAutoConfiguration.class));
    private final ApplicationContextRunner forced = runner.withPropertyValues("app.ansi.force-color=true");

    static Stream<Object> beans() {
        Ansi own = Ansi.of(Capabilities.of(ColorModel.BASIC_8), Theme.defaults().with("own", "red"));
        return Stream.of(
                own,
                own.capabilities(),
                own.theme(),
                AnsiConsole.system(),
                own.escape(),
                own.sgr(),
                own.cursor(),
                own.erase(),
                own.screen(),
                own.osc(),
                own.style());
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("beans")
    @SuppressWarnings("unchecked")
    void eachBeanIsProvidedAndBacksOff(Object own) {
        Class<Object> type = (Class<Object>) own.getClass();
        runner.run(context ->
                assertThat(context.getBeanNamesForType(type)).isNotEmpty().allMatch(name -> name.startsWith("ansi")));
        runner.withBean("own", type, () -> own)
                .run(context -> assertThat(context.getBean(type)).isSameAs(own));
    }

    @Test
    void propertiesOpenAndShutTheGate() {
        // Until Boot has set up logging, Logback has a console that AnsiGate does not format, and AnsiOutput is left
        // alone.
        Apps.run(() -> {});
        runner.run(context ->
                assertThat(context.getBean(Sgr.class).bold().sequence()).isEmpty());
        forced.withPropertyValues("app.ansi.color-model=256").run(context -> {
            assertThat(context.getBean(Sgr.class).fg(255, 136, 0).sequence()).isEqualTo("\033[38;5;208m");
            assertThat(AnsiOutput.getEnabled()).isEqualTo(AnsiOutput.Enabled.ALWAYS);
        });
        forced.withPropertyValues("app.ansi.no-color=true").run(context -> {
            assertThat(context.getBean(Capabilities.class).reason()).isEqualTo("app.ansi.no-color=true");
            assertThat(AnsiOutput.getEnabled()).isEqualTo(AnsiOutput.Enabled.NEVER);
        });
    }

    @Test
    void anotherLibrarysBeanMayBeCalledAnsi() {
        runner.withBean("ansi", String.class, () -> "other")
                .run(context -> assertThat(context).hasSingleBean(Ansi.class));
    }

    @Test
    void aPropertyCannotPoseAsAVariable() {
        forced.withPropertyValues("COLORTERM=truecolor", "NO_COLOR=1")
                .run(context -> assertThat(
                                context.getBean(Ansi.class).style("#ff0000").apply("x"))
                        .isEqualTo("\033[91mx\033[0m"));
    }

    @Test
    void rolesMayBuildOnEachOtherInAnyOrder() {
        runner.withPropertyValues(
                        "app.ansi.theme.a-title=underline brand",
                        "app.ansi.theme.brand=bold error",
                        "app.ansi.theme.error=magenta")
                .run(context -> assertThat(context.getBean(Theme.class).parse("a-title"))
                        .hasToString("bold underline magenta"));
    }

    record Gates(Capabilities stdout, @Qualifier("stderr") Capabilities stderr) {}

    @Test
    void stdoutIsPrimaryAndStderrIsQualified() {
        runner.withBean(Gates.class).run(context -> {
            assertThat(context.getBean(Gates.class).stdout().reason()).startsWith("stdout");
            assertThat(context.getBean(Gates.class).stderr().reason()).startsWith("stderr");
        });
    }

    @Test
    void stderrCanBeReplacedAlone() {
        runner.withBean("ansiStderrCapabilities", Capabilities.class, () -> Capabilities.of(ColorModel.BASIC_8))
                .run(context -> {
                    assertThat(context.getBean(AnsiConsole.class)
                                    .ansi()
                                    .capabilities()
                                    .shouldEmitAnsi())
                            .isFalse();
                    assertThat(context.getBean(AnsiConsole.class)
                                    .err()
                                    .ansi()
                                    .capabilities()
                                    .shouldEmitAnsi())
                            .isTrue();
                });
    }
}
