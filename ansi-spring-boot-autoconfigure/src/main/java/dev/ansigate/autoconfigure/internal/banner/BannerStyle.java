package dev.ansigate.autoconfigure.internal.banner;

import dev.ansigate.internal.markup.MarkupWriter;
import dev.ansigate.internal.render.SpanBuffer;
import dev.ansigate.internal.unicode.Graphemes;
import dev.ansigate.style.Color;
import dev.ansigate.style.Style;
import dev.ansigate.style.Theme;
import dev.ansigate.text.Span;
import dev.ansigate.text.StyledText;
import java.util.List;

/** What the {@code app.ansi.banner.*} settings do to a banner. */
record BannerStyle(boolean markup, List<Color> gradient) {
    boolean changesNothing() {
        return !markup && gradient.isEmpty();
    }

    /** The gradient replaces the banner's own colours, but not those of tags. */
    StyledText apply(String banner, Theme theme) {
        SpanBuffer source = new SpanBuffer();
        for (Span span : StyledText.fromAnsi(banner).spans()) {
            source.append(
                    span.text(),
                    gradient.isEmpty() ? span.style() : span.style().fg(null));
        }
        StyledText text = markup ? withTags(source, theme) : copyOf(source);
        return gradient.isEmpty() ? text : shade(text);
    }

    private static StyledText withTags(SpanBuffer source, Theme theme) {
        StyledText.Builder text = StyledText.builder();
        try {
            MarkupWriter.writeTags(source, theme, MarkupWriter.sinkFor(text));
            return text.build();
        } catch (IllegalArgumentException tooDeep) {
            return StyledText.builder()
                    .append(copyOf(source))
                    .append(tooDeep.getMessage() + System.lineSeparator())
                    .build();
        }
    }

    private static StyledText copyOf(SpanBuffer source) {
        StyledText.Builder text = StyledText.builder();
        source.copyTo(MarkupWriter.sinkFor(text), 0, source.length());
        return text.build();
    }

    private StyledText shade(StyledText banner) {
        double lastColumn = Math.max(1, banner.width() - 1);
        StyledText.Builder shaded = StyledText.builder();
        String separator = "";
        for (StyledText line : banner.lines()) {
            shaded.append(separator);
            separator = System.lineSeparator();
            int column = 0;
            for (Span span : line.spans()) {
                int start = 0;
                while (start < span.text().length()) {
                    int end = Graphemes.clusterEnd(span.text(), start);
                    shaded.append(
                            span.text().substring(start, end),
                            Style.NONE.fg(colorAt(column / lastColumn)).and(span.style()));
                    column += Graphemes.clusterWidth(span.text(), start, end);
                    start = end;
                }
            }
        }
        return shaded.build();
    }

    private Color colorAt(double share) {
        double position = Math.min(1, share) * (gradient.size() - 1);
        int from = gradient.get((int) position).toRgb();
        int to = gradient.get((int) Math.ceil(position)).toRgb();
        double part = position % 1;
        return Color.rgb(
                blend(from >> 16, to >> 16, part),
                blend(from >> 8 & 0xff, to >> 8 & 0xff, part),
                blend(from & 0xff, to & 0xff, part));
    }

    private static int blend(int from, int to, double part) {
        return (int) Math.round(from + (to - from) * part);
    }
}
