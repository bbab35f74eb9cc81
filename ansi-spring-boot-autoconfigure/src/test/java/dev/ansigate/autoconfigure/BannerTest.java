package dev.ansigate.autoconfigure;

import static dev.ansigate.autoconfigure.Apps.FORCE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.SpringApplication;

class BannerTest {

    private static final String BANNER = "${AnsiColor.127}é ${app.title}\n\033[38;2;0;0;238m\\_/${AnsiColor.DEFAULT}";

    @TempDir
    Path folder;

    @Test
    void colorsAreDowngradedOrRemoved() throws IOException {
        String location = save(BANNER.getBytes(UTF_8));
        assertThat(banner(location, FORCE)).isEqualTo("«35»é Shop\n«34»\\_/«39»\n");
        assertThat(banner(location, FORCE, "--app.ansi.color-model=256"))
                .isEqualTo("«38;5;127»é Shop\n«38;5;21»\\_/«39»\n");
        assertThat(banner(location)).isEqualTo("é Shop\n\\_/\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aByteOrderMarkAndCrlfLeaveNoTrace(String charset) throws IOException {
        assertThat(banner(save(("\ufeff" + BANNER.replace("\n", "\r\n")).getBytes(charset))))
                .isEqualTo("é Shop\n\\_/\n");
    }

    @Test
    void anotherCharsetIsNamedOrExplained() throws IOException {
        String location = save(BANNER.getBytes(StandardCharsets.ISO_8859_1));
        assertThat(banner(location, "--spring.banner.charset=ISO-8859-1")).isEqualTo("é Shop\n\\_/\n");
        assertThat(banner(location)).contains("is not valid UTF-8", "spring.banner.charset", "Shop");
    }

    @Test
    void aColorLeftOnIsClosed() throws IOException {
        assertThat(banner(save("${AnsiColor.RED}x".getBytes(UTF_8)), FORCE)).isEqualTo("«31»x«0»\n");
    }

    @Test
    void inLogModeTheFileGetsNoEscapes() throws IOException {
        Path log = folder.resolve("app.log");
        String console = banner(
                save(BANNER.getBytes(UTF_8)), FORCE, "--spring.main.banner-mode=log", "--logging.file.name=" + log);

        assertThat(console).contains("«35»é Shop«0»");
        assertThat(Files.readString(log)).containsPattern("é Shop\\R\\\\_/\\R").doesNotContain("\033");
    }

    @Test
    void aStructuredConsoleHasOnlyJsonLines() throws IOException {
        String console = Apps.run(
                () -> Apps.log("hi"), save(BANNER.getBytes(UTF_8)), FORCE, "--logging.structured.format.console=ecs");
        assertThat(console.lines())
                .singleElement()
                .asString()
                .startsWith("{")
                .endsWith("}")
                .doesNotContain("«");
    }

    @Test
    void bootsOwnBannerAndOneSetInCodeFollowTheGate() {
        assertThat(banner(FORCE)).contains("«32» :: Spring Boot :: ");
        assertThat(banner()).contains(":: Spring Boot ::").doesNotContain("«");

        SpringApplication application = Apps.application();
        application.setBanner((environment, source, out) -> out.println("\033[38;5;127mown\033[0m"));
        assertThat(Apps.run(application, context -> {})).isEqualTo("own\n");
        assertThat(Apps.run(application, context -> {}, FORCE)).isEqualTo("«35»own«0»\n");
    }

    @Test
    void markupHasTagsOnlyAndIsOptIn() throws IOException {
        String location = save(
                "[bold]${app.title}[/] __a__ **b** \\_ \\[red]/[/] {} ${AnsiColor.BLUE}[x] [bold]y[/]".getBytes(UTF_8));
        assertThat(banner(location, FORCE, "--app.ansi.banner.markup=true"))
                .isEqualTo("«1»Shop«0» __a__ **b** \\_ \\«31»/«0» {} «34»[x] «1»y«0»\n");
        assertThat(banner(location, "--app.ansi.banner.markup=true")).isEqualTo("Shop __a__ **b** \\_ \\/ {} [x] y\n");
        assertThat(banner(location)).startsWith("[bold]Shop[/]");
    }

    @Test
    void aGradientShadesByColumnWhatNoTagColors() throws IOException {
        String location = save("${AnsiColor.GREEN}abc\n[red]d[/]e".getBytes(UTF_8));
        assertThat(banner(
                        location,
                        FORCE,
                        "--app.ansi.color-model=truecolor",
                        "--app.ansi.banner.markup=true",
                        "--app.ansi.banner.gradient=#000, rgb(200,100,0)"))
                .isEqualTo("«38;2;0;0;0»a«38;2;100;50;0»b«38;2;200;100;0»c«0»\n«31»d«38;2;100;50;0»e«0»\n");
    }

    @Test
    void aGradientShadesBootsOwnBanner() {
        String gradient = "--app.ansi.banner.gradient=#f00,#00f";
        String shaded = banner(gradient, FORCE);
        assertThat(shaded).contains("«91»", "«34»");
        assertThat(shaded.replaceAll("«.*?»", "")).isEqualTo(banner(gradient)).isEqualTo(banner());
        assertThat(banner(gradient, FORCE, "--spring.main.banner-mode=off")).isEmpty();
    }

    @Test
    void aBannerThatIsOffIsNotLookedFor() {
        assertThat(banner("--spring.main.banner-mode=off", "--spring.banner.location=${unset}"))
                .isEmpty();
    }

    @Test
    void theEnvironmentIsLeftAsItWas() throws IOException {
        String location = save(BANNER.getBytes(UTF_8));
        Apps.run(
                Apps.application(),
                context -> assertThat(location)
                        .endsWith("=" + context.getEnvironment().getProperty("spring.banner.location")),
                location);
    }

    private String save(byte[] banner) throws IOException {
        return "--spring.banner.location="
                + Files.write(folder.resolve("banner.txt"), banner).toUri();
    }

    private static String banner(String... arguments) {
        return Apps.run(
                () -> {},
                Stream.concat(Stream.of("--app.title=Shop"), Stream.of(arguments))
                        .toArray(String[]::new));
    }
}
