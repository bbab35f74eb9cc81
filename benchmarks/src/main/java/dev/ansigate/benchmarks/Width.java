package dev.ansigate.benchmarks;

import dev.ansigate.text.AnsiText;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jline.utils.AttributedString;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The width of about 80 cells. JLine is given its own string type, already built. */
public class Width extends Defaults {

    @Param({"ascii", "mixed"})
    public String kind = "";

    private String[] texts = {};
    private AttributedString[] attributed = {};

    @Setup
    public void createTexts() {
        String line = kind.equals("ascii")
                ? "The quick brown fox jumps over the lazy dog, and then does it again, take %06d"
                : "Order 中国北京 für Müller e\u0301 작업 완료 😀 shipped to 東京都 on time, take %06d";
        texts = IntStream.range(0, 64).mapToObj(line::formatted).toArray(String[]::new);
        attributed = Stream.of(texts).map(AttributedString::new).toArray(AttributedString[]::new);
    }

    @Benchmark
    public int ours() {
        return AnsiText.width(next(texts));
    }

    @Benchmark
    public int jline() {
        return next(attributed).columnLength();
    }
}
