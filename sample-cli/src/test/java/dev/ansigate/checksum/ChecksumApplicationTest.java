package dev.ansigate.checksum;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.ColorModel;
import dev.ansigate.test.Backdrop;
import dev.ansigate.test.CaptureConsole;
import dev.ansigate.test.VirtualConsole;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.support.GenericApplicationContext;

@CaptureConsole(columns = 88, rows = 40)
class ChecksumApplicationTest {

    @TempDir
    Path folder;

    @Test
    void printsEachFilesChecksum(VirtualConsole console) throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("sub")).resolve("[red]a"), "abc");

        console.type("");

        assertThat(run(folder.toString())).isZero();

        assertThat(console)
                .containsText("[red]a │     3 │ ba7816bf8f01cfea414140de5dae2223")
                .containsText("100%")
                .hasVisibleCursor();
    }

    @Test
    void asksForTheAlgorithm(VirtualConsole console) throws IOException {
        Files.writeString(folder.resolve("a"), "abc");
        console.type("MD5");

        assertThat(run(folder.toString())).isZero();

        assertThat(console).containsText("900150983cd24fb0d6963f7d28e17f72");
    }

    @Test
    void inAPipeStdoutHoldsOnlyTheTable(VirtualConsole console) throws IOException {
        Files.writeString(folder.resolve("a"), "abc");
        ByteArrayOutputStream stdout = new ByteArrayOutputStream();
        PrintStream original = System.out;
        System.setOut(new PrintStream(stdout, true, UTF_8));
        try {
            SpringApplication.run(ChecksumApplication.class, folder.toString(), "--logging.level.dev.ansigate=info")
                    .close();
        } finally {
            System.setOut(original);
        }

        List<String> lines = stdout.toString(UTF_8).lines().toList();
        assertThat(lines.get(0).strip()).isEqualTo("Largest files");
        assertThat(lines)
                .anyMatch(line -> line.contains("ba7816bf"))
                .noneMatch(line -> line.matches(".*(Reading|%).*"));
        assertThat(console).containsText("Reading 1 files").containsText("100%").doesNotContainText("Algorithm");
    }

    @Test
    void aMissingFolderGetsOneMessage(VirtualConsole console) {
        assertThatThrownBy(() -> run("missing")).hasRootCauseInstanceOf(NoSuchFileException.class);
        assertThat(console)
                .containsText("error: no such file or directory: missing")
                .doesNotContainText("Exception");
    }

    @Test
    void drawsThePictureForTheManual(VirtualConsole console) throws IOException {
        console.type("");

        assertThat(run("src/main/java/dev/ansigate/checksum")).isZero();

        assertThat(console).containsText("ChecksumJob.java").containsText("━━ 100%");
        Files.writeString(Path.of("target/sample.svg"), console.toSvg(Backdrop.DARK));
    }

    /** Runs the sample as on a truecolor terminal. */
    private static int run(String folder) {
        Capabilities terminal =
                Capabilities.of(ColorModel.TRUE_COLOR).withInteractive(true).withSize(88, 40);
        return SpringApplication.exit(new SpringApplicationBuilder(ChecksumApplication.class)
                .properties(
                        "app.ansi.force-color=true",
                        "app.ansi.color-model=truecolor",
                        "spring.output.ansi.console-available=true")
                .initializers((GenericApplicationContext context) -> {
                    context.registerBean("terminal", Capabilities.class, () -> terminal);
                    context.registerBean(
                            "ansiStderrCapabilities",
                            Capabilities.class,
                            () -> terminal,
                            definition -> ((AbstractBeanDefinition) definition).setDefaultCandidate(false));
                })
                .run(folder));
    }
}
