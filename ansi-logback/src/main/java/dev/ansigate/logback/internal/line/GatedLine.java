package dev.ansigate.logback.internal.line;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.Converter;
import dev.ansigate.internal.filter.Sanitizer;
import dev.ansigate.internal.render.Renderer;
import dev.ansigate.internal.render.TextSink;
import dev.ansigate.logback.internal.pattern.Chain;
import dev.ansigate.logback.internal.pattern.Masks;
import dev.ansigate.logback.internal.pattern.Part;
import dev.ansigate.logback.internal.pattern.Parts;
import dev.ansigate.logback.internal.pattern.StyleWord;
import dev.ansigate.logback.internal.settings.ActiveSettings;
import dev.ansigate.logback.internal.settings.Destination;
import dev.ansigate.logback.internal.settings.LineLayout;
import dev.ansigate.logback.internal.settings.LogOptions;
import dev.ansigate.logback.internal.settings.LogSettings;
import dev.ansigate.style.Style;
import dev.ansigate.text.StyleChain;
import java.io.PrintStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One converter that writes what a whole chain would, through the gate of its destination. */
public final class GatedLine extends Converter<ILoggingEvent> {

    private static final String OUTPUT_CAPTURE = "org.springframework.boot.test.system.OutputCapture";

    private record Linked(Plan plan, Class<?> stdout, Function<StringBuilder, Renderer> renderers, Step program) {}

    private final Chain chain;
    private final @Nullable List<Part> parts;
    private final Destination destination;
    private final boolean inSubclass;

    private final UnaryOperator<LogOptions> ownOptions;
    private final Consumer<String> problems;
    private volatile @Nullable Linked linked;

    /**
     * @param inSubclass whether other code works on the line afterwards. A mask there must find what it finds in stock
     *     Logback, so the line is only made harmless, and no sequence is added within an event's text.
     */
    public GatedLine(
            Chain chain,
            Destination destination,
            boolean inSubclass,
            UnaryOperator<LogOptions> ownOptions,
            Consumer<String> problems) {
        this.chain = chain;
        this.parts = Parts.of(chain, problems);
        this.destination = destination;
        this.inSubclass = inSubclass;
        this.ownOptions = ownOptions;
        this.problems = problems;
        if (!ActiveSettings.isOff() && !ActiveSettings.awaitsSpring()) {
            checkStyles(ActiveSettings.get());
        }
    }

    /** The same line for another destination. */
    public GatedLine to(Destination other) {
        return to(other, inSubclass);
    }

    /** The same, for a line that other code works on afterwards or not. */
    public GatedLine to(Destination other, boolean isWorkedOn) {
        return new GatedLine(chain, other, isWorkedOn, ownOptions, problems);
    }

    /** Whether the compact layout is asked for here, be it possible or not. */
    public boolean wantsCompact() {
        return ActiveSettings.get().wantsCompact(destination, options());
    }

    public boolean isCompact() {
        return wantsCompact() && !looksLikeData() && mask() == null;
    }

    /** Whether {@code layout=auto} passes this line over. A layout that asks for {@code auto} itself means its own lines. */
    public boolean looksLikeData() {
        return options().layout() == LineLayout.AUTO
                && ownOptions.apply(LogOptions.defaults(List.of())).layout() != LineLayout.AUTO
                && !Masks.hasLevelTimeOrLogger(chain);
    }

    public boolean isSeenByUserCode() {
        return inSubclass;
    }

    private LogOptions options() {
        return ownOptions.apply(ActiveSettings.get().options());
    }

    /** Why the compact layout might show what this line hides, or null. */
    public @Nullable String mask() {
        return inSubclass ? "a subclass may hide something" : Masks.in(chain);
    }

    public Destination destination() {
        return destination;
    }

    /** Whether the pattern is written part by part. If not, Logback writes the line and it is then made harmless. */
    public boolean isTakenApart() {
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
            guard(line, event);
            return;
        }
        Linked current = linked();
        Renderer renderer = current.renderers().apply(line);
        current.program().write(event, renderer);
        renderer.end();
    }

    /** Makes a line that Logback has written harmless. What came from the pattern can no longer be told apart. */
    public void guard(StringBuilder line, ILoggingEvent event) {
        if (ActiveSettings.isOff()) {
            return;
        }
        Linked current = linked();
        Plan plan = new Plan(current.plan().settings(), current.plan().options(), destination, false, inSubclass);
        // Spelling out all sequences would take in the pattern's colours.
        Sanitizer.Mode mode = plan.options().escapes() == Sanitizer.Mode.SHOW
                ? Sanitizer.Mode.SAFE
                : plan.options().escapes();
        boolean crIsAConverters = !chain.all().stream().allMatch(Chain::isStock)
                && String.valueOf(event.getFormattedMessage()).indexOf('\r') < 0;
        EventText text =
                new EventText(plan, crIsAConverters ? plan.sanitizerForUsersConverter(mode) : plan.sanitizer(mode, ""));
        String written = line.toString();
        line.setLength(0);
        Renderer renderer = current.renderers().apply(line);
        text.writeLines(written, Style.NONE, unbroken(renderer));
        renderer.end();
    }

    /** Lets the outermost {@code %ansi} words colour the lines that Logback writes for {@link #guard}. */
    public void paintStyleWords() {
        for (Converter<ILoggingEvent> link : chain.links()) {
            if (link instanceof StyleWord word && parts != null) {
                word.paintWith((event, text) -> {
                    Plan plan = linked().plan();
                    Style style = PatternStyles.of(Part.Dialect.ANSI, word.words(), event.getLevel(), plan.settings());
                    return ActiveSettings.isOff() || plan.capabilities().shouldStripColor()
                            ? text
                            : StyleChain.of(plan.capabilities(), plan.settings().theme())
                                    .and(style)
                                    .apply(text);
                });
            }
        }
    }

    @SuppressWarnings("ReferenceEquality") // Asked for every event; new settings are always a new object.
    private Linked linked() {
        LogSettings settings = ActiveSettings.get();
        Class<?> stdout = destination.isConsole() ? System.out.getClass() : PrintStream.class;
        Linked current = linked;
        if (current == null || current.plan().settings() != settings || current.stdout() != stdout) {
            boolean captured = stdout.getName().startsWith(OUTPUT_CAPTURE);
            checkStyles(settings);
            boolean compact = isCompact();
            // A test that captures the output compares its text, and a pattern without styles may be writing data.
            Plan plan = plan(settings, !captured && (compact || Parts.hasStyle(chain)));
            Function<StringBuilder, Renderer> renderers = Renderer.forStream(plan.capabilities(), plan.lineBreaks());
            current = new Linked(
                    plan,
                    stdout,
                    renderers,
                    compact
                            ? new CompactStep(plan, Masks.namedMdcKeys(chain))
                            : new Program(chain, parts == null ? List.of() : parts, plan, renderers));
            linked = current;
        }
        return current;
    }

    private Plan plan(LogSettings settings, boolean highlightsByDefault) {
        LogOptions options = ownOptions.apply(settings.options());
        boolean highlights = !inSubclass
                && destination.isConsole()
                && (highlightsByDefault || options.highlight() != null)
                && Plan.allowsHighlighting(options, settings.capabilities(destination));
        return new Plan(settings, options, destination, highlights, inSubclass);
    }

    private void checkStyles(LogSettings settings) {
        if (parts != null && !settings.provisional()) {
            PatternStyles.check(parts, settings.theme(), problems);
        }
    }

    /** A sink that leaves a style open across line breaks, as Logback's colour words do. */
    private static TextSink unbroken(Renderer renderer) {
        return (text, start, end, style) -> renderer.appendLine(text.substring(start, end), style);
    }
}
