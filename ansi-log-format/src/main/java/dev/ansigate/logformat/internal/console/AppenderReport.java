package dev.ansigate.logformat.internal.console;

/**
 * What AnsiGate does to one appender and why, or why it leaves it alone, as the diagnosis prints it.
 *
 * @param treatment {@link #FORMATTED}, {@link #SANITIZED} or {@link #UNTOUCHED}
 */
public record AppenderReport(String name, String destination, String treatment, String reason) {

    public static final String FORMATTED = "formatted";
    public static final String SANITIZED = "made harmless";
    public static final String UNTOUCHED = "untouched";
}
