package dev.ansigate.widgets;

import dev.ansigate.Ansi;
import dev.ansigate.Widget;
import dev.ansigate.internal.markup.MarkupWriter;
import dev.ansigate.internal.sanitize.Sanitizer;
import dev.ansigate.internal.wrap.WordWrapper;
import dev.ansigate.logformat.internal.highlight.EventTextWriter;
import dev.ansigate.logformat.internal.secrets.HiddenKeys;
import dev.ansigate.logformat.internal.source.RunningCode;
import dev.ansigate.logformat.internal.source.SourceFiles;
import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import dev.ansigate.logformat.internal.trace.CompactTrace;
import dev.ansigate.text.StyledText;
import dev.ansigate.widgets.internal.layout.Paragraph;
import dev.ansigate.widgets.internal.layout.WidgetLines;
import java.nio.file.Path;
import java.util.List;

/**
 * A throwable as the compact log layout shows it: causes, the application's frames, and the source if it is below the
 * working directory. Immutable.
 *
 * <pre>{@code
 * console.err().println(ThrowableView.of(e).applicationPackages("com.acme"));
 * }</pre>
 *
 * @since 0.2.0
 */
public final class ThrowableView implements Widget {
    private static final int NARROWEST = 20;

    private final ThrowableSnapshot thrown;
    private final List<String> packages;

    private ThrowableView(ThrowableSnapshot thrown, List<String> packages) {
        this.thrown = thrown;
        this.packages = packages;
    }

    /** Creates a view in which all frames but those of well-known frameworks count as the application's. */
    public static ThrowableView of(Throwable throwable) {
        return new ThrowableView(ThrowableSnapshot.of(throwable), List.of());
    }

    /**
     * A copy that also folds the frames of all other packages, unless their source is found. {@code ""} is the default
     * package.
     */
    public ThrowableView applicationPackages(String... names) {
        return new ThrowableView(thrown, List.of(names));
    }

    @Override
    public Measurement measure(Ansi ansi) {
        int widest = Paragraph.shown(text(ansi, WordWrapper.UNLIMITED), ansi).width();
        return new Measurement(Math.min(NARROWEST, widest), widest);
    }

    @Override
    public List<StyledText> render(Ansi ansi, int width) {
        List<StyledText> lines = WidgetLines.foldIndented(text(ansi, width), ansi, width);
        return lines.subList(0, lines.size() - 1);
    }

    /**
     * The widget as plain text.
     *
     * @since 0.3.0
     */
    @Override
    public String toString() {
        return WidgetLines.plainText(this);
    }

    private StyledText text(Ansi ansi, int width) {
        EventTextWriter writer =
                new EventTextWriter(Sanitizer.keepingStyle(), ansi.theme(), List.of(), EventTextWriter.Multiline.KEEP);
        StyledText.Builder text = StyledText.builder();
        new CompactTrace(
                        ansi.capabilities(),
                        writer,
                        packages,
                        new SourceFiles(Path.of(""), RunningCode.ofThisThread()),
                        new HiddenKeys(List.of(), List.of()))
                .write(thrown, 0, width, MarkupWriter.sinkFor(text));
        return text.build();
    }
}
