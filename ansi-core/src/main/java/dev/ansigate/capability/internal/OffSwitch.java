package dev.ansigate.capability.internal;

import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Reads {@code app.ansi.enabled} where there is no Spring to ask. */
public final class OffSwitch {
    public static final String PROPERTY = "app.ansi.enabled";

    private OffSwitch() {}

    /** Whether the system property, or else {@code APP_ANSI_ENABLED}, turns AnsiGate off. */
    public static boolean isOffInThisProcess() {
        String property = System.getProperty(PROPERTY, "");
        return property.isBlank() ? isOffIn(System.getenv()) : meansOff(property);
    }

    public static boolean isOffIn(Map<String, String> variables) {
        return meansOff(variables.getOrDefault("APP_ANSI_ENABLED", ""));
    }

    private static boolean meansOff(String value) {
        return Set.of("false", "off", "no", "0").contains(value.strip().toLowerCase(Locale.ROOT));
    }
}
