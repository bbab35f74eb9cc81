package dev.ansigate.internal.filter;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.ColorModel;
import dev.ansigate.escape.internal.SgrCodes;
import dev.ansigate.internal.sanitize.SequenceCounts;
import dev.ansigate.internal.scan.SequenceScanner;
import dev.ansigate.parse.AnsiParser;
import dev.ansigate.parse.Element;
import dev.ansigate.parse.Parameter;
import dev.ansigate.parse.SgrReader;
import dev.ansigate.parse.SgrSelector;
import dev.ansigate.style.Color;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Strips or downgrades the escape sequences in a stream of characters, as the gate says. Not thread-safe. */
public final class EscapeFilter {

    private final Capabilities capabilities;
    private final SequenceCounts counts;
    private final boolean onlyStyles;
    private final AnsiParser parser = new AnsiParser(this::accept);
    private final StringBuilder out = new StringBuilder();
    private boolean afterStripped;

    public EscapeFilter(Capabilities capabilities, SequenceCounts counts) {
        this(capabilities, counts, /* onlyStyles= */ false);
    }

    /** A writer that strips only SGR if ANSI output is off. A line editor needs all other sequences to pass. */
    public static Writer ofStylesOnly(Writer target, Capabilities capabilities, SequenceCounts counts) {
        return new FilteredWriter(target, new EscapeFilter(capabilities, counts, /* onlyStyles= */ true));
    }

    private EscapeFilter(Capabilities capabilities, SequenceCounts counts, boolean onlyStyles) {
        this.onlyStyles = onlyStyles;
        this.capabilities = capabilities;
        this.counts = counts;
    }

    /** Filters a whole text. */
    public static String filter(String text, Capabilities capabilities, SequenceCounts counts) {
        if (passesAll(capabilities) || !SequenceScanner.containsSequence(text)) {
            return text;
        }
        EscapeFilter filter = new EscapeFilter(capabilities, counts);
        int from = 0;
        for (int start = SequenceScanner.next(text, 0); start >= 0; start = SequenceScanner.next(text, from)) {
            filter.out.append(text, from, start);
            from = SequenceScanner.end(text, start);
            filter.parser.feed(text.substring(start, from));
            filter.parser.end();
            from = capabilities.shouldStripColor() ? SequenceScanner.skipShiftIn(text, from) : from;
            filter.afterStripped = false;
        }
        return filter.out.append(text, from, text.length()).toString();
    }

    /** Returns what can be passed on so far. Only an unfinished sequence is held back. */
    public String feed(CharSequence chunk) {
        if (passesAll(capabilities)) {
            return chunk.toString();
        }
        parser.feed(chunk);
        parser.flush();
        return drain();
    }

    /** Returns what was held back. */
    public String end() {
        parser.end();
        return drain();
    }

    private static boolean passesAll(Capabilities capabilities) {
        return capabilities.effectiveColorModel() == ColorModel.TRUE_COLOR;
    }

    private String drain() {
        String text = out.toString();
        out.setLength(0);
        return text;
    }

    private void accept(Element element) {
        boolean endsSgr0 = afterStripped && element.raw().charAt(0) == SequenceScanner.SHIFT_IN;
        afterStripped = false;
        if (element instanceof Element.Text || element instanceof Element.Control) {
            out.append(endsSgr0 ? "" : element.raw());
        } else if ((capabilities.shouldStripColor() && (!onlyStyles || SequenceScanner.asSgr(element) != null))
                || isCutShort(element)) {
            counts.stripped.increment();
            afterStripped = capabilities.shouldStripColor() && !onlyStyles;
        } else {
            Element.ControlSequence sgr = SequenceScanner.asSgr(element);
            out.append(sgr == null ? element.raw() : downgrade(sgr));
        }
    }

    /** Passing on the start of a sequence whose end is skipped would make the terminal swallow what follows. */
    private static boolean isCutShort(Element element) {
        return element instanceof Element.Malformed malformed
                && (malformed.reason() == Element.Malformed.Reason.TOO_LONG
                        || malformed.reason() == Element.Malformed.Reason.TOO_MANY_PARAMETERS);
    }

    private String downgrade(Element.ControlSequence sgr) {
        List<String> parameters = new ArrayList<>();
        boolean changed = false;
        for (Parameter parameter : sgr.parameters()) {
            int selector = parameter.part(0, 0);
            Color color = colorOf(parameter);
            if (color == null) {
                parameters.add(parameter.toString());
                continue;
            }
            Color shown = color.downgrade(capabilities.effectiveColorModel());
            changed |= !shown.equals(color);
            // An underline's colour has no basic codes, so below 256 colours it is left out.
            if (selector != SgrSelector.SET_UNDERLINE_COLOR || shown.kind() != Color.Kind.NAMED) {
                int layer = selector >= 90 ? selector / 10 * 10 - 60 : selector - 8;
                parameters.add(
                        SgrCodes.appendColor(new StringBuilder(), layer, shown).toString());
            }
        }
        if (!changed) {
            return sgr.raw();
        }
        counts.downgraded.increment();
        return parameters.isEmpty() ? "" : "\033[" + String.join(";", parameters) + "m";
    }

    /** The colour that a parameter sets, if some terminal might not have it. */
    private static @Nullable Color colorOf(Parameter parameter) {
        int selector = parameter.part(0, 0);
        if (selector == SgrSelector.SET_FOREGROUND
                || selector == SgrSelector.SET_BACKGROUND
                || selector == SgrSelector.SET_UNDERLINE_COLOR) {
            return SgrReader.color(parameter).orElse(null);
        }
        return selector >= 90 && selector <= 107 && selector % 10 < 8 ? Color.named(8 + selector % 10) : null;
    }
}
