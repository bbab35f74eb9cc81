package dev.ansigate.capability;

import org.jspecify.annotations.Nullable;

/**
 * An application's own say in the gate. A {@code null} leaves the decision to the environment.
 *
 * <pre>{@code
 * Capabilities.detect(StandardStream.STDOUT, Overrides.none().forceColor(true));
 * }</pre>
 */
public final class Overrides {

    private static final Overrides NONE = new Overrides(null, null, null, null, null, null, null, null);

    final @Nullable Boolean enabled;

    final @Nullable Boolean noColor;
    final @Nullable Boolean forceColor;
    final @Nullable ColorModel colorModel;
    final @Nullable Boolean springAnsiEnabled;
    final @Nullable Boolean consoleAvailable;
    final @Nullable Boolean hyperlinks;
    final @Nullable Integer width;

    private Overrides(
            @Nullable Boolean enabled,
            @Nullable Boolean noColor,
            @Nullable Boolean forceColor,
            @Nullable ColorModel colorModel,
            @Nullable Boolean springAnsiEnabled,
            @Nullable Boolean consoleAvailable,
            @Nullable Boolean hyperlinks,
            @Nullable Integer width) {
        this.enabled = enabled;
        this.noColor = noColor;
        this.forceColor = forceColor;
        this.colorModel = colorModel;
        this.springAnsiEnabled = springAnsiEnabled;
        this.consoleAvailable = consoleAvailable;
        this.hyperlinks = hyperlinks;
        this.width = width;
    }

    /** Overrides nothing. */
    public static Overrides none() {
        return NONE;
    }

    /** {@code app.ansi.enabled}: false shuts the gate whatever else is set, true ignores {@code APP_ANSI_ENABLED}. */
    public Overrides enabled(@Nullable Boolean value) {
        return new Overrides(
                value, noColor, forceColor, colorModel, springAnsiEnabled, consoleAvailable, hyperlinks, width);
    }

    /** {@code app.ansi.no-color}: true shuts the gate, false makes it ignore {@code NO_COLOR}. */
    public Overrides noColor(@Nullable Boolean value) {
        return new Overrides(
                enabled, value, forceColor, colorModel, springAnsiEnabled, consoleAvailable, hyperlinks, width);
    }

    /** {@code app.ansi.force-color}: true opens the gate for pipes too, false makes it ignore {@code FORCE_COLOR}. */
    public Overrides forceColor(@Nullable Boolean value) {
        return new Overrides(
                enabled, noColor, value, colorModel, springAnsiEnabled, consoleAvailable, hyperlinks, width);
    }

    /** {@code app.ansi.color-model}: the depth to use while the gate is open. */
    public Overrides colorModel(@Nullable ColorModel value) {
        return new Overrides(
                enabled, noColor, forceColor, value, springAnsiEnabled, consoleAvailable, hyperlinks, width);
    }

    /** {@code spring.output.ansi.enabled}: true for {@code always}, false for {@code never}. */
    public Overrides springAnsiEnabled(@Nullable Boolean value) {
        return new Overrides(enabled, noColor, forceColor, colorModel, value, consoleAvailable, hyperlinks, width);
    }

    /** {@code spring.output.ansi.console-available}: stands in for the terminal probe. */
    public Overrides consoleAvailable(@Nullable Boolean value) {
        return new Overrides(enabled, noColor, forceColor, colorModel, springAnsiEnabled, value, hyperlinks, width);
    }

    /** {@code app.ansi.hyperlinks}: whether links use OSC 8 while the gate is open. */
    public Overrides hyperlinks(@Nullable Boolean value) {
        return new Overrides(
                enabled, noColor, forceColor, colorModel, springAnsiEnabled, consoleAvailable, value, width);
    }

    /**
     * {@code app.ansi.width}: the cells that widgets fit where there is no terminal.
     *
     * @throws IllegalArgumentException for less than 1
     */
    public Overrides width(@Nullable Integer cells) {
        if (cells != null && cells < 1) {
            throw new IllegalArgumentException("The width must be 1 or more, not " + cells);
        }
        return new Overrides(
                enabled, noColor, forceColor, colorModel, springAnsiEnabled, consoleAvailable, hyperlinks, cells);
    }
}
