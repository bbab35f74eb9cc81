package dev.ansigate.benchmarks.app;

import dev.ansigate.benchmarks.app.Calls.Comparison;
import dev.ansigate.benchmarks.app.Calls.Console;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Compares whole requests to Spring MVC on Tomcat, in the way of {@link Calls}. It takes the number of JVMs for each console. */
public final class Requests {
    private Requests() {}

    public static void main(String[] args) throws IOException {
        Console boot = new Console("boot", Stack.STOCK);
        Console watched = watched("watched");
        new Calls(ServingApp.class)
                .compare(
                        List.of(
                                new Comparison(new Console("unwatched", Stack.ANSIGATE), boot),
                                new Comparison(watched, boot),
                                new Comparison(watched, watched("no-waits", "--app.ansi.logging.wait-notices=false")),
                                new Comparison(watched("20000-loggers", "--loggers=20000"), watched)),
                        List.of("request", "rejected-form"),
                        args.length > 0 ? Integer.parseInt(args[0]) : 3);
    }

    static Console watched(String name, String... more) {
        List<String> arguments = new ArrayList<>(List.of(more));
        arguments.addAll(List.of("--app.ansi.logging.layout=auto", "--spring.output.ansi.console-available=true"));
        return new Console(name, Stack.ANSIGATE, arguments);
    }
}
