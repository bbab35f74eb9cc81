package dev.ansigate.logback.internal.line;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.pattern.LevelConverter;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.FormatInfo;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.internal.Texts;
import dev.ansigate.internal.render.Renderer;
import dev.ansigate.internal.render.SpanBuffer;
import dev.ansigate.internal.render.TextSink;
import dev.ansigate.logback.internal.pattern.Part;
import dev.ansigate.logback.internal.settings.LogSettings;
import dev.ansigate.parse.AnsiParser;
import dev.ansigate.parse.Element;
import dev.ansigate.parse.SgrReader;
import dev.ansigate.style.Style;
import java.util.ArrayList;
import java.util.List;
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
    private final LogSettings settings;
    private final Renderer renderer;
    private final @Nullable Level level;
    private final EventFormat format;
    private final List<Layer> layers = new ArrayList<>();

    /** The style that raw SGR sequences in the pattern's own text have set. */
    private Style raw = Style.NONE;

    /** The level is null for events that have none of the usual five. */
    Linker(Renderer renderer, Plan plan, @Nullable Level level, EventFormat format) {
        this.capabilities = plan.capabilities();
        this.renderer = renderer;
        this.settings = plan.settings();
        this.level = level;
        this.format = format;
    }

    Step[] link(List<Part> parts) {
        return joinConstants(steps(parts));
    }

    private List<Step> steps(List<Part> parts) {
        List<Step> steps = new ArrayList<>();
        for (Part part : parts) {
            if (part instanceof Part.Literal literal) {
                steps.addAll(constants(literal.text()));
            } else if (part instanceof Part.Switch change) {
                change(change);
            } else if (part instanceof Part.Styled styled) {
                addStyled(styled, steps);
            } else if (part instanceof Part.Value value) {
                steps.add(valueStep(value));
                format.stepAfter(value, current()).ifPresent(steps::add);
            } else if (part instanceof Part.Composite composite) {
                steps.add(compositeStep(composite));
            }
        }
        return steps;
    }

    private Step compositeStep(Part.Composite composite) {
        Style style = current();
        Piece.Reader reader = reader(composite);
        Step step = (event, out) -> {
            List<Piece> pieces = new ArrayList<>();
            reader.read(event, pieces);
            for (Piece piece : pieces) {
                piece.whole().write(piece.text(), event, out);
            }
        };
        Fit fit = Fit.of(composite.source().width());
        return fit == null ? step : fit.around(new Step[] {step}, style);
    }

    private Piece.Reader reader(Part.Composite composite) {
        Style outer = current();
        return new CompositeReader(composite, reader(composite.body()), outer, format.textOf(composite.source()));
    }

    /** What {@link #steps} is to a line, this is to the body of a composite. */
    private Piece.Reader reader(List<Part> parts) {
        List<Piece.Reader> readers = new ArrayList<>();
        for (Part part : parts) {
            if (part instanceof Part.Literal literal) {
                for (Constant constant : constants(literal.text())) {
                    Piece piece = new Piece(
                            constant.text(), constant.style(), format.text().trustedInk(constant.style()));
                    readers.add((event, into) -> into.add(piece));
                }
            } else if (part instanceof Part.Switch change) {
                change(change);
            } else if (part instanceof Part.Styled styled) {
                Layer layer = open(styled);
                readers.add(fitted(Fit.of(styled.width()), current(), reader(styled.body())));
                layers.remove(layer);
            } else if (part instanceof Part.Value value) {
                readers.add(format.readerFor(value.source(), current()));
            } else if (part instanceof Part.Composite composite) {
                readers.add(fitted(Fit.of(composite.source().width()), current(), reader(composite)));
            }
        }
        return (event, into) -> readers.forEach(reader -> reader.read(event, into));
    }

    private Piece.Reader fitted(@Nullable Fit fit, Style padding, Piece.Reader body) {
        return fit == null ? body : fit.around(body, padding, format.text().trustedInk(padding));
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
            TextSink.Phrase phrase = renderer.prepare(run);
            steps.add((event, out) -> out.append(phrase));
        }
    }

    private List<Constant> constants(String literal) {
        List<Constant> constants = new ArrayList<>();
        for (Element element : AnsiParser.parse(literal)) {
            Element.ControlSequence sgr = Texts.asSgr(element);
            if (sgr != null) {
                raw = SgrReader.apply(raw, sgr);
            } else if (capabilities.shouldEmitAnsi()
                    || element instanceof Element.Text
                    || element instanceof Element.Control) {
                constants.add(new Constant(element.raw(), current()));
            }
        }
        return constants;
    }

    private void change(Part.Switch change) {
        if (change.resets()) {
            layers.removeIf(layer -> layer.untilReset);
        } else {
            layers.add(new Layer(PatternStyles.of(Part.Dialect.ANSI, change.words(), level, settings), true));
        }
    }

    private Layer open(Part.Styled styled) {
        Layer layer = new Layer(PatternStyles.of(styled.dialect(), styled.words(), level, settings), false);
        layers.add(layer);
        return layer;
    }

    private void addStyled(Part.Styled styled, List<Step> steps) {
        Layer layer = open(styled);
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
        if (level != null && value.source().converter().getClass() == LevelConverter.class) {
            Fit fit = Fit.of(value.source().width());
            return new Constant(fit == null ? level.levelStr : fit.apply(level.levelStr), current());
        }
        return format.stepFor(value, current());
    }

    private Style current() {
        Style style = Style.NONE;
        for (Layer layer : layers) {
            style = style.and(layer.style);
        }
        return renderer.shown(style.and(raw));
    }
}
