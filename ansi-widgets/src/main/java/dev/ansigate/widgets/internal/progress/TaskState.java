package dev.ansigate.widgets.internal.progress;

import dev.ansigate.text.StyledText;
import java.util.Locale;

/** A snapshot of a task, with its percentage, count, rate and time as text. A text is empty until it is known. */
public record TaskState(
        StyledText label, long completed, long total, Unit unit, long nanos, double perSecond, Phase phase) {

    /** What a task counts. */
    public enum Unit {
        STEPS,
        BYTES;

        public String amount(long value) {
            return this == STEPS
                    ? Long.toString(value)
                    : value > -1000 && value < 1000 ? value + " B" : scaled((double) value);
        }

        private String scaled(double value) {
            double rest = value;
            int power = 0;
            for (; Math.abs(rest) >= 999.95 && power < 6; power++) {
                rest /= 1000;
            }
            String prefix = power == 0 ? "" : "kMGTPE".substring(power - 1, power);
            return String.format(Locale.ROOT, "%.1f", rest) + (this == BYTES ? " " + prefix + "B" : prefix);
        }
    }

    public enum Phase {
        RUNNING,
        DONE,
        FAILED,
        /** The display was closed before the task was done. */
        STOPPED
    }

    public static final long UNKNOWN = -1;

    private static final double LONGEST_ESTIMATE_SECONDS = 100 * 3600;

    double share() {
        return total == UNKNOWN ? 0 : completed >= total ? 1 : (double) completed / total;
    }

    /** A task that was declared done before its total has no share to show. */
    String percent() {
        if (phase == Phase.DONE && total != UNKNOWN && completed < total) {
            return "done";
        }
        return total == UNKNOWN
                ? ""
                : (completed >= total ? 100 : Math.min(99, (long) (completed * 100.0 / total))) + "%";
    }

    String count() {
        if (total == UNKNOWN) {
            return completed == 0 ? "" : unit.amount(completed);
        }
        return unit.amount(completed) + "/" + unit.amount(total);
    }

    String rate() {
        return completed == 0 || nanos == 0 ? "" : unit.scaled(perSecond) + "/s";
    }

    /** The time left at the recent rate, or else the time taken. */
    String time() {
        double seconds = nanos / 1e9;
        if (phase != Phase.RUNNING || total == UNKNOWN) {
            return clock(seconds);
        }
        double left = (total - completed) / perSecond;
        return left < LONGEST_ESTIMATE_SECONDS ? clock(Math.ceil(left)) + " left" : "";
    }

    private static String clock(double time) {
        long seconds = (long) time;
        return seconds < 3600
                ? String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60)
                : String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
}
