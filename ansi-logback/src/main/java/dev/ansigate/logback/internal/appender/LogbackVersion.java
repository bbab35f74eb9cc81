package dev.ansigate.logback.internal.appender;

import ch.qos.logback.classic.PatternLayout;
import java.util.Objects;

/** Tells whether the Logback on the class path is one that AnsiGate can work with. */
public final class LogbackVersion {

    public static final String OLDEST = "1.5.13";

    private static final boolean SUPPORTED = hasConverterSuppliers();

    private LogbackVersion() {}

    public static boolean isSupported() {
        return SUPPORTED;
    }

    public static String warning() {
        return "AnsiGate's log formatting is off: it needs Logback " + OLDEST
                + " or newer, as Spring Boot 3.4.2 has, and this is "
                + Objects.requireNonNullElse(
                        PatternLayout.class.getPackage().getImplementationVersion(), "an older one")
                + ". Log events are not sanitized, and %ansi has no styles. All else works.";
    }

    private static boolean hasConverterSuppliers() {
        try {
            return PatternLayout.DEFAULT_CONVERTER_SUPPLIER_MAP != null;
        } catch (NoSuchFieldError older) {
            return false;
        }
    }
}
