package dev.ansigate.cli;

import java.util.function.Consumer;
import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.availability.AvailabilityChangeEvent;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import picocli.CommandLine;

/**
 * Starts one application for each argument, which prints until stdout fails, and tells on stderr how each ended. They
 * share a JVM to save time. The exception of the last one leaves {@code main}, and so decides the exit code.
 */
final class PrintingTool {

    @CommandLine.Command(name = "print")
    static class Print implements Runnable {
        @Override
        public void run() {
            do {
                System.out.println("result");
            } while (!System.out.checkError());
        }
    }

    private PrintingTool() {}

    public static void main(String[] kinds) {
        for (int i = 0; i < kinds.length; i++) {
            System.err.println("> " + kinds[i]);
            try {
                run(kinds[i]);
            } catch (RuntimeException e) {
                System.err.println("thrown");
                if (i == kinds.length - 1) {
                    throw e;
                }
            }
        }
    }

    private static void run(String kind) {
        switch (kind) {
            case "runner" -> start(context -> new Print().run()).close();
            case "closing-stdout" ->
                start(context -> {
                            new Print().run();
                            System.out.close();
                        })
                        .close();
            case "closed-when-ready" ->
                start(context -> context.addApplicationListener(event -> {
                    if (event instanceof AvailabilityChangeEvent) {
                        context.close();
                    }
                }));
            case "command-in-runner" -> start(PrintingTool::execute).close();
            case "off" ->
                start(PrintingTool::execute, "--app.ansi.enabled=false").close();
            case "command" -> {
                try (ConfigurableApplicationContext context = start(unused -> {})) {
                    execute(context);
                }
            }
            default -> throw new IllegalArgumentException(kind);
        }
    }

    private static void execute(ConfigurableApplicationContext context) {
        System.err.println(
                "picocli returns " + context.getBean(CommandLine.class).execute());
    }

    private static ConfigurableApplicationContext start(
            Consumer<ConfigurableApplicationContext> runner, String... arguments) {
        SpringApplication application = new SpringApplication(ToolRun.App.class);
        application.addInitializers((GenericApplicationContext context) -> {
            context.registerBean(CommandLine.class, () -> new CommandLine(new Print()));
            context.registerBean(CommandLineRunner.class, () -> ignored -> runner.accept(context));
        });
        return application.run(arguments);
    }
}
