package dev.ansigate.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.ansigate.it.production.BootRuns;
import dev.ansigate.it.production.Events;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A list of Boot applications that one JVM runs in turn. Launching it gives the output of each by its name. */
final class BootBatch {

    static final String SIZED = "stty rows 50 cols 200; TERM=xterm ";
    static final String UNSIZED = "stty rows 0 cols 0; TERM=xterm ";
    static final String AS_PROCESS_1 = "unshare --pid --fork --mount-proc ";
    static final String CONSOLE = "ch.qos.logback.core.ConsoleAppender";

    private final Path folder;
    private final List<String> runs = new ArrayList<>();

    BootBatch(Path folder) {
        this.folder = folder;
    }

    void add(String name, Events events, String... arguments) {
        runs.add((name + "\t" + events + "\t" + String.join("\t", arguments)).strip());
    }

    /** Writes a Logback file with these elements and root appenders, and gives the argument that selects it. */
    String config(String elements, String... rootAppenders) throws IOException {
        StringBuilder xml = new StringBuilder(
                "<configuration><include resource='org/springframework/boot/logging/logback/defaults.xml'/>");
        xml.append(elements).append("<root level='INFO'>");
        for (String name : rootAppenders) {
            xml.append("<appender-ref ref='").append(name).append("'/>");
        }
        xml.append("</root></configuration>");
        return "--logging.config=" + Files.writeString(Files.createTempFile(folder, "logback", ".xml"), xml);
    }

    static String appender(String name, String type, String pattern) {
        return "<appender name='%s' class='%s'><encoder><pattern>%s</pattern></encoder></appender>"
                .formatted(name, type, pattern);
    }

    /** The command is one that starts {@link BootRuns}. */
    Map<String, String> piped(String command) throws IOException {
        return byName(Shell.piped(withRuns(command)));
    }

    Map<String, String> onTerminal(String command) throws IOException {
        return byName(Shell.onTerminal(withRuns(command)));
    }

    static String ours() {
        return Shell.java(BootRuns.class);
    }

    static String stock() {
        return Shell.stockJava(BootRuns.class);
    }

    static void assumeProcess1IsPermitted() {
        assumeTrue(Shell.piped(AS_PROCESS_1 + "true").exitCode() == 0, "needs the right to make a PID namespace");
    }

    static String withoutSgr(String text) {
        return text.replaceAll("\033\\[[0-9;]*m", "");
    }

    /** What a reader sees, less the time and the process id of Boot's pattern, which differ between runs. */
    static String comparable(String text) {
        return withoutSgr(text).replaceAll("(?m)^20\\d\\d-\\S+( +[A-Z]+) \\d+ ", "TIME$1 PID ");
    }

    private String withRuns(String command) throws IOException {
        return command + " '" + Files.write(Files.createTempFile(folder, "runs", ".tsv"), runs) + "'";
    }

    private Map<String, String> byName(Shell.Result result) {
        Map<String, String> outputs = new HashMap<>();
        String[] sections = result.output().split(BootRuns.HEADING, -1);
        for (int i = 1; i < sections.length; i++) {
            String[] nameAndOutput = sections[i].split("\n", 2);
            outputs.put(nameAndOutput[0], nameAndOutput[1]);
        }
        assertThat(result.exitCode()).as(result.output()).isZero();
        assertThat(outputs).as(result.output()).hasSameSizeAs(runs);
        return outputs;
    }
}
