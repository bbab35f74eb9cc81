package dev.ansigate.internal.highlight;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.internal.Texts;
import dev.ansigate.style.Style;
import dev.ansigate.text.StyledText;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ScanTest {
    private static final List<String> PIECES = List.of(
            "word",
            "Word",
            "A",
            " ",
            " ",
            " ",
            "select a from b",
            "SELECT",
            "GET",
            "port",
            "status",
            "404",
            "ms",
            "5",
            ":",
            "=",
            "[",
            "]",
            "/",
            "\n",
            "'",
            "\"",
            ".",
            "dead",
            "::1",
            "localhost",
            "://",
            "{\"a\":1}",
            "a.b.CException",
            "é",
            "\\");

    @Test
    void skippingOrdinaryWordsChangesNothing() {
        Random random = new Random(15);
        Roles roles = new Roles(Style.NONE, role -> Style.NONE.linkTo(role));
        for (int round = 0; round < 100_000; round++) {
            String message = random.ints(random.nextInt(12), 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .collect(Collectors.joining());
            StyledText.Builder fast = StyledText.builder();
            StyledText.Builder plain = StyledText.builder();
            new Scan(message, roles, Texts.into(fast)).message(true);
            new Scan(message, roles, Texts.into(plain)).message(false);

            assertThat(fast.build().spans()).isEqualTo(plain.build().spans());
            assertThat(fast.build().text()).isEqualTo(message);
        }
    }
}
