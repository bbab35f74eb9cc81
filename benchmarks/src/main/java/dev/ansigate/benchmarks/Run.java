package dev.ansigate.benchmarks;

import java.util.Collection;
import java.util.Locale;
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
        Collection<RunResult> results = new Runner(new OptionsBuilder()
                        .parent(new CommandLineOptions(args))
                        .addProfiler(GCProfiler.class)
                        .shouldFailOnError(true)
                        .build())
                .run();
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
                    result.getPrimaryResult().getStatistics().getMin(),
                    result.getPrimaryResult().getScoreUnit(),
                    allocation.getStatistics().getMin());
        }
    }
}
