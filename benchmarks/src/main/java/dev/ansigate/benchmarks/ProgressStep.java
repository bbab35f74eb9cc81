package dev.ansigate.benchmarks;

import dev.ansigate.Ansi;
import dev.ansigate.AnsiConsole;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.ColorModel;
import dev.ansigate.widgets.Progress;
import dev.ansigate.widgets.ProgressTask;
import java.io.Writer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.TearDown;

/** One step of a bar that is being redrawn meanwhile. */
public class ProgressStep extends Defaults {

    private final Progress progress = Progress.start(
            AnsiConsole.of(Ansi.of(Capabilities.of(ColorModel.BASIC_16).withInteractive(true)), Writer.nullWriter()));
    private final ProgressTask task = progress.task("Steps", Long.MAX_VALUE);

    @Benchmark
    public void advance() {
        task.advance();
    }

    @TearDown
    public void close() {
        progress.close();
    }
}
