package dev.ansigate.autoconfigure.internal.actuator;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.internal.terminal.Terminals;
import java.util.ArrayList;
import java.util.List;
import org.springframework.util.ClassUtils;

/** Says what to do about a console without colour, or a Windows console that cannot be asked what it can do. */
final class ColorAdvice {
    private static final String CONSOLE_AVAILABLE = "SPRING_OUTPUT_ANSI_CONSOLEAVAILABLE=true";

    private static final List<String> RECIPES = List.of(
            "Gradle's bootRun: set app.ansi.logging.layout=auto, or the variable " + CONSOLE_AVAILABLE,
            "Eclipse: add -Dspring.output.ansi.console-available=true to the VM arguments",
            "Docker: run with -t, or with -e FORCE_COLOR=1",
            "CI: set FORCE_COLOR=1, if its log viewer shows colour",
            "anywhere else: set app.ansi.force-color=true");

    private ColorAdvice() {}

    static List<String> on(Capabilities stdout, Capabilities stderr) {
        List<String> advice = new ArrayList<>();
        if (stdout.shouldStripColor()) {
            advice.addAll(
                    switch (stdout.rule()) {
                        case DEVICE -> RECIPES;
                        case CLASSIC_WINDOWS_CONSOLE ->
                            List.of("run it in Windows Terminal, or in the terminal of your IDE");
                        case GRADLE_CLIENT ->
                            List.of("run every bootRun of this project at a terminal, or set FORCE_COLOR=1");
                        case HIDDEN_BY_GRADLE ->
                            List.of("if Gradle writes to a terminal, set the variable " + CONSOLE_AVAILABLE);
                        case NO_COLOR -> List.of("unset NO_COLOR, or set app.ansi.no-color=false");
                        case TERM ->
                            List.of("set TERM to what the terminal is, such as xterm-256color, or set FORCE_COLOR=1");
                        case SETTING -> List.of("remove " + stdout.reason());
                        case APPLICATION -> List.of("change the application's Capabilities bean");
                    });
        }
        if (stdout.isTerminal() || stderr.isTerminal()) {
            advice.addAll(onWindowsConsole(Terminals.ofProcess().consoleObstacle()));
        }
        if (ClassUtils.isPresent("org.springframework.shell.Shell", null)) {
            advice.add("Spring Shell 3 does not follow the gate; that needs Spring Shell 4");
        }
        return advice;
    }

    private static List<String> onWindowsConsole(Terminals.ConsoleObstacle obstacle) {
        String goal = "to have the console asked for its width and colours, ";
        return switch (obstacle) {
            case NONE -> List.of();
            case NOT_ASKED_FOR -> List.of(goal + "set app.ansi.logging.layout=auto and add org.jline:jline-native");
            case LIBRARY_IS_MISSING -> List.of(goal + "add org.jline:jline-native");
            case NATIVE_ACCESS_IS_OFF -> List.of(goal + "start java with --enable-native-access=ALL-UNNAMED");
            case LIBRARY_DOES_NOT_LOAD -> List.of("JLine's native library does not load, so set app.ansi.width");
        };
    }
}
