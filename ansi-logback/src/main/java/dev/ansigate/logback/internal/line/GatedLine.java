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
        return linked().plan().wantsCompact();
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
            guard(line);
            return;
        }
        Linked current = linked();
        Renderer renderer = current.renderers().apply(line);
        current.program().write(event, inSubclass ? unbroken(renderer) : renderer);
        renderer.end();
    }

    /** Makes a line that Logback has written harmless. What came from the pattern can no longer be told apart. */
    public void guard(StringBuilder line) {
        if (ActiveSettings.isOff()) {
            return;
        }
        Linked current = linked();
        Plan plan = current.plan();
        // Spelling out all sequences would take in the pattern's colours.
        Sanitizer.Mode mode = plan.options().escapes() == Sanitizer.Mode.SHOW ? Sanitizer.Mode.KEEP_STYLE : null;
        EventText text = new EventText(new Plan(
                plan.settings(),
                plan.options().with(mode, null, null, null, null, null),
                destination,
                false,
                inSubclass));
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
            Plan plan = plan(settings, captured);
            Function<StringBuilder, Renderer> renderers = Renderer.forStream(plan.capabilities());
            current = new Linked(
                    plan,
                    stdout,
                    renderers,
                    plan.wantsCompact() && mask() == null
                            ? new CompactStep(decorated(plan, !captured))
                            : new Program(chain, parts == null ? List.of() : parts, plan, renderers));
            linked = current;
        }
        return current;
    }

    /** A test that captures the output compares its text, and a pattern without styles may be writing data. */
    private Plan plan(LogSettings settings, boolean captured) {
        LogOptions options = ownOptions.apply(settings.options());
        if (inSubclass) {
            return new Plan(settings, options.with(null, false, false, null, false, false), destination, false, true);
        }
        return decorated(new Plan(settings, options, destination, false), !captured && Parts.hasStyle(chain));
    }

    private static Plan decorated(Plan plan, boolean byDefault) {
        boolean wanted = byDefault || Boolean.TRUE.equals(plan.options().highlight());
        return new Plan(
                plan.settings(),
                plan.options(),
                plan.destination(),
                wanted && plan.destination().isConsole() && plan.capabilities().shouldEmitAnsi());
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
