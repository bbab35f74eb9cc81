package dev.ansigate.logformat.internal.settings;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.Overrides;
import dev.ansigate.capability.internal.GateRule;
import dev.ansigate.internal.settings.Setting;
import dev.ansigate.internal.settings.Settings;
import java.io.PrintStream;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The gate of the logs while a test captures them with Spring Boot's {@code OutputCaptureExtension}. Such a test compares
 * text, and has to pass wherever it runs. So neither the terminal nor a variable counts, but only what the application
 * itself has asked for.
 */
public record CapturedOutput(
        boolean colorIsAskedFor, @Nullable Boolean consoleAvailable) {
    public static CapturedOutput of(Settings settings) {
        Optional<Setting> springAnsiEnabled = settings.get("spring.output.ansi.enabled");
        return new CapturedOutput(
                Boolean.TRUE.equals(settings.flag("app.ansi.force-color"))
                        || (springAnsiEnabled.isPresent()
                                && springAnsiEnabled.get().value().equalsIgnoreCase("always")),
                settings.flag("spring.output.ansi.console-available"));
    }

    /** Whether a test is capturing {@code System.out}. It is called for each log event, so it must be cheap. */
    public static boolean isActive() {
        PrintStream stdout = System.out;
        return stdout != null
                && stdout.getClass() != PrintStream.class
                && stdout.getClass().getName().startsWith("org.springframework.boot.test.system.OutputCapture");
    }

    /** Returns the capabilities that replace the stream's own during the capture. */
    public Capabilities gateFor(Capabilities stream) {

        return colorIsAskedFor || stream.rule() == GateRule.APPLICATION
                ? stream
                : Capabilities.probe(
                                Map.of(), false, Overrides.none().noColor(true).consoleAvailable(consoleAvailable))
                        .withCharset(stream.charset());
    }
}
