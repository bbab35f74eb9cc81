package dev.ansigate.benchmarks;

import dev.ansigate.benchmarks.app.Spread;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs JMH with the GC profiler, and lists the median of each benchmark's iterations with their quartiles. */
public final class Run {

    private Run() {}

    public static void main(String[] args) throws CommandLineOptionException, RunnerException {
        Map<String, List<RunResult>> results = new LinkedHashMap<>();
        // Whole rounds, not more forks in a row, so that a slow minute does not fall on one benchmark alone.
        for (int round = Integer.getInteger("rounds", 3); round > 0; round--) {
            for (RunResult result : run(args)) {
                results.computeIfAbsent(result.getParams().id(), id -> new ArrayList<>())
                        .add(result);
            }
        }
        print(results.values());
    }

    private static Spread time(List<RunResult> rounds) {
        return Spread.of(rounds.stream()
                .flatMap(round -> round.getBenchmarkResults().stream())
                .flatMap(fork -> fork.getIterationResults().stream())
                .map(iteration -> iteration.getPrimaryResult().getScore())
                .toList());
    }

    private static Collection<RunResult> run(String[] args) throws CommandLineOptionException, RunnerException {
        return new Runner(new OptionsBuilder()
                        .parent(new CommandLineOptions(args))
                        .addProfiler(GCProfiler.class)
                        .shouldFailOnError(true)
                        .build())
                .run();
    }

    private static void print(Collection<List<RunResult>> results) {
        System.out.println("\nMedians and quartiles");
        for (List<RunResult> rounds : results) {
            RunResult result = rounds.get(0);
            var parameters = result.getParams();
            String name = parameters
                            .getBenchmark()
                            .substring(Run.class.getPackageName().length() + 1)
                    + parameters.getParamsKeys().stream()
                            .map(key -> " " + key + "=" + parameters.getParam(key))
                            .collect(Collectors.joining());
            var allocation = Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"));
            System.out.printf(
                    Locale.ROOT,
                    "%-48s %s %s %12.0f B/op%n",
                    name,
                    time(rounds).format("%.1f"),
                    result.getPrimaryResult().getScoreUnit(),
                    allocation.getStatistics().getPercentile(50));
        }
    }
}
