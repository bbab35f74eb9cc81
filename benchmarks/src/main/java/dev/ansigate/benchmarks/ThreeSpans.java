package dev.ansigate.benchmarks;

import dev.ansigate.Ansi;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.ColorModel;
import java.util.List;
import java.util.stream.IntStream;
import org.fusesource.jansi.AnsiRenderer;
import org.openjdk.jmh.annotations.Benchmark;
import picocli.CommandLine.Help;

/** Markup with three spans, in 1,024 different templates. */
public class ThreeSpans extends Defaults {

    private static final List<String> COLORS = List.of("red", "green", "yellow", "blue", "magenta", "cyan");

    private final Ansi ansi = Ansi.of(Capabilities.of(ColorModel.TRUE_COLOR));
    private final String[] inBrackets = templates("[%s]Build %d[/] finished with [bold]3 warnings[/] in [%s]12 s[/]");
    private final String[] inAtSigns = templates("@|%s Build %d|@ finished with @|bold 3 warnings|@ in @|%s 12 s|@");

    @Benchmark
    public String ours() {
        return ansi.markup(next(inBrackets));
    }

    @Benchmark
    public String jansi() {
        return AnsiRenderer.render(next(inAtSigns));
    }

    @Benchmark
    public String picocli() {
        return Help.Ansi.ON.string(next(inAtSigns));
    }

    private static String[] templates(String shape) {
        return IntStream.range(0, 1024)
                .mapToObj(i -> shape.formatted(COLORS.get(i % 6), i, COLORS.get(i / 6 % 6)))
                .toArray(String[]::new);
    }
}
