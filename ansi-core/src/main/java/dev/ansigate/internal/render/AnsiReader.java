package dev.ansigate.internal.render;

import dev.ansigate.internal.scan.SequenceScanner;
import dev.ansigate.parse.AnsiParser;
import dev.ansigate.parse.Element;
import dev.ansigate.parse.SgrReader;
import dev.ansigate.style.Style;

/** Reads the application's own ANSI text as styled text, so that it can nest in another style. */
public final class AnsiReader {

    private AnsiReader() {}

    /** SGR and links become styles; every other sequence is dropped. */
    public static void decode(String text, TextSink out) {
        read(text, Style.NONE, out, /* passOthers= */ false);
    }

    static void read(String text, Style outer, TextSink out, boolean passOthers) {
        Style inner = Style.NONE;
        int from = 0;
        for (int start = SequenceScanner.next(text, 0); start >= 0; start = SequenceScanner.next(text, from)) {
            out.append(text, from, start, outer.and(inner));
            from = SequenceScanner.end(text, start);
            for (Element element : AnsiParser.parse(text.substring(start, from))) {
                Element.ControlSequence sgr = SequenceScanner.asSgr(element);
                String target = SequenceScanner.linkTarget(element);
                if (sgr != null) {
                    inner = SgrReader.apply(inner, sgr);
                } else if (passOthers || element instanceof Element.Control) {
                    out.append(element.raw(), outer.and(inner));
                } else if (target != null) {
                    inner = inner.linkTo(target.isEmpty() ? null : target);
                }
            }
            from = passOthers ? from : SequenceScanner.skipShiftIn(text, from);
        }
        out.append(text, from, text.length(), outer.and(inner));
    }
}
