package dev.ansigate.logback;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.ColorModel;
import dev.ansigate.style.Theme;
import dev.ansigate.text.AnsiText;
import java.io.File;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The build runs this a second time with CRLF as the line separator, as it is on Windows. */
class LineSeparatorTest {
    @RegisterExtension
    final Logs logs = Logs.highlighting();

    @Test
    void theSecondRunHasCrlf() {
        assertThat(System.lineSeparator())
                .isEqualTo(Boolean.getBoolean("crlf") ? "\r\n" : File.separatorChar == '\\' ? "\r\n" : "\n");
    }

    @ParameterizedTest
    @CsvSource({"standard,keep,false", "standard,indent,true", "compact,keep,false"})
    void wrappingFoldingAndMarksEndEachLineWithThePlatformsSeparator(
            String lineLayout, String multiline, boolean fold) {
        logs.use(Capabilities.of(ColorModel.BASIC_16).withSize(60, 24), Theme.defaults());
        String text = "select a from b " + "word ".repeat(20) + System.lineSeparator() + "in C:\\Users\\ada\\app.yml"
                + System.lineSeparator() + "end";
        AnsiPatternLayout layout = logs.layout(
                "%ansi<bold>(%p %m%n)%ex",
                "stdout", each -> {
                    each.setLineLayout(lineLayout);
                    each.setMultiline(multiline);
                    each.setFoldStackTraces(fold);
                });

        String output = layout.doLayout(logs.event(Level.ERROR, text, new Error(text, new Error(text))));

        assertThat(output.split(System.lineSeparator(), -1))
                .hasSizeGreaterThan(9)
                .allSatisfy(line -> assertThat(line).doesNotContain("\r", "\n", "\\r"))
                .endsWith("");
        assertThat(AnsiText.strip(output)).contains("C:\\Users\\ada\\app.yml" + System.lineSeparator());
    }
}
