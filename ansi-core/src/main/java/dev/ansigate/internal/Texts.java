package dev.ansigate.internal;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.internal.controls.Controls;
import dev.ansigate.internal.filter.AnsiReader;
import dev.ansigate.internal.filter.EscapeFilter;
import dev.ansigate.internal.filter.FilteredWriter;
import dev.ansigate.internal.filter.SequenceCounts;
import dev.ansigate.internal.markup.Markup;
import dev.ansigate.internal.render.LinkTargets;
import dev.ansigate.internal.render.SpanBuffer;
import dev.ansigate.internal.render.TextSink;
import dev.ansigate.internal.scan.Sequences;
import dev.ansigate.internal.unicode.Glyphs;
import dev.ansigate.internal.unicode.Graphemes;
import dev.ansigate.parse.Element;
import dev.ansigate.style.Style;
import dev.ansigate.style.Theme;
import dev.ansigate.style.internal.Spelling;
import dev.ansigate.text.StyledText;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.Collection;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the other modules need of text beyond the public API. */
public final class Texts {
    /** The cells between tab stops. */
    public static final int TAB = Graphemes.TAB;

    private Texts() {}

    /** Whether a terminal acts on the character. */
    public static boolean isControl(char c) {
        return Controls.isControl(c);
    }

    /** The text with every control spelt out, line breaks too. */
    public static String visible(CharSequence text) {
        return Controls.escape(text);
    }

    public static boolean hasSequence(String text) {
        return Sequences.anyIn(text);
    }

    public static Element.@Nullable ControlSequence asSgr(@Nullable Element element) {
        return Sequences.asSgr(element);
    }

    /** The target of an OSC 8 sequence: empty if it ends a link, null if the element is something else. */
    public static @Nullable String linkTarget(Element element) {
        return Sequences.linkTarget(element);
    }

    /** Where the grapheme cluster that starts at {@code start} ends. */
    public static int clusterEnd(String text, int start) {
        return Graphemes.end(text, start);
    }

    /** The cells that one cluster takes: 0, 1 or 2. */
    public static int clusterWidth(String text, int start, int end) {
        return Graphemes.width(text, start, end);
    }

    /** The known word that a misspelt one is closest to, if any is close. */
    public static Optional<String> nearest(String word, Collection<String> known) {
        return Spelling.nearest(word, known);
    }

    public static TextSink into(StyledText.Builder builder) {
        return Markup.into(builder);
    }

    /** Reads {@code [style]} and {@code [/]} in the text, and no other markup. */
    public static void writeTags(SpanBuffer template, Theme theme, TextSink out) {
        Markup.writeTags(template, theme, out);
    }

    /** The text with the target after each link that the stream cannot show. */
    public static StyledText withLinkTargets(StyledText text, Capabilities capabilities) {
        StyledText.Builder shown = StyledText.builder();
        LinkTargets out = new LinkTargets(capabilities, into(shown));
        text.spans().forEach(span -> out.append(span.text(), span.style()));
        out.end();
        return shown.build();
    }

    /** Writes the application's own ANSI text inside a style. Its sequences follow the gate, and its controls pass. */
    public static void writeTrusted(String text, boolean gateIsOpen, Style outer, TextSink out) {
        AnsiReader.nest(gateIsOpen ? text : Sequences.strip(text), outer, out);
    }

    /** A writer that strips or downgrades styles and lets all other sequences pass, as a line editor needs it. */
    public static Writer filterStyles(Writer target, Capabilities capabilities, SequenceCounts counts) {
        return new FilteredWriter(target, EscapeFilter.ofStylesOnly(capabilities, counts));
    }

    /** The fancy characters if the charset has them all, else the plain ones. */
    public static String glyphs(Charset charset, String fancy, String ascii) {
        return Glyphs.in(charset, fancy, ascii);
    }
}
