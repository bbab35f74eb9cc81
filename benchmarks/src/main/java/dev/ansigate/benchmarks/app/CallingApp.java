package dev.ansigate.benchmarks.app;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.ColorModel;
import java.lang.management.ManagementFactory;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.support.GenericApplicationContext;

/** Times whole SLF4J calls in a running Boot application. For each workload it prints the nanoseconds and bytes of a call to stderr. */
@EnableAutoConfiguration
public class CallingApp {
    static final String ON_A_TERMINAL = "--terminal";

    private static final long WARM_UP_NANOS = 2_500_000_000L;
    private static final long MEASURED_NANOS = 1_500_000_000L;

    /** Makes some calls, and returns the nanoseconds that each took. */
    private interface Round {
        double run() throws Exception;
    }

    /** Apart from the rest, which also runs without AnsiGate's jars. */
    private static final class Terminal {
        static void addTo(SpringApplication application) {
            application.addInitializers((GenericApplicationContext context) -> context.registerBean(
                    Capabilities.class,
                    () -> Capabilities.of(ColorModel.BASIC_16).withSize(120, 40)));
        }
    }

    public static void main(String[] args) throws Exception {
        SpringApplication application = new SpringApplication(CallingApp.class);
        application.setDefaultProperties(Map.of("spring.application.name", "shop"));
        if (List.of(args).contains(ON_A_TERMINAL)) {
            Terminal.addTo(application);
        }
        application.run(args);
        Workloads work = new Workloads();
        measure("line", 9600, () -> burst(9600, work::line));
        measure("line-moving-clock", 200, () -> oneEachMillisecond(200, work::line));
        measure("trace", 512, () -> burst(512, work::trace));
        measure("trace-new-frames", 512, () -> burst(512, work::newTrace));
        measure("threads-2", 0, () -> onThreads(Executors.newFixedThreadPool(2), 2, 20_000, work::line));
        if (Runtime.version().feature() >= 21) {
            measure(
                    "threads-virtual",
                    0,
                    () -> onThreads(
                            (ExecutorService) Executors.class
                                    .getMethod("newVirtualThreadPerTaskExecutor")
                                    .invoke(null),
                            1000,
                            40,
                            work::line));
        }
    }

    /** Allocation is counted only for the calls made on this thread. */
    private static void measure(String name, int callsOnThisThread, Round round) throws Exception {
        if (!name.matches(System.getProperty("workloads"))) {
            return;
        }
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        double nanos = Double.MAX_VALUE;
        long bytes = 0;
        for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP_NANOS + MEASURED_NANOS; ) {
            long before = threads.getCurrentThreadAllocatedBytes();
            double time = round.run();
            bytes = threads.getCurrentThreadAllocatedBytes() - before;
            nanos = System.nanoTime() - start < WARM_UP_NANOS ? nanos : Math.min(nanos, time);
        }
        System.err.println(name + " " + nanos + " " + (callsOnThisThread == 0 ? 0 : bytes / callsOnThisThread));
    }

    private static double burst(int calls, IntConsumer call) {
        long start = System.nanoTime();
        for (int i = 0; i < calls; i++) {
            call.accept(i);
        }
        return (double) (System.nanoTime() - start) / calls;
    }

    private static double oneEachMillisecond(int calls, IntConsumer call) {
        long total = 0;
        for (int i = 0; i < calls; i++) {
            long now = System.currentTimeMillis();
            while (System.currentTimeMillis() == now) {
                Thread.onSpinWait();
            }
            long start = System.nanoTime();
            call.accept(i);
            total += System.nanoTime() - start;
        }
        return (double) total / calls;
    }

    private static double onThreads(ExecutorService executor, int threads, int callsOnEach, IntConsumer call)
            throws InterruptedException {
        long start = System.nanoTime();
        executor.invokeAll(Collections.nCopies(threads, () -> burst(callsOnEach, call)));
        double nanos = (double) (System.nanoTime() - start) / threads / callsOnEach;
        executor.shutdown();
        return nanos;
    }
}
