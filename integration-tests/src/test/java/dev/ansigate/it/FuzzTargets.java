package dev.ansigate.it;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.classic.util.LogbackMDCAdapter;
import dev.ansigate.Ansi;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.ColorModel;
import dev.ansigate.internal.sanitize.Sanitizer;
import dev.ansigate.internal.settings.Settings;
import dev.ansigate.logback.AnsiPatternLayout;
import dev.ansigate.logformat.internal.highlight.Highlighter;
import dev.ansigate.logformat.internal.settings.ActiveSettings;
import dev.ansigate.logformat.internal.settings.LogSettings;
import dev.ansigate.parse.AnsiParser;
import dev.ansigate.parse.Element;
import dev.ansigate.style.Style;
import dev.ansigate.style.Theme;
import dev.ansigate.test.Backdrop;
import dev.ansigate.test.UnknownSequenceException;
import dev.ansigate.test.VirtualConsole;
import dev.ansigate.text.AnsiText;
import dev.ansigate.text.StyledText;
import dev.ansigate.widgets.JsonView;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.event.KeyValuePair;
import tools.jackson.core.JacksonException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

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
            "?1047",
            "?1048",
            "?45",
            "?6",
            "\033(0",
            "\033#8",
            "\033[4h",
            "!p",
            "2147483647",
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
    private static final List<String> DATA = List.of(
            "select ",
            " from ",
            "insert into ",
            "update t set ",
            "with a as (",
            "{\"a\":",
            "[{",
            "\\u00",
            "true",
            "null",
            "1.5e3",
            "404 Not Found",
            "status=",
            "port ",
            "java.io.IOException",
            "https://",
            "10.0.0.1",
            "12 ms",
            "\r\n",
            "\033[31m",
            "\033[2J",
            "\033]8;;",
            "\u009b",
            "\u202e",
            "中",
            "\u0301",
            "\u0600",
            "\u00a0",
            "👩",
            "\ud83d",
            "İ",
            "x".repeat(40));
    private static final Capabilities COLORED = Capabilities.of(ColorModel.BASIC_16);
    private static final LoggerContext CONTEXT = new LoggerContext();

    static {
        CONTEXT.setMDCAdapter(new LogbackMDCAdapter());
        ActiveSettings.set(LogSettings.read(
                Settings.none(),
                Capabilities.of(ColorModel.BASIC_16),
                Capabilities.plain(),
                Theme.defaults(),
                List.of("dev"),
                false));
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
                checkHarmless(layout.doLayout(event(text)));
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

    public static final class FuzzCompact {
        private static final AnsiPatternLayout LAYOUT = layout("%m%n", "safe", "compact");

        public static void fuzzerTestOneInput(byte[] data) {
            int width = data.length == 0 ? 80 : 1 + (data[0] & 0xff);
            ActiveSettings.set(LogSettings.read(
                    Settings.none(),
                    COLORED.withSize(width, 24).withInteractive(true),
                    Capabilities.plain(),
                    Theme.defaults(),
                    List.of("dev"),
                    false));
            String text = text(data, DATA);
            LoggingEvent event = event(text);
            event.setLoggerName(text);
            event.addKeyValuePair(new KeyValuePair(text, text));
            event.setMDCPropertyMap(Map.of("traceId", text));
            String lines = LAYOUT.doLayout(event);
            checkHarmless(lines);
            check(
                    AnsiText.strip(lines).lines().skip(1).allMatch(line -> line.startsWith("  ")),
                    "only the first line starts at the margin");
            check(
                    letters(AnsiText.strip(lines))
                            .contains(letters(Sanitizer.keepingStyle().plain(text))),
                    "the message is whole");
        }

        private static String letters(String text) {
            return text.replaceAll("[^a-zA-Z0-9]", "");
        }
    }

    public static final class FuzzHighlighter {
        private static final AnsiPatternLayout LAYOUT = layout("%ansi<none>(%m)%ex{0}", "safe", "standard");

        public static void fuzzerTestOneInput(byte[] data) {
            String text = StyledText.of(text(data, DATA)).text();
            String shown = AnsiText.strip(LAYOUT.doLayout(event(text)));
            check(shown.startsWith(text + "java.lang.IllegalStateException: " + text), "highlighting changes no text");
        }
    }

    public static final class FuzzJson {
        private static final JsonMapper JACKSON = JsonMapper.builder()
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .build();

        public static void fuzzerTestOneInput(byte[] data) {
            String text = text(data, DATA);
            String shown = Ansi.of(COLORED).render(JsonView.of(text));
            checkHarmless(shown);
            JsonNode value;
            try {
                value = JACKSON.readTree(text);
            } catch (StreamConstraintsException | NumberFormatException pastItsLimits) {
                return;
            } catch (JacksonException invalid) {
                value = null;
            }
            boolean valid = value != null && !value.isMissingNode();
            check(valid == (Highlighter.indentJson(text) != null), "it is JSON if Jackson says so");
            check(!valid || JACKSON.readTree(AnsiText.strip(shown)).equals(value), "the value is the same");
        }
    }

    private static void checkHarmless(String output) {
        String rest = output.replace("\r\n", "\n").replaceAll("\033\\[[0-9;]+m", "");
        check(
                rest.chars()
                        .noneMatch(c -> c != '\n'
                                && c != '\t'
                                && c != 0x01
                                && (c < 0x1c || c > 0x1f)
                                && (Character.isISOControl(c) || c == 0x202e)),
                "only SGR, separators, tabs and line breaks remain");
    }

    private static String text(byte[] data, List<String> pieces) {
        StringBuilder text = new StringBuilder();
        for (byte b : data) {
            text.append(b >= 0 ? String.valueOf((char) b) : pieces.get((b & 0x7f) % pieces.size()));
        }
        return text.toString();
    }

    private static AnsiPatternLayout layout(String pattern, String escapes) {
        return layout(pattern, escapes, "standard");
    }

    private static AnsiPatternLayout layout(String pattern, String escapes, String lineLayout) {
        AnsiPatternLayout layout = new AnsiPatternLayout();
        layout.setLineLayout(lineLayout);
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
