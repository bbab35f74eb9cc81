package dev.ansigate.logback.internal.compile;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.Converter;
import dev.ansigate.internal.render.Renderer;
import dev.ansigate.internal.render.TextSink;
import dev.ansigate.internal.settings.Settings;
import dev.ansigate.logback.internal.analyze.PatternFormat;
import dev.ansigate.logback.internal.analyze.PatternInspection;
import dev.ansigate.logback.internal.analyze.PatternPart;
import dev.ansigate.logback.internal.analyze.PatternPartReader;
import dev.ansigate.logback.internal.parse.ConverterChain;
import dev.ansigate.logback.internal.parse.StyleConverter;
import dev.ansigate.logback.internal.write.CompactStep;
import dev.ansigate.logback.internal.write.Step;
import dev.ansigate.logformat.internal.console.CompactConsole;
import dev.ansigate.logformat.internal.console.Console;
import dev.ansigate.logformat.internal.settings.ActiveSettings;
import dev.ansigate.logformat.internal.settings.LayoutSettings;
import dev.ansigate.logformat.internal.settings.LineTarget;
import dev.ansigate.logformat.internal.settings.LogSettings;
import dev.ansigate.style.Style;
import dev.ansigate.text.StyleChain;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The converter that AnsiGate puts at the head of a pattern layout. It runs the layout's own converters, and writes
 * their text sanitized and styled for the layout's target. It compiles the pattern anew whenever the settings change.
 */
public final class GatedConverter extends Converter<ILoggingEvent> {
    private record Compiled(LayoutSettings layout, Function<StringBuilder, Renderer> renderers, Step line) {}

    private final ConverterChain chain;
    private final @Nullable List<PatternPart> parts;
    private final Console console;
    private final Settings ownProperties;
    private final Consumer<String> problems;
    private volatile @Nullable Compiled compiled;

    /**
     * Creates a converter that writes the chain's text for the target.
     *
     * @param ownProperties the properties set on this layout, which override {@code app.ansi.logging.*}
     */
    public GatedConverter(ConverterChain chain, LineTarget target, Settings ownProperties, Consumer<String> problems) {
        this.chain = chain;
        this.parts = PatternPartReader.of(chain, problems);
        this.console = new Console(target, ownProperties, new PatternFormat(chain, parts != null));
        this.ownProperties = ownProperties;
        this.problems = problems;
        if (!ActiveSettings.isOff() && !ActiveSettings.awaitsSpring()) {
            checkStyles(ActiveSettings.get());
        }
    }

    /** Returns a converter that writes the same pattern for another target. */
    public GatedConverter to(LineTarget other) {
        return new GatedConverter(chain, other, ownProperties, problems);
    }

    public ConverterChain chain() {
        return chain;
    }

    public LineTarget target() {
        return console.target();
    }

    public Console console() {
        return console;
    }

    /** Whether the pattern is written part by part. If not, Logback writes the line, and it is then sanitized. */
    public boolean isWrittenByParts() {
        return parts != null;
    }

    @Override
    public String convert(ILoggingEvent event) {
        StringBuilder line = new StringBuilder(256);
        write(line, event);
        return line.toString();
    }

    @Override
    public void write(StringBuilder line, ILoggingEvent event) {
        if (ActiveSettings.isOff() || parts == null) {
            chain.write(line, event);
            sanitizeWrittenLine(line, event);
            return;
        }
        Compiled current = compiled();
        Renderer renderer = current.renderers().apply(line);
        current.line().write(event, renderer);
        renderer.end();
    }

    /** Sanitizes a line that Logback has written, in which the pattern's text can no longer be told from the event's. */
    public void sanitizeWrittenLine(StringBuilder line, ILoggingEvent event) {
        if (ActiveSettings.isOff()) {
            return;
        }
        LayoutSettings layout = compiled().layout();
        boolean crIsFromUsersConverter = !chain.all().stream().allMatch(ConverterChain::isBuiltIn)
                && String.valueOf(event.getFormattedMessage()).indexOf('\r') < 0;
        String written = line.toString();
        line.setLength(0);
        Renderer renderer = compiled().renderers().apply(line);
        // As with Logback's colour converters, a style stays open across a line break.
        TextSink out = (text, start, end, style) -> renderer.appendLine(text.substring(start, end), style);
        layout.textWriterForWrittenLine(crIsFromUsersConverter).writeLines(written, Style.NONE, out);
        renderer.end();
    }

    /** Lets the outermost {@code %ansi} converters colour the lines that Logback writes for {@link #sanitizeWrittenLine}. */
    public void styleInFlightEvents() {
        for (Converter<ILoggingEvent> each : chain.topLevel()) {
            if (each instanceof StyleConverter word && parts != null) {
                word.styleWith((event, text) -> {
                    LayoutSettings layout = compiled().layout();
                    Style style =
                            PatternStyles.of(PatternPart.Dialect.ANSI, word.words(), event.getLevel(), layout.shared());
                    return ActiveSettings.isOff() || layout.capabilities().shouldStripColor()
                            ? text
                            : StyleChain.of(
                                            layout.capabilities(),
                                            layout.shared().theme())
                                    .and(style)
                                    .apply(text);
                });
            }
        }
    }

    @SuppressWarnings("ReferenceEquality") // Asked for every event; new settings are always a new object.
    private Compiled compiled() {
        LogSettings settings = ActiveSettings.get();

        Compiled current = compiled;
        if (current == null || current.layout().shared() != settings) {
            current = compile(settings);
            compiled = current;
        }
        return current;
    }

    private Compiled compile(LogSettings settings) {
        checkStyles(settings);
        CompactConsole compact = console.compactUnder(settings);
        // By default only a pattern with styles gets highlighting, since one without may be writing data.
        LayoutSettings layout = compact != null
                ? compact.settings()
                : LayoutSettings.of(
                        settings,
                        console.optionsUnder(settings),
                        target(),
                        settings.capabilities(target().destination()).shouldEmitAnsi()
                                && PatternInspection.hasStyle(chain));
        return new Compiled(
                layout,
                Renderer.forStream(layout.capabilities(), layout.lineBreaks()),
                compact != null
                        ? new CompactStep(compact, chain)
                        : new CompiledPattern(
                                parts == null ? List.of() : parts, layout, new ConverterSteps(layout, chain)));
    }

    private void checkStyles(LogSettings settings) {
        if (parts != null && !settings.provisional()) {
            PatternStyles.check(parts, settings.theme(), problems);
        }
    }
}
