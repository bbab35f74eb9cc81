package dev.ansigate.benchmarks;

import java.util.Collection;
import java.util.LinkedHashMap;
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

/** Runs JMH with the GC profiler, and lists each benchmark's best iteration: on shared cores, noise only adds time. */
public final class Run {

    private Run() {}

    public static void main(String[] args) throws CommandLineOptionException, RunnerException {
        Map<String, RunResult> best = new LinkedHashMap<>();
        // Whole rounds, not more forks in a row, so that a slow minute does not fall on one benchmark alone.
        for (int round = Integer.getInteger("rounds", 3); round > 0; round--) {
            for (RunResult result : run(args)) {
                best.merge(result.getParams().id(), result, (a, b) -> time(a) <= time(b) ? a : b);
            }
        }
        print(best.values());
    }

    private static double time(RunResult result) {
        return result.getPrimaryResult().getStatistics().getMin();
    }

    private static Collection<RunResult> run(String[] args) throws CommandLineOptionException, RunnerException {
        return new Runner(new OptionsBuilder()
                        .parent(new CommandLineOptions(args))
                        .addProfiler(GCProfiler.class)
                        .shouldFailOnError(true)
                        .build())
                .run();
    }

    private static void print(Collection<RunResult> results) {
        System.out.println("\nBest iterations");
        for (RunResult result : results) {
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
                    "%-48s %12.1f %s %12.0f B/op%n",
                    name,
                    time(result),
                    result.getPrimaryResult().getScoreUnit(),
                    allocation.getStatistics().getMin());
        }
    }
}
