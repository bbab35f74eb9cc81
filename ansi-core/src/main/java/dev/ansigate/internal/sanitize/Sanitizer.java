package dev.ansigate.internal.sanitize;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.ColorModel;
import dev.ansigate.internal.controls.ControlScanner;
import dev.ansigate.internal.controls.Controls;
import dev.ansigate.internal.render.SpanBuffer;
import dev.ansigate.internal.render.TextSink;
import dev.ansigate.internal.scan.SequenceScanner;
import dev.ansigate.parse.ControlCode;
import dev.ansigate.parse.Element;
import dev.ansigate.parse.SgrReader;
import dev.ansigate.style.Attribute;
import dev.ansigate.style.Style;
import java.util.List;

/**
 * Escapes the controls and sequences in untrusted text, such as a log message, and reads its SGR as styles. Of the controls, only tab, LF, CRLF and, if asked, data separators reach the
 * sink. Immutable.
 *
 * @param capabilities of the stream that the text is bound for, which decide whether an SGR sequence is kept
 * @param marker the style of controls that are escaped
 * @param passing the controls that {@code SAFE} leaves as they are; a CR among them passes in every mode
 */
public record Sanitizer(Mode mode, Capabilities capabilities, Style marker, String passing, SequenceCounts counts) {
    /** U+0001 and U+001C to U+001F, which separate fields of data. */
    public static final String SEPARATORS = "\001\034\035\036\037";

    /** All controls of framing and transmission on which no terminal acts. */
    public static final String INERT = SEPARATORS + "\002\003\004\006\020\025\026\027\031";

    /** From this length on, copying a text to scan its bytes is quicker than looking at its characters. */
    private static final int WORTH_A_COPY = 256;

    /** What grep, gcc and tput write beside their colours: erase to the end of the line, and back to ASCII. */
    private static final List<String> BY_PRODUCTS = List.of("\033[K", "\033[0K", "\033(B");

    /** What becomes of sequences and controls. */
    public enum Mode {
        /** SGR becomes style, without conceal; a link becomes its label and target; the rest is escaped. */
        SAFE,
        /** All are removed. */
        STRIP,
        /** All are escaped. */
        SHOW,
        /** All pass, so that the text is not sanitised at all. */
        RAW;
    }

    /** For text on its way into a widget or markup: it keeps SGR, and counts nothing that anyone reads. */
    public static Sanitizer keepingStyle() {
        return new Sanitizer(Mode.SAFE, Capabilities.of(ColorModel.TRUE_COLOR), Style.NONE, "", new SequenceCounts());
    }

    /** Whether the text holds no control but tab, LF and CRLF. */
    public static boolean isClean(String text) {
        return (text.length() >= WORTH_A_COPY ? !ControlScanner.mayHoldControl(text) : isOneCleanLine(text))
                || nextControl(text, 0, text.length()) < 0;
    }

    /** Whether JSON in UTF-8 is known to hold no control but tab, CR and LF, be it escaped or not. */
    public static boolean isCleanJson(byte[] json) {
        return !ControlScanner.mayHoldEscapedControl(json);
    }

    /** Whether the text holds no control at all. */
    public static boolean isOneCleanLine(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Controls.isControl(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    /** Passes the text on with every control but tab, LF and CRLF escaped. */
    public static void show(String text, int start, int end, Style style, TextSink out) {
        int from = start;
        for (int i = nextControl(text, from, end); i >= 0; i = nextControl(text, from, end)) {
            out.append(text, from, i, style);
            out.append(Controls.escape(text.charAt(i)), style);
            from = i + 1;
        }
        out.append(text, from, end, style);
    }

    /** The JSON text with each string value sanitised. */
    public String inJsonValues(String json) {
        return JsonStrings.replaceAll(json, this::plain);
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
        if (mode == Mode.RAW || isClean(text)) {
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
            char control = text.charAt(start);
            // In text, a C1 control is far more often a wrongly decoded character than the start of a sequence.
            boolean sequence = mode == Mode.STRIP ? SequenceScanner.isOpener(control) : control == ControlCode.ESC;
            from = sequence ? SequenceScanner.end(text, start) : start + 1;
            if (passing.indexOf(control) >= 0 && (mode == Mode.SAFE || control == '\r')) {
                out.append(text, start, from, outer.and(inner));
                continue;
            }
            if (mode == Mode.STRIP || (mode == Mode.SAFE && isByProduct(text, start))) {
                counts.stripped.increment();
                from = SequenceScanner.skipShiftIn(text, from);
                continue;
            }

            Element element = sequence && mode == Mode.SAFE ? SequenceScanner.parse(text, start, from) : null;
            Element.ControlSequence sgr = SequenceScanner.asSgr(element);
            if (sgr != null) {
                inner = restyle(inner, sgr);
                from = SequenceScanner.skipShiftIn(text, from);
                continue;
            }
            counts.neutralized.increment();
            String target = SequenceScanner.linkTarget(element);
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

    private static boolean isByProduct(String text, int start) {
        for (String sequence : BY_PRODUCTS) {
            if (text.startsWith(sequence, start)) {
                return true;
            }
        }
        return false;
    }

    private static void endLink(String target, String text, int labelStart, int labelEnd, Style style, TextSink out) {
        boolean labelIsTarget = labelEnd - labelStart == target.length() && text.startsWith(target, labelStart);
        if (!target.isEmpty() && !labelIsTarget) {
            out.append(" (" + Controls.escape(target) + ")", style);
        }
    }

    private Style restyle(Style before, Element.ControlSequence sgr) {
        if (capabilities.shouldStripColor()) {
            counts.stripped.increment();
            return before;
        }
        Style after = SgrReader.apply(before, sgr);
        if (after.has(Attribute.HIDDEN)) {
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
            if (Controls.isControl(c)
                    && c != '\t'
                    && c != '\n'
                    && !(c == '\r' && i + 1 < end && text.charAt(i + 1) == '\n')) {
                return i;
            }
        }
        return -1;
    }
}
