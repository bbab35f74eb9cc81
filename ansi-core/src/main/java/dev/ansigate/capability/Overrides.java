package dev.ansigate.capability;

import dev.ansigate.internal.settings.Setting;
import dev.ansigate.internal.settings.Settings;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Settings by which an application overrides what is detected. A {@code null} leaves the decision to the system
 * property or environment variable of that {@code app.ansi.*} property, and then to the environment.
 *
 * <pre>{@code
 * Capabilities.detect(StandardStream.STDOUT, Overrides.none().forceColor(true));
 * }</pre>
 */
public final class Overrides {

    private static final Overrides NONE = new Overrides(null, null, null, null, null, null, null, null, null);

    final @Nullable Boolean enabled;

    final @Nullable Boolean noColor;
    final @Nullable Boolean forceColor;
    final @Nullable ColorModel colorModel;
    final @Nullable Boolean springAnsiEnabled;
    final @Nullable Boolean consoleAvailable;
    final @Nullable Boolean hyperlinks;
    final @Nullable Integer width;

    /** The value of {@code app.ansi.logging.layout} if it is {@code auto} or {@code compact}. Some ways to detect a reader are tried only if it asks for them. */
    private final @Nullable String layout;

    private Overrides(
            @Nullable Boolean enabled,
            @Nullable Boolean noColor,
            @Nullable Boolean forceColor,
            @Nullable ColorModel colorModel,
            @Nullable Boolean springAnsiEnabled,
            @Nullable Boolean consoleAvailable,
            @Nullable Boolean hyperlinks,
            @Nullable Integer width,
            @Nullable String layout) {
        this.enabled = enabled;
        this.noColor = noColor;
        this.forceColor = forceColor;
        this.colorModel = colorModel;
        this.springAnsiEnabled = springAnsiEnabled;
        this.consoleAvailable = consoleAvailable;
        this.hyperlinks = hyperlinks;
        this.width = width;
        this.layout = layout;
    }

    /** Overrides nothing. */
    public static Overrides none() {
        return NONE;
    }

    /**
     * Fills the unset values from the {@code app.ansi.*} properties. Not API: it may change in any release.
     *
     * @hidden
     */
    @SuppressWarnings("InvalidBlockTag") // The linter does not know that @hidden applies to methods.
    public Overrides completedFrom(Settings settings) {
        if (settings.isEmpty()) {
            return this;
        }
        return new Overrides(
                enabled != null ? enabled : settings.flag("app.ansi.enabled"),
                noColor != null ? noColor : settings.flag("app.ansi.no-color"),
                forceColor != null ? forceColor : settings.flag("app.ansi.force-color"),
                colorModel != null
                        ? colorModel
                        : settings.read("app.ansi.color-model", Overrides::asColorModel)
                                .orElse(null),
                springAnsiEnabled,
                consoleAvailable,
                hyperlinks != null ? hyperlinks : settings.flag("app.ansi.hyperlinks"),
                width != null
                        ? width
                        : settings.read("app.ansi.width", Overrides::asCells).orElse(null),
                layout != null ? layout : layoutIn(settings));
    }

    /** A wrong value is reported where the settings of the logs are read. */
    private static @Nullable String layoutIn(Settings settings) {
        Optional<Setting> setting = settings.get("app.ansi.logging.layout");
        String value = setting.isPresent() ? Setting.normalize(setting.get().value()) : "";
        return value.equals("auto") || value.equals("compact") ? value : null;
    }

    boolean layoutIsAuto() {
        return "auto".equals(layout);
    }

    boolean layoutMayBeCompact() {
        return layout != null;
    }

    private static ColorModel asColorModel(Setting setting) {
        return switch (Setting.normalize(setting.value())) {
            case "8", "basic8" -> ColorModel.BASIC_8;
            case "16", "basic16" -> ColorModel.BASIC_16;
            case "256", "indexed256" -> ColorModel.INDEXED_256;
            case "truecolor", "24bit" -> ColorModel.TRUE_COLOR;
            default -> throw setting.invalid("It is not a colour depth.", "Write 8, 16, 256 or truecolor.");
        };
    }

    private static Integer asCells(Setting setting) {
        if (!setting.value().matches("[1-9][0-9]{0,4}")) {
            throw setting.invalid("It is not a number of cells.", "Write a whole number from 1 to 99999, such as 100.");
        }
        return Integer.valueOf(setting.value());
    }

    /**
     * Overrides {@code app.ansi.enabled}: false turns ANSI output off whatever else is set, and true ignores
     * {@code APP_ANSI_ENABLED}.
     *
     * @since 0.2.0
     */
    public Overrides enabled(@Nullable Boolean value) {
        return new Overrides(
                value, noColor, forceColor, colorModel, springAnsiEnabled, consoleAvailable, hyperlinks, width, layout);
    }

    /** Overrides {@code app.ansi.no-color}: true turns ANSI output off, and false ignores {@code NO_COLOR}. */
    public Overrides noColor(@Nullable Boolean value) {
        return new Overrides(
                enabled, value, forceColor, colorModel, springAnsiEnabled, consoleAvailable, hyperlinks, width, layout);
    }

    /**
     * Overrides {@code app.ansi.force-color}: true turns ANSI output on for pipes too, and false ignores
     * {@code FORCE_COLOR}.
     */
    public Overrides forceColor(@Nullable Boolean value) {
        return new Overrides(
                enabled, noColor, value, colorModel, springAnsiEnabled, consoleAvailable, hyperlinks, width, layout);
    }

    /** {@code app.ansi.color-model}: the depth to use if ANSI output is on. */
    public Overrides colorModel(@Nullable ColorModel value) {
        return new Overrides(
                enabled, noColor, forceColor, value, springAnsiEnabled, consoleAvailable, hyperlinks, width, layout);
    }

    /** {@code spring.output.ansi.enabled}: true for {@code always}, false for {@code never}. */
    public Overrides springAnsiEnabled(@Nullable Boolean value) {
        return new Overrides(
                enabled, noColor, forceColor, colorModel, value, consoleAvailable, hyperlinks, width, layout);
    }

    /** {@code spring.output.ansi.console-available}: used instead of checking whether the stream is a terminal. */
    public Overrides consoleAvailable(@Nullable Boolean value) {
        return new Overrides(
                enabled, noColor, forceColor, colorModel, springAnsiEnabled, value, hyperlinks, width, layout);
    }

    /** {@code app.ansi.hyperlinks}: whether links use OSC 8 if ANSI output is on. */
    public Overrides hyperlinks(@Nullable Boolean value) {
        return new Overrides(
                enabled, noColor, forceColor, colorModel, springAnsiEnabled, consoleAvailable, value, width, layout);
    }

    /**
     * {@code app.ansi.width}: the cells that widgets and compact log lines fit where the width is unknown.
     *
     * @throws IllegalArgumentException for less than 1
     * @since 0.2.0
     */
    public Overrides width(@Nullable Integer cells) {
        if (cells != null && cells < 1) {
            throw new IllegalArgumentException("The width must be 1 or more, not " + cells);
        }
        return new Overrides(
                enabled,
                noColor,
                forceColor,
                colorModel,
                springAnsiEnabled,
                consoleAvailable,
                hyperlinks,
                cells,
                layout);
    }
}
