package dev.ansigate.logformat.internal.highlight;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.internal.markup.MarkupWriter;
import dev.ansigate.style.Style;
import dev.ansigate.text.StyledText;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class MessageScannerTest {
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
        HighlightStyles roles = new HighlightStyles(Style.NONE, role -> Style.NONE.linkTo(role));
        for (int round = 0; round < 100_000; round++) {
            String message = random.ints(random.nextInt(12), 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .collect(Collectors.joining());
            StyledText.Builder fast = StyledText.builder();
            StyledText.Builder plain = StyledText.builder();
            new MessageScanner(message, roles, MarkupWriter.sinkFor(fast)).scanMessage(MessageScanner.PlainWords.SKIP);
            new MessageScanner(message, roles, MarkupWriter.sinkFor(plain))
                    .scanMessage(MessageScanner.PlainWords.EXAMINE);

            assertThat(fast.build().spans()).isEqualTo(plain.build().spans());
            assertThat(fast.build().text()).isEqualTo(message);
        }
    }
}
