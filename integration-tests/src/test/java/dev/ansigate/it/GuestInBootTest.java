package dev.ansigate.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.it.consumer.LogbackApp;
import dev.ansigate.it.guest.StockApp;
import dev.ansigate.it.support.NeedsTools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the same Boot application with the starter and, as the control, in a JVM without it. */
@NeedsTools("script")
class GuestInBootTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "--logging.structured.format.file=ecs",
                "--spring.output.ansi.enabled=always --logging.config=config.xml"
            })
    void switchedOffItGivesStocksBytesAndLeavesNoHook(String arguments) throws IOException {
        Files.writeString(
                folder.resolve("config.xml"),
                "<configuration><include resource='org/springframework/boot/logging/logback/base.xml'/></configuration>");
        Files.writeString(folder.resolve("banner.txt"), "${AnsiColor.208}[bold]banner[/]");
        Files.writeString(folder.resolve("application.properties"), """
                app.ansi.enabled=false
                app.ansi.banner.markup=true
                app.ansi.color-model=wrong
                app.ansi.unknown=1
                spring.banner.location=file:banner.txt
                logging.file.name=app.log
                hooks=true
                """);
        List<String> runs = new ArrayList<>();

        for (String java : List.of(Shell.stockJava(StockApp.class), Shell.java(StockApp.class))) {
            String console = Shell.onTerminal("cd " + folder + " && TERM=xterm NO_COLOR=1 " + java + " " + arguments)
                    .output();
            runs.add((console + Files.readString(folder.resolve("app.log")))
                    .replaceAll("20\\d\\d-[-0-9T:.]+Z|(?<=35m|ERROR |\"pid\":)\\d+", "#"));
            Files.delete(folder.resolve("app.log"));
        }

        assertThat(runs.get(1))
                .isEqualTo(runs.get(0))
                .contains("\033[38;5;208m[bold]banner", "a\033[2Jb", "MessageConverter");
    }

    @ParameterizedTest
    @ValueSource(strings = {"%m%n", "%ansi<red>(%m)%n"})
    void aTraceThatLogbackAddsHasStocksFrames(String pattern) {
        String arguments = " --spring.main.banner-mode=off --message=hi --logging.pattern.console=";

        assertThat(Shell.piped(Shell.java(StockApp.class) + arguments + "'" + pattern + "'")
                        .output())
                .isEqualTo(Shell.piped(Shell.stockJava(StockApp.class) + arguments + "%m%n")
                        .output())
                .endsWith(")\n");
    }

    @Test
    void aMalformedFileGetsLogbacksReport() throws IOException {
        Files.writeString(folder.resolve("logback.xml"), "<configuration><root></configuration>");
        String environment = "cd " + folder + " && JDK_JAVA_OPTIONS=-Dlogback.configurationFile=logback.xml ";

        assertThat(problemsIn(Shell.piped(environment + Shell.java(LogbackApp.class))))
                .isEqualTo(problemsIn(Shell.piped(environment + Shell.stockJava(LogbackApp.class))))
                .anyMatch(line -> line.contains("XML_PARSING"));
    }

    private static List<String> problemsIn(Shell.Result run) {
        return run.output()
                .lines()
                .filter(line -> line.contains("|-ERROR"))
                .map(line -> line.replaceAll("^\\S+|@\\w+", ""))
                .toList();
    }
}
