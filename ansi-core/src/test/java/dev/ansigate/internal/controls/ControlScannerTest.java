package dev.ansigate.internal.controls;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The scans of eight bytes at a step, against looking at each character. */
class ControlScannerTest {
    private final Random random = new Random(23);

    @Test
    void findsEveryControlAtEveryPlaceAndNothingInOrdinaryText() {
        for (char c = 0; c < 0x2100; c++) {
            String text = filler() + c + "x" + filler();
            boolean control = Controls.isControl(c) && c != '\t' && c != '\n';

            assertThat(ControlScanner.mayHoldControl(text))
                    .as("U+%04x in %s", (int) c, text)
                    .isEqualTo(control || (c >= 0x2000 && c < 0x2080));
        }
        for (int round = 0; round < 20_000; round++) {
            assertThat(ControlScanner.mayHoldControl(filler() + "\033\r\177\u009b\u202e\0".charAt(round % 6)))
                    .isTrue();
        }
    }

    @Test
    void findsEveryEscapedControlInJsonAndNothingElse() {
        List<String> pieces =
                List.of("a", "u", "b", "]", "t", "c", "é", "\\n", "\\t", "\\\"", "\\u001b", "\\b", "\\f", "\u202e");
        for (int round = 0; round < 20_000; round++) {
            String json =
                    random.ints(random.nextInt(20), 0, 10).mapToObj(pieces::get).collect(Collectors.joining());
            int last = random.nextInt(pieces.size());

            assertThat(ControlScanner.mayHoldEscapedControl((json + pieces.get(last) + json + "\n").getBytes(UTF_8)))
                    .as(json)
                    .isEqualTo(last >= 10);
        }
    }

    private String filler() {
        List<String> pieces = List.of("a", " ", "~", "\t", "\n", "\r\n", "é", "中", "ÿ");
        return random.ints(random.nextInt(20), 0, pieces.size())
                .mapToObj(pieces::get)
                .collect(Collectors.joining());
    }
}
