package dev.ansigate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.core.FileAppender;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;
import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.ExitCodeEvent;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ApplicationListener;
import org.springframework.context.support.GenericApplicationContext;

/** One run of a real application that logs at INFO and WARN and prints a result. The exit code is 0 unless Boot announces one. */
record ToolRun(String stdout, String stderr, int exitCode, Throwable thrown) {

    @EnableAutoConfiguration
    static class App {}

    static ToolRun of(String... arguments) {
        return of(application -> {}, arguments);
    }

    static ToolRun failingWith(Exception failure, String... arguments) {
        return of(
                withBean(CommandLineRunner.class, ignored -> {
                    throw failure;
                }),
                arguments);
    }

    static <T> Consumer<SpringApplication> withBean(Class<T> type, T bean) {
        return application -> application.addInitializers(
                (GenericApplicationContext context) -> context.registerBean(type, () -> bean));
    }

    static ToolRun of(Consumer<SpringApplication> setUp, String... arguments) {
        SpringApplication application = new SpringApplication(App.class);
        int[] exitCode = {0};
        application.addListeners((ApplicationListener<?>) event -> {
            if (event instanceof ExitCodeEvent exit) {
                exitCode[0] = exit.getExitCode();
            }
        });
        setUp.accept(application);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        PrintStream originalOut = System.out;
        PrintStream originalErr = System.err;
        System.setOut(new PrintStream(out, true, UTF_8));
        System.setErr(new PrintStream(err, true, UTF_8));
        Throwable thrown = null;
        try (var ignored = application.run(arguments)) {
            LoggerFactory.getLogger("tool").info("routine");
            LoggerFactory.getLogger("tool").warn("careful");
            System.out.println("result");
        } catch (RuntimeException | StackOverflowError e) {
            thrown = e;
        } finally {
            System.setOut(originalOut);
            System.setErr(originalErr);
            closeLogFiles();
            // Boot passes its logging properties on as system properties, where the next run would find them.
            System.getProperties().keySet().removeIf(key -> key.toString().matches("(CONSOLE_|FILE_)?LOG_.*"));
        }
        return new ToolRun(text(out), text(err), exitCode[0], thrown);
    }

    /** Spring Boot leaves them open until the JVM exits, and Windows does not delete an open file. */
    private static void closeLogFiles() {
        for (Logger logger : ((LoggerContext) LoggerFactory.getILoggerFactory()).getLoggerList()) {
            logger.iteratorForAppenders().forEachRemaining(appender -> {
                if (appender instanceof FileAppender) {
                    logger.detachAppender(appender);
                    appender.stop();
                }
            });
        }
    }

    private static String text(ByteArrayOutputStream bytes) {
        return bytes.toString(UTF_8).replace("\r\n", "\n");
    }
}
