package dev.ansigate.style;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.capability.ColorModel;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColorDowngradeTest {

    private static final List<Color> GRID = IntStream.range(0, 17 * 17 * 17)
            .mapToObj(i -> Color.rgb(step(i / 289), step(i / 17 % 17), step(i % 17)))
            .toList();

    @Test
    void theYardstickGivesAKnownValue() {
        assertThat(ColorScience.ciede2000(new double[] {50, 2.6772, -79.7751}, new double[] {50, 0, -82.7485}))
                .isBetween(2.042, 2.043);
    }

    @ParameterizedTest
    @CsvSource({"INDEXED_256,5.0", "BASIC_16,14.5"})
    void staysCloseToTheColorAskedFor(ColorModel model, double limit) {
        double mean = GRID.stream()
                .mapToDouble(color -> ColorScience.ciede2000(
                        ColorScience.lab(color.toRgb()),
                        ColorScience.lab(color.downgrade(model).toRgb())))
                .average()
                .orElseThrow();
        System.out.println("Mean CIEDE2000 to " + model + ": " + mean);
        assertThat(mean).isLessThanOrEqualTo(limit);
    }

    @Test
    void avoidsTheIndexesThatUsersRedefine() {
        assertThat(GRID)
                .allMatch(color -> color.downgrade(ColorModel.INDEXED_256).index() >= 16);
    }

    @Test
    void clearColorsKeepAHue() {
        assertThat(GRID.stream()
                        .filter(color -> ColorScience.oklchChroma(color.toRgb()) >= 0.08)
                        .map(color -> color.downgrade(ColorModel.BASIC_16)))
                .hasSizeGreaterThan(3000)
                .doesNotContain(Color.BLACK, Color.BRIGHT_BLACK, Color.WHITE, Color.BRIGHT_WHITE);
        // Control: colours without a clear hue do become those four.
        assertThat(GRID.stream()
                        .filter(color -> ColorScience.oklchChroma(color.toRgb()) < 0.08)
                        .map(color -> color.downgrade(ColorModel.BASIC_16)))
                .contains(Color.BLACK, Color.BRIGHT_BLACK, Color.WHITE, Color.BRIGHT_WHITE);
    }

    @Test
    void aPaletteColorFindsItself() {
        for (int index = 0; index < 256; index++) {
            int rgb = Color.indexed(index).toRgb();
            Color found = Color.rgb(rgb >> 16, rgb >> 8 & 255, rgb & 255)
                    .downgrade(index < 16 ? ColorModel.BASIC_16 : ColorModel.INDEXED_256);
            assertThat(found.index()).isEqualTo(index);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "color(127),BASIC_16,magenta",
        "#282629,INDEXED_256,color(235)",
        "#006400,BASIC_16,green",
        "#ff8800,INDEXED_256,color(208)",
        "color(9),BASIC_16,bright-red",
        "color(9),BASIC_8,red",
        "#ff0000,BASIC_8,red",
        "bright-black,BASIC_8,white",
        "red,TRUE_COLOR,red",
        "default,BASIC_8,default"
    })
    void downgrades(String color, ColorModel model, String expected) {
        assertThat(Style.parse(color).foreground().downgrade(model)).hasToString(expected);
    }

    private static int step(int index) {
        return Math.min(255, index * 16);
    }
}
