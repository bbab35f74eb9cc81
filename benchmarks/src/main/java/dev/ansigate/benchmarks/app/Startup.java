package dev.ansigate.benchmarks.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Runs {@link MinimalApp} with and without AnsiGate's jars, in turns. The terminal is util-linux {@code script}'s. */
public final class Startup {
    private enum Output {
        PIPE,
        TERMINAL
    }

    private Startup() {}

    /** Takes the number of pairs, and perhaps {@code pipe} or {@code terminal}. */
    public static void main(String[] args) throws IOException, InterruptedException {
        int pairs = args.length > 0 ? Integer.parseInt(args[0]) : 40;
        for (Output output : Output.values()) {
            if (args.length < 2 || output.name().equalsIgnoreCase(args[1])) {
                compare(output, pairs);
            }
        }
    }

    private static void compare(Output output, int pairs) throws IOException, InterruptedException {
        Map<Stack, List<Double>> millis = Map.of(Stack.STOCK, new ArrayList<>(), Stack.ANSIGATE, new ArrayList<>());
        for (int i = 0; i < pairs; i++) {
            for (Stack stack :
                    i % 2 == 0 ? List.of(Stack.STOCK, Stack.ANSIGATE) : List.of(Stack.ANSIGATE, Stack.STOCK)) {
                Objects.requireNonNull(millis.get(stack)).add(run(stack, output, List.of()));
            }
        }
        List<Double> without = Objects.requireNonNull(millis.get(Stack.STOCK));
        List<Double> with = Objects.requireNonNull(millis.get(Stack.ANSIGATE));
        System.out.printf(
                "%s: without %s ms, with %s ms, ratio %s, %d more classes%n",
                output,
                Spread.of(without).format("%.0f"),
                Spread.of(with).format("%.0f"),
                Spread.ofRatios(with, without).format("%.3f"),
                classes(Stack.ANSIGATE, output) - classes(Stack.STOCK, output));
    }

    private static int classes(Stack stack, Output output) throws IOException, InterruptedException {
        Path log = Files.createTempDirectory("startup").resolve("classes.log");
        run(stack, output, List.of("-Xlog:class+load:file=" + log));
        int count = Files.readAllLines(log).size();
        Files.delete(log);
        Files.delete(log.getParent());
        return count;
    }

    /** Returns the milliseconds from the start of the process to its end. */
    private static double run(Stack stack, Output output, List<String> options)
            throws IOException, InterruptedException {
        ProcessBuilder command = stack.java(
                options,
                MinimalApp.class,
                output == Output.PIPE ? List.of() : List.of("--app.ansi.logging.layout=auto"));
        if (output == Output.TERMINAL) {
            Stack.onTerminal(command);
        }
        long start = System.nanoTime();
        if (command.redirectError(ProcessBuilder.Redirect.INHERIT).start().waitFor() != 0) {
            throw new IllegalStateException("The application failed");
        }
        return (System.nanoTime() - start) / 1e6;
    }
}
