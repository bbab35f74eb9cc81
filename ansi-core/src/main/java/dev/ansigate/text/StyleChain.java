package dev.ansigate.text;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.internal.render.LinkTargets;
import dev.ansigate.internal.render.Renderer;
import dev.ansigate.internal.render.Transitions;
import dev.ansigate.internal.sanitize.Sanitizer;
import dev.ansigate.internal.scan.SequenceScanner;
import dev.ansigate.style.Attribute;
import dev.ansigate.style.Color;
import dev.ansigate.style.Style;
import dev.ansigate.style.Theme;
import org.jspecify.annotations.Nullable;

/**
 * A style that is ready to be applied to strings. Immutable; keep one in a field for text that is styled often.
 *
 * <pre>{@code
 * StyleChain warning = ansi.style("bold yellow");
 * System.out.println(warning.apply("3 files skipped"));
 * }</pre>
 */
public final class StyleChain {

    private final Capabilities capabilities;

    private final Theme theme;
    private final Style style;
    private final boolean linked;

    /** The sequence that starts the style, unless the stream shows none of it. */
    private final @Nullable String startSequence;

    private StyleChain(Capabilities capabilities, Theme theme, Style style) {
        this.capabilities = capabilities;
        this.theme = theme;
        this.style = style;
        Style shown = Transitions.shown(style, capabilities);
        this.linked = style.link() != null;
        this.startSequence = shown.isNone() ? null : Transitions.sequence(Style.NONE, shown);
    }

    /** A chain with no style yet. */
    public static StyleChain of(Capabilities capabilities, Theme theme) {
        return new StyleChain(capabilities, theme, Style.NONE);
    }

    /**
     * Adds words of the style grammar.
     *
     * @throws IllegalArgumentException naming the word that is not understood
     */
    public StyleChain and(String words) {
        return and(theme.parse(words));
    }

    /** A copy with a further style. Attributes add up, and the colours of the argument win. */
    public StyleChain and(Style more) {
        return new StyleChain(capabilities, theme, style.and(more));
    }

    public StyleChain bold() {
        return with(Attribute.BOLD);
    }

    public StyleChain dim() {
        return with(Attribute.DIM);
    }

    public StyleChain italic() {
        return with(Attribute.ITALIC);
    }

    public StyleChain underline() {
        return with(Attribute.UNDERLINE);
    }

    /** A copy that also sets the attribute. */
    public StyleChain with(Attribute attribute) {
        return and(Style.NONE.with(attribute));
    }

    /** A copy with this text colour. */
    public StyleChain fg(Color color) {
        return and(Style.NONE.fg(color));
    }

    /** A copy with this background colour. */
    public StyleChain bg(Color color) {
        return and(Style.NONE.bg(color));
    }

    /** The style gathered so far, before any downgrade. */
    public Style style() {
        return style;
    }

    /**
     * The text in this style, or the bare text if ANSI output is off. Styled strings inside it nest: this style
     * returns after each. Other sequences pass, so give untrusted text to markup as an argument instead.
     */
    public String apply(CharSequence text) {
        String string = text.toString();
        if (!linked && Sanitizer.isOneCleanLine(string)) {
            return startSequence == null || string.isEmpty() ? string : startSequence + string + Renderer.RESET;
        }
        return render(string);
    }

    private String render(String string) {
        Renderer renderer = new Renderer(Transitions.forOneText(capabilities), string.length() + 32);
        LinkTargets out = new LinkTargets(capabilities, renderer);
        out.appendAnsi(capabilities.shouldEmitAnsi() ? string : SequenceScanner.strip(string), style);
        out.end();
        return renderer.finish();
    }
}
