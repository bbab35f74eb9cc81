package dev.ansigate.autoconfigure;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.core.FileAppender;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Configuration;

/** Starts real applications in this JVM, and captures what they print. */
final class Apps {

    static final String FORCE = "--app.ansi.force-color=true";

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    static class Empty {}

    private Apps() {}

    /** As in a new process, whatever contexts the test framework still holds open. */
    static void resetLogging() {
        LoggingSystem.get(Apps.class.getClassLoader()).cleanUp();
        System.getProperties().keySet().removeIf(key -> key.toString().matches("(CONSOLE|FILE)_LOG_.*|LOG_.*"));
    }

    static SpringApplication application(Class<?>... sources) {
        resetLogging();
        SpringApplication application = new SpringApplication(
                Stream.concat(Stream.of(Empty.class), Stream.of(sources)).toArray(Class<?>[]::new));
        application.setWebApplicationType(WebApplicationType.NONE);
        application.setLogStartupInfo(false);
        // Tests read the output as UTF-8, which before JDK 18 is not the default on Windows.
        application.setDefaultProperties(Map.of("logging.charset.console", "UTF-8", "logging.charset.file", "UTF-8"));
        return application;
    }

    /** Starts an application, runs the action in it, and returns stdout and stderr with SGR written as {@code «31»}, and lines ended by LF. */
    static String run(
            SpringApplication application, Consumer<ConfigurableApplicationContext> action, String... arguments) {
        return capture(() -> {
            try (ConfigurableApplicationContext context = application.run(arguments)) {
                action.accept(context);
            } finally {
                closeLogFiles();
            }
        });
    }

    /** Spring Boot leaves them open until the JVM exits, and Windows does not delete an open file. */
    private static void closeLogFiles() {
        Logger root = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
        root.iteratorForAppenders().forEachRemaining(appender -> {
            if (appender instanceof FileAppender) {
                root.detachAppender(appender);
                appender.stop();
            }
        });
    }

    static String run(Runnable action, String... arguments) {
        return run(application(), context -> action.run(), arguments);
    }

    static String capture(Runnable action) {
        PrintStream realOut = System.out;
        PrintStream realErr = System.err;
        ByteArrayOutputStream captured = new ByteArrayOutputStream();
        System.setOut(new PrintStream(captured, true, UTF_8));
        System.setErr(System.out);
        try {
            action.run();
        } finally {
            System.setOut(realOut);
            System.setErr(realErr);
        }
        return captured.toString(UTF_8).replace(System.lineSeparator(), "\n").replaceAll("\033\\[([0-9;]*)m", "«$1»");
    }

    static void log(String message) {
        LoggerFactory.getLogger("com.acme.App").info(message);
    }
}
