package dev.ansigate.internal.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForegroundTest {
    /** The reply is that of both {@code /proc} and {@code ps}. */
    private record FakeHost(String system, String reply, List<String> commands) implements Host {
        @Override
        public Map<String, String> variables() {
            return Map.of();
        }

        @Override
        public String systemProperty(String name) {
            return name.equals("os.name") ? system : null;
        }

        @Override
        public int javaVersion() {
            return 17;
        }

        @Override
        public long pid() {
            return 40;
        }

        @Override
        public boolean hasConsole() {
            return true;
        }

        @Override
        public boolean consoleIsTerminal() {
            return true;
        }

        @Override
        public boolean isIdeConsole() {
            return false;
        }

        @Override
        public String device(Descriptor descriptor) {
            return null;
        }

        @Override
        public String procFile(String name) {
            return reply;
        }

        @Override
        public String shell(Descriptor inherited, String command) {
            commands.add(command);
            return reply;
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    Linux      | 40 (java) S 7 40 7 34816 40 0 0   | true  | 0
    Linux      | 40 (a) b c) S 7 40 7 34816 7 0 0  | false | 0
    Linux      | 40 (java) S 7 40 7 0 -1 0 0       | true  | 0
    Linux      |                                   | true  | 0
    Mac OS X   | 40    40                          | true  | 1
    Mac OS X   | 40     7                          | false | 1
    FreeBSD    | 40     0                          | true  | 1
    FreeBSD    | bad option                        | true  | 1
    FreeBSD    |                                   | true  | 1
    Windows 11 | 40     7                          | true  | 0
    """)
    void eachSystemIsAskedInItsOwnWay(String system, String reply, boolean foreground, int processes) {
        FakeHost host = new FakeHost(system, reply, new ArrayList<>());
        Terminals terminals = new Terminals(host);

        assertThat(terminals.isInForeground()).isEqualTo(foreground);
        assertThat(terminals.wasRecentlyInForeground()).isEqualTo(foreground);
        assertThat(host.commands()).hasSize(processes);
    }
}
