package dev.ansigate.autoconfigure.internal.actuator;

import dev.ansigate.capability.Capabilities;
import java.util.ArrayList;
import java.util.List;
import org.springframework.util.ClassUtils;

/** Says what to do about a console without colour. */
final class ColorAdvice {
    private static final List<String> RECIPES = List.of(
            "Gradle's bootRun: add systemProperty(\"spring.output.ansi.console-available\", \"true\") to the task",
            "Eclipse: add -Dspring.output.ansi.console-available=true to the VM arguments",
            "Docker: run with -t, or with -e FORCE_COLOR=1",
            "CI: set FORCE_COLOR=1, if its log viewer shows colour",
            "anywhere else: set app.ansi.force-color=true");

    private ColorAdvice() {}

    static List<String> on(Capabilities stdout) {
        List<String> advice = new ArrayList<>();
        if (stdout.shouldStripColor()) {
            advice.addAll(
                    switch (stdout.rule()) {
                        case DEVICE -> RECIPES;
                        case CLASSIC_WINDOWS_CONSOLE ->
                            List.of("run it in Windows Terminal, or in the terminal of your IDE");
                        case NO_COLOR -> List.of("unset NO_COLOR, or set app.ansi.no-color=false");
                        case TERM ->
                            List.of("set TERM to what the terminal is, such as xterm-256color, or set FORCE_COLOR=1");
                        case SETTING -> List.of("remove " + stdout.reason());
                        case APPLICATION -> List.of("change the application's Capabilities bean");
                    });
        }
        if (ClassUtils.isPresent("org.springframework.shell.Shell", null)) {
            advice.add("Spring Shell 3 does not follow the gate; that needs Spring Shell 4");
        }
        return advice;
    }
}
