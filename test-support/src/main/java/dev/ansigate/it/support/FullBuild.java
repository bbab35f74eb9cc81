package dev.ansigate.it.support;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.stream.Stream;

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

    /** Returns the versions of Spring Boot that the test applications run on. Only the full build has the older one. */
    public static Stream<String> bootVersions() {
        return isOn() ? Stream.of("4.2", "3.5") : Stream.of("4.2");
    }
}
