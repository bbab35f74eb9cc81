package dev.ansigate.checksum;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.ColorModel;
import dev.ansigate.test.Backdrop;
import dev.ansigate.test.CaptureConsole;
import dev.ansigate.test.VirtualConsole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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

        assertThat(run(folder.toString())).isZero();

        assertThat(console)
                .hasStyle("INFO", "green")
                .containsText("[red]a │     3 │ ba7816bf8f01cfea414140de5dae2223")
                .containsText("100%")
                .hasVisibleCursor();
    }

    @Test
    void anUnreadableFolderGetsAMessageAndAnExitCode(VirtualConsole console) {
        assertThat(run(folder.resolve("missing").toString())).isEqualTo(2);
        assertThat(console)
                .containsText("Cannot read the folder")
                .containsText("missing: it does not exist")
                .doesNotContainText("Exception");
    }

    @Test
    void drawsThePictureForTheReadme(VirtualConsole console) throws IOException {
        assertThat(run("src/main/java/dev/ansigate/checksum")).isZero();

        assertThat(console).containsText("ChecksumJob.java");
        Files.writeString(Path.of("target/sample.svg"), console.toSvg(Backdrop.DARK));
    }

    /** Runs the sample as on a truecolor terminal. */
    private static int run(String folder) {
        Capabilities terminal =
                Capabilities.of(ColorModel.TRUE_COLOR).withInteractive(true).withSize(88, 40);
        return SpringApplication.exit(new SpringApplicationBuilder(ChecksumApplication.class)
                .properties("app.ansi.force-color=true", "app.ansi.color-model=truecolor")
                .initializers((GenericApplicationContext context) ->
                        context.registerBean("terminal", Capabilities.class, () -> terminal))
                .run(folder));
    }
}
