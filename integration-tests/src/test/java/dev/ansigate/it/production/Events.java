package dev.ansigate.it.production;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.classic.spi.StackTraceElementProxy;
import ch.qos.logback.classic.spi.ThrowableProxy;
import ch.qos.logback.core.OutputStreamAppender;
import java.lang.management.ManagementFactory;
import java.util.Map;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.beans.BeanUtils;
import org.springframework.boot.ansi.AnsiColor;
import org.springframework.boot.ansi.AnsiOutput;
import org.springframework.boot.logging.logback.StructuredLogEncoder;
import org.springframework.test.util.ReflectionTestUtils;

/** What an application does once it has started. */
public enum Events {
    NONE,
    PAYMENT,
    LOGIN,
    PAIRS,
    TENANT,
    COUNTED_VALUES,
    TWO_LINES,
    LONE_CR,
    SEQUENCE_IN_A_KEY,
    ENCODER_CAST,
    REMOTE_THEN_LOCAL,
    NULL_FRAMES,
    NULL_SUPPRESSED,
    SECRETS_IN_VALUES,
    FAILURE_WITH_SEQUENCE,
    SHIPPER_ADDED_IN_CODE,
    CAPTURED_BY_A_TEST,
    THOUSAND_TENANTS;

    void log() {
        Logger log = (Logger) LoggerFactory.getLogger("app");
        switch (this) {
            case NONE -> {}
            case PAYMENT -> log.error("Payment failed orderId=4711 after 35 ms\nat https://pay.example/a", failure());
            case LOGIN ->
                log.error("login password=hunter2 pin=4321 user=ann", new Exception("bad password=hunter2 again"));
            case PAIRS -> logPairs(log);
            case TENANT -> {
                try (var tenant = MDC.putCloseable("tenant", "acme");
                        var iban = MDC.putCloseable("iban", "DE02")) {
                    log.info("booked");
                }
            }
            case COUNTED_VALUES -> logCountedValues(log);
            case TWO_LINES -> log.info("one\ntwo");
            case LONE_CR -> log.info("one\rtwo");
            case SEQUENCE_IN_A_KEY ->
                log.atInfo().addKeyValue("le\033[0mvel", "FORGED").log("hi");
            case ENCODER_CAST -> {
                var console = (OutputStreamAppender<?>)
                        log.getLoggerContext().getLogger("ROOT").getAppender("CONSOLE");
                System.out.println("started: " + ((StructuredLogEncoder) console.getEncoder()).isStarted());
            }
            case REMOTE_THEN_LOCAL -> logRemoteThenLocal(log);
            case NULL_FRAMES -> logProxy(log, new OwnProxy(null, new IThrowableProxy[0]));
            case NULL_SUPPRESSED ->
                logProxy(log, new OwnProxy(new ThrowableProxy(failure()).getStackTraceElementProxyArray(), null));
            case SECRETS_IN_VALUES -> logSecretsInValues(log);
            case FAILURE_WITH_SEQUENCE -> log.error("password=hunter2 \033[2J", failure());
            case SHIPPER_ADDED_IN_CODE -> logToShipperAddedInCode(log);
            case CAPTURED_BY_A_TEST -> logWhileCaptured(log);
            case THOUSAND_TENANTS -> logForTenants(log);
        }
    }

    private static Exception failure() {
        Exception failure = new IllegalStateException("card declined", new ArithmeticException("limit=100"));
        failure.addSuppressed(new IllegalArgumentException("no receipt"));
        return failure;
    }

    private static void logPairs(Logger log) {
        try (var entry = MDC.putCloseable("mdc.Password", "secret6")) {
            log.atInfo()
                    .addKeyValue("Password", "secret1")
                    .addKeyValue("user.password", "secret2")
                    .addKeyValue("Authorization", "secret3")
                    .addKeyValue("dbPassword", "secret4")
                    .addKeyValue("DB_PASSWORD", "secret5")
                    .addKeyValue("customer.IBAN", "DE02")
                    .addKeyValue("orderId", 4711)
                    .log("paid");
        }
    }

    private static void logSecretsInValues(Logger log) {
        record Login(String user, String password) {}
        try (var query = MDC.putCloseable("req.queryString", "page=2&access_token=secret1")) {
            log.atInfo()
                    .addKeyValue("headers", Map.of("Authorization", "Bearer secret2"))
                    .addKeyValue("login", new Login("ann", "secret3"))
                    .addKeyValue("filter", Map.of("page", 2))
                    .log("called");
        }
    }

    private static void logToShipperAddedInCode(Logger log) {
        PatternLayout layout = new PatternLayout();
        layout.setContext(log.getLoggerContext());
        layout.setPattern("%clr(%m){red}");
        layout.start();
        UserParts.ShippingAppender shipper = new UserParts.ShippingAppender();
        shipper.setLayout(layout);
        shipper.start();
        log.addAppender(shipper);
        log.error("paid");
    }

    /** As {@code OutputCaptureExtension} does it, with one application that ran before the capture and one that starts in it. */
    private static void logWhileCaptured(Logger log) {
        try {
            Object capture =
                    BeanUtils.instantiateClass(Class.forName("org.springframework.boot.test.system.OutputCapture"));
            ReflectionTestUtils.invokeMethod(capture, "push");
            log.warn("Saved order id=42");
            try (var inner = BootRuns.start()) {
                log.warn("Saved order id=43 {}", AnsiOutput.toString(AnsiColor.RED, "now"));
            }
            ReflectionTestUtils.invokeMethod(capture, "pop");
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void logCountedValues(Logger log) {
        for (String key : new String[] {"password", "note"}) {
            int[] calls = {0};
            Object value = new Object() {
                @Override
                public String toString() {
                    calls[0]++;
                    return "value";
                }
            };
            log.atInfo().addKeyValue(key, value).log("saved");
            System.out.println("calls under " + key + ": " + calls[0]);
        }
    }

    /** Frames that a deserialiser builds equal the JVM's own, but print their class loader's name. */
    private static void logRemoteThenLocal(Logger log) {
        Exception local = new IllegalStateException("failed");
        Exception remote = new IllegalStateException("failed");
        remote.setStackTrace(Stream.of(local.getStackTrace())
                .map(frame -> new StackTraceElement(
                        frame.getClassLoaderName(),
                        frame.getModuleName(),
                        frame.getModuleVersion(),
                        frame.getClassName(),
                        frame.getMethodName(),
                        frame.getFileName(),
                        frame.getLineNumber()))
                .toArray(StackTraceElement[]::new));
        log.error("remote", remote);
        log.error("local", local);
    }

    private static void logProxy(Logger log, IThrowableProxy proxy) {
        log.callAppenders(new LoggingEvent(Logger.FQCN, log, Level.ERROR, "relayed", null, null) {
            @Override
            public IThrowableProxy getThrowableProxy() {
                return proxy;
            }
        });
    }

    private static void logForTenants(Logger log) {
        for (int tenant = 0; tenant < 1000; tenant++) {
            try (var entry = MDC.putCloseable("tenant", "t" + tenant)) {
                log.error("Payment failed", failureAtDepth(60));
            }
        }
        System.gc();
        System.out.println("retained bytes: "
                + ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
    }

    private static Exception failureAtDepth(int depth) {
        return depth == 0 ? failure() : failureAtDepth(depth - 1);
    }

    /** A proxy such as a bridge from another logging system makes. */
    private static final class OwnProxy implements IThrowableProxy {

        private final StackTraceElementProxy[] frames;
        private final IThrowableProxy[] suppressed;

        OwnProxy(StackTraceElementProxy[] frames, IThrowableProxy[] suppressed) {
            this.frames = frames;
            this.suppressed = suppressed;
        }

        @Override
        public String getMessage() {
            return "far away";
        }

        @Override
        public String getClassName() {
            return "com.acme.RemoteException";
        }

        @Override
        public StackTraceElementProxy[] getStackTraceElementProxyArray() {
            return frames;
        }

        @Override
        public int getCommonFrames() {
            return 0;
        }

        @Override
        public IThrowableProxy getCause() {
            return null;
        }

        @Override
        public IThrowableProxy[] getSuppressed() {
            return suppressed;
        }

        @Override
        public boolean isCyclic() {
            return false;
        }
    }
}
