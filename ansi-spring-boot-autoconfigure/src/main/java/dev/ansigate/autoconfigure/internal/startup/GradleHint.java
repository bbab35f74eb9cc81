package dev.ansigate.autoconfigure.internal.startup;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.internal.GateRule;
import dev.ansigate.logformat.internal.console.Consoles;

/** Tells the user which setting gives the whole compact console, where Gradle hides whether a terminal shows the output. */
final class GradleHint {
    private static final String REASON =
            ", since Gradle does not show whether this is a terminal. If it is, set the variable"
                    + " SPRING_OUTPUT_ANSI_CONSOLEAVAILABLE=true.";

    private GradleHint() {}

    /** Prints nothing if the setting would change nothing. The line is no log event, so no log file gets it. */
    static void print(Capabilities stdout) {
        if (!Consoles.anyIsCompactForAPerson()) {
            return;
        }
        if (!stdout.isWatched()) {
            System.err.println("AnsiGate: the console is not compact" + REASON);
        } else if (stdout.rule() == GateRule.HIDDEN_BY_GRADLE) {
            System.err.println("AnsiGate: the console has no colour" + REASON);
        }
    }
}
