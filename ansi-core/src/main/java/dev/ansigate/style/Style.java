package dev.ansigate.style;

import dev.ansigate.capability.ColorModel;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * How a piece of text looks: colours, attributes and a link. Immutable. What a style leaves unset comes from the
 * style around it.
 *
 * <pre>{@code
 * Style.parse("bold #ff8800 on blue").equals(Style.NONE.with(Attribute.BOLD).fg(Color.rgb(255, 136, 0)).bg(Color.BLUE));
 * }</pre>
 */
public final class Style {

    /** Sets nothing. */
    public static final Style NONE = new Style(null, null, 0, null);

    private final @Nullable Color foreground;
    private final @Nullable Color background;
    private final int attributes;
    private final @Nullable String link;
    private final int hash;

    private Style(@Nullable Color foreground, @Nullable Color background, int attributes, @Nullable String link) {
        this.foreground = foreground;
        this.background = background;
        this.attributes = attributes;
        this.link = link;
        this.hash = (Objects.hashCode(foreground) * 8191 + Objects.hashCode(background)) * 257
                + attributes
                + Objects.hashCode(link);
    }

    /**
     * Reads a style with the roles of the default theme.
     *
     * @throws IllegalArgumentException naming the word that is not understood
     * @see Theme#parse(String)
     */
    public static Style parse(String words) {
        return Theme.defaults().parse(words);
    }

    /** The text colour, or null if it is unset and so comes from the enclosing style. */
    public @Nullable Color foreground() {
        return foreground;
    }

    /** The background colour, or null if it is unset and so comes from the enclosing style. */
    public @Nullable Color background() {
        return background;
    }

    /** The target, if the text is a link. */
    public @Nullable String link() {
        return link;
    }

    public boolean has(Attribute attribute) {
        return (attributes & bit(attribute)) != 0;
    }

    /** Whether this style sets nothing. */
    public boolean isNone() {
        return attributes == 0 && foreground == null && background == null && link == null;
    }

    /** A copy with this text colour; {@code null} unsets it. */
    public Style fg(@Nullable Color color) {
        return new Style(color, background, attributes, link);
    }

    /** A copy with this background; {@code null} unsets it. */
    public Style bg(@Nullable Color color) {
        return new Style(foreground, color, attributes, link);
    }

    /** A copy that also sets the attribute. */
    public Style with(Attribute attribute) {
        return new Style(foreground, background, attributes | bit(attribute), link);
    }

    /** A copy that does not set the attribute. A style around it still may. */
    public Style without(Attribute attribute) {
        return new Style(foreground, background, attributes & ~bit(attribute), link);
    }

    /** A copy that links to the target; {@code null} removes the link. */
    public Style linkTo(@Nullable String target) {
        return new Style(foreground, background, attributes, target);
    }

    /** The style of text in {@code inner} that stands inside this one: attributes add up, and inner colours win. */
    public Style and(Style inner) {
        if (isNone()) {
            return inner;
        }
        if (inner.isNone()) {
            return this;
        }
        return new Style(
                inner.foreground != null ? inner.foreground : foreground,
                inner.background != null ? inner.background : background,
                attributes | inner.attributes,
                inner.link != null ? inner.link : link);
    }

    /** This style as a terminal of that depth shows it: colours are downgraded, and the default colour is unset. */
    public Style downgrade(ColorModel model) {
        Color shownForeground = shown(foreground, model);
        Color shownBackground = shown(background, model);
        return Objects.equals(shownForeground, foreground) && Objects.equals(shownBackground, background)
                ? this
                : new Style(shownForeground, shownBackground, attributes, link);
    }

    private static @Nullable Color shown(@Nullable Color color, ColorModel model) {
        return color == null || color.kind() == Color.Kind.DEFAULT ? null : color.downgrade(model);
    }

    @SuppressWarnings("EnumOrdinal") // The bits never leave this class.
    private static int bit(Attribute attribute) {
        return 1 << attribute.ordinal();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Style style
                        && attributes == style.attributes
                        && Objects.equals(foreground, style.foreground)
                        && Objects.equals(background, style.background)
                        && Objects.equals(link, style.link));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /** The style in the words of the grammar, and its link if it has one. */
    @Override
    public String toString() {
        StringJoiner words = new StringJoiner(" ").setEmptyValue("none");
        for (Attribute attribute : Attribute.values()) {
            if (has(attribute)) {
                words.add(attribute.name().toLowerCase(Locale.ROOT));
            }
        }
        if (foreground != null) {
            words.add(foreground.toString());
        }
        if (background != null) {
            words.add("on " + background);
        }
        if (link != null) {
            words.add("<" + link + ">");
        }
        return words.toString();
    }
}
