package dev.ansigate.benchmarks.app;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The jars that an application runs with. */
enum Stack {
    STOCK("ansi-.*"),
    ANSIGATE(""),
    LOG4J2("(ansi-|logback|log4j-to-slf4j|jul-to-slf4j).*");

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
        if (this == LOG4J2) {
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
}
