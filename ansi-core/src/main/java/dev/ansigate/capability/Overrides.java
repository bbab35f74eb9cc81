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

    private static final Overrides NONE = new Overrides(null, null, null, null, null, null, null);

    final @Nullable Boolean enabled;

    final @Nullable Boolean noColor;
    final @Nullable Boolean forceColor;
    final @Nullable ColorModel colorModel;
    final @Nullable Boolean springAnsiEnabled;
    final @Nullable Boolean consoleAvailable;
    final @Nullable Boolean hyperlinks;

    private Overrides(
            @Nullable Boolean enabled,
            @Nullable Boolean noColor,
            @Nullable Boolean forceColor,
            @Nullable ColorModel colorModel,
            @Nullable Boolean springAnsiEnabled,
            @Nullable Boolean consoleAvailable,
            @Nullable Boolean hyperlinks) {
        this.enabled = enabled;
        this.noColor = noColor;
        this.forceColor = forceColor;
        this.colorModel = colorModel;
        this.springAnsiEnabled = springAnsiEnabled;
        this.consoleAvailable = consoleAvailable;
        this.hyperlinks = hyperlinks;
    }

    /** Overrides nothing. */
    public static Overrides none() {
        return NONE;
    }

    /** {@code app.ansi.enabled}: false shuts the gate whatever else is set, true ignores {@code APP_ANSI_ENABLED}. */
    public Overrides enabled(@Nullable Boolean value) {
        return new Overrides(value, noColor, forceColor, colorModel, springAnsiEnabled, consoleAvailable, hyperlinks);
    }

    /** {@code app.ansi.no-color}: true shuts the gate, false makes it ignore {@code NO_COLOR}. */
    public Overrides noColor(@Nullable Boolean value) {
        return new Overrides(enabled, value, forceColor, colorModel, springAnsiEnabled, consoleAvailable, hyperlinks);
    }

    /** {@code app.ansi.force-color}: true opens the gate for pipes too, false makes it ignore {@code FORCE_COLOR}. */
    public Overrides forceColor(@Nullable Boolean value) {
        return new Overrides(enabled, noColor, value, colorModel, springAnsiEnabled, consoleAvailable, hyperlinks);
    }

    /** {@code app.ansi.color-model}: the depth to use while the gate is open. */
    public Overrides colorModel(@Nullable ColorModel value) {
        return new Overrides(enabled, noColor, forceColor, value, springAnsiEnabled, consoleAvailable, hyperlinks);
    }

    /** {@code spring.output.ansi.enabled}: true for {@code always}, false for {@code never}. */
    public Overrides springAnsiEnabled(@Nullable Boolean value) {
        return new Overrides(enabled, noColor, forceColor, colorModel, value, consoleAvailable, hyperlinks);
    }

    /** {@code spring.output.ansi.console-available}: stands in for the terminal probe. */
    public Overrides consoleAvailable(@Nullable Boolean value) {
        return new Overrides(enabled, noColor, forceColor, colorModel, springAnsiEnabled, value, hyperlinks);
    }

    /** {@code app.ansi.hyperlinks}: whether links use OSC 8 while the gate is open. */
    public Overrides hyperlinks(@Nullable Boolean value) {
        return new Overrides(enabled, noColor, forceColor, colorModel, springAnsiEnabled, consoleAvailable, value);
    }
}
