package dev.ansigate.internal.wrap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.internal.render.SpanBuffer;
import dev.ansigate.style.Style;
import dev.ansigate.text.AnsiText;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WordWrapperTest {
    @Test
    void aLongWordBreaksAfterACommaADotOrTheLike() {
        assertThat(wrap("select o1_0.id,o1_0.address,o1_0.city,o1_0.first_name,o1_0.last_name from owners"))
                .isEqualTo("""
                prefix    select o1_0.id,o1_0.address,
                          o1_0.city,o1_0.first_name,
                          o1_0.last_name from owners""");
        assertThat(wrap("no org.springframework.boot.autoconfigure.WebProperties"))
                .isEqualTo("""
                prefix    no org.springframework.boot.
                          autoconfigure.WebProperties""");
        assertThat(wrap("first=1&second=22&third=333&fourth=4444")).isEqualTo("""
                prefix    first=1&second=22&third=333&
                          fourth=4444""");
        assertThat(wrap("id " + "f".repeat(35))).isEqualTo("""
                prefix    id
                          ffffffffffffffffffffffffffffff
                          fffff""");
    }

    @Test
    void aUrlOrPathStaysWholeAndStartsARowOfItsOwnIfTheColumnCannotHoldIt() {
        assertThat(wrap("see https://example.com/a,b?c=1&d=2.3 now")).isEqualTo("""
                prefix    see
                       https://example.com/a,b?c=1&d=2.3
                          now""");
        assertThat(wrap("in [/home/ada/projects/shop/target/classes/app.yml].")).isEqualTo("""
                prefix    in
                  [/home/ada/projects/shop/target/classes/app.yml].""");
        assertThat(wrap("at C:\\Users\\ada\\my.projects\\shop.jar")).contains("C:\\Users\\ada\\my.projects\\shop.jar");
        assertThat(wrap("{\"id\":12345,\"url\":\"https://x.io/a.b,c\",\"name\":\"tea\"}"))
                .isEqualTo("""
                prefix    {"id":12345,
                          "url":"https://x.io/a.b,c",
                          "name":"tea"}""");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "km/h"})
    void punctuationStaysOnTheRowOfItsText(String start) {
        for (int shift = 0; shift < 30; shift++) {
            String wrapped = wrap(start + "x".repeat(shift) + "他说：「你好。」然后（慢慢地）走了，真的!".repeat(4));

            assertThat(wrapped).doesNotContainPattern("\n *[：。」），!]|[「（]\n");
            assertThat(wrapped.lines()).allMatch(row -> AnsiText.width(row) <= 40);
        }
    }

    @Test
    void withoutAUrlOrPathNoRowIsTooWideAndNothingIsLost() {
        Random random = new Random(20);
        List<String> pieces = List.of(
                "a", "Name", ",", ".", "&", "=", "(", ")", " ", "\n", "中", "。", "「", "e\u0301", "😀", "x".repeat(45));
        for (int round = 0; round < 3000; round++) {
            String text = random.ints(random.nextInt(40), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            String wrapped = wrap(text);

            assertThat(wrapped.lines()).as(text).allMatch(row -> AnsiText.width(row) <= 40);
            assertThat(wrapped.replaceAll("[\\s|]", "")).isEqualTo("prefix" + text.replaceAll("\\s", ""));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "a,", "。", "「", "/", "/,", "://", "[/a]", "\u0301", "\u200b,"})
    void aWordOfAMegabyteComesThrough(String piece) {
        String word = piece.repeat(1_000_000 / piece.length());

        assertThat(wrap(word).replaceAll("\\s", "").equals("prefix" + word)).isTrue();
    }

    private static String wrap(String text) {
        SpanBuffer in = new SpanBuffer();
        SpanBuffer out = new SpanBuffer();
        in.append(text, Style.NONE);
        new WordWrapper(40, 10, "|", Style.NONE).write(in, 10, out);
        return "prefix    " + out.text().replace(System.lineSeparator(), "\n");
    }
}
