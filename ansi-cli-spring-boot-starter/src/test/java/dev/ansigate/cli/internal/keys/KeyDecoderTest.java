package dev.ansigate.cli.internal.keys;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.internal.stream.ConsoleOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeyDecoderTest {
    private static final List<String> TEXTS =
            List.of("a", "[", "O", "~", "1;2", " ", "é", "e\u0301", "日本", "🇩🇪", "👩‍💻", "\\");

    private final List<Key> keys = new ArrayList<>();
    private final KeyDecoder decoder = new KeyDecoder(keys::add);

    @Test
    void anyMixSplitAtAnyByteGivesExactlyItsText() throws IOException {
        Random random = new Random(1);
        for (int round = 0; round < 500; round++) {
            StringBuilder sent = new StringBuilder();
            StringBuilder expected = new StringBuilder();
            for (int part = 0; part < 6; part++) {
                String text = TEXTS.get(random.nextInt(TEXTS.size()));
                expected.append(text);
                sent.append(random.nextInt(4) == 0 ? "\033[200~" + text + "\033[201~" : text)
                        .append(sequence(random));
            }
            byte[] bytes = sent.toString().getBytes(StandardCharsets.UTF_8);
            for (int split = 0; split <= bytes.length; split++) {
                keys.clear();
                OutputStream terminal = ConsoleOutput.decoding(StandardCharsets.UTF_8, this::feed);
                terminal.write(bytes, 0, split);
                decoder.idle(20_000_000);
                terminal.write(bytes, split, bytes.length - split);

                assertThat(text())
                        .as("%s, split at %d", sent.toString().replace("\033", "\\e"), split)
                        .isEqualTo(expected.toString());
            }
        }
    }

    private static String sequence(Random random) {
        String parameters =
                random.ints(random.nextInt(4), 0, 130).mapToObj(String::valueOf).collect(Collectors.joining(";"));
        char last = (char) random.nextInt('a', 'z' + 1);
        return switch (random.nextInt(7)) {
            case 0 -> "\033[" + parameters + "~";
            case 1 -> "\033[" + parameters + last;
            case 2 -> "\033[?" + parameters + " " + last;
            case 3 -> "\033O" + last;
            case 4 -> "\033]11;rgb:" + parameters + (random.nextBoolean() ? "\007" : "\033\\");
            case 5 -> "\033" + last;
            default -> "";
        };
    }

    @Test
    void anEscAfterWhichNothingComesIsAKey() {
        decoder.feed('\033');
        decoder.idle(60_000_000);
        decoder.feed('d');

        assertThat(keys).containsExactly(Key.Command.ESCAPE, new Key.Text("d", /* pasted= */ false));
    }

    @Test
    void aSequenceThatNeverEndsDoesNotTakeLaterKeys() {
        feed("\033]11;");
        decoder.idle(600_000_000);
        decoder.feed('d');

        assertThat(text()).isEqualTo("d");
    }

    /** As Esc and then Enter, Alt-Enter would clear an answer and submit the default. */
    @ParameterizedTest
    @ValueSource(strings = {"\r", "\b", "\t", "é", "😀"})
    void altWithAnyKeyIsIgnoredWhole(String key) {
        feed("a\033" + key + "b");

        assertThat(keys)
                .containsExactly(new Key.Text("a", /* pasted= */ false), new Key.Text("b", /* pasted= */ false));
    }

    @ParameterizedTest
    @ValueSource(strings = {".", " ", "P", "]", "_", "[", "O"})
    void altWithAKeyThatStartsASequenceTakesNoLaterKey(String key) {
        feed("a\033" + key);
        decoder.idle(60_000_000);
        feed("bc");

        assertThat(text()).isEqualTo("abc");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\033", "\033\033", "\033[", "\033]0;", "\033("})
    void aPasteEndsWhateverItsLastCharactersAre(String end) {
        feed("\033[200~abc" + end + "\033[201~\r");

        assertThat(keys).containsExactly(new Key.Text("abc", /* pasted= */ true), Key.Command.ENTER);
    }

    private void feed(String characters) {
        characters.chars().forEach(c -> decoder.feed((char) c));
    }

    private String text() {
        return keys.stream()
                .map(key -> key instanceof Key.Text typed ? typed.text() : "")
                .collect(Collectors.joining());
    }
}
