package dev.ansigate.capability;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CapabilitiesTest {

    @ParameterizedTest
    @CsvFileSource(resources = "/gate.csv", delimiter = '|')
    void followsTheTables(String variables, String properties, boolean terminal, ColorModel depth, String reason) {
        Map<String, String> set = pairs(properties);
        Overrides overrides = Overrides.none()
                .noColor(flag(set.get("no")))
                .forceColor(flag(set.get("force")))
                .springAnsiEnabled(flag(set.get("spring")))
                .consoleAvailable(flag(set.get("console")))
                .colorModel(set.containsKey("model") ? ColorModel.valueOf(set.get("model")) : null);

        Capabilities caps = Capabilities.probe(pairs(variables), terminal, overrides);

        assertThat(caps.shouldEmitAnsi()).isEqualTo(depth != null);
        assertThat(caps.effectiveColorModel()).isEqualTo(depth == null ? ColorModel.BASIC_16 : depth);
        assertThat(caps.reason()).isEqualTo(reason);
    }

    @Test
    void cap001DisabledColorIsStripped() {
        assertThat(probe("NO_COLOR=1", true).shouldStripColor()).isTrue();
    }

    @Test
    void cap002ForcedColorIsKeptWithoutATerminal() {
        assertThat(probe("FORCE_COLOR=1", false).shouldStripColor()).isFalse();
    }

    @Test
    void cap003APipeIsStripped() {
        assertThat(probe("TERM=xterm", false).shouldStripColor()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void cap004EmittingIsTheOppositeOfStripping(boolean terminal) {
        assertThat(probe("", terminal).shouldEmitAnsi()).isEqualTo(terminal);
        assertThat(probe("", terminal).shouldStripColor()).isEqualTo(!terminal);
    }

    @Test
    void cap005AShutGateHasSixteenColors() {
        Overrides overrides = Overrides.none().colorModel(ColorModel.TRUE_COLOR);
        assertThat(Capabilities.probe(pairs("COLORTERM=1"), false, overrides).effectiveColorModel())
                .isEqualTo(ColorModel.BASIC_16);
    }

    @ParameterizedTest
    @CsvSource({
        "TERM=xterm,true,true",
        "CI=true,true,false",
        "CI=false,true,true",
        "CI=0,true,true",
        "FORCE_COLOR=1,false,false",
        "NO_COLOR=1,true,false",
        "TERM=dumb FORCE_COLOR=1,true,false"
    })
    void animatesOnlyOnARealTerminal(String variables, boolean terminal, boolean interactive) {
        assertThat(probe(variables, terminal).isInteractive()).isEqualTo(interactive);
    }

    @ParameterizedTest
    @CsvSource({
        "TERM=xterm,true,false",
        "TERM=xterm-kitty,true,true",
        "VTE_VERSION=7006,true,true",
        "VTE_VERSION=4601,true,false",
        "KONSOLE_VERSION=230805,true,true",
        "TERM=foot,true,true",
        "TERM=tmux-256color WT_SESSION=1,true,false",
        "TERM=xterm-kitty FORCE_COLOR=1,false,false"
    })
    void linksOnlyWhereTheyAreKnownToWork(String variables, boolean terminal, boolean links) {
        assertThat(probe(variables, terminal).supportsHyperlinks()).isEqualTo(links);
        assertThat(Capabilities.probe(
                                pairs(variables), terminal, Overrides.none().hyperlinks(!links))
                        .supportsHyperlinks())
                .isEqualTo(!links);
    }

    @ParameterizedTest
    @CsvSource({"TERM=xterm,true,true", "NO_COLOR=1,true,true", "CI=true,true,false", "FORCE_COLOR=1,false,false"})
    void aPersonWatchesATerminalWithOrWithoutColor(String variables, boolean terminal, boolean watched) {
        assertThat(probe(variables, terminal).isWatched()).isEqualTo(watched);
    }

    @Test
    void keepsOnlyTheVariablesItReads() {
        assertThat(probe("TERM=xterm PASSWORD=secret NO_COLOR=", true).variables())
                .isEqualTo(Map.of("TERM", "xterm"));
    }

    private static Capabilities probe(String variables, boolean terminal) {
        return Capabilities.probe(pairs(variables), terminal, Overrides.none());
    }

    private static Boolean flag(String value) {
        return value == null ? null : Boolean.valueOf(value);
    }

    private static Map<String, String> pairs(String text) {
        return Pattern.compile("(\\w+)=(\\S*)")
                .matcher(text == null ? "" : text)
                .results()
                .collect(Collectors.toMap(pair -> pair.group(1), pair -> pair.group(2)));
    }
}
