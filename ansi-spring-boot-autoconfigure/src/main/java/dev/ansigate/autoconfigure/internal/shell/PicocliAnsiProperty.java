package dev.ansigate.autoconfigure.internal.shell;

import dev.ansigate.capability.Capabilities;
import org.springframework.util.ClassUtils;

/**
 * Sets picocli's process-wide switch, which reaches the command lines that are not beans. There is one switch for
 * help and errors, so it is on only if both gates are open. A value that the user has set stays.
 */
public final class PicocliAnsiProperty {

    private static final String PROPERTY = "picocli.ansi";
    private static final boolean OURS = System.getProperty(PROPERTY) == null
            && ClassUtils.isPresent("picocli.CommandLine", PicocliAnsiProperty.class.getClassLoader());

    private PicocliAnsiProperty() {}

    public static void follow(Capabilities stdout, Capabilities stderr) {
        if (OURS) {
            System.setProperty(PROPERTY, String.valueOf(stdout.shouldEmitAnsi() && stderr.shouldEmitAnsi()));
        }
    }

    public static void release() {
        if (OURS) {
            System.clearProperty(PROPERTY);
        }
    }
}
