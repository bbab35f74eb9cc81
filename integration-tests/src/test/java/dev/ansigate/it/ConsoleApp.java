package dev.ansigate.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.it.support.FullBuild;
import dev.ansigate.test.VirtualConsole;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The applications of {@code test-apps}, on each Spring Boot version. A start takes many seconds, so the tests share
 * their runs: the same arguments give the same run.
 */
enum ConsoleApp {
    SHOP_4_2("shop", "../test-apps/shop/target/app.jar"),
    SHOP_3_5("shop", "target/it/consumers/shop-3.5/target/app.jar"),
    FLUX_4_2("flux", "../test-apps/flux/target/app.jar"),
    FLUX_3_5("flux", "target/it/consumers/flux-3.5/target/app.jar");

    /** The rows for slow places depend on how busy the machine is, so they are left to {@link WaitsIT}. */
    static final String COMPACT = "--app.ansi.logging.layout=auto --app.ansi.logging.wait-notices=false --await-lines";

    static final String STOCK = "--app.ansi.enabled=false";

    private static final Map<String, Run> RUNS = new ConcurrentHashMap<>();

    /** What an application wrote to a terminal. */
    record Run(String output, int columns) {
        /** The part that belongs to one request, such as {@code GET /buy?item=tea}. */
        Run of(String request) {
            int start = output.indexOf('\n', indexOf(">>> " + request + "\n")) + 1;
            return new Run(output.substring(start, output.indexOf("<<< ", start)), columns);
        }

        /** All from the start of the application to the response to that request. */
        Run upToTheEndOf(String request) {
            return new Run(output.substring(0, output.indexOf("<<< ", indexOf(">>> " + request + "\n"))), columns);
        }

        /** The status that the client got. */
        int statusOf(String request) {
            int status = output.indexOf("<<< ", indexOf(">>> " + request + "\n")) + 4;
            return Integer.parseInt(output.substring(status, status + 3));
        }

        /** The rows on the screen, after the terminal has broken the lines that are too long. */
        List<String> rows() {
            return screen().text().lines().toList();
        }

        VirtualConsole screen() {
            VirtualConsole screen = new VirtualConsole(columns, 10_000);
            screen.write(output);
            return screen;
        }

        private int indexOf(String text) {
            assertThat(output).contains(text);
            return output.indexOf(text);
        }
    }

    private final Path project;
    private final Path jar;

    ConsoleApp(String name, String jar) {
        this.project = Path.of("../test-apps", name).toAbsolutePath();
        this.jar = Path.of(jar).toAbsolutePath();
    }

    /** With the compact layout, every list of requests and then the shop's failing starts. Prefer it to a run of your own. */
    Run compact(int columns) {
        try (Stream<Path> lists = Files.list(project.resolve("src/main/resources/requests"))) {
            String all = lists.map(list -> list.getFileName().toString().replace(".txt", ""))
                    .sorted()
                    .collect(Collectors.joining(","));
            return onTerminal(columns, COMPACT + " --requests=" + all + ",lines --startup-failures");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Run onTerminal(int columns, String arguments) {
        return RUNS.computeIfAbsent("stty rows 50 cols " + columns + "; " + command(arguments), command -> {
            Shell.Result run = Shell.onTerminal(command);
            assertThat(run.exitCode()).as(run.output()).isZero();
            return new Run(run.output(), columns);
        });
    }

    /** It runs in the application's project folder, where its sources are. */
    String command(String arguments) {
        if (name().endsWith("3_5")) {
            FullBuild.assumeOn();
        }
        return "cd '" + project + "' && TERM=xterm-256color "
                + (name().startsWith("SHOP") ? Shell.quickJava() : Shell.java(System.getProperty("java.home")))
                + " -jar '" + jar + "' " + arguments;
    }
}
