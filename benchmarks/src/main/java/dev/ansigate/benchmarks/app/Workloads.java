package dev.ansigate.benchmarks.app;

import dev.ansigate.benchmarks.Messages;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

/** What the application logs: 300 loggers, messages that all differ, and failures with a cause and 100 frames. */
final class Workloads {
    private static final List<Class<?>> FRAMES = List.of(
            SpringApplication.class,
            ConfigurableApplicationContext.class,
            Thread.class,
            Workloads.class,
            Logger.class,
            Banner.class,
            Method.class);

    private final Logger[] loggers = new Logger[300];
    private int failures;

    Workloads() {
        Arrays.setAll(
                loggers,
                i -> LoggerFactory.getLogger("com.acme.shop" + ".fulfilment".repeat(i % 4) + ".OrderService" + i));
    }

    /** Makes one round of calls, and returns the nanoseconds that each took. */
    double time(String workload) {
        return switch (workload) {
            case "line" -> burst(4800, this::line);
            case "line-spaced" -> oneEachMillisecond(40);
            case "trace" -> traces(() -> failures++ % 16);
            case "trace-new-frames" -> traces(() -> 16 + failures++ % 10_000_000);
            default -> throw new IllegalArgumentException("No such workload: " + workload);
        };
    }

    private void line(int i) {
        loggers[i % loggers.length].info(Messages.TEMPLATES.get(i % Messages.TEMPLATES.size()), i);
    }

    /** Each event has a new exception. They are made before the clock starts, or their cost would hide a difference. */
    private double traces(IntSupplier kinds) {
        Throwable[] thrown = new Throwable[300];
        Arrays.setAll(thrown, i -> failure(kinds.getAsInt()));
        return burst(thrown.length, i -> loggers[i % loggers.length].error("Request processing failed", thrown[i]));
    }

    private static double burst(int calls, IntConsumer call) {
        long start = System.nanoTime();
        for (int i = 0; i < calls; i++) {
            call.accept(i);
        }
        return (double) (System.nanoTime() - start) / calls;
    }

    /** In a burst Logback formats the time once for hundreds of lines, which real applications seldom allow it. */
    private double oneEachMillisecond(int calls) {
        long total = 0;
        for (int i = 0; i < calls; i++) {
            long now = System.currentTimeMillis();
            while (System.currentTimeMillis() == now) {
                Thread.onSpinWait();
            }
            long start = System.nanoTime();
            line(i);
            total += System.nanoTime() - start;
        }
        return (double) total / calls;
    }

    private static Throwable failure(int number) {
        Throwable cause = new IOException("Connection refused: db-" + number);
        Throwable thrown = new IllegalStateException("Could not save order " + number, cause);
        thrown.setStackTrace(frames(number, 0, 85).toArray(StackTraceElement[]::new));
        cause.setStackTrace(
                Stream.concat(frames(number, 85, 100), frames(number, 5, 85)).toArray(StackTraceElement[]::new));
        return thrown;
    }

    /** The classes are real ones, since Logback looks each one's jar up. */
    private static Stream<StackTraceElement> frames(int number, int from, int to) {
        return IntStream.range(from, to).mapToObj(i -> {
            Class<?> type = FRAMES.get(i * i % 11 % FRAMES.size());
            return new StackTraceElement(
                    type.getName(), "doFilterInternal", type.getSimpleName() + ".java", 100 * number + i);
        });
    }
}
