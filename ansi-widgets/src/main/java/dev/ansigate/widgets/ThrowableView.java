package dev.ansigate.widgets;

import dev.ansigate.Ansi;
import dev.ansigate.Widget;
import dev.ansigate.internal.Texts;
import dev.ansigate.internal.compact.CompactLines;
import dev.ansigate.internal.filter.Sanitizer;
import dev.ansigate.internal.highlight.Highlighter;
import dev.ansigate.style.Style;
import dev.ansigate.text.StyledText;
import dev.ansigate.widgets.internal.layout.Layout;
import dev.ansigate.widgets.internal.layout.Paragraph;
import dev.ansigate.widgets.internal.layout.ThrowableRecord;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/**
 * A throwable as the compact log layout shows it: causes, the application's frames, and the source if it is below the
 * working directory. Immutable.
 *
 * <pre>{@code
 * console.err().println(ThrowableView.of(e).applicationPackages("com.acme"));
 * }</pre>
 */
public final class ThrowableView implements Widget {
    private static final int NARROWEST = 20;

    private final ThrowableRecord thrown;
    private final List<String> packages;

    private ThrowableView(ThrowableRecord thrown, List<String> packages) {
        this.thrown = thrown;
        this.packages = packages;
    }

    /** All frames but those of well-known frameworks count as the application's. */
    public static ThrowableView of(Throwable throwable) {
        return new ThrowableView(ThrowableRecord.of(throwable), List.of());
    }

    /** A copy that also folds the frames of all other packages, unless their source is found. {@code ""} is the default package. */
    public ThrowableView applicationPackages(String... names) {
        return new ThrowableView(thrown, List.of(names));
    }

    @Override
    public Measurement measure(Ansi ansi) {
        int widest = Paragraph.shown(text(ansi, CompactLines.UNLIMITED), ansi).width();
        return new Measurement(Math.min(NARROWEST, widest), widest);
    }

    @Override
    public List<StyledText> render(Ansi ansi, int width) {
        List<StyledText> lines = Layout.foldIndented(text(ansi, width), ansi, width);
        return lines.subList(0, lines.size() - 1);
    }

    private StyledText text(Ansi ansi, int width) {
        Function<String, Style> roles = ansi.theme()::parse;
        StyledText.Builder text = StyledText.builder();
        new CompactLines(
                        ansi.capabilities(),
                        Sanitizer.keepingStyle(),
                        roles,
                        roles,
                        style -> new Highlighter(style, role -> style.and(roles.apply(role)), List.of()),
                        packages,
                        Path.of(""))
                .writeFailure(thrown, width, Texts.into(text));
        return text.build();
    }
}
