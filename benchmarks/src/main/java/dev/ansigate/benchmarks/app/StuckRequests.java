package dev.ansigate.benchmarks.app;

import dev.ansigate.benchmarks.app.Calls.App;
import dev.ansigate.benchmarks.app.Calls.Console;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Prints the share of one core that a whole JVM uses while all of Tomcat's 200 threads hang in requests. */
public final class StuckRequests {
    private static final int REQUESTS = 200;
    private static final int ROUNDS = 12;
    private static final Duration ROUND = Duration.ofSeconds(5);

    private StuckRequests() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        for (Console console : List.of(new Console("boot", Stack.STOCK), Requests.watched("watched"))) {
            App app = App.start(console, ServingApp.class);
            try {
                for (int i = 0; i < REQUESTS; i++) {
                    app.ask("get-stuck");
                }
                List<Double> percentages = new ArrayList<>();
                for (int round = 0; round < ROUNDS; round++) {
                    Duration before = cpuTimeOf(app);
                    Thread.sleep(ROUND.toMillis());
                    percentages.add(100.0 * cpuTimeOf(app).minus(before).toNanos() / ROUND.toNanos());
                }
                System.out.printf(
                        "%-8s %s %% of a core%n",
                        console.name(), Spread.of(percentages).format("%.1f"));
            } finally {
                app.process().destroyForcibly();
            }
        }
    }

    private static Duration cpuTimeOf(App app) {
        return app.process().info().totalCpuDuration().orElseThrow();
    }
}
