package dev.ansigate.it.production;

import java.io.File;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.slf4j.LoggerFactory;

/** Reports when the width thread lives and when {@code stty} runs, as lines of "fact: value". */
public final class IdleApp {

    private static final String AUTO = "--app.ansi.logging.layout=auto";
    private static final Duration PATIENCE = Duration.ofSeconds(8);

    /** Longer than two periods of a thread that would ask once a second. */
    private static final Duration QUIET = Duration.ofMillis(2200);

    private IdleApp() {}

    /** Takes the file that grows by one byte whenever {@code stty} runs. */
    public static void main(String[] args) throws InterruptedException {
        File sttyRuns = new File(args[0]);
        try (var context = BootRuns.start(AUTO, "--logging.pattern.console=%p %replace(%m){'a','b'}%n")) {
            log();
            report("refused, the thread is gone", becomes(() -> !hasWidthThread()));
            report("refused, stty rests", rests(sttyRuns, IdleApp::log));
        }
        System.clearProperty("CONSOLE_LOG_PATTERN");
        try (var context = BootRuns.start(AUTO)) {
            log();
            report("running, the thread lives", becomes(IdleApp::hasWidthThread));
            report("idle, stty rests", rests(sttyRuns, () -> {}));
            long before = sttyRuns.length();
            long start = System.nanoTime();
            log();
            report("after a log call, stty runs", becomes(() -> sttyRuns.length() > before));
            for (int i = 0; i < 50; i++) {
                log();
                Thread.sleep(10);
            }
            long wakings = Duration.ofNanos(System.nanoTime() - start).toSeconds() + 1;
            report("busy, stty runs once a second for each stream", sttyRuns.length() - before <= 2 * wakings);
        }
        report("closed, the thread is gone", becomes(() -> !hasWidthThread()));
        report("closed, stty rests", rests(sttyRuns, IdleApp::log));
        report("closed, a log call starts no thread", !hasWidthThread());
    }

    static boolean hasWidthThread() {
        return Thread.getAllStackTraces().keySet().stream()
                .anyMatch(thread -> thread.getName().equals("ansigate-width"));
    }

    private static void log() {
        LoggerFactory.getLogger("app").info("tick");
    }

    private static void report(String fact, boolean value) {
        System.out.println(fact + ": " + value);
    }

    /** Whether a quiet time comes in which {@code stty} does not run, while the action is done again and again. */
    private static boolean rests(File sttyRuns, Runnable action) throws InterruptedException {
        long[] countAndTime = {sttyRuns.length(), System.nanoTime()};
        return becomes(() -> {
            action.run();
            if (sttyRuns.length() != countAndTime[0]) {
                countAndTime[0] = sttyRuns.length();
                countAndTime[1] = System.nanoTime();
            }
            return System.nanoTime() - countAndTime[1] > QUIET.toNanos();
        });
    }

    private static boolean becomes(BooleanSupplier condition) throws InterruptedException {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - start > PATIENCE.toNanos()) {
                return false;
            }
            Thread.sleep(100);
        }
        return true;
    }
}
