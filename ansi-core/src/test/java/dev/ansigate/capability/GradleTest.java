package dev.ansigate.capability;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.capability.internal.GateRule;
import dev.ansigate.internal.settings.Settings;
import dev.ansigate.internal.terminal.Descriptor;
import dev.ansigate.internal.terminal.Host;
import dev.ansigate.internal.terminal.Terminals;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simulates what each system shows to an application that Gradle has started. {@code GradleIT} runs real Gradle. */
class GradleTest {
    private static final String TERMINAL = "/dev/pts/3";

    private final FakeHost host = new FakeHost();

    @TempDir
    Path folder;

    private static final class FakeHost implements Host {
        final Map<String, String> variables = new HashMap<>();
        final Map<String, String> properties = new HashMap<>(Map.of("os.name", "Linux", "user.variant", ""));
        final Map<String, String> proc = new HashMap<>();
        final List<String> processIds = new ArrayList<>();
        boolean variantIsAnOption = true;
        int searches;

        @Override
        public Map<String, String> variables() {
            return variables;
        }

        @Override
        public String systemProperty(String name) {
            return properties.get(name);
        }

        @Override
        public boolean isSetByJvmOption(String property) {
            return variantIsAnOption && property.equals("user.variant");
        }

        @Override
        public int javaVersion() {
            return 17;
        }

        @Override
        public long pid() {
            return 4711;
        }

        @Override
        public boolean hasConsole() {
            return false;
        }

        @Override
        public boolean consoleIsTerminal() {
            return false;
        }

        @Override
        public boolean isIdeConsole() {
            return false;
        }

        @Override
        public String device(Descriptor descriptor) {
            return "pipe:[" + descriptor + "]";
        }

        @Override
        public List<String> processIds() {
            searches++;
            return processIds;
        }

        @Override
        public String procFile(String name) {
            return proc.get(name);
        }

        @Override
        public String procLink(String name) {
            return proc.get(name);
        }

        @Override
        public String shell(Descriptor inherited, String command) {
            return proc.get(command.replaceFirst("stty -F /proc/([0-9]+)/.*", "$1/size"));
        }
    }

    @BeforeEach
    void makeABuildWithTwoSubprojectsAndAnotherBuild() throws IOException {
        for (String directory : List.of("shop/app", "shop/library", "other")) {
            Files.createDirectories(folder.resolve(directory));
        }
        Files.createFile(folder.resolve("shop/settings.gradle.kts"));
        host.proc.put("self/cwd", folder.resolve("shop/app").toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            shop/app     | bootRun                      | true
            shop         | clean :app:bootRun --offline | true
            shop/library | :app:bootTestRun             | true
            shop         | app:bR                       | true
            other        | -p ../shop bootRun           | true
            other        | --project-dir=../shop bTR    | true
            other        | bootRun                      | false
            shop         | -p ../other bootRun          | false
            shop         | -p missing bootRun           | false
            shop         | build bootJar                | false
            shop         | -Pnext=:bootRun test         | false
            """)
    void onlyAClientThatRunsThisBuildsApplicationCounts(String directory, String arguments, boolean counts) {
        addClient(directory, arguments, TERMINAL, "50 132");

        Capabilities stdout = detect(StandardStream.STDOUT, "auto");

        assertThat(stdout.isWatched()).isEqualTo(counts);
        assertThat(stdout.shouldEmitAnsi()).isEqualTo(counts);
        assertThat(stdout.width().orElse(0)).isEqualTo(counts ? 132 : 0);
        assertThat(stdout.watchedRule()).isEqualTo(counts ? GateRule.GRADLE_CLIENT : GateRule.HIDDEN_BY_GRADLE);
        assertThat(stdout.isInteractive()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"/dev/pts/4,24 90,90", "/dev/pts/4,0 0,0", "/home/app.log,,0", "pipe:[7],,0"})
    void everyClientHasToBeAtATerminalWithASize(String secondDevice, String secondSize, int width) {
        addClient("shop", "bootRun", TERMINAL, "50 132");
        addClient("shop", "bootRun", secondDevice, secondSize);

        Capabilities stdout = detect(StandardStream.STDOUT, "auto");

        assertThat(stdout.shouldEmitAnsi()).isEqualTo(width > 0);
        assertThat(stdout.width().orElse(0)).isEqualTo(width);
        assertThat(stdout.watchedRule()).isEqualTo(GateRule.GRADLE_CLIENT);
    }

    @Test
    void theClientsStderrIsJudgedByItself() {
        String pid = addClient("shop", "bootRun", TERMINAL, "50 132");
        host.proc.put(pid + "/fd/2", "/home/err.log");

        assertThat(detect(StandardStream.STDOUT, "auto").shouldEmitAnsi()).isTrue();
        assertThat(detect(StandardStream.STDERR, "auto").shouldEmitAnsi()).isFalse();
    }

    @Test
    void aClientOnAContainersLogWritesToAProgram() {
        addClient("shop", "bootRun", TERMINAL, "50 132");
        host.proc.put("1/fd/1", TERMINAL);

        assertThat(detect(StandardStream.STDOUT, "auto").isWatched()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"standard,", "compact,", "auto,CI", "auto,test", "auto,no Gradle"})
    void nothingIsSearchedUnlessAutoIsAskedForUnderGradleOutsideCiAndTests(String layout, String surroundings) {
        addClient("shop", "bootRun", TERMINAL, "50 132");
        switch (String.valueOf(surroundings)) {
            case "CI" -> host.variables.put("CI", "true");
            case "test" -> host.properties.put("org.gradle.test.worker", "1");
            case "no Gradle" -> host.properties.remove("user.variant");
            default -> {}
        }

        Capabilities stdout = detect(StandardStream.STDOUT, layout);

        assertThat(stdout.isWatched()).isFalse();
        assertThat(stdout.reason()).isEqualTo("stdout is not a terminal");
        assertThat(host.searches).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "Mac OS X,TERM,xterm,true",
        "Mac OS X,TERM,dumb,false",
        "Windows 11,WT_SESSION,1,true",
        "Windows 11,PATH,bin,false",
        "Linux,TERM,xterm,false"
    })
    void whereNoClientShowsATerminalsVariableMeansAPersonButNoColour(
            String system, String variable, String value, boolean watched) {
        host.properties.put("os.name", system);
        host.variables.put(variable, value);

        Capabilities stdout = detect(StandardStream.STDOUT, "auto");

        assertThat(stdout.isWatched()).isEqualTo(watched);
        assertThat(stdout.shouldEmitAnsi()).isFalse();
        assertThat(stdout.watchedRule()).isEqualTo(GateRule.HIDDEN_BY_GRADLE);
    }

    @Test
    void theEmptyVariantThatAnyWindowsJvmHasIsNoSignOfGradle() {
        host.properties.put("os.name", "Windows 11");
        host.variables.put("WT_SESSION", "1");
        host.variantIsAnOption = false;

        assertThat(detect(StandardStream.STDOUT, "auto").isWatched()).isFalse();
    }

    private String addClient(String directory, String arguments, String device, String size) {
        String pid = Integer.toString(100 + host.processIds.size());
        host.processIds.add(pid);
        host.proc.put(
                pid + "/cmdline", ("java -Dorg.gradle.appname=gradlew -jar x.jar " + arguments).replace(' ', '\0'));
        host.proc.put(pid + "/cwd", folder.resolve(directory).toString());
        host.proc.put(pid + "/fd/1", device);
        host.proc.put(pid + "/fd/2", device);
        host.proc.put(pid + "/size", size);
        return pid;
    }

    private Capabilities detect(StandardStream stream, String layout) {
        return Capabilities.detect(
                stream,
                Overrides.none().completedFrom(Settings.of("app.ansi.logging.layout", layout)),
                new Terminals(host));
    }
}
