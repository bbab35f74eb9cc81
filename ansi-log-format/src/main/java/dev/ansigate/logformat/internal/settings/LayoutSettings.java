package dev.ansigate.logformat.internal.settings;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.internal.render.Renderer;
import dev.ansigate.internal.sanitize.Sanitizer;
import dev.ansigate.logformat.internal.highlight.EventTextWriter;
import dev.ansigate.logformat.internal.secrets.HiddenKeys;
import dev.ansigate.style.Style;
import dev.ansigate.style.Theme;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What one layout does with its lines, worked out from the shared settings, its own options and its target.
 *
 * @param highlights whether event text gets styles that the pattern does not give it
 */
public record LayoutSettings(LogSettings shared, LogOptions options, LineTarget target, boolean highlights) {
    /**
     * Works out whether the layout highlights.
     *
     * @param highlightsByDefault whether the layout highlights for a person if the {@code highlight} option is not set
     */
    public static LayoutSettings of(
            LogSettings shared, LogOptions options, LineTarget target, boolean highlightsByDefault) {
        LayoutSettings plain = new LayoutSettings(shared, options, target, /* highlights= */ false);
        return new LayoutSettings(
                shared,
                options,
                target,
                plain.isDirectConsole()
                        && plain.readerTakesStyles()
                        && (highlightsByDefault || options.highlight() != null));
    }

    /**
     * Returns the capabilities of the target stream, with the charset that decides which drawing characters can be
     * used.
     */
    public Capabilities capabilities() {
        Capabilities stream = shared.capabilities(target.destination());
        Charset encoder = target.charset();
        if (encoder == null || encoder.equals(stream.charset())) {
            return stream;
        }
        // A terminal decodes in its own charset and not in the encoder's, so only ASCII is safe. A terminal that
        // reports ASCII merely has no locale set, and the encoder's charset is trusted then.
        boolean misread = stream.isTerminal() && !stream.charset().equals(StandardCharsets.US_ASCII);
        return stream.withCharset(misread ? StandardCharsets.US_ASCII : encoder);
    }

    /** Whether the lines go to a console without passing through a user's code. */
    public boolean isDirectConsole() {
        return target.destination().isConsole() && !target.seenByUserCode();
    }

    public boolean foldsTraces() {
        return isDirectConsole() && Boolean.TRUE.equals(options.fold());
    }

    public EventTextWriter.Multiline multiline() {
        return target.seenByUserCode() ? EventTextWriter.Multiline.KEEP : options.multiline();
    }

    /**
     * Returns whether styles are closed at each line break. They are not for a program or a user's masking code, which
     * must find no added sequence inside a text of several lines.
     */
    public Renderer.LineBreaks lineBreaks() {
        return readerTakesStyles() && !target.seenByUserCode()
                ? Renderer.LineBreaks.CLOSE_STYLE
                : Renderer.LineBreaks.KEEP_STYLE;
    }

    public HiddenKeys hiddenKeys() {
        return new HiddenKeys(options.hiddenKeys(), options.shownKeys());
    }

    /** Returns the writer for the text of Logback's and Boot's converters. */
    public EventTextWriter textWriter() {
        return new EventTextWriter(sanitizer(options.escapes(), ""), theme(), shared.rules(), multiline());
    }

    /**
     * Returns the writer for the text of a user's converter. It lets a CR pass unless a terminal reads it, since a
     * converter may write CRs to keep an event on one line for a collector.
     */
    public EventTextWriter textWriterForUsersConverter() {
        return new EventTextWriter(
                sanitizer(options.escapes(), crUnlessTerminal()), theme(), shared.rules(), multiline());
    }

    /** Returns the writer for the compact layout, which marks a message's further lines itself. */
    public EventTextWriter textWriterForCompactLayout() {
        return new EventTextWriter(
                sanitizer(options.escapes(), ""), theme(), shared.rules(), EventTextWriter.Multiline.KEEP);
    }

    /**
     * Returns the writer for a whole line that Logback has formatted, in which the pattern's own colours must not be
     * escaped.
     */
    public EventTextWriter textWriterForWrittenLine(boolean crIsFromUsersConverter) {
        LayoutSettings plain = new LayoutSettings(shared, options, target, /* highlights= */ false);
        Sanitizer.Mode mode = options.escapes() == Sanitizer.Mode.SHOW ? Sanitizer.Mode.SAFE : options.escapes();
        return new EventTextWriter(
                plain.sanitizer(mode, crIsFromUsersConverter ? crUnlessTerminal() : ""), null, List.of(), multiline());
    }

    private boolean readerTakesStyles() {
        return capabilities().shouldEmitAnsi()
                && Objects.requireNonNullElse(
                        options.highlight(), capabilities().allowsHighlighting());
    }

    private @Nullable Theme theme() {
        return highlights ? shared.theme() : null;
    }

    private String crUnlessTerminal() {
        return shared.mayBeATerminal(target.destination()) ? "" : "\r";
    }

    private Sanitizer sanitizer(Sanitizer.Mode mode, String alsoPassing) {
        String passing =
                target.seenByUserCode() ? Sanitizer.INERT : capabilities().isInteractive() ? "" : Sanitizer.SEPARATORS;
        return new Sanitizer(
                mode,
                target.destination().isConsole() ? capabilities() : Capabilities.plain(),
                highlights ? shared.theme().parse("escape") : Style.NONE,
                passing + alsoPassing,
                ActiveSettings.COUNTS);
    }
}
