package dev.ansigate.internal.render;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.escape.internal.HyperlinkSequences;
import dev.ansigate.escape.internal.SgrCodes;
import dev.ansigate.style.Attribute;
import dev.ansigate.style.Color;
import dev.ansigate.style.Style;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The sequences that lead from one style to another on one stream. It remembers a fixed number of them, since real
 * output goes through the same few again and again. Safe to share: entries are immutable, and a lost one is only
 * worked out again.
 */
public final class Transitions {

    /** The way from a shown style to a wanted one, which the stream shows as {@code shown}. */
    record Transition(Style from, Style wanted, Style shown, String sequence) {}

    private static final int SLOTS = 256;
    private static final Attribute[] ATTRIBUTES = Attribute.values();

    private final Capabilities capabilities;
    private final @Nullable Transition[] recent;

    public Transitions(Capabilities capabilities) {
        this(capabilities, SLOTS);
    }

    private Transitions(Capabilities capabilities, int slots) {
        this.capabilities = capabilities;
        this.recent = new Transition[slots];
    }

    /** For one short text, which has no use for a large memory. */
    public static Transitions forOneText(Capabilities capabilities) {
        return new Transitions(capabilities, 2);
    }

    public Capabilities capabilities() {
        return capabilities;
    }

    Transition between(Style from, Style wanted) {
        int slot = ((from.hashCode() * 31 + wanted.hashCode()) * 0x9e3779b9) >>> 24 & (recent.length - 1);
        Transition known = recent[slot];
        if (known != null && fits(known, from, wanted)) {
            return known;
        }
        // A second slot keeps two transitions of one log line from evicting each other for ever.
        Transition older = recent[slot ^ 1];
        return older != null && fits(older, from, wanted) ? older : workOut(from, wanted, slot);
    }

    private static boolean fits(Transition known, Style from, Style wanted) {
        return known.wanted().equals(wanted) && known.from().equals(from);
    }

    private Transition workOut(Style from, Style wanted, int slot) {
        Style shown = shown(wanted, capabilities);
        Transition fresh = new Transition(from, wanted, shown, sequence(from, shown));
        if (wanted.link() == null && from.link() == null) {
            recent[slot ^ 1] = recent[slot] != null ? recent[slot] : recent[slot ^ 1];
            recent[slot] = fresh;
        }
        return fresh;
    }

    /** What is left of a style on a stream with these capabilities. */
    public static Style shown(Style style, Capabilities capabilities) {
        if (capabilities.shouldStripColor()) {
            return Style.NONE;
        }
        Style shown = style.downgrade(capabilities.effectiveColorModel());
        String link = shown.link();
        return link == null || canLink(link, capabilities) ? shown : shown.linkTo(null);
    }

    public static boolean canLink(String target, Capabilities capabilities) {
        return capabilities.supportsHyperlinks() && HyperlinkSequences.linkStart(target) != null;
    }

    /** The sequences that lead from one {@linkplain #shown shown} style to another. */
    public static String sequence(Style from, Style to) {
        StringBuilder out = new StringBuilder();
        String link = to.link();
        boolean linkChanges = !Objects.equals(from.link(), link);
        if (linkChanges && from.link() != null) {
            out.append(HyperlinkSequences.LINK_END);
        }
        appendSgr(out, from.link() == null ? from : from.linkTo(null), link == null ? to : to.linkTo(null));
        if (linkChanges && link != null) {
            out.append(HyperlinkSequences.linkStart(link));
        }
        return out.toString();
    }

    private static void appendSgr(StringBuilder out, Style from, Style to) {
        if (from.equals(to)) {
            return;
        }
        if (to.isNone()) {
            out.append(Renderer.RESET);
            return;
        }
        out.append("\033[");
        // One code ends both bold and dim, so the one that stays has to be set again.
        boolean endsIntensity = ends(Attribute.BOLD, from, to) || ends(Attribute.DIM, from, to);
        if (endsIntensity) {
            out.append(SgrCodes.off(Attribute.BOLD)).append(';');
        }
        for (Attribute attribute : ATTRIBUTES) {
            boolean intensity = attribute == Attribute.BOLD || attribute == Attribute.DIM;
            boolean on = from.has(attribute) && !(intensity && endsIntensity);
            if (on != to.has(attribute)) {
                out.append(on ? SgrCodes.off(attribute) : SgrCodes.on(attribute))
                        .append(';');
            }
        }
        appendColor(out, SgrCodes.FOREGROUND, from.foreground(), to.foreground());
        appendColor(out, SgrCodes.BACKGROUND, from.background(), to.background());
        out.setCharAt(out.length() - 1, 'm');
    }

    private static boolean ends(Attribute attribute, Style from, Style to) {
        return from.has(attribute) && !to.has(attribute);
    }

    private static void appendColor(StringBuilder out, int layer, @Nullable Color from, @Nullable Color to) {
        if (!Objects.equals(from, to)) {
            SgrCodes.appendColor(out, layer, to == null ? Color.DEFAULT : to).append(';');
        }
    }
}
