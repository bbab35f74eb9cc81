package dev.ansigate.benchmarks.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Runs {@link CallingApp} with each kind of console in turn, and prints each workload's best round: noise only adds time. */
public final class Calls {
    private static final String COLOR = "--spring.output.ansi.enabled=always";
    private static final String ECS = "--logging.structured.format.console=ecs";

    /** Boot's default pattern, less its colour converters. */
    private static final String NO_CONVERTERS =
            "--logging.pattern.console=%d{yyyy-MM-dd'T'HH:mm:ss.SSSXXX} %5p ${PID:-} --- %esb(){APPLICATION_NAME}%esb{APPLICATION_GROUP}[%15.15t] %-40.40logger{39} : %m%n%wEx";

    private record Console(String name, Stack stack, List<String> arguments) {
        Console(String name, Stack stack, String... arguments) {
            this(name, stack, List.of(arguments));
        }
    }

    private static final List<Console> CONSOLES = List.of(
            new Console("stock-plain", Stack.STOCK, NO_CONVERTERS),
            new Console("colored", Stack.ANSIGATE, COLOR),
            new Console("shut", Stack.ANSIGATE),
            new Console("stock-colored", Stack.STOCK, COLOR),
            new Console("log4j2", Stack.LOG4J2, COLOR),
            new Console("compact", Stack.ANSIGATE, "--app.ansi.logging.layout=compact", CallingApp.ON_A_TERMINAL),
            new Console("stock-ecs", Stack.STOCK, ECS),
            new Console("ecs", Stack.ANSIGATE, ECS));

    private Calls() {}

    /** Takes the number of JVMs for each console, and regular expressions for the names of consoles and of workloads. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Map<String, double[]> best = new TreeMap<>();
        for (int round = args.length > 0 ? Integer.parseInt(args[0]) : 3; round > 0; round--) {
            for (Console console : CONSOLES) {
                if (args.length < 2 || console.name().matches(args[1])) {
                    for (String line : run(console, args.length < 3 ? ".*" : args[2])) {
                        String[] fields = line.split(" ", -1);
                        best.merge(
                                fields[0] + " " + console.name(),
                                new double[] {Double.parseDouble(fields[1]), Double.parseDouble(fields[2])},
                                (a, b) -> a[0] <= b[0] ? a : b);
                    }
                }
            }
        }
        best.forEach((name, result) ->
                System.out.printf(Locale.ROOT, "%-32s %9.0f ns %9.0f B%n", name, result[0], result[1]));
    }

    private static List<String> run(Console console, String workloads) throws IOException, InterruptedException {
        Process process = console.stack()
                .java(
                        List.of(
                                "-Xms1g",
                                "-Xmx1g",
                                "-XX:+UseParallelGC",
                                "-Dfile.encoding=UTF-8",
                                "-Dworkloads=" + workloads),
                        CallingApp.class,
                        console.arguments())
                .start();
        String results = new String(process.getErrorStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(console.name() + " failed: " + results);
        }
        return results.lines().toList();
    }
}
