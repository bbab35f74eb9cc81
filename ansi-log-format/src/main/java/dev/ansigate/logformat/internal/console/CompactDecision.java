package dev.ansigate.logformat.internal.console;

import dev.ansigate.internal.controls.Controls;
import dev.ansigate.logformat.internal.settings.ActiveSettings;
import dev.ansigate.logformat.internal.settings.Destination;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Whether a console gets compact lines, and why not.
 *
 * @param wanted whether the settings ask for compact lines there
 * @param refusal why they are withheld although they are wanted, or null
 * @param remedy what the user can do about the refusal; null if the refusal needs no announcement
 */
public record CompactDecision(
        boolean wanted, @Nullable String refusal, @Nullable String remedy) {

    static final CompactDecision NOT_WANTED = new CompactDecision(/* wanted= */ false, null, null);

    public boolean isCompact() {
        return wanted && refusal == null;
    }

    /** Returns the end of the appender's line in the diagnosis. */
    public String note() {
        return !wanted ? "" : refusal == null ? "; its lines are compact" : "; not compact, since " + refusal;
    }

    /** Returns the line that tells a person of the refusal, or null if there is nothing to tell. */
    public @Nullable String announcement(String appender) {
        return refusal == null || remedy == null
                ? null
                : Controls.escape("AnsiGate: " + appender + " is not compact, since " + refusal + ". " + remedy);
    }

    /**
     * Prints the {@link #announcement} if a person reads the appender's stream. The line is printed directly and not
     * logged, so that no log file gets it.
     *
     * @param isNew records the line, and returns false if it has been printed before
     */
    public void announce(String appender, Destination destination, Predicate<String> isNew) {
        String line = announcement(appender);
        if (line != null
                && !ActiveSettings.awaitsSpring()
                && ActiveSettings.get().capabilities(destination).isWatched()
                && isNew.test(line)) {
            (destination == Destination.STDERR ? System.err : System.out).println(line);
        }
    }
}
