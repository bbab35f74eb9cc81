package dev.ansigate.text.internal;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.escape.internal.Payloads;
import dev.ansigate.parse.Element;
import dev.ansigate.parse.SgrReader;
import dev.ansigate.style.Attribute;
import dev.ansigate.style.Style;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Reads untrusted text as styled text. Of the controls, only tab, LF and CRLF reach the sink. Immutable.
 *
 * @param capabilities of the stream that the text is bound for, which decide how an SGR sequence is counted
 * @param marker the style of controls that are spelt out
 */
public record Sanitizer(Mode mode, Capabilities capabilities, Style marker, SequenceCounts counts) {

    /** What becomes of sequences and controls. */
    public enum Mode {
        /** SGR becomes style, without conceal; a link becomes its label and target; the rest is spelt out. */
        KEEP_STYLE,
        /** All are removed. */
        STRIP,
        /** All are spelt out. */
        SHOW,
        /** All pass, so that the text is not sanitised at all. */
        RAW;

        /** The mode that a value of the {@code escapes} setting stands for, or null. */
        public static @Nullable Mode named(String value) {
            return switch (value.strip().toLowerCase(Locale.ROOT)) {
                case "safe" -> KEEP_STYLE;
                case "strip" -> STRIP;
                case "show" -> SHOW;
                case "raw" -> RAW;
                default -> null;
            };
        }
    }

    /** For text on its way into a widget or markup: it keeps SGR, and counts nothing that anyone reads. */
    public static Sanitizer keepingStyle() {
        return new Sanitizer(Mode.KEEP_STYLE, Capabilities.plain(), Style.NONE, new SequenceCounts());
    }

    /** Whether the text holds no control but tab, LF and CRLF. */
    public static boolean isClean(String text) {
        return isOneCleanLine(text) || nextControl(text, 0, text.length()) < 0;
    }

    /** Whether the text holds no control at all. */
    public static boolean isOneCleanLine(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Payloads.isControl(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    /** Passes the text on with every control but tab, LF and CRLF spelt out. */
    public static void show(String text, int start, int end, Style style, TextSink out) {
        int from = start;
        for (int i = nextControl(text, from, end); i >= 0; i = nextControl(text, from, end)) {
            out.append(text, from, i, style);
            out.append(Payloads.spelling(text.charAt(i)), style);
            from = i + 1;
        }
        out.append(text, from, end, style);
    }

    /** The sanitised text without styles. */
    public String plain(String text) {
        if (isClean(text)) {
            return text;
        }
        SpanBuffer sanitized = new SpanBuffer();
        write(text, Style.NONE, sanitized);
        return sanitized.text();
    }

    public void write(String text, Style outer, TextSink out) {
        if (mode == Mode.RAW) {
            out.append(text, outer);
            return;
        }
        Style inner = Style.NONE;
        String link = "";
        int labelStart = 0;
        int from = 0;
        for (int start = nextControl(text, 0, text.length());
                start >= 0;
                start = nextControl(text, from, text.length())) {
            out.append(text, from, start, outer.and(inner));
            boolean sequence = Sequences.isOpener(text.charAt(start));
            from = sequence ? Sequences.end(text, start) : start + 1;
            if (mode == Mode.STRIP) {
                counts.stripped.increment();
                continue;
            }
            Element element = sequence && mode == Mode.KEEP_STYLE ? Sequences.parse(text, start, from) : null;
            Element.ControlSequence sgr = Sequences.asSgr(element);
            if (sgr != null) {
                inner = restyle(inner, sgr);
                continue;
            }
            counts.neutralized.increment();
            String target = Sequences.linkTarget(element);
            if (target == null) {
                show(text, start, from, outer.and(marker), out);
            } else {
                endLink(link, text, labelStart, start, outer, out);
                link = target;
                labelStart = from;
            }
        }
        out.append(text, from, text.length(), outer.and(inner));
        endLink(link, text, labelStart, text.length(), outer, out);
    }

    private static void endLink(String target, String text, int labelStart, int labelEnd, Style style, TextSink out) {
        boolean labelIsTarget = labelEnd - labelStart == target.length() && text.startsWith(target, labelStart);
        if (!target.isEmpty() && !labelIsTarget) {
            out.append(" (" + Payloads.visible(target) + ")", style);
        }
    }

    private Style restyle(Style before, Element.ControlSequence sgr) {
        Style after = SgrReader.apply(before, sgr);
        if (capabilities.shouldStripColor()) {
            counts.stripped.increment();
        } else if (after.has(Attribute.HIDDEN)) {
            counts.neutralized.increment();
        } else {
            Style own = SgrReader.apply(Style.NONE, sgr);
            if (!own.equals(own.downgrade(capabilities.effectiveColorModel()))) {
                counts.downgraded.increment();
            }
        }
        return after.without(Attribute.HIDDEN);
    }

    private static int nextControl(String text, int from, int end) {
        for (int i = from; i < end; i++) {
            char c = text.charAt(i);
            if (Payloads.isControl(c)
                    && c != '\t'
                    && c != '\n'
                    && !(c == '\r' && i + 1 < end && text.charAt(i + 1) == '\n')) {
                return i;
            }
        }
        return -1;
    }
}
