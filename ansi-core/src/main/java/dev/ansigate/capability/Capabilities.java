package dev.ansigate.capability;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ansigate.capability.Gate.Decision;
import dev.ansigate.capability.internal.GateRule;
import dev.ansigate.internal.settings.Settings;
import dev.ansigate.internal.terminal.Descriptor;
import dev.ansigate.internal.terminal.OutputDevice;
import dev.ansigate.internal.terminal.Terminals;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What one output stream can show, and why. Immutable.
 *
 * <pre>{@code
 * Capabilities caps = Capabilities.detect();
 * if (caps.shouldStripColor()) {
 *     System.out.println("No colour because " + caps.reason());
 * }
 * }</pre>
 */
public final class Capabilities {

    private static final String SET_BY_APPLICATION = "set by the application";
    private static final Decision<ColorModel> NO_DEPTH = new Decision<>(ColorModel.BASIC_16, "the gate is shut");

    private final Gate.Verdict open;
    private final Decision<ColorModel> depth;
    private final boolean interactive;
    private final boolean hyperlinks;
    private final Charset charset;
    /** Null without a terminal. It gives an empty size where a terminal's cannot be known. */
    private final @Nullable Supplier<Optional<TerminalSize>> size;

    private final Detection detection;

    /**
     * The findings that no {@code with...} method changes.
     *
     * @param width the cells that output is to fit where there is no terminal, or 0
     */
    private record Detection(
            Map<String, String> variables, boolean terminal, Gate.Verdict watched, boolean forced, int width) {}

    private Capabilities(
            Gate.Verdict open,
            Decision<ColorModel> depth,
            boolean interactive,
            boolean hyperlinks,
            Charset charset,
            @Nullable Supplier<Optional<TerminalSize>> size,
            Detection detection) {
        this.open = open;
        this.depth = open.value() ? depth : NO_DEPTH;
        this.interactive = open.value() && interactive;
        this.hyperlinks = open.value() && hyperlinks;
        this.charset = charset;
        this.size = size;
        this.detection = detection;
    }

    /** Detects the capabilities of this process's stdout. */
    public static Capabilities detect() {
        return detect(StandardStream.STDOUT, Overrides.none());
    }

    /** Detects the capabilities of one of this process's streams. On a terminal, the first call runs {@code stty}. */
    public static Capabilities detect(StandardStream stream, Overrides overrides) {
        return detect(stream, overrides.completedFrom(Settings.ofProcess()), Terminals.ofProcess());
    }

    static Capabilities detect(StandardStream stream, Overrides overrides, Terminals terminals) {
        Descriptor descriptor = stream == StandardStream.STDOUT ? Descriptor.STDOUT : Descriptor.STDERR;
        Map<String, String> variables = terminals.host().variables();
        OutputDevice device = examine(
                descriptor, new Gate(variables, stream.label(), OutputDevice.Kind.TERMINAL, overrides), terminals);
        Gate gate = new Gate(variables, stream.label(), device.kind(), overrides);
        boolean hasSize = device.kind() == OutputDevice.Kind.TERMINAL_WITHOUT_SEQUENCES
                ? device.recentSize().isPresent()
                : gate.terminal || device.kind() == OutputDevice.Kind.GRADLE_TO_TERMINAL;
        return decide(
                gate,
                terminals.charset(descriptor),
                hasSize ? () -> device.recentSize().map(size -> new TerminalSize(size.columns(), size.rows())) : null);
    }

    /**
     * Finds what the stream leads to. The settings decide how far to look, and whether to change a Windows console's mode.
     *
     * @param onATerminal the gate that the stream would have if it were a terminal
     */
    private static OutputDevice examine(Descriptor descriptor, Gate onATerminal, Terminals terminals) {
        if (!onATerminal.disabled) {
            terminals.askWindowsConsole(onATerminal.layoutMayBeCompact());
        }
        if (onATerminal.open().value()) {
            terminals.turnSequencesOn(descriptor);
        }
        return onATerminal.looksBehindGradle()
                ? terminals.outputBehindGradle(descriptor)
                : terminals.output(descriptor);
    }

    /**
     * Works out the capabilities of a stdout from the given environment variables and overrides alone, without looking
     * at the process.
     */
    public static Capabilities probe(Map<String, String> variables, boolean isTty, Overrides overrides) {
        Overrides switched = overrides.enabled != null
                ? overrides
                : overrides.enabled(Settings.ofVariables(variables).flag("app.ansi.enabled"));
        OutputDevice.Kind device = isTty ? OutputDevice.Kind.TERMINAL : OutputDevice.Kind.OTHER;
        return decide(new Gate(variables, StandardStream.STDOUT.label(), device, switched), UTF_8, null);
    }

    /**
     * Returns fixed capabilities with ANSI output on at the given colour depth: UTF-8, not interactive, without
     * hyperlinks or a size.
     */
    public static Capabilities of(ColorModel model) {
        return fixed(
                new Gate.Verdict(true, SET_BY_APPLICATION, GateRule.APPLICATION),
                Objects.requireNonNull(model, "model"));
    }

    /** Returns fixed capabilities with ANSI output off. */
    public static Capabilities plain() {
        return fixed(new Gate.Verdict(false, SET_BY_APPLICATION, GateRule.APPLICATION), ColorModel.BASIC_16);
    }

    private static Capabilities fixed(Gate.Verdict open, ColorModel model) {
        return new Capabilities(
                open,
                new Decision<>(model, SET_BY_APPLICATION),
                /* interactive= */ false,
                /* hyperlinks= */ false,
                UTF_8,
                /* size= */ null,
                new Detection(
                        Map.of(),
                        /* terminal= */ false,
                        new Gate.Verdict(false, SET_BY_APPLICATION, GateRule.APPLICATION),
                        open.value(),
                        0));
    }

    private static Capabilities decide(Gate gate, Charset charset, @Nullable Supplier<Optional<TerminalSize>> size) {
        return new Capabilities(
                gate.open(),
                gate.depth(),
                gate.interactive(),
                gate.hyperlinks(),
                charset,
                size,
                new Detection(gate.variables(), gate.terminal, gate.watched(), gate.forced(), gate.width()));
    }

    /** Whether ANSI output is on, so that escape sequences may be written. The manual calls this an open gate. */
    public boolean shouldEmitAnsi() {
        return open.value();
    }

    /** Always the opposite of {@link #shouldEmitAnsi()}. */
    public boolean shouldStripColor() {
        return !open.value();
    }

    /** The depth that colours are downgraded to; {@code BASIC_16} if ANSI output is off. */
    public ColorModel effectiveColorModel() {
        return depth.value();
    }

    /**
     * Whether animation is allowed: ANSI output is on, on a {@linkplain #isWatched watched} terminal that is not dumb.
     */
    public boolean isInteractive() {
        return interactive;
    }

    /**
     * Whether a person reads the stream, with or without colour. Outside CI that is so for an IDE's console, with
     * {@code spring.output.ansi.console-available=true}, and for a terminal that had a size at start-up unless it
     * is the terminal of process 1. In a container that terminal usually leads to a log collector, and so does not count.
     * With {@code app.ansi.logging.layout=auto} it is also so for an application that Gradle runs at a terminal.
     *
     * @since 0.2.0
     */
    public boolean isWatched() {
        return detection.watched().value() || interactive;
    }

    /**
     * Why the stream is {@linkplain #isWatched watched} or not, such as "CI is set". For people; the wording may
     * change.
     *
     * @since 0.3.0
     */
    public String watchedReason() {
        return isWatched() == detection.watched().value() ? detection.watched().reason() : SET_BY_APPLICATION;
    }

    /**
     * Whether styles that nobody wrote into a pattern may be added to text. That is so if ANSI output is on, and a
     * person watches or colour was forced by {@code app.ansi.force-color}, {@code FORCE_COLOR} or
     * {@code CLICOLOR_FORCE}.
     *
     * @since 0.3.0
     */
    public boolean allowsHighlighting() {
        return open.value() && (isWatched() || detection.forced());
    }

    /**
     * Whether the stream is a terminal, whoever reads it.
     *
     * @since 0.3.0
     */
    public boolean isTerminal() {
        return detection.terminal() || interactive;
    }

    /** Whether links are written as OSC 8. If not, a link's target follows its label as text. */
    public boolean supportsHyperlinks() {
        return hyperlinks;
    }

    /** Why ANSI output is on or off, such as "NO_COLOR is set". It is meant for people, and the wording may change. */
    public String reason() {
        return open.reason();
    }

    /**
     * The rule behind {@link #reason()}. Not API: it may change in any release.
     *
     * @hidden
     */
    @SuppressWarnings("InvalidBlockTag") // The linter does not know that @hidden applies to methods.
    public GateRule rule() {
        return open.rule();
    }

    /**
     * The rule behind {@link #watchedReason()}. Not API: it may change in any release.
     *
     * @hidden
     */
    @SuppressWarnings("InvalidBlockTag") // The linter does not know that @hidden applies to methods.
    public GateRule watchedRule() {
        return isWatched() == detection.watched().value() ? detection.watched().rule() : GateRule.APPLICATION;
    }

    /** Why the depth is what it is, such as "COLORTERM is set". For people; the wording may change. */
    public String colorModelReason() {
        return depth.reason();
    }

    /** Returns those environment variables that detection reads and that were set. */
    public Map<String, String> variables() {
        return detection.variables();
    }

    /** The charset of the stream. */
    public Charset charset() {
        return charset;
    }

    /**
     * The terminal's size, or empty if the stream leads to no terminal. It is probed when asked for, with {@code stty},
     * and the answer is kept for half a second. Failing that, it is {@code COLUMNS} and {@code LINES}, or 80 x 24.
     */
    public Optional<TerminalSize> size() {
        return size == null ? Optional.empty() : Optional.of(size.get().orElse(TerminalSize.CUSTOMARY));
    }

    /**
     * The width in cells that widgets are fitted to. It is the terminal's width; if that is unknown,
     * {@code app.ansi.width} or else {@code COLUMNS}; and otherwise empty.
     *
     * @since 0.2.0
     */
    public OptionalInt width() {
        Optional<TerminalSize> known = size == null ? Optional.empty() : size.get();
        int cells = known.map(TerminalSize::columns).orElse(detection.width());
        return cells == 0 ? OptionalInt.empty() : OptionalInt.of(cells);
    }

    /** A copy with a fixed size. */
    public Capabilities withSize(int columns, int rows) {
        Optional<TerminalSize> fixed = Optional.of(new TerminalSize(columns, rows));
        return new Capabilities(open, depth, interactive, hyperlinks, charset, () -> fixed, detection);
    }

    /** A copy that allows or forbids animation. There is never any while ANSI output is off. */
    public Capabilities withInteractive(boolean value) {
        return new Capabilities(open, depth, value, hyperlinks, charset, size, detection);
    }

    /** A copy with or without OSC 8 hyperlinks. There are never any while ANSI output is off. */
    public Capabilities withHyperlinks(boolean value) {
        return new Capabilities(open, depth, interactive, value, charset, size, detection);
    }

    /** A copy for a stream in another charset. */
    public Capabilities withCharset(Charset value) {
        return new Capabilities(
                open, depth, interactive, hyperlinks, Objects.requireNonNull(value, "charset"), size, detection);
    }

    @Override
    public String toString() {
        return (open.value() ? depth.value().name() : "plain") + " (" + reason() + ")";
    }
}
