package dev.ansigate.benchmarks;

import com.github.ajalt.colormath.model.RGB;
import com.github.ajalt.mordant.rendering.AnsiLevel;
import com.github.ajalt.mordant.rendering.TextColors;
import dev.ansigate.Ansi;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.ColorModel;
import dev.ansigate.style.Color;
import dev.ansigate.text.StyleChain;
import org.fusesource.jansi.io.Colors;
import org.jline.utils.AttributedCharSequence.ForceMode;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStyle;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** One word in an RGB colour that is downgraded. No colour comes twice in 16 million calls. */
public class NewColor extends Defaults {

    @Param({"256", "16"})
    public int depth;

    private final StyleChain to256 =
            Ansi.of(Capabilities.of(ColorModel.INDEXED_256)).style();
    private final StyleChain to16 =
            Ansi.of(Capabilities.of(ColorModel.BASIC_16)).style();
    private int rgb;

    @Benchmark
    public String ours() {
        return (depth == 256 ? to256 : to16).fg(color()).apply("word");
    }

    @Benchmark
    public String mordant() {
        return TextColors.Companion.color(mordantColor(), depth == 256 ? AnsiLevel.ANSI256 : AnsiLevel.ANSI16)
                .invoke("word");
    }

    @Benchmark
    public String jline() {
        return new AttributedString("word", AttributedStyle.DEFAULT.foregroundRgb(nextRgb()))
                .toAnsi(depth, ForceMode.None);
    }

    @Benchmark
    public String jansi() {
        int value = nextRgb();
        return new org.fusesource.jansi.Ansi()
                .fg(Colors.roundRgbColor(value >> 16, value >> 8 & 0xff, value & 0xff, depth))
                .a("word")
                .reset()
                .toString();
    }

    @Benchmark
    public Object oursConversionAlone() {
        return color().downgrade(depth == 256 ? ColorModel.INDEXED_256 : ColorModel.BASIC_16);
    }

    @Benchmark
    public Object mordantConversionAlone() {
        return depth == 256 ? mordantColor().toAnsi256() : mordantColor().toAnsi16();
    }

    private Color color() {
        int value = nextRgb();
        return Color.rgb(value >> 16, value >> 8 & 0xff, value & 0xff);
    }

    private RGB mordantColor() {
        int value = nextRgb();
        return RGB.Companion.from255(value >> 16, value >> 8 & 0xff, value & 0xff, 255);
    }

    private int nextRgb() {
        rgb = (rgb + 0x9e3779) & 0xffffff;
        return rgb;
    }
}
