package dev.ansigate.logback.internal.pattern;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.pattern.LevelConverter;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.FormatInfo;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.parse.AnsiParser;
import dev.ansigate.parse.Element;
import dev.ansigate.parse.SgrReader;
import dev.ansigate.style.Style;
import dev.ansigate.style.Theme;
import dev.ansigate.text.internal.Phrase;
import dev.ansigate.text.internal.Renderer;
import dev.ansigate.text.internal.Sequences;
import dev.ansigate.text.internal.SpanBuffer;
import dev.ansigate.text.internal.TextSink;
import dev.ansigate.text.internal.Transitions;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns parts into steps for one level, working out the style in force at each. One instance links once. */
final class Linker {

    /** A style in force: that of a body, or one that lasts until a reset. */
    private static final class Layer {
        final Style style;
        final boolean untilReset;

        Layer(Style style, boolean untilReset) {
            this.style = style;
            this.untilReset = untilReset;
        }
    }

    private record Constant(String text, Style style) implements Step {
        @Override
        public void write(ILoggingEvent event, TextSink out) {
            out.append(text, style);
        }
    }

    private final Capabilities capabilities;
    private final Theme theme;
    private final Transitions transitions;
    private final @Nullable Level level;
    private EventFormat format;
    private final Consumer<String> problems;
    private final List<Layer> layers = new ArrayList<>();

    /** The style that raw SGR sequences in the pattern's own text have set. */
    private Style raw = Style.NONE;

    /** The level is null for events that have none of the usual five. */
    Linker(Transitions transitions, Theme theme, @Nullable Level level, EventFormat format, Consumer<String> problems) {
        this.capabilities = transitions.capabilities();
        this.transitions = transitions;
        this.theme = theme;
        this.level = level;
        this.format = format;
        this.problems = problems;
    }

    Step[] link(List<Part> parts) {
        return joinConstants(steps(parts));
    }

    private List<Step> steps(List<Part> parts) {
        List<Step> steps = new ArrayList<>();
        for (Part part : parts) {
            if (part instanceof Part.Literal literal) {
                addLiteral(literal.text(), steps);
            } else if (part instanceof Part.Switch change) {
                change(change);
            } else if (part instanceof Part.Styled styled) {
                addStyled(styled, steps);
            } else if (part instanceof Part.Value value) {
                steps.add(valueStep(value));
                format.stepAfter(value, current()).ifPresent(steps::add);
            }
        }
        return steps;
    }

    /** Each run of constants is rendered now, sequences and all. */
    private Step[] joinConstants(List<Step> steps) {
        List<Step> joined = new ArrayList<>();
        SpanBuffer run = new SpanBuffer();
        for (Step step : steps) {
            if (step instanceof Constant constant) {
                run.append(constant.text(), constant.style());
            } else {
                addPrepared(run, joined);
                run = new SpanBuffer();
                joined.add(step);
            }
        }
        addPrepared(run, joined);
        return joined.toArray(new Step[0]);
    }

    private void addPrepared(SpanBuffer run, List<Step> steps) {
        if (run.length() > 0) {
            Phrase phrase = Renderer.prepare(run, transitions);
            steps.add((event, out) -> out.append(phrase));
        }
    }

    private void addLiteral(String literal, List<Step> steps) {
        for (Element element : AnsiParser.parse(literal)) {
            Element.ControlSequence sgr = Sequences.asSgr(element);
            if (sgr != null) {
                raw = SgrReader.apply(raw, sgr);
            } else if (capabilities.shouldEmitAnsi()
                    || element instanceof Element.Text
                    || element instanceof Element.Control) {
                steps.add(new Constant(element.raw(), current()));
            }
        }
    }

    private void change(Part.Switch change) {
        if (change.resets()) {
            layers.removeIf(layer -> layer.untilReset);
        } else {
            layers.add(new Layer(styleOf(change.words()), true));
        }
    }

    private void addStyled(Part.Styled styled, List<Step> steps) {
        Layer layer = new Layer(styleOf(styled.words()), false);
        layers.add(layer);
        Style padding = current();
        List<Step> body = steps(styled.body());
        layers.remove(layer);
        FormatInfo width = styled.width();
        if (width == null) {
            steps.addAll(body);
        } else {
            steps.add(new Fit(width).around(joinConstants(body), padding));
        }
    }

    private Step valueStep(Part.Value value) {
        Style style = current();
        Source source = new Source(value.keyword(), value.converter(), value.width() != null, problems);
        FormatInfo width = value.width();
        Fit fit = width == null ? null : new Fit(width);
        if (level != null && value.converter().getClass() == LevelConverter.class) {
            return new Constant(fit == null ? level.levelStr : fit.apply(level.levelStr), style);
        }
        if (value.inside().isEmpty() || capabilities.shouldStripColor()) {
            return format.stepFor(source, fit, value.known(), style);
        }
        // The text inside is written only to learn its styles, and must not be counted a second time.
        EventFormat counting = format;
        format = counting.uncounted();
        Step[] inside = link(value.inside());
        format = counting;
        Step step = new RestyledStep(inside, format.stepFor(source, null, null, style), style);
        return fit == null ? step : fit.around(new Step[] {step}, style);
    }

    private Style styleOf(String words) {
        return theme.tryParse(words.isBlank() && level != null ? level.levelStr : words)
                .orElse(Style.NONE);
    }

    private Style current() {
        Style style = Style.NONE;
        for (Layer layer : layers) {
            style = style.and(layer.style);
        }
        return Transitions.shown(style.and(raw), capabilities);
    }
}
