package dev.ansigate;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded input that is dense in whole, broken and overlapping sequences. */
public final class Noise {

    private static final List<String> PIECES = List.of(
            "\033",
            "\033[",
            "\033]",
            "\033P",
            "\033\\",
            "\033_",
            "\033(",
            "[",
            "]",
            "\\",
            "m",
            "H",
            "X",
            "0",
            "1",
            "38",
            "2",
            "5",
            ";",
            ";",
            ":",
            "?",
            " ",
            "\007",
            "\030",
            "\032",
            "\n",
            "\r",
            "\t",
            "\177",
            "\u009b",
            "\u009d",
            "\u009c",
            "\u0090",
            "\u0085",
            "a",
            "text",
            "é",
            "Â",
            "中",
            "😀",
            "\033[1;31m",
            "\033[38;2;1;2;3m",
            "\033[0m",
            "\033]8;;http://x\007");

    private Noise() {}

    public static Stream<String> texts(long seed, int count) {
        Random random = new Random(seed);
        return Stream.generate(() -> random.ints(random.nextInt(25), 0, PIECES.size())
                        .mapToObj(PIECES::get)
                        .collect(Collectors.joining()))
                .limit(count);
    }
}
