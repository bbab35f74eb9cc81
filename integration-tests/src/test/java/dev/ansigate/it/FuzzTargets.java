package dev.ansigate.it;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.classic.util.LogbackMDCAdapter;
import dev.ansigate.Ansi;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.ColorModel;
import dev.ansigate.logback.AnsiPatternLayout;
import dev.ansigate.logback.internal.settings.ActiveSettings;
import dev.ansigate.logback.internal.settings.LogOptions;
import dev.ansigate.logback.internal.settings.LogSettings;
import dev.ansigate.parse.AnsiParser;
import dev.ansigate.parse.Element;
import dev.ansigate.style.Style;
import dev.ansigate.style.Theme;
import dev.ansigate.test.Backdrop;
import dev.ansigate.test.UnknownSequenceException;
import dev.ansigate.test.VirtualConsole;
import dev.ansigate.text.AnsiText;
import dev.ansigate.text.StyledText;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Jazzer's entry points, run by the {@code fuzz} profile. Each catches only what is documented, and checks a property
 * besides. A byte from 0x80 up stands for a piece of syntax, which lets the fuzzer reach deep states with short input.
 */
public final class FuzzTargets {

    private static final List<String> ANSI = List.of(
            "\033[",
            "\033]",
            "\033\\",
            "\u009b",
            "\u009d",
            "\u009c",
            "\u0090",
            "\u0085",
            "38;2;",
            "38;5;",
            "48:4:",
            "8;;",
            "?1049",
            "?7",
            "?47",
            "中",
            "\u0301",
            "\u200d",
            "❤",
            "\ufe0f",
            "👩",
            "🇩",
            "\ud83d",
            "\u0600",
            "\u202e",
            "é",
            ";".repeat(60),
            "\r\n",
            "999");
    private static final List<String> STYLES = List.of(
            "bold",
            "red",
            "on ",
            "bg_",
            "bright-",
            "rgb(",
            "color(",
            "#ff8800",
            "error",
            "default",
            "255",
            "İ",
            "\u00a0",
            "[red]",
            "[/]",
            "**",
            "__",
            "](http://x",
            "{}",
            "\033[1m",
            "😀",
            "[bold]".repeat(16),
            "[/]".repeat(16));
    private static final List<String> PATTERNS = List.of(
            "%ansi<",
            "%ansi(",
            "%clr(",
            "%red(",
            "%replace(",
            "%prefix(",
            "){'a','b'}",
            "%msg",
            "%level",
            "%logger{",
            "%d{",
            "%X{",
            "%n",
            "%ex",
            "%rEx{",
            "%kvp",
            "%-5",
            "%.-3",
            "reset>",
            "red>",
            "\033[1m",
            "%(".repeat(16),
            "HH:mm:ss.SSS");
    private static final LoggerContext CONTEXT = new LoggerContext();

    static {
        CONTEXT.setMDCAdapter(new LogbackMDCAdapter());
        ActiveSettings.set(LogSettings.of(
                Capabilities.of(ColorModel.BASIC_16),
                Capabilities.plain(),
                Theme.defaults(),
                LogOptions.defaults(List.of("dev"))));
    }

    private FuzzTargets() {}

    public static final class FuzzParser {
        public static void fuzzerTestOneInput(byte[] data) throws IOException {
            String text = text(data, ANSI);
            List<Element> chunked = new ArrayList<>();
            AnsiParser parser = new AnsiParser(chunked::add);
            text.chars().forEach(c -> parser.feed(String.valueOf((char) c)));
            parser.end();
            check(text.length() > 60_000 || chunked.equals(AnsiParser.parse(text)), "chunking changes nothing");
            String kept = chunked.stream()
                    .filter(each -> each instanceof Element.Text || each instanceof Element.Control)
                    .map(Element::raw)
                    .collect(Collectors.joining());
            check(kept.equals(AnsiText.strip(text)), "strip agrees with the parser");
            for (Capabilities gate : List.of(
                    Capabilities.plain(),
                    Capabilities.of(ColorModel.BASIC_8),
                    Capabilities.of(ColorModel.INDEXED_256))) {
                StringWriter filtered = new StringWriter();
                try (Writer writer = Ansi.of(gate).filter(filtered);
                        OutputStream stream = Ansi.of(gate).filter(OutputStream.nullOutputStream())) {
                    writer.write(text);
                    stream.write(data);
                }
                check(filtered.toString().equals(Ansi.of(gate).filter(text)), "the filters agree");
            }
            check(StyledText.fromAnsi(text).wrap(7).stream().allMatch(line -> line.width() <= 7), "wrapped lines fit");
        }
    }

    public static final class FuzzSanitizer {
        private static final List<AnsiPatternLayout> LAYOUTS = Stream.of("safe", "strip", "show")
                .map(escapes -> layout("%-6.-9t %.5m %m%n%ex{1}", escapes))
                .toList();

        public static void fuzzerTestOneInput(byte[] data) {
            String text = text(data, ANSI);
            for (AnsiPatternLayout layout : LAYOUTS) {
                String rest = layout.doLayout(event(text)).replace("\r\n", "\n").replaceAll("\033\\[[0-9;]+m", "");
                check(
                        rest.chars()
                                .noneMatch(c -> c != '\n' && c != '\t' && (Character.isISOControl(c) || c == 0x202e)),
                        "only SGR, tabs and line breaks remain");
            }
        }
    }

    public static final class FuzzMarkup {
        public static void fuzzerTestOneInput(byte[] data) {
            String template = text(data, STYLES);
            Ansi ansi = Ansi.of(Capabilities.of(ColorModel.BASIC_16).withHyperlinks(true));
            try {
                String rendered = ansi.markup(template, "\033[2J", null);
                VirtualConsole console = new VirtualConsole(40, 2);
                console.write(rendered);
                check(console.currentStyle().isNone(), "every style is closed");
            } catch (IllegalArgumentException e) {
                check(e.getMessage().contains("limit of 64"), "only the nesting limit is an error");
            }
            check(ansi.markup("{}", template).equals(StyledText.of(template).text()), "an argument is never parsed");
        }
    }

    public static final class FuzzStyle {
        public static void fuzzerTestOneInput(byte[] data) {
            String words = text(data, STYLES);
            Style style;
            try {
                style = Style.parse(words);
            } catch (IllegalArgumentException e) {
                check(
                        e.getClass() == IllegalArgumentException.class
                                && Theme.defaults().tryParse(words).isEmpty(),
                        "the error is the documented one");
                return;
            }
            check(style.equals(Style.parse(style.toString())), "a style reads back from its own words");
        }
    }

    public static final class FuzzPattern {
        public static void fuzzerTestOneInput(byte[] data) {
            // A regular expression is the user's own code, and can take any time it likes.
            String pattern = text(data, PATTERNS);
            pattern = pattern.contains("replace") ? pattern.replaceAll("\\{(?!'a','b'})", "") : pattern;
            CONTEXT.getStatusManager().clear();
            check(layout("%msg|" + pattern, "safe").doLayout(event("hi")).startsWith("hi|"), "the line still prints");
        }
    }

    public static final class FuzzConsole {
        public static void fuzzerTestOneInput(byte[] data) {
            int size = data.length == 0 ? 0 : data[0] & 0xff;
            VirtualConsole console = new VirtualConsole(1 + size % 9, 1 + size / 9 % 5);
            try {
                console.write(text(data, ANSI));
            } catch (UnknownSequenceException documented) {
                check(documented.getMessage().chars().noneMatch(Character::isISOControl), "the message is legible");
            }
            check(
                    console.cursorRow() < console.rows() && console.cursorColumn() < console.columns(),
                    "the cursor stays on the screen");
            check(
                    !(console.toSvg(Backdrop.DARK) + console.toHtml(Backdrop.LIGHT) + console.transcript() + console)
                            .contains("\033"),
                    "exports hold no ESC");
        }
    }

    private static String text(byte[] data, List<String> pieces) {
        StringBuilder text = new StringBuilder();
        for (byte b : data) {
            text.append(b >= 0 ? String.valueOf((char) b) : pieces.get((b & 0x7f) % pieces.size()));
        }
        return text.toString();
    }

    private static AnsiPatternLayout layout(String pattern, String escapes) {
        AnsiPatternLayout layout = new AnsiPatternLayout();
        layout.setContext(CONTEXT);
        layout.setPattern(pattern);
        layout.setDestination("stdout");
        layout.setEscapes(escapes);
        layout.setMultiline(escapes.equals("show") ? "indent" : "keep");
        layout.start();
        return layout;
    }

    private static LoggingEvent event(String text) {
        Throwable thrown = new IllegalStateException(text);
        thrown.setStackTrace(new StackTraceElement[] {new StackTraceElement(text, "run", null, 1)});
        LoggingEvent event = new LoggingEvent("", CONTEXT.getLogger("fuzz.Target"), Level.INFO, text, thrown, null);
        event.setThreadName(text);
        return event;
    }

    private static void check(boolean holds, String property) {
        if (!holds) {
            throw new AssertionError("Not true: " + property);
        }
    }
}
