package dev.ansigate.autoconfigure.internal.shell;

import dev.ansigate.capability.Capabilities;
import org.springframework.util.ClassUtils;

/**
 * Sets picocli's process-wide switch, which reaches the command lines that are not beans. There is one switch for
 * help and errors, so it is on only if both gates are open. A value that the user has set stays.
 */
public final class PicocliAnsiProperty {

    private static final String PROPERTY = "picocli.ansi";
    private static final boolean PICOCLI_IS_PRESENT =
            ClassUtils.isPresent("picocli.CommandLine", PicocliAnsiProperty.class.getClassLoader());

    /** Strings of their own, so that an equal value which the user sets can be told from them. */
    private static final String ON = new String("true");

    private static final String OFF = new String("false");

    private PicocliAnsiProperty() {}

    public static void follow(Capabilities stdout, Capabilities stderr) {
        if (PICOCLI_IS_PRESENT && (System.getProperty(PROPERTY) == null || isOurs())) {
            System.setProperty(PROPERTY, stdout.shouldEmitAnsi() && stderr.shouldEmitAnsi() ? ON : OFF);
        }
    }

    public static void release() {
        if (isOurs()) {
            System.clearProperty(PROPERTY);
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean isOurs() {
        String value = System.getProperty(PROPERTY);
        return value == ON || value == OFF;
    }
}
