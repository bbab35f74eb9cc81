package dev.ansigate.internal.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputDeviceTest {
    @ParameterizedTest
    @CsvSource({
        ",,Windows 10,false",
        ",,Windows 11,true",
        "WT_SESSION,1,Windows 10,true",
        "ConEmuANSI,ON,Windows 10,true",
        "ConEmuANSI,OFF,Windows 10,false",
        "ANSICON,1,Windows 10,true",
        "TERM,xterm,Windows 10,true"
    })
    void trustsOnlyKnownWindowsConsoles(String variable, String value, String os, boolean trusted) {
        Map<String, String> variables = variable == null ? Map.of() : Map.of(variable, value);

        assertThat(OutputDevice.windowsProcessesEscapes(variables, os)).isEqualTo(trusted);
    }
}
