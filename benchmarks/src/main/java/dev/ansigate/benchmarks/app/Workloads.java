package dev.ansigate.benchmarks.app;

import dev.ansigate.benchmarks.Messages;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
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
    private final Throwable[] recurring = new Throwable[16];

    /** More distinct frames than any cache keeps. */
    private final Throwable[] neverAlike = new Throwable[512];

    Workloads() {
        Arrays.setAll(
                loggers,
                i -> LoggerFactory.getLogger("com.acme.shop" + ".fulfilment".repeat(i % 4) + ".OrderService" + i));
        Arrays.setAll(recurring, Workloads::failure);
        Arrays.setAll(neverAlike, Workloads::failure);
    }

    void line(int i) {
        loggers[i % loggers.length].info(Messages.TEMPLATES.get(i % Messages.TEMPLATES.size()), i);
    }

    void trace(int i) {
        loggers[i % loggers.length].error("Request processing failed", recurring[i % recurring.length]);
    }

    void newTrace(int i) {
        loggers[i % loggers.length].error("Request processing failed", neverAlike[i % neverAlike.length]);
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
