package dev.ansigate.it.production;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Properties;
import java.util.stream.Stream;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.ansi.AnsiOutput;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;

/** Starts and closes one Boot application after another, to save JVM launches. It knows nothing of AnsiGate. */
public final class BootRuns {

    /** Starts the line that names the run whose output follows. */
    public static final String HEADING = "=== run ";

    private BootRuns() {}

    /** Takes a file with a line for each run: its name, its {@link Events} and Boot's arguments, between tabs. */
    public static void main(String[] args) throws IOException {
        for (String line : Files.readAllLines(Path.of(args[0]))) {
            String[] fields = line.split("\t", -1);
            System.out.println(HEADING + fields[0]);
            Properties before = (Properties) System.getProperties().clone();
            try (var context = start(Arrays.copyOfRange(fields, 2, fields.length))) {
                Events.valueOf(fields[1]).log();
            } catch (Exception | OutOfMemoryError e) {
                System.out.println("the run failed: " + e);
            }
            // Boot keeps these two for the life of the JVM, so they would carry over into the next run.
            System.setProperties(before);
            AnsiOutput.setEnabled(AnsiOutput.Enabled.DETECT);
        }
    }

    /** Auto-configuration is slow, so only a run that prints the diagnosis has it. */
    static ConfigurableApplicationContext start(String... arguments) {
        boolean diagnoses = Stream.of(arguments).anyMatch(argument -> argument.contains("diagnose"));
        return start(diagnoses ? AutoConfigured.class : Bare.class, arguments);
    }

    static ConfigurableApplicationContext start(Class<?> source, String... arguments) {
        SpringApplication application = new SpringApplication(source);
        application.setBannerMode(Banner.Mode.OFF);
        application.setLogStartupInfo(false);
        return application.run(arguments);
    }

    static class Bare {}

    @EnableAutoConfiguration
    static class AutoConfigured {}
}
