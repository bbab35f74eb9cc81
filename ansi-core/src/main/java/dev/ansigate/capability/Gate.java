package dev.ansigate.capability;

import dev.ansigate.capability.internal.GateRule;
import dev.ansigate.internal.terminal.OutputDevice;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a stream gets escape sequences, at what colour depth, and whether a person reads it. It is a pure
 * function of the variables, the kind of device and the overrides. In each method the first rule that matches wins.
 */
final class Gate {

    /** An answer, and the rule and input that gave it. */
    record Decision<T>(T value, String reason) {}

    /** Whether the gate is open, or whether a person reads: the answer, why in words, and by which rule. */
    record Verdict(boolean value, String reason, GateRule rule) {
        static Verdict bySetting(boolean value, String reason) {
            return new Verdict(value, reason, GateRule.SETTING);
        }
    }

    private static final List<String> VARIABLES = List.of(
            "NO_COLOR",
            "FORCE_COLOR",
            "CLICOLOR_FORCE",
            "CLICOLOR",
            "TERM",
            "COLORTERM",
            "CI",
            "STY",
            "TERM_PROGRAM",
            "TERMINAL_EMULATOR",
            "WT_SESSION",
            "KITTY_WINDOW_ID",
            "ALACRITTY_WINDOW_ID",
            "VTE_VERSION",
            "KONSOLE_VERSION",
            "ConEmuANSI",
            "ANSICON",
            "COLUMNS");
    private static final Set<String> MODERN_TERMS = Set.of(
            "xterm-kitty", "xterm-ghostty", "wezterm", "alacritty", "foot", "foot-extra", "foot-direct", "mintty");
    private static final Set<String> MODERN_PROGRAMS = Set.of("ghostty", "wezterm", "iterm.app", "vscode", "mintty");
    private static final int FIRST_VTE_WITH_LINKS = 5000;

    private final Map<String, String> variables = new LinkedHashMap<>();
    private final String stream;
    private final OutputDevice.Kind device;
    final boolean terminal;
    private final Overrides overrides;
    final boolean disabled;

    Gate(Map<String, String> environment, String stream, OutputDevice.Kind device, Overrides overrides) {
        for (String name : VARIABLES) {
            String value = environment.get(name);
            if (value != null && !value.isEmpty()) {
                variables.put(name, value);
            }
        }
        this.stream = stream;
        this.device = device;
        this.terminal = device.isTerminal();
        this.overrides = overrides;
        this.disabled = Boolean.FALSE.equals(overrides.enabled);
    }

    Map<String, String> variables() {
        return Collections.unmodifiableMap(variables);
    }

    Verdict open() {
        if (disabled) {
            return Verdict.bySetting(false, "app.ansi.enabled=false");
        }
        if (Boolean.TRUE.equals(overrides.noColor)) {
            return Verdict.bySetting(false, "app.ansi.no-color=true");
        }
        if (overrides.noColor == null) {
            if (isSet("NO_COLOR")) {
                return new Verdict(false, "NO_COLOR is set", GateRule.NO_COLOR);
            }
            if (Boolean.FALSE.equals(overrides.springAnsiEnabled)) {
                return Verdict.bySetting(false, "spring.output.ansi.enabled=never");
            }
        }
        if (Boolean.TRUE.equals(overrides.forceColor)) {
            return Verdict.bySetting(true, "app.ansi.force-color=true");
        }
        if (overrides.forceColor == null) {
            if (is("FORCE_COLOR", "0") || is("FORCE_COLOR", "false")) {
                return Verdict.bySetting(false, "FORCE_COLOR=" + value("FORCE_COLOR"));
            }
            if (isSet("FORCE_COLOR")) {
                return Verdict.bySetting(true, "FORCE_COLOR is set");
            }
            if (isSet("CLICOLOR_FORCE") && !is("CLICOLOR_FORCE", "0")) {
                return Verdict.bySetting(true, "CLICOLOR_FORCE is set");
            }
            if (Boolean.TRUE.equals(overrides.springAnsiEnabled)) {
                return Verdict.bySetting(true, "spring.output.ansi.enabled=always");
            }
        }
        if (is("TERM", "dumb")
                || value("TERM").endsWith("-mono")
                || value("TERM").endsWith("-m")) {
            return new Verdict(false, "TERM=" + value("TERM"), GateRule.TERM);
        }
        if (is("CLICOLOR", "0")) {
            return Verdict.bySetting(false, "CLICOLOR=" + value("CLICOLOR"));
        }
        Boolean available = overrides.consoleAvailable;
        if (available != null) {
            return Verdict.bySetting(available, "spring.output.ansi.console-available=" + available);
        }
        if (device == OutputDevice.Kind.TERMINAL_WITHOUT_SEQUENCES) {
            return new Verdict(false, stream + " is a classic Windows console", GateRule.CLASSIC_WINDOWS_CONSOLE);
        }
        if (device == OutputDevice.Kind.GRADLE_PROBABLY_TO_TERMINAL) {
            return hiddenByGradle();
        }
        // Any terminal shows colour, whoever reads it. Anything else gets colour only if a person is known to read it.
        return terminal ? new Verdict(true, stream + " is a terminal", GateRule.DEVICE) : readerOfDevice();
    }

    boolean layoutMayBeCompact() {
        return overrides.layoutMayBeCompact();
    }

    /** Whether to find out where Gradle passes the stream on to. That is of no use if the settings name the reader and width. */
    boolean looksBehindGradle() {
        Boolean available = overrides.consoleAvailable;
        return !disabled && overrides.layoutIsAuto() && !isCi() && (available == null || (available && width() == 0));
    }

    /** The depth while the gate is open. */
    Decision<ColorModel> depth() {
        if (overrides.colorModel != null) {
            return new Decision<>(overrides.colorModel, "app.ansi.color-model is set");
        }
        if (is("TERM", "dumb")) {
            return decidedBy(ColorModel.BASIC_16, "TERM");
        }
        boolean readsForceColor = !Boolean.FALSE.equals(overrides.forceColor);
        if (readsForceColor && is("FORCE_COLOR", "3")) {
            return decidedBy(ColorModel.TRUE_COLOR, "FORCE_COLOR");
        }
        String modern = value("TERM").endsWith("-direct") ? "TERM" : variableOfModernTerminal();
        // GNU screen inherits the outer terminal's variables, but version 4 reads an RGB colour as other attributes.
        if (isSet("STY") && (isSet("COLORTERM") || modern != null)) {
            return new Decision<>(ColorModel.INDEXED_256, "STY is set, as in GNU screen");
        }
        if (isSet("COLORTERM")) {
            return new Decision<>(ColorModel.TRUE_COLOR, "COLORTERM is set");
        }
        if (modern != null) {
            return new Decision<>(ColorModel.TRUE_COLOR, modern + " names a truecolor terminal");
        }
        if (readsForceColor && is("FORCE_COLOR", "2")) {
            return decidedBy(ColorModel.INDEXED_256, "FORCE_COLOR");
        }
        if (value("TERM").contains("256color")) {
            return new Decision<>(ColorModel.INDEXED_256, "TERM has 256color");
        }
        return new Decision<>(ColorModel.BASIC_16, "no variable promises more than 16 colours");
    }

    /** Whether animation is allowed while the gate is open. */
    boolean interactive() {
        boolean movesTheCursor = device != OutputDevice.Kind.TERMINAL_FOR_COLOR_ONLY
                && device != OutputDevice.Kind.TERMINAL_WITHOUT_SEQUENCES;
        return terminal && movesTheCursor && watched().value() && !is("TERM", "dumb");
    }

    /** The cells that output is to fit where there is no terminal, or 0. */
    int width() {
        return overrides.width != null
                ? overrides.width
                : value("COLUMNS").matches("[0-9]{1,5}") ? Integer.parseInt(value("COLUMNS")) : 0;
    }

    /** Whether a person reads the stream, and not a program. It does not depend on whether the gate is open. */
    Verdict watched() {
        if (disabled) {
            return Verdict.bySetting(false, "app.ansi.enabled=false");
        }
        if (isCi()) {
            return Verdict.bySetting(false, "CI is set");
        }
        Boolean available = overrides.consoleAvailable;
        if (available != null) {
            return Verdict.bySetting(available, "spring.output.ansi.console-available=" + available);
        }
        return readerOfDevice();
    }

    private Verdict readerOfDevice() {
        return switch (device) {
            case TERMINAL, TERMINAL_FOR_COLOR_ONLY, TERMINAL_WITHOUT_SEQUENCES -> byDevice(true, "is a terminal");
            case IDE_CONSOLE -> byDevice(true, "is IntelliJ's console");
            case TERMINAL_WITHOUT_SIZE -> byDevice(false, "is a terminal without a size, as in a container");
            case TERMINAL_OF_PROCESS_1 -> byDevice(false, "is the terminal of process 1, as a container's log is");
            case GRADLE_TO_TERMINAL ->
                new Verdict(true, "Gradle passes " + stream + " on to a terminal", GateRule.GRADLE_CLIENT);
            case GRADLE_TO_PROGRAM ->
                new Verdict(
                        false,
                        "a Gradle command that runs this project has its " + stream
                                + " on a pipe, a file or a container's log",
                        GateRule.GRADLE_CLIENT);
            case GRADLE_PROBABLY_TO_TERMINAL ->
                new Verdict(true, "Gradle was probably started at a terminal", GateRule.HIDDEN_BY_GRADLE);
            case GRADLE_TO_UNKNOWN -> hiddenByGradle();
            case OTHER -> byDevice(false, "is not a terminal");
        };
    }

    private Verdict byDevice(boolean value, String whatTheStreamIs) {
        return new Verdict(value, stream + " " + whatTheStreamIs, GateRule.DEVICE);
    }

    private Verdict hiddenByGradle() {
        return new Verdict(false, "Gradle does not show where " + stream + " goes", GateRule.HIDDEN_BY_GRADLE);
    }

    /**
     * Whether colour was forced by a property or variable that AnsiGate reads and Spring Boot does not.
     * {@code spring.output.ansi.enabled=always} does not count: it was set without AnsiGate in mind.
     */
    boolean forced() {
        return overrides.forceColor != null
                ? overrides.forceColor
                : isSet("FORCE_COLOR") || (isSet("CLICOLOR_FORCE") && !is("CLICOLOR_FORCE", "0"));
    }

    /** Whether OSC 8 is known to work while the gate is open. */
    boolean hyperlinks() {
        if (overrides.hyperlinks != null) {
            return overrides.hyperlinks;
        }
        // A multiplexer inherits the outer terminal's variables, but may drop the sequence and so the target.
        String term = value("TERM");
        if (!(terminal || device == OutputDevice.Kind.GRADLE_TO_TERMINAL)
                || term.equals("dumb")
                || term.startsWith("screen")
                || term.startsWith("tmux")) {
            return false;
        }
        String vte = value("VTE_VERSION");
        return variableOfModernTerminal() != null
                || isSet("KONSOLE_VERSION")
                || (vte.matches("[0-9]{1,9}") && Integer.parseInt(vte) >= FIRST_VTE_WITH_LINKS);
    }

    private boolean isCi() {
        return isSet("CI") && !is("CI", "false") && !is("CI", "0");
    }

    private @Nullable String variableOfModernTerminal() {
        if (MODERN_TERMS.contains(value("TERM"))) {
            return "TERM";
        }
        if (MODERN_PROGRAMS.contains(value("TERM_PROGRAM"))) {
            return "TERM_PROGRAM";
        }
        if (value("TERMINAL_EMULATOR").startsWith("jetbrains")) {
            return "TERMINAL_EMULATOR";
        }
        for (String name : List.of("WT_SESSION", "KITTY_WINDOW_ID", "ALACRITTY_WINDOW_ID")) {
            if (isSet(name)) {
                return name;
            }
        }
        return null;
    }

    private <T> Decision<T> decidedBy(T result, String variable) {
        return new Decision<>(result, variable + "=" + value(variable));
    }

    private boolean isSet(String name) {
        return variables.containsKey(name);
    }

    private boolean is(String name, String expected) {
        return value(name).equals(expected);
    }

    private String value(String name) {
        return variables.getOrDefault(name, "").strip().toLowerCase(Locale.ROOT);
    }
}
