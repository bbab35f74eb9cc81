package dev.ansigate.benchmarks.app;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Runs {@link MinimalApp} with and without AnsiGate's jars, in turns, and prints the median times. */
public final class Startup {

    private Startup() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        int pairs = args.length > 0 ? Integer.parseInt(args[0]) : 40;
        List<Long> without = new ArrayList<>();
        List<Long> with = new ArrayList<>();
        for (int i = 0; i < pairs; i++) {
            without.add(millis(Stack.STOCK));
            with.add(millis(Stack.ANSIGATE));
        }
        System.out.printf(
                Locale.ROOT,
                "Medians: without %d ms, with %d ms, %+.1f%%%n",
                median(without),
                median(with),
                100.0 * median(with) / median(without) - 100);
        System.out.printf(
                Locale.ROOT, "Fastest: without %d ms, with %d ms%n", Collections.min(without), Collections.min(with));
    }

    private static long millis(Stack stack) throws IOException, InterruptedException {
        ProcessBuilder command = stack.java(List.of(), MinimalApp.class, List.of());
        long start = System.nanoTime();
        if (command.redirectError(ProcessBuilder.Redirect.INHERIT).start().waitFor() != 0) {
            throw new IllegalStateException("The application failed");
        }
        return (System.nanoTime() - start) / 1_000_000;
    }

    private static long median(List<Long> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }
}
