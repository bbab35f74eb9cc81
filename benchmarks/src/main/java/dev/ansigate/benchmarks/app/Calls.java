package dev.ansigate.benchmarks.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Compares whole log calls. A {@link CallingApp} runs for each kind of console, and they make short rounds of calls in
 * turns. It prints the medians of the times and of the ratios of neighbouring rounds, each with its quartiles.
 */
public final class Calls {
    private static final String COLOR = "--spring.output.ansi.enabled=always";
    private static final String ECS = "--logging.structured.format.console=ecs";
    private static final long WARM_UP_NANOS = 2_000_000_000L;
    private static final int ROUNDS = 30;

    /** Boot's default pattern, less its colour converters. */
    private static final String NO_CONVERTERS =
            "--logging.pattern.console=%d{yyyy-MM-dd'T'HH:mm:ss.SSSXXX} %5p ${PID:-} --- %esb(){APPLICATION_NAME}%esb{APPLICATION_GROUP}[%15.15t] %-40.40logger{39} : %m%n%wEx";

    record Console(String name, Stack stack, List<String> arguments) {
        Console(String name, Stack stack, String... arguments) {
            this(name, stack, List.of(arguments));
        }
    }

    record Comparison(Console ours, Console peer) {}

    private static final Console BOOT_COLORED = new Console("boot-colored", Stack.STOCK, COLOR);
    private static final Console COLORED = new Console("colored", Stack.ANSIGATE, COLOR);
    private static final Console COMPACT = compact("compact", Stack.ANSIGATE);
    private static final List<Comparison> COMPARISONS = List.of(
            new Comparison(new Console("plain", Stack.ANSIGATE), new Console("boot-plain", Stack.STOCK)),
            new Comparison(COLORED, new Console("boot-no-converters", Stack.STOCK, NO_CONVERTERS)),
            new Comparison(COLORED, new Console("log4j2", Stack.LOG4J2, COLOR)),
            new Comparison(COLORED, BOOT_COLORED),
            new Comparison(new Console("highlighted", Stack.ANSIGATE, "--app.ansi.force-color=true"), BOOT_COLORED),
            new Comparison(COMPACT, BOOT_COLORED),
            new Comparison(compact("compact-log4j2", Stack.ANSIGATE_ON_LOG4J2), COMPACT),
            new Comparison(new Console("ecs", Stack.ANSIGATE, ECS), new Console("boot-ecs", Stack.STOCK, ECS)));

    private static Console compact(String name, Stack stack) {
        return new Console(name, stack, "--app.ansi.logging.layout=compact", CallingApp.ON_A_TERMINAL);
    }

    /** One running application. */
    record App(Console console, Process process, BufferedReader replies) {
        static App start(Console console, Class<?> main) throws IOException {
            List<String> options = List.of("-Xms512m", "-Xmx512m", "-XX:+UseSerialGC", "-Dfile.encoding=UTF-8");
            Process process =
                    console.stack().java(options, main, console.arguments()).start();
            return new App(console, process, process.errorReader(UTF_8));
        }

        double ask(String command) throws IOException {
            process.getOutputStream().write((command + "\n").getBytes(UTF_8));
            process.getOutputStream().flush();
            return Double.parseDouble(Objects.requireNonNull(replies.readLine(), () -> console.name() + " has ended"));
        }
    }

    private final Map<String, List<Double>> results = new HashMap<>();

    private final Class<?> main;

    Calls(Class<?> main) {
        this.main = main;
    }

    /** Takes the number of JVMs for each console, and regular expressions for the names of AnsiGate's consoles and of workloads. */
    public static void main(String[] args) throws IOException {
        List<Comparison> comparisons = COMPARISONS.stream()
                .filter(each -> args.length < 2 || each.ours().name().matches(args[1]))
                .toList();
        List<String> workloads = Stream.of("line", "line-spaced", "trace", "trace-new-frames")
                .filter(each -> args.length < 3 || each.matches(args[2]))
                .toList();
        new Calls(CallingApp.class).compare(comparisons, workloads, args.length > 0 ? Integer.parseInt(args[0]) : 3);
    }

    void compare(List<Comparison> comparisons, List<String> workloads, int forks) throws IOException {
        for (int fork = 0; fork < forks; fork++) {
            measure(
                    comparisons.stream()
                            .flatMap(each -> Stream.of(each.ours(), each.peer()))
                            .distinct()
                            .toList(),
                    workloads);
        }
        for (String workload : workloads) {
            comparisons.forEach(comparison -> print(workload, comparison));
        }
        for (Comparison each : comparisons) {
            double more = Spread.of(of("heap", each.ours())).median()
                    - Spread.of(of("heap", each.peer())).median();
            System.out.printf(
                    Locale.ROOT,
                    "heap afterwards  %-14s %+.0f kB beside %s%n",
                    each.ours().name(),
                    more / 1000,
                    each.peer().name());
        }
    }

    private void measure(List<Console> consoles, List<String> workloads) throws IOException {
        List<App> apps = new ArrayList<>();
        try {
            for (Console console : consoles) {
                apps.add(App.start(console, main));
            }
            for (String workload : workloads) {
                for (App app : apps) {
                    app.ask(workload);
                    for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP_NANOS; ) {
                        app.ask(workload);
                    }
                }
                for (int round = 0; round < ROUNDS; round++) {
                    for (App app : apps) {
                        of(workload, app.console()).add(app.ask(workload));
                    }
                }
            }
            for (App app : apps) {
                of("heap", app.console()).add(app.ask("heap"));
            }
        } finally {
            apps.forEach(app -> app.process().destroy());
        }
    }

    private List<Double> of(String workload, Console console) {
        return results.computeIfAbsent(workload + " " + console.name(), key -> new ArrayList<>());
    }

    private void print(String workload, Comparison comparison) {
        List<Double> ours = of(workload, comparison.ours());
        System.out.printf(
                "%-16s %-14s %-26s ns, %s of %s%n",
                workload,
                comparison.ours().name(),
                Spread.of(ours).format("%.0f"),
                Spread.ofRatios(ours, of(workload, comparison.peer())).format("%.2f"),
                comparison.peer().name());
    }
}
