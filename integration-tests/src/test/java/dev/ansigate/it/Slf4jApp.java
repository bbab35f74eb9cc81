package dev.ansigate.it;

import java.io.IOException;
import java.util.Arrays;
import java.util.Properties;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;

/** Logs the same events through any logging library. It knows nothing of AnsiGate, so it also runs without it. */
@EnableAutoConfiguration
public class Slf4jApp {

    static final int BURST = 2000;

    /** One of its two texts hides the card's number, and logging libraries differ in which they print. */
    @SuppressWarnings("OverrideThrowableToString")
    private static final class DeclinedException extends RuntimeException {
        DeclinedException() {
            super("card **** declined");
        }

        @Override
        public String toString() {
            return "Declined(card=4111)";
        }
    }

    /** Each argument is a run: its name, then Boot's arguments, separated by spaces. */
    public static void main(String[] runs) throws Exception {
        for (String run : runs) {
            String[] words = run.split(" ", -1);
            // Boot passes its logging properties on in system properties, and would not overwrite them in the next run.
            Properties systemProperties = (Properties) System.getProperties().clone();
            System.out.println("=== run " + words[0]);
            SpringApplication application = new SpringApplication(Slf4jApp.class);
            application.setWebApplicationType(WebApplicationType.NONE);
            application.setLogStartupInfo(false);
            try (var context = application.run(Arrays.copyOfRange(words, 1, words.length))) {
                logEvents();
                if (context.getEnvironment().containsProperty("declined")) {
                    LoggerFactory.getLogger("com.acme.Orders").error("Payment failed", new DeclinedException());
                }
                if (context.getEnvironment().containsProperty("burst")) {
                    logBurst(context.getEnvironment().containsProperty("reconfigure"));
                }
            }
            System.setProperties(systemProperties);
        }
    }

    private static void logEvents() {
        Logger log = LoggerFactory.getLogger("com.acme.Orders");
        log.info("Order {} accepted for Zoë", 7);
        log.warn(
                "A message that is long enough to be wrapped. {}",
                "It goes on and on. ".repeat(8).strip());
        log.info("The client sent \033[2J");
        MDC.put("tenant", "north");
        MDC.put("password", "hunter2");
        log.info("Paid");
        MDC.clear();
        log.atInfo().addKeyValue("item", "tea").addKeyValue("apiKey", "hunter2").log("Packed");
        for (int i = 0; i < 2; i++) {
            log.error("Shipping failed", new IllegalStateException("no carrier", new IOException("line is down")));
        }
    }

    /** An asynchronous logger reuses its events once there are more than its ring holds. */
    private static void logBurst(boolean reconfigure) throws ReflectiveOperationException {
        for (int i = 0; i < BURST; i++) {
            MDC.put("parcel", "p" + i);
            LoggerFactory.getLogger("com.acme.Parcels").info("Sent {}", i);
            if (reconfigure && i == BURST / 2) {
                // Log4j2 is not on the class path that this class is compiled with.
                Class.forName("org.apache.logging.log4j.core.config.Configurator")
                        .getMethod("reconfigure")
                        .invoke(null);
            }
        }
        MDC.clear();
    }
}
