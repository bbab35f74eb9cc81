package dev.ansigate.benchmarks;

import dev.ansigate.Ansi;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.ColorModel;
import dev.ansigate.escape.Sgr;
import dev.ansigate.style.Color;
import dev.ansigate.text.StyleChain;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStyle;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.springframework.boot.ansi.AnsiColor;
import org.springframework.boot.ansi.AnsiOutput;
import org.springframework.boot.ansi.AnsiStyle;

/** One word in a prepared bold red. */
public class OneWord extends Defaults {

    private final String[] words = {"failed", "ok", "timeout", "rejected", "error", "unknown", "closed", "denied"};
    private final StyleChain chain =
            Ansi.of(Capabilities.of(ColorModel.TRUE_COLOR)).style("bold red");
    private final String open =
            Sgr.of(Capabilities.of(ColorModel.TRUE_COLOR)).bold().fg(Color.RED).sequence();
    private final AttributedStyle style = AttributedStyle.BOLD.foreground(AttributedStyle.RED);

    @Setup
    public void enableBoot() {
        AnsiOutput.setEnabled(AnsiOutput.Enabled.ALWAYS);
    }

    @Benchmark
    public String ours() {
        return chain.apply(next(words));
    }

    @Benchmark
    public String concatenation() {
        return "\033[1;31m" + next(words) + "\033[0m";
    }

    /** As a prepared style has to: the sequence is a field, not a constant. */
    @Benchmark
    public String concatenationOfAField() {
        return open + next(words) + "\033[0m";
    }

    @Benchmark
    public String jansi() {
        return new org.fusesource.jansi.Ansi()
                .bold()
                .fgRed()
                .a(next(words))
                .reset()
                .toString();
    }

    @Benchmark
    public String jline() {
        return new AttributedString(next(words), style).toAnsi();
    }

    @Benchmark
    public String boot() {
        return AnsiOutput.toString(AnsiStyle.BOLD, AnsiColor.RED, next(words));
    }
}
