package dev.ansigate.autoconfigure.internal.actuator;

import dev.ansigate.AnsiConsole;
import dev.ansigate.autoconfigure.internal.startup.LoggingLibraries;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.style.Attribute;
import dev.ansigate.style.Color;
import dev.ansigate.style.Style;
import dev.ansigate.text.Align;
import dev.ansigate.text.AnsiText;
import dev.ansigate.text.StyledText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;

/** Answers "why is there no colour?", for the console and for the Actuator endpoint. */
public final class Diagnosis {

    private static final int RAMP_LENGTH = 48;

    private Diagnosis() {}

    /**
     * Returns the facts of the diagnosis, by section. The only environment variables among them are those that the gate
     * reads.
     *
     * @param workLines whether jobs, messages and calls are shown, and why not
     */
    public static Map<String, Object> facts(AnsiConsole console, String workLines) {
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("stdout", facts(console.ansi().capabilities()));
        facts.put("stderr", facts(console.err().ansi().capabilities()));
        facts.put("variables", console.ansi().capabilities().variables());
        facts.put("appenders", LoggingLibraries.appenders());
        facts.put("work", Map.of("jobs and calls", workLines));
        facts.put(
                "advice",
                ColorAdvice.on(
                        console.ansi().capabilities(), console.err().ansi().capabilities()));
        return facts;
    }

    public static void print(AnsiConsole console, String workLines) {
        console.markup("[heading]AnsiGate[/]");
        facts(console, workLines).forEach((section, facts) -> {
            if (section.equals("advice")) {
                printAdvice(console, (List<?>) facts);
                return;
            }
            if (!(facts instanceof Map<?, ?> values)) {
                printAppenders(console, (List<?>) facts);
                return;
            }
            console.markup(
                    "  [heading]{}[/]{}",
                    section,
                    values.isEmpty() ? ": none of those that the gate reads is set" : "");
            values.forEach((name, value) ->
                    console.markup("    [key]{}[/] {}", AnsiText.pad(name + ":", 18, Align.LEFT), value));
        });
        StyledText.Builder attributes = StyledText.builder();
        for (Attribute attribute : Attribute.values()) {
            attributes.append(" ").append(attribute.name().toLowerCase(Locale.ROOT), Style.NONE.with(attribute));
        }
        console.markup("  [heading]test card[/]");
        console.markup("   {}", attributes.build());
        console.markup("    16 colours   {}", ramp(i -> Color.named(i * 16 / RAMP_LENGTH)));
        console.markup("    256 colours  {}", ramp(i -> Color.indexed(232 + i * 24 / RAMP_LENGTH)));
        console.markup("    truecolor    {}", ramp(i -> Color.rgb(255 - i * 5, 100, i * 5)));
    }

    private static void printAdvice(AnsiConsole console, List<?> advice) {
        if (!advice.isEmpty()) {
            console.markup("  [heading]what to do[/]");
        }
        advice.forEach(line -> console.markup("    {}", line));
    }

    private static void printAppenders(AnsiConsole console, List<?> appenders) {
        console.markup("  [heading]appenders[/]{}", appenders.isEmpty() ? ": none of Logback's or Log4j2's" : "");
        for (Object appender : appenders) {
            Map<?, ?> facts = (Map<?, ?>) appender;
            console.markup(
                    "    [key]{}[/] {}, to {}: {}",
                    AnsiText.pad(facts.get("name") + ":", 18, Align.LEFT),
                    facts.get("treatment"),
                    facts.get("destination"),
                    facts.get("reason"));
        }
    }

    private static Map<String, Object> facts(Capabilities capabilities) {
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("enabled", capabilities.shouldEmitAnsi());
        facts.put("reason", capabilities.reason());
        facts.put("colorModel", capabilities.effectiveColorModel().name());
        facts.put("colorModelReason", capabilities.colorModelReason());
        facts.put("interactive", capabilities.isInteractive());
        facts.put("watched", capabilities.isWatched());
        facts.put("reader", capabilities.isWatched() ? "person" : "program");
        facts.put("readerReason", capabilities.watchedReason());
        facts.put("hyperlinks", capabilities.supportsHyperlinks());
        facts.put("charset", capabilities.charset().name());
        capabilities.size().ifPresent(size -> facts.put("size", size.columns() + "x" + size.rows()));
        if (sizeIsAGuess(capabilities)) {
            facts.put("sizeReason", "a guess, since the terminal does not tell its size");
        }
        return facts;
    }

    /** For a terminal of unknown size, {@code size()} gives 80 x 24, which {@code width()} does not follow. */
    private static boolean sizeIsAGuess(Capabilities capabilities) {
        return capabilities
                .size()
                .filter(size -> size.columns() != capabilities.width().orElse(0))
                .isPresent();
    }

    private static StyledText ramp(IntFunction<Color> colors) {
        StyledText.Builder ramp = StyledText.builder();
        for (int i = 0; i < RAMP_LENGTH; i++) {
            ramp.append("#", Style.NONE.fg(colors.apply(i)));
        }
        return ramp.build();
    }
}
