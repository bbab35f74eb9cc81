package dev.ansigate.benchmarks.app;

import dev.ansigate.benchmarks.app.Calls.Comparison;
import dev.ansigate.benchmarks.app.Calls.Console;
import java.io.IOException;
import java.util.List;

/** Compares whole requests to Spring MVC on Tomcat, in the way of {@link Calls}. It takes the number of JVMs for each console. */
public final class Requests {
    private Requests() {}

    public static void main(String[] args) throws IOException {
        Console boot = new Console("boot", Stack.STOCK);
        new Calls(ServingApp.class)
                .compare(
                        List.of(
                                new Comparison(new Console("unwatched", Stack.ANSIGATE), boot),
                                new Comparison(
                                        new Console(
                                                "watched",
                                                Stack.ANSIGATE,
                                                "--app.ansi.logging.layout=auto",
                                                "--spring.output.ansi.console-available=true"),
                                        boot)),
                        List.of("request", "rejected-form"),
                        args.length > 0 ? Integer.parseInt(args[0]) : 3);
    }
}
