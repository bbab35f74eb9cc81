package dev.ansigate.internal.terminal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A running {@code gradle} or {@code gradlew} command, as Linux shows it in {@code /proc}. */
record GradleClient(Host host, String pid) {
    /** Both start scripts pass this option to the client's JVM. The daemon does not have it. */
    private static final String OPTION_OF_A_CLIENT = "-Dorg.gradle.appname=";

    /** {@code bootRun} or {@code bootTestRun}, of any subproject, also as Gradle lets them be shortened, such as {@code bR}. */
    private static final Pattern RUN_TASK = Pattern.compile("(?i)([^-].*:|:)?bo{0,2}t?(te?s?t?)?ru?n?");

    /** Finds the clients that run the Spring Boot application of the build in which this process works. */
    static List<GradleClient> runningThisProject(Host host) {
        String workingDirectory = host.procLink("self/cwd");
        return workingDirectory == null
                ? List.of()
                : host.processIds().stream()
                        .map(pid -> new GradleClient(host, pid))
                        .filter(client -> client.runsApplicationIn(workingDirectory))
                        .toList();
    }

    private boolean runsApplicationIn(String applicationDirectory) {
        String commandLine = host.procFile(pid + "/cmdline");
        if (commandLine == null || !commandLine.contains("\0" + OPTION_OF_A_CLIENT)) {
            return false;
        }
        List<String> arguments = List.of(new String(commandLine.getBytes(ISO_8859_1), UTF_8).split("\0"));
        String clientDirectory = host.procLink(pid + "/cwd");
        try {
            return clientDirectory != null
                    && arguments.stream().anyMatch(RUN_TASK.asMatchPredicate())
                    && rootOfBuild(Path.of(clientDirectory).resolve(projectDirectoryIn(arguments)))
                            .equals(rootOfBuild(Path.of(applicationDirectory)));
        } catch (IOException | InvalidPathException | SecurityException unreadableDirectory) {
            return false;
        }
    }

    /** Returns the value of the option {@code -p} or {@code --project-dir}, or else an empty path. */
    private static String projectDirectoryIn(List<String> arguments) {
        for (int i = 1; i < arguments.size(); i++) {
            if (arguments.get(i - 1).matches("-p|--project-dir")) {
                return arguments.get(i);
            }
            if (arguments.get(i).matches("(-p|--project-dir)=.*")) {
                return arguments.get(i).split("=", 2)[1];
            }
        }
        return "";
    }

    /** Like Gradle, it looks upwards for a settings file. A project without one is a build of its own. */
    private static Path rootOfBuild(Path directory) throws IOException {
        Path project = directory.toRealPath();
        for (Path folder = project; folder != null; folder = folder.getParent()) {
            if (Files.exists(folder.resolve("settings.gradle"))
                    || Files.exists(folder.resolve("settings.gradle.kts"))) {
                return folder;
            }
        }
        return project;
    }

    /** Whether the client's stream is a terminal that has a size and is not a container's log. */
    boolean writesToAWindow(Descriptor output) {
        String device = host.procLink(pid + "/fd/" + output.number);
        return device != null
                && Linux.isTerminalDevice(device)
                && !ContainerLog.isBehind(device, pid, host)
                && terminalSize(output).isPresent();
    }

    /** It starts a process. */
    Optional<OutputDevice.Size> terminalSize(Descriptor output) {
        return OutputDevice.Size.parse(
                host.shell(Descriptor.STDERR, "stty -F /proc/" + pid + "/fd/" + output.number + " size 2>/dev/null"));
    }
}
