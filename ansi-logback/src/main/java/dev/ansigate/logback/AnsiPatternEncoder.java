package dev.ansigate.logback;

import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.core.spi.ContextAware;

/**
 * A {@link PatternLayoutEncoder} with an {@link AnsiPatternLayout}. Name it in XML to set its properties; Logback's own
 * encoders follow the console's colour support too.
 *
 * <pre>{@code
 * <encoder class="dev.ansigate.logback.AnsiPatternEncoder">
 *   <pattern>%ansi(%-5level) %msg%n</pattern>
 *   <destination>stdout</destination>
 * </encoder>
 * }</pre>
 */
public final class AnsiPatternEncoder extends PatternLayoutEncoder {

    private final AnsiPatternLayout ansiLayout = new AnsiPatternLayout();

    public AnsiPatternEncoder() {
        layout = ansiLayout;
    }

    /** See {@link AnsiPatternLayout#setDestination}. */
    public void setDestination(String value) {
        ansiLayout.setDestination(value);
    }

    /** See {@link AnsiPatternLayout#setEscapes}. */
    public void setEscapes(String value) {
        ansiLayout.setEscapes(value);
    }

    /** See {@link AnsiPatternLayout#setMultiline}. */
    public void setMultiline(String value) {
        ansiLayout.setMultiline(value);
    }

    /** See {@link AnsiPatternLayout#setHighlight}. */
    public void setHighlight(boolean value) {
        ansiLayout.setHighlight(value);
    }

    /** See {@link AnsiPatternLayout#setApplicationPackages}. */
    public void setApplicationPackages(String value) {
        ansiLayout.setApplicationPackages(value);
    }

    /** See {@link AnsiPatternLayout#setFoldStackTraces}. */
    public void setFoldStackTraces(boolean value) {
        ansiLayout.setFoldStackTraces(value);
    }

    /** See {@link AnsiPatternLayout#setKeyValues}. */
    public void setKeyValues(boolean value) {
        ansiLayout.setKeyValues(value);
    }

    /**
     * See {@link AnsiPatternLayout#setLineLayout}.
     *
     * @since 0.2.0
     */
    public void setLineLayout(String value) {
        ansiLayout.setLineLayout(value);
    }

    /**
     * See {@link AnsiPatternLayout#setHiddenKeys}.
     *
     * @since 0.2.0
     */
    public void setHiddenKeys(String value) {
        ansiLayout.setHiddenKeys(value);
    }

    @Override
    public void setParent(ContextAware parent) {
        super.setParent(parent);
        ansiLayout.setParent(parent);
    }

    @Override
    public void start() {
        ansiLayout.setContext(context);
        ansiLayout.setPattern(getPattern());
        ansiLayout.setOutputPatternAsHeader(outputPatternAsHeader);
        ansiLayout.start();
        started = true;
    }
}
