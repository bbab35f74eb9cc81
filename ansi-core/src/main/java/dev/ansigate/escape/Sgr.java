package dev.ansigate.escape;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.escape.internal.SgrCodes;
import dev.ansigate.style.Attribute;
import dev.ansigate.style.Color;

/**
 * Builds one Select Graphic Rendition sequence. Colours are downgraded to the terminal's depth. Immutable.
 *
 * <pre>{@code
 * ansi.sgr().bold().fg(Color.RED).sequence(); // ESC[1;31m
 * }</pre>
 */
public final class Sgr {

    private final Capabilities capabilities;
    private final String parameters;

    private Sgr(Capabilities capabilities, String parameters) {
        this.capabilities = capabilities;
        this.parameters = parameters;
    }

    /** An empty builder for a stream. */
    public static Sgr of(Capabilities capabilities) {
        return new Sgr(capabilities, "");
    }

    /** Ends all attributes and colours. */
    public Sgr reset() {
        return then("0");
    }

    /** Turns one attribute on. */
    public Sgr with(Attribute attribute) {
        return then(Integer.toString(SgrCodes.on(attribute)));
    }

    /** Ends one attribute. Terminals end bold and dim together. */
    public Sgr reset(Attribute attribute) {
        return then(Integer.toString(SgrCodes.off(attribute)));
    }

    public Sgr bold() {
        return with(Attribute.BOLD);
    }

    public Sgr dim() {
        return with(Attribute.DIM);
    }

    public Sgr italic() {
        return with(Attribute.ITALIC);
    }

    public Sgr underline() {
        return with(Attribute.UNDERLINE);
    }

    public Sgr blink() {
        return with(Attribute.BLINK);
    }

    public Sgr inverse() {
        return with(Attribute.INVERSE);
    }

    public Sgr hidden() {
        return with(Attribute.HIDDEN);
    }

    public Sgr strikethrough() {
        return with(Attribute.STRIKETHROUGH);
    }

    /** Sets the text colour; {@link Color#DEFAULT} ends it. */
    public Sgr fg(Color color) {
        return color(SgrCodes.FOREGROUND, color);
    }

    /**
     * Sets the text colour.
     *
     * @throws IllegalArgumentException unless each part is 0 to 255
     */
    public Sgr fg(int red, int green, int blue) {
        return fg(Color.rgb(red, green, blue));
    }

    /** Sets the background; {@link Color#DEFAULT} ends it. */
    public Sgr bg(Color color) {
        return color(SgrCodes.BACKGROUND, color);
    }

    /**
     * Sets the background.
     *
     * @throws IllegalArgumentException unless each part is 0 to 255
     */
    public Sgr bg(int red, int green, int blue) {
        return bg(Color.rgb(red, green, blue));
    }

    /** The sequence, or {@code ""} if there are no steps or ANSI output is off. */
    public String sequence() {
        return parameters.isEmpty() || capabilities.shouldStripColor() ? "" : Escape.csi(parameters, 'm');
    }

    /** The same as {@link #sequence()}. */
    @Override
    public String toString() {
        return sequence();
    }

    private Sgr color(int layer, Color color) {
        Color shown = color.downgrade(capabilities.effectiveColorModel());
        return then(SgrCodes.appendColor(new StringBuilder(), layer, shown).toString());
    }

    private Sgr then(String parameter) {
        return new Sgr(capabilities, parameters.isEmpty() ? parameter : parameters + ";" + parameter);
    }
}
