package dev.ansigate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.ColorModel;
import dev.ansigate.text.AnsiText;
import dev.ansigate.text.StyledText;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FilterTest {

    private static final Ansi PLAIN = Ansi.of(Capabilities.plain());

    @ParameterizedTest
    @CsvSource({
        "TRUE_COLOR,38:2::255:0:0,38:2::255:0:0",
        "INDEXED_256,1;38;2;255;0;0;4:3,1;38;5;196;4:3",
        "INDEXED_256,38;5;127,38;5;127",
        "INDEXED_256,58;2;255;0;0,58;5;196",
        "BASIC_16,48;5;127;53,45;53",
        "BASIC_16,4;58;5;127,4",
        "BASIC_16,01;91,01;91",
        "BASIC_8,91;104,31;44"
    })
    void downgradesOnlyTheColors(ColorModel model, String before, String after) {
        assertThat(Ansi.of(Capabilities.of(model)).filter("\033[2J\033[" + before + "mx"))
                .isEqualTo("\033[2J\033[" + after + "mx");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void streamsGiveWhatTheWholeTextGivesHoweverTheyAreCut(boolean open) throws IOException {
        Ansi ansi = open ? Ansi.of(Capabilities.of(ColorModel.BASIC_16)) : PLAIN;
        Random random = new Random(6);
        for (String text : Noise.texts(7, 5000).toList()) {
            var bytes = new ByteArrayOutputStream();
            var chars = new StringWriter();
            try (OutputStream stream = ansi.filter(bytes);
                    Writer writer = ansi.filter(chars)) {
                var input = new ByteArrayInputStream(text.getBytes(UTF_8));
                while (input.available() > 0) {
                    stream.write(input.readNBytes(random.nextInt(4)));
                    stream.flush();
                }
                for (int i = 0; i < text.length(); i++) {
                    writer.write(text.charAt(i));
                }
            }
            assertThat(bytes.toString(UTF_8))
                    .isEqualTo(chars.toString())
                    .isEqualTo(open ? ansi.filter(text) : AnsiText.strip(text));
        }
    }

    @Test
    void bytesThatAreNotUtf8PassUnharmed() throws IOException {
        var out = new ByteArrayOutputStream();
        try (OutputStream stream = PLAIN.filter(out)) {
            stream.write(HexFormat.of().parseHex("ff9b319d" + "1b5b316d" + "e2c2c241c2"));
        }
        assertThat(HexFormat.of().formatHex(out.toByteArray())).isEqualTo("ff9b319de2c2c241c2");
    }

    @Test
    void aPromptIsNotHeldBack() throws IOException {
        var out = new StringWriter();
        PLAIN.filter(out).write("Name: \033[3");
        assertThat(out).hasToString("Name: ");
    }

    @Test
    void nothingIsLeftOfWhatTputWrites() throws IOException {
        String written = "ok\033(B\033[m ok\033[m\017!";
        Ansi shut = Ansi.of(Capabilities.plain());
        StringWriter streamed = new StringWriter();
        try (Writer filter = shut.filter(streamed)) {
            for (int i = 0; i < written.length(); i++) {
                filter.write(written.charAt(i));
            }
        }

        assertThat(List.of(
                        AnsiText.strip(written),
                        shut.filter(written),
                        streamed.toString(),
                        StyledText.fromAnsi(written).text()))
                .containsOnly("ok ok!");
    }
}
