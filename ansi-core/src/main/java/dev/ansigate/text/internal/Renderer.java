package dev.ansigate.text.internal;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.escape.internal.Payloads;
import dev.ansigate.escape.internal.SgrCodes;
import dev.ansigate.style.Attribute;
import dev.ansigate.style.Color;
import dev.ansigate.style.Style;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns styled text into escape sequences; nothing else does. It gates, downgrades, and writes only what changes
 * between pieces. A style is closed before each line break and reopened after it, so that a background does not fill
 * the margin and each line can stand alone.
 */
public final class Renderer implements TextSink {

    public static final String RESET = "\033[0m";

    private static final Attribute[] ATTRIBUTES = Attribute.values();

    private final Capabilities capabilities;
    private final StringBuilder out;
    private Style current = Style.NONE;

    public Renderer(Capabilities capabilities, int expectedLength) {
        this.capabilities = capabilities;
        this.out = new StringBuilder(expectedLength);
    }

    @Override
    public void append(String text, int start, int end, Style style) {
        if (style.isNone() || capabilities.shouldStripColor()) {
            write(text, start, end, Style.NONE);
            return;
        }
        Style shown = shown(style, capabilities);
        int from = start;
        for (int i = start; i < end; i++) {
            if (text.charAt(i) == '\n') {
                int lineEnd = i > from && text.charAt(i - 1) == '\r' ? i - 1 : i;
                write(text, from, lineEnd, shown);
                write(text, lineEnd, i + 1, Style.NONE);
                from = i + 1;
            }
        }
        write(text, from, end, shown);
    }

    /** Closes what is open and returns all that was written. */
    public String finish() {
        switchTo(Style.NONE);
        return out.toString();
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
        return capabilities.supportsHyperlinks() && Payloads.linkStart(target) != null;
    }

    /** The sequences that lead from one {@linkplain #shown shown} style to another. */
    public static String transition(Style from, Style to) {
        StringBuilder out = new StringBuilder();
        appendTransition(out, from, to);
        return out.toString();
    }

    private void write(String text, int start, int end, Style shown) {
        if (start == end) {
            return;
        }
        switchTo(shown);
        if (end - start == text.length()) {
            out.append(text);
        } else {
            out.append(text, start, end);
        }
    }

    private void switchTo(Style shown) {
        if (!shown.equals(current)) {
            appendTransition(out, current, shown);
            current = shown;
        }
    }

    private static void appendTransition(StringBuilder out, Style from, Style to) {
        String link = to.link();
        boolean linkChanges = !Objects.equals(from.link(), link);
        if (linkChanges && from.link() != null) {
            out.append(Payloads.LINK_END);
        }
        appendSgr(out, from.link() == null ? from : from.linkTo(null), link == null ? to : to.linkTo(null));
        if (linkChanges && link != null) {
            out.append(Payloads.linkStart(link));
        }
    }

    private static void appendSgr(StringBuilder out, Style from, Style to) {
        if (from.equals(to)) {
            return;
        }
        if (to.isNone()) {
            out.append(RESET);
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
