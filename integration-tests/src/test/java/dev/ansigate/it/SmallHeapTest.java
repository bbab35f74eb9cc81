package dev.ansigate.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.Ansi;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.internal.stream.ConsoleOutput;
import dev.ansigate.parse.AnsiParser;
import dev.ansigate.parse.Element;
import dev.ansigate.test.VirtualConsole;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs({OS.LINUX, OS.MAC})
class SmallHeapTest {

    private static final int MEGABYTE = 1_000_000;

    @Test
    void inputPastEachLimitFitsIn64Megabytes() {
        assertThat(Shell.piped(Shell.java(Flood.class).replace("-XX:TieredStopAtLevel=1", "-Xmx64m"))
                        .output()
                        .lines())
                .containsExactly(
                        "100 MB of colored text leaves 20000000",
                        "TOO_LONG ok",
                        "TOO_LONG ok",
                        "TOO_MANY_PARAMETERS ok",
                        "scrollback 10000, last row 9999");
    }

    @Test
    void hugeCountsFitIn64Megabytes() {
        assertThat(Shell.piped(Shell.java(HugeCounts.class).replace("-XX:TieredStopAtLevel=1", "-Xmx64m"))
                        .output())
                .isEqualTo("648 10000 296 10000 ");
    }

    static final class HugeCounts {
        public static void main(String[] args) {
            for (String character : List.of("x", "😀")) {
                VirtualConsole console = new VirtualConsole(1000, 24);
                console.write(character + "\033[2147483647b");
                System.out.print(
                        console.cursorColumn() + " " + console.scrollback().size() + " ");
                "@PXLMSTIZdea`".chars().forEach(function -> console.write("\033[2147483647" + (char) function));
            }
        }
    }

    static final class Flood {

        public static void main(String[] args) throws IOException {
            AtomicLong written = new AtomicLong();
            try (OutputStream filter = Ansi.of(Capabilities.plain())
                    .filter(ConsoleOutput.decoding(UTF_8, text -> written.addAndGet(text.length())))) {
                byte[] block = "\033[38;5;208mé ab\033[0m".repeat(MEGABYTE / 20).getBytes(UTF_8);
                for (int i = 0; i < 100; i++) {
                    filter.write(block);
                }
            }
            System.out.println("100 MB of colored text leaves " + written);

            flood("\033]", "x", "\007");
            flood("\033[", "9", "m");
            flood("\033[", ";", "m");

            VirtualConsole console = new VirtualConsole(1000, 24);
            for (int row = 0; row < 12_000; row++) {
                console.write("x".repeat(1000));
            }
            VirtualConsole largest = new VirtualConsole(1000, 10_000);
            largest.write("\033[99999;99999Hx");
            System.out.println("scrollback " + console.scrollback().size() + ", last row " + largest.cursorRow());
        }

        private static void flood(String opener, String filler, String closer) {
            AnsiParser parser = new AnsiParser(element ->
                    System.out.print(element instanceof Element.Malformed bad ? bad.reason() + " " : element.raw()));
            parser.feed(opener);
            for (int i = 0; i < 100; i++) {
                parser.feed(filler.repeat(MEGABYTE));
            }
            parser.feed(closer + "ok\n");
        }
    }
}
