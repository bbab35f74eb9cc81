package dev.ansigate.it.guest;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.core.OutputStreamAppender;
import java.util.Arrays;
import java.util.TreeMap;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.ansi.AnsiOutput;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;

/** A Boot application that knows nothing of AnsiGate. It logs hostile text and a failure, and lists Logback's hooks. */
@EnableAutoConfiguration
public class StockApp {

    public static void main(String[] args) {
        SpringApplication application = new SpringApplication(StockApp.class);
        application.setLogStartupInfo(false);
        try (var context = application.run(args)) {
            Throwable thrown = new IllegalStateException("cause");
            thrown.setStackTrace(Arrays.copyOf(thrown.getStackTrace(), 1));
            LoggerFactory.getLogger("app")
                    .error(context.getEnvironment().getProperty("message", "id=7 \033[31ma\033[2Jb"), thrown);
            if (context.getEnvironment().containsProperty("hooks")) {
                listHooks((LoggerContext) LoggerFactory.getILoggerFactory());
            }
        }
    }

    private static void listHooks(LoggerContext context) {
        System.out.println(context.getTurboFilterList() + " " + AnsiOutput.getEnabled() + " "
                + System.getProperty("picocli.ansi"));
        context.getLogger("ROOT")
                .iteratorForAppenders()
                .forEachRemaining(appender -> System.out.println(
                        ((OutputStreamAppender<?>) appender).getEncoder().getClass()));
        new TreeMap<>(PatternLayout.DEFAULT_CONVERTER_SUPPLIER_MAP).forEach((word, supplier) -> {
            // These two let a pattern with %ansi print.
            if (!word.equals("ansi") && !word.equals("replace")) {
                System.out.println(word + " " + supplier.get().getClass());
            }
        });
    }
}
