package dev.ansigate.logback.internal.pattern;

import ch.qos.logback.core.pattern.FormatInfo;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.parse.AnsiParser;
import dev.ansigate.parse.Element;
import dev.ansigate.parse.SgrReader;
import dev.ansigate.style.Style;
import dev.ansigate.style.Theme;
import dev.ansigate.text.internal.Renderer;
import dev.ansigate.text.internal.Sequences;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Turns parts into steps for one level, working out the style in force at each. One instance links once. */
final class Linker {

    /** A style in force: that of a body, or one that lasts until a reset. */
    private record Layer(Style style, boolean untilReset) {}

    private final Capabilities capabilities;
    private final Theme theme;
    private final String levelRole;
    private final EventFormat format;
    private final Consumer<String> problems;
    private final List<Layer> layers = new ArrayList<>();

    /** The style that raw SGR sequences in the pattern's own text have set. */
    private Style raw = Style.NONE;

    Linker(Capabilities capabilities, Theme theme, String levelRole, EventFormat format, Consumer<String> problems) {
        this.capabilities = capabilities;
        this.theme = theme;
        this.levelRole = levelRole;
        this.format = format;
        this.problems = problems;
    }

    Step[] link(List<Part> parts) {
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
        return steps.toArray(new Step[0]);
    }

    private void addLiteral(String literal, List<Step> steps) {
        for (Element element : AnsiParser.parse(literal)) {
            Element.ControlSequence sgr = Sequences.asSgr(element);
            if (sgr != null) {
                raw = SgrReader.apply(raw, sgr);
            } else if (capabilities.shouldEmitAnsi()
                    || element instanceof Element.Text
                    || element instanceof Element.Control) {
                String piece = element.raw();
                Style style = current();
                steps.add((event, out) -> out.append(piece, style));
            }
        }
    }

    private void change(Part.Switch change) {
        if (change.resets()) {
            layers.removeIf(Layer::untilReset);
        } else {
            layers.add(new Layer(styleOf(change.words()), true));
        }
    }

    private void addStyled(Part.Styled styled, List<Step> steps) {
        Layer layer = new Layer(styleOf(styled.words()), false);
        layers.add(layer);
        Style padding = current();
        Step[] body = link(styled.body());
        layers.remove(layers.lastIndexOf(layer));
        FormatInfo width = styled.width();
        if (width == null) {
            steps.addAll(List.of(body));
        } else {
            steps.add(new FittedStep(body, width, padding));
        }
    }

    private Step valueStep(Part.Value value) {
        Style style = current();
        Source source = new Source(value.keyword(), value.converter(), problems);
        Step step = format.stepFor(source, style);
        if (!value.inside().isEmpty() && capabilities.shouldEmitAnsi()) {
            step = new RestyledStep(link(value.inside()), step, style);
        }
        FormatInfo width = value.width();
        return width == null ? step : new FittedStep(new Step[] {step}, width, style);
    }

    private Style styleOf(String words) {
        return theme.tryParse(words.isBlank() ? levelRole : words).orElse(Style.NONE);
    }

    private Style current() {
        Style style = Style.NONE;
        for (Layer layer : layers) {
            style = style.and(layer.style());
        }
        return Renderer.shown(style.and(raw), capabilities);
    }
}
