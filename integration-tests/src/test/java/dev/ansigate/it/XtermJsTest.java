package dev.ansigate.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.style.Attribute;
import dev.ansigate.style.Color;
import dev.ansigate.test.Cell;
import dev.ansigate.test.VirtualConsole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.json.JsonMapper;

/**
 * Compares text, styles and cursor with xterm.js. The scripts steer clear of the places where that departs from xterm,
 * each of which is noted below; {@code EmulationTest} holds xterm's behaviour there.
 */
@EnabledIfSystemProperty(
        named = "xterm.headless",
        matches = ".+",
        disabledReason = "needs the path of npm's @xterm/headless")
class XtermJsTest {
    private static final int SCRIPTS = 10_000;
    private static final int COLUMNS = 20;
    private static final int ROWS = 8;
    private static final List<String> STYLES = List.of(
            "0",
            "1",
            "2",
            "3",
            "4",
            "5",
            "7",
            "8",
            "9",
            "22",
            "24",
            "27",
            "31",
            "44",
            "49",
            "92",
            "38;5;208",
            "48;2;1;2;3");

    /** xterm.js does not end a deferred wrap when it erases or tabs back, and sets tab stops past the edge. */
    private static final String SETTLE = "^[C";

    private final Random random = new Random(14);

    @Test
    void randomScriptsLeaveTheSameScreen(@TempDir Path folder) throws IOException {
        List<String> scripts = Stream.generate(() -> several(40, this::step).replace('^', '\033'))
                .limit(SCRIPTS)
                .toList();
        JsonMapper json = new JsonMapper();
        Path input = Files.writeString(folder.resolve("scripts.json"), json.writeValueAsString(scripts));
        List<String> screens = Shell.piped("node src/test/resources/play-in-xterm.js '%s' %s %d %d"
                        .formatted(System.getProperty("xterm.headless"), input, COLUMNS, ROWS))
                .output()
                .lines()
                .toList();

        assertThat(screens.size()).as(screens.get(screens.size() - 1)).isEqualTo(SCRIPTS);
        assertThat(IntStream.range(0, SCRIPTS)
                        .filter(i -> !screenAfter(scripts.get(i))
                                .equals(List.of(json.readValue(screens.get(i), String[].class))))
                        .limit(3)
                        .mapToObj(i -> scripts.get(i).replace('\033', '^')))
                .isEmpty();
    }

    private String step() {
        int top = 1 + random.nextInt(ROWS - 1);
        return switch (random.nextInt(30)) {
            case 0 -> "^[" + top + ";" + (top + 1 + random.nextInt(ROWS - top)) + "r";
            case 1 -> SETTLE + pick("^H", "^[g", "^[3g");
            case 2, 3 -> pick("\t", "^[" + count() + "I", SETTLE + "^[" + count() + "Z");
            // In origin mode, its relative moves add the top margin once more.
            case 4 ->
                "^[?6h" + several(5, () -> pick(text(), position(), "^[" + count() + "d", "^D", "^M", "\n")) + "^[?6l";
            // It saves neither a deferred wrap nor the designations of character sets, and a saved row scrolls with the
            // text.
            case 5 -> SETTLE + pick("^7@^8", "^[s@^[u", "^[?1048h@^[?1048l").replace("@", position() + style() + "x");
            // Each of its buffers has margins of its own, and the alternate one is always cleared, in the current
            // colour.
            case 6 ->
                "^[m^[r"
                        + pick("^[?1049h@^[?1049l", "^[?1047h^[2J@^[?1047l")
                                .replace("@", several(5, this::simpleStep) + SETTLE);
            // It reverses only for a backspace, and only once.
            case 7 ->
                "^[r^[?7h^[2J^[?45h" + "x".repeat(COLUMNS + random.nextInt(3)) + "\b".repeat(random.nextInt(5))
                        + "^[?45l";
            // Its alignment pattern keeps margins and style, and its full reset keeps the new-line mode.
            case 8 -> pick("^[m^[r^#8", "^[20l^c", "^[!p");
            case 9 -> pick("^(0@^(B", "^)0\016@\017", "^(A#^(B").replace("@", text());
            case 10 -> pick("^[?1h^=", "^[?2004h", "^[?1000l", "^[2 q");
            default -> simpleStep();
        };
    }

    private String simpleStep() {
        return switch (random.nextInt(14)) {
            case 0, 1 -> "^[" + count() + pick("A", "B", "C", "D", "E", "F", "G", "`", "a", "d", "e");
            // It throws when the screen is erased up to its very last cell.
            case 2 ->
                random.nextInt(4) > 0 ? SETTLE + "^[" + random.nextInt(3) + "K" : "^[D^[" + random.nextInt(3) + "J";
            case 3 -> position();
            // Inserting or deleting lines ends its deferred wrap even outside the margins.
            case 4 ->
                random.nextBoolean() ? "^[" + count() + pick("@", "P", "X") : SETTLE + "^[" + count() + pick("L", "M");
            // It scrolls down without the current background.
            case 5 -> pick("^[" + count() + "S", "^[49m^[" + count() + "T");
            case 6 -> pick("^D", "^E", "^M", "\n", "\r", "\b", "\013", "\f");
            case 7 -> "^[" + pick("4", "20", "?7") + pick("h", "l");
            case 8 -> "r^[" + random.nextInt(30) + "b";
            case 9, 10 -> style();
            default -> text();
        };
    }

    private String text() {
        return new String(random.ints(30, 'a', 'z').toArray(), 0, random.nextInt(30));
    }

    private String position() {
        return "^[" + random.nextInt(ROWS + 2) + ";" + random.nextInt(COLUMNS + 2) + pick("H", "f");
    }

    private String style() {
        return "^[" + STYLES.get(random.nextInt(STYLES.size())) + "m";
    }

    private int count() {
        return random.nextInt(random.nextInt(8) == 0 ? 30 : 4);
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static String several(int count, Supplier<String> steps) {
        return Stream.generate(steps).limit(count).collect(Collectors.joining());
    }

    private static List<String> screenAfter(String script) {
        VirtualConsole console = new VirtualConsole(COLUMNS, ROWS);
        console.write(script);
        List<String> screen = new ArrayList<>(List.of(console.cursorRow() + "," + console.cursorColumn()));
        for (int i = 0; i < ROWS * COLUMNS; i++) {
            Cell cell = console.cell(i / COLUMNS, i % COLUMNS);
            String flags = Stream.of(Attribute.values())
                    .map(attribute -> cell.style().has(attribute) ? "1" : "0")
                    .collect(Collectors.joining());
            screen.add(String.join(
                    ",",
                    cell.text(),
                    flags,
                    name(cell.style().foreground()),
                    name(cell.style().background())));
        }
        return screen;
    }

    private static String name(Color color) {
        return color == null
                ? "-"
                : color.kind() == Color.Kind.RGB ? "#" + color.toRgb() : String.valueOf(color.index());
    }
}
