package dev.ansigate.benchmarks.app;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The jars that an application runs with. */
enum Stack {
    STOCK("ansi-.*"),
    ANSIGATE(""),
    LOG4J2("(ansi-|logback|log4j-to-slf4j|jul-to-slf4j).*"),
    ANSIGATE_ON_LOG4J2("(logback|log4j-to-slf4j|jul-to-slf4j).*");

    private static final String PEERS =
            "(jmh|jopt|commons-math|jansi|jline|picocli|mordant|colormath|kotlin|annotations).*";

    private final String leftOut;

    Stack(String leftOut) {
        this.leftOut = leftOut;
    }

    /** A JVM like this one, whose stdout is discarded. */
    ProcessBuilder java(List<String> options, Class<?> main, List<String> arguments) {
        List<String> jars =
                new ArrayList<>(List.of(System.getProperty("java.class.path").split(File.pathSeparator)));
        jars.removeIf(jar -> new File(jar).getName().matches(PEERS + "|" + leftOut));
        if (main == ServingApp.class) {
            jars.add(new File(jars.get(0)).getParent() + "/web/*");
        }
        if (main == AskingApp.class) {
            jars.add(new File(jars.get(0)).getParent() + "/cli/*");
        }
        if (this == LOG4J2 || this == ANSIGATE_ON_LOG4J2) {
            jars.add(new File(jars.get(0)).getParent() + "/log4j2/*");
        }
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                String.join(File.pathSeparator, jars)));
        command.addAll(options);
        command.add(main.getName());
        command.addAll(arguments);
        return new ProcessBuilder(command).redirectOutput(ProcessBuilder.Redirect.DISCARD);
    }

    /** Changes the command to run in the terminal of util-linux {@code script}. */
    static ProcessBuilder onTerminal(ProcessBuilder command) {
        String java = command.command().stream().collect(Collectors.joining("' '", "'", "'"));
        command.command("script", "--quiet", "--return", "--command", "stty rows 40 cols 120; " + java, "/dev/null");
        command.environment().keySet().removeAll(List.of("CI", "NO_COLOR"));
        command.environment().putAll(Map.of("TERM", "xterm-256color", "LC_ALL", "C.UTF-8"));
        return command;
    }
}
