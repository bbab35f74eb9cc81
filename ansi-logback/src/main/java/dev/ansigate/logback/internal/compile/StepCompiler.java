package dev.ansigate.logback.internal.compile;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.FormatInfo;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.internal.render.Renderer;
import dev.ansigate.internal.render.TextSink;
import dev.ansigate.internal.scan.SequenceScanner;
import dev.ansigate.logback.internal.analyze.PatternPart;
import dev.ansigate.logback.internal.write.CompositeEvaluator;
import dev.ansigate.logback.internal.write.Segment;
import dev.ansigate.logback.internal.write.Step;
import dev.ansigate.logback.internal.write.WidthModifier;
import dev.ansigate.logformat.internal.settings.LayoutSettings;
import dev.ansigate.logformat.internal.settings.LogSettings;
import dev.ansigate.parse.AnsiParser;
import dev.ansigate.parse.Element;
import dev.ansigate.parse.SgrReader;
import dev.ansigate.style.Style;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns parts into steps for one level, working out the style in force at each. One instance compiles one pattern. */
final class StepCompiler {

    /** A style in force, and the part that has set it. */
    private record Layer(Style style, PatternPart part) {}

    private record Constant(String text, Style style) implements Step {
        @Override
        public void write(ILoggingEvent event, TextSink out) {
            out.append(text, style);
        }
    }

    private final Capabilities capabilities;
    private final LogSettings settings;

    private final @Nullable Level level;
    private final ConverterSteps converterSteps;
    private final List<Layer> layers = new ArrayList<>();

    /** The style that raw SGR sequences in the pattern's own text have set. */
    private Style raw = Style.NONE;

    /**
     * Creates a compiler for the events of one level.
     *
     * @param level that level, or null for events whose level is none of the usual five
     */
    StepCompiler(LayoutSettings layout, @Nullable Level level, ConverterSteps converterSteps) {
        this.capabilities = layout.capabilities();
        this.settings = layout.shared();
        this.level = level;
        this.converterSteps = converterSteps;
    }

    Step[] compile(List<PatternPart> parts) {
        return joinConstants(steps(parts));
    }

    private List<Step> steps(List<PatternPart> parts) {
        List<Step> steps = new ArrayList<>();
        for (PatternPart part : parts) {
            if (part instanceof PatternPart.Literal literal) {
                steps.addAll(constants(literal.text()));
            } else if (part instanceof PatternPart.StyleChange change) {
                applyStyleChange(change);
            } else if (part instanceof PatternPart.Styled styled) {
                addStyled(styled, steps);
            } else if (part instanceof PatternPart.Value value) {
                steps.add(converterSteps.stepFor(value, currentStyle()));
                steps.addAll(converterSteps.stepsAfter(value, currentStyle()));
            } else if (part instanceof PatternPart.Composite composite) {
                steps.add(compositeStep(composite));
            }
        }
        return steps;
    }

    private Step compositeStep(PatternPart.Composite composite) {
        Style style = currentStyle();
        Segment.Reader reader = reader(composite);
        Step step = (event, out) -> {
            List<Segment> segments = new ArrayList<>();
            reader.read(event, segments);
            for (Segment segment : segments) {
                segment.whole().write(segment.text(), event, out);
            }
        };
        WidthModifier modifier = WidthModifier.of(composite.call().width());
        return modifier == null ? step : modifier.around(new Step[] {step}, style);
    }

    private Segment.Reader reader(PatternPart.Composite composite) {
        Style outer = currentStyle();
        return new CompositeEvaluator(
                composite,
                reader(composite.body()),
                outer,
                converterSteps.textWriterFor(composite.call()),
                converterSteps::trustedWriter);
    }

    /**
     * Returns the reader of a composite's body. It handles the parts as {@link #steps} does, but collects segments for
     * the composite instead of writing them.
     */
    private Segment.Reader reader(List<PatternPart> parts) {
        List<Segment.Reader> readers = new ArrayList<>();
        for (PatternPart part : parts) {
            if (part instanceof PatternPart.Literal literal) {
                for (Constant constant : constants(literal.text())) {
                    Segment segment = new Segment(
                            constant.text(), constant.style(), converterSteps.trustedWriter(constant.style()));
                    readers.add((event, into) -> into.add(segment));
                }
            } else if (part instanceof PatternPart.StyleChange change) {
                applyStyleChange(change);
            } else if (part instanceof PatternPart.Styled styled) {
                open(styled);
                readers.add(withWidth(WidthModifier.of(styled.width()), currentStyle(), reader(styled.body())));
                close(styled);
            } else if (part instanceof PatternPart.Value value) {
                readers.add(converterSteps.readerFor(value.call(), currentStyle()));
            } else if (part instanceof PatternPart.Composite composite) {
                readers.add(withWidth(WidthModifier.of(composite.call().width()), currentStyle(), reader(composite)));
            }
        }
        return (event, into) -> readers.forEach(reader -> reader.read(event, into));
    }

    private Segment.Reader withWidth(@Nullable WidthModifier modifier, Style padding, Segment.Reader body) {
        return modifier == null ? body : modifier.around(body, padding, converterSteps.trustedWriter(padding));
    }

    /**
     * Merges neighbouring constants that have the same style. If ANSI output is off, all styles are equal, so every run
     * of constants becomes a single step.
     */
    private static Step[] joinConstants(List<Step> steps) {
        List<Step> joined = new ArrayList<>();
        for (Step step : steps) {
            Step last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            if (step instanceof Constant next
                    && last instanceof Constant before
                    && before.style().equals(next.style())) {
                joined.set(joined.size() - 1, new Constant(before.text() + next.text(), next.style()));
            } else {
                joined.add(step);
            }
        }
        return joined.toArray(new Step[0]);
    }

    private List<Constant> constants(String literal) {
        if (!SequenceScanner.containsSequence(literal)) {
            return List.of(new Constant(literal, currentStyle()));
        }
        List<Constant> constants = new ArrayList<>();
        for (Element element : AnsiParser.parse(literal)) {
            Element.ControlSequence sgr = SequenceScanner.asSgr(element);
            if (sgr != null) {
                raw = SgrReader.apply(raw, sgr);
            } else if (capabilities.shouldEmitAnsi()
                    || element instanceof Element.Text
                    || element instanceof Element.Control) {
                constants.add(new Constant(element.raw(), currentStyle()));
            }
        }
        return constants;
    }

    private void applyStyleChange(PatternPart.StyleChange change) {
        if (change.resets()) {
            layers.removeIf(layer -> layer.part() instanceof PatternPart.StyleChange);
        } else {
            layers.add(new Layer(PatternStyles.of(PatternPart.Dialect.ANSI, change.words(), level, settings), change));
        }
    }

    private void open(PatternPart.Styled styled) {
        layers.add(new Layer(PatternStyles.of(styled.dialect(), styled.words(), level, settings), styled));
    }

    @SuppressWarnings("ReferenceEquality") // A record's equals would compare whole bodies, and is slow to link.
    private void close(PatternPart.Styled styled) {
        layers.removeIf(layer -> layer.part() == styled);
    }

    private void addStyled(PatternPart.Styled styled, List<Step> steps) {
        open(styled);
        Style padding = currentStyle();
        List<Step> body = steps(styled.body());
        close(styled);
        FormatInfo width = styled.width();
        if (width == null) {
            steps.addAll(body);
        } else {
            steps.add(new WidthModifier(width).around(joinConstants(body), padding));
        }
    }

    private Style currentStyle() {
        Style style = Style.NONE;
        for (Layer layer : layers) {
            style = style.and(layer.style);
        }
        return Renderer.shown(style.and(raw), capabilities);
    }
}
