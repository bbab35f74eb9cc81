package dev.ansigate.benchmarks.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.ColorModel;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.support.GenericApplicationContext;

/** A Boot application that logs on demand: for each workload named on stdin it times one round of SLF4J calls, and prints the nanoseconds of a call to stderr. */
@EnableAutoConfiguration
public class CallingApp {
    static final String ON_A_TERMINAL = "--terminal";

    /** Apart from the rest, which also runs without AnsiGate's jars. */
    private static final class Terminal {
        static void addTo(SpringApplication application) {
            application.addInitializers((GenericApplicationContext context) -> context.registerBean(
                    Capabilities.class,
                    () -> Capabilities.of(ColorModel.BASIC_16).withSize(120, 40).withInteractive(true)));
        }
    }

    public static void main(String[] args) throws IOException {
        SpringApplication application = new SpringApplication(CallingApp.class);
        application.setDefaultProperties(Map.of("spring.application.name", "shop"));
        if (List.of(args).contains(ON_A_TERMINAL)) {
            Terminal.addTo(application);
        }
        application.run(args);
        Workloads work = new Workloads();
        BufferedReader commands = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String command = commands.readLine(); command != null; command = commands.readLine()) {
            System.err.println(command.equals("heap") ? retainedBytes() : work.time(command));
        }
    }

    static double retainedBytes() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
