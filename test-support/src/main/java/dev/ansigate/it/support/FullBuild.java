package dev.ansigate.it.support;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

/** The switch {@code -Dfull}, which CI passes. It adds other Spring Boot versions, and the largest inputs. */
public final class FullBuild {
    private FullBuild() {}

    public static boolean isOn() {
        return Boolean.getBoolean("full");
    }

    /** Skips the calling test in any other build. */
    public static void assumeOn() {
        assumeTrue(isOn(), "runs with -Dfull");
    }

    /** The size of an input: all of it in the full build, and else a tenth. */
    public static int scaled(int size) {
        return isOn() ? size : size / 10;
    }
}
