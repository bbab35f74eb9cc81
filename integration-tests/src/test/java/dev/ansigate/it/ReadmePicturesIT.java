package dev.ansigate.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.AnsiConsole;
import dev.ansigate.capability.ColorModel;
import dev.ansigate.it.support.NeedsTools;
import dev.ansigate.test.Backdrop;
import dev.ansigate.test.VirtualConsole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Runs the packaged sample on a terminal, and draws the README's pictures from what it prints. */
@NeedsTools("script")
class ReadmePicturesIT {
    private static final int COLUMNS = 85;

    /** As many as the compact layout needs for all requests, unless a busy machine adds rows for slow places. */
    private static final int ROWS = 26;

    @Test
    void theCompactConsoleShowsAllRequests() throws IOException {
        // A request's line follows its response, so the sample may already send the next request, or start to shut
        // down.
        VirtualConsole screen = draw(
                "--logging.level.org.springframework.boot.tomcat.GracefulShutdown=warn",
                "is ready at",
                "target/compact.svg");

        assertThat(screen.text())
                .contains(
                        "shop is ready at http://localhost:",
                        "201",
                        "GET /prices",
                        "Prices.fetch(Prices.java:",
                        "not on the menu",
                        "quantity  must be",
                        "out of stock: cake",
                        "> 21 │",
                        "500");
    }

    @Test
    void bootsOwnConsoleHasNotReachedTheLastRequestsResultInAsManyRows() throws IOException {
        VirtualConsole screen = draw(ConsoleApp.STOCK, "Initializing Spring DispatcherServlet", "target/boot.svg");

        assertThat(screen.text().lines().limit(ROWS).collect(Collectors.joining()))
                .contains("MethodArgumentNotValidException")
                .doesNotContain("an order that fails");
    }

    /** Returns the screen from the line that has the text. The picture shows its first rows. */
    private static VirtualConsole draw(String arguments, String start, String file) throws IOException {
        Shell.Result run =
                Shell.onTerminal("cd ../sample-app && stty rows 50 cols " + COLUMNS + " && TERM=xterm-256color "
                        + Shell.java(System.getProperty("java.home")) + " -jar target/sample-app.jar " + arguments);
        assertThat(run.exitCode()).as(run.output()).isZero();
        String output = run.output();
        VirtualConsole all = new VirtualConsole(COLUMNS, 400);
        all.write(output.substring(output.lastIndexOf('\n', output.indexOf(start)) + 1));
        VirtualConsole top = new VirtualConsole(COLUMNS, 400);
        AnsiConsole console = top.ansiConsole(ColorModel.TRUE_COLOR);
        IntStream.range(0, ROWS).forEach(row -> console.println(all.row(row).styledText()));
        Files.writeString(Path.of(file), top.toSvg(Backdrop.DARK));
        return all;
    }
}
