package dev.ansigate.widgets.internal.progress;

import dev.ansigate.Ansi;
import dev.ansigate.Widget;
import dev.ansigate.text.Align;
import dev.ansigate.text.StyledText;
import dev.ansigate.widgets.internal.layout.Paragraph;
import dev.ansigate.widgets.internal.layout.WidgetLines;
import dev.ansigate.widgets.internal.live.RefreshTimer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/** Draws tasks in aligned columns. A narrow terminal loses the rate first, then the count, then the time. */
public record ProgressBars(Supplier<List<TaskState>> tasks) implements Widget {
    private static final int LEAST_ROWS = 3;

    private static final int SHORTEST_BAR = 8;
    private static final int LONGEST_BAR = 40;

    /** A column of figures. Its least width keeps the bar from changing length as the figures change. */
    private record NumberColumn(Function<TaskState, String> text, String role, ToIntFunction<TaskState> leastWidth) {

        int width(List<TaskState> states) {
            return states.stream()
                    .mapToInt(task -> Math.max(
                            leastWidth.applyAsInt(task), text.apply(task).length()))
                    .max()
                    .orElse(0);
        }
    }

    private static final NumberColumn PERCENT =
            new NumberColumn(TaskState::percent, "none", task -> task.total() == TaskState.UNKNOWN ? 0 : 4);
    private static final NumberColumn COUNT = new NumberColumn(
            TaskState::count,
            "none",
            task -> task.total() == TaskState.UNKNOWN
                    ? 0
                    : task.unit() == TaskState.Unit.BYTES
                            ? 17
                            : 2 * Long.toString(task.total()).length() + 1);
    private static final NumberColumn RATE = new NumberColumn(
            TaskState::rate,
            "muted",
            task -> task.completed() == 0 && task.total() == TaskState.UNKNOWN
                    ? 0
                    : task.unit() == TaskState.Unit.BYTES ? 10 : 8);
    private static final NumberColumn TIME =
            new NumberColumn(TaskState::time, "muted", task -> task.total() == TaskState.UNKNOWN ? 0 : 9);

    @Override
    public Measurement measure(Ansi ansi) {
        return new Measurement(20, 100);
    }

    @Override
    public List<StyledText> render(Ansi ansi, int width) {
        List<TaskState> all = tasks.get();
        List<TaskState> states = visible(all, ansi);
        int longest = states.stream()
                .mapToInt(task -> Paragraph.oneLine(task.label(), ansi).width())
                .max()
                .orElse(0);
        boolean bars = states.stream().anyMatch(task -> task.total() != TaskState.UNKNOWN);
        int labelWidth = Math.min(longest, bars ? width * 2 / 5 : Math.max(1, width - 8));
        Map<NumberColumn, Integer> figures = new LinkedHashMap<>();
        int bar = width - 2 - labelWidth - (bars ? 1 : 0);
        for (NumberColumn figure : List.of(PERCENT, COUNT, RATE, TIME)) {
            int cells = figure.width(states);
            if (cells > 0) {
                figures.put(figure, cells);
                bar -= cells + 1;
            }
        }
        for (NumberColumn figure : List.of(RATE, COUNT, TIME)) {
            Integer freed = bar < (bars ? SHORTEST_BAR : 0) ? figures.remove(figure) : null;
            bar += freed == null ? 0 : freed + 1;
        }
        List<StyledText> lines = new ArrayList<>();
        if (states.size() < all.size()) {
            lines.add(StyledText.of(
                            WidgetLines.glyphs(ansi, "✓", "+") + " " + (all.size() - states.size()) + " more done",
                            ansi.theme().parse("muted"))
                    .truncate(width, ""));
        }
        for (TaskState task : states) {
            StyledText.Builder line = StyledText.builder()
                    .append(mark(task, ansi))
                    .append(" ")
                    .append(WidgetLines.cut(Paragraph.oneLine(task.label(), ansi), ansi, labelWidth)
                            .pad(labelWidth, Align.LEFT));
            if (bars && bar > 0) {
                line.append(" ").append(bar(task, ansi, Math.min(bar, LONGEST_BAR)));
            }
            figures.forEach((figure, cells) -> line.append(" ")
                    .append(StyledText.of(
                                    figure.text().apply(task), ansi.theme().parse(figure.role()))
                            .pad(cells, Align.RIGHT)));
            lines.add(line.build().truncate(width, ""));
        }
        return lines;
    }

    /** Past half the screen the oldest finished tasks give way to one line that counts them, so that logs stay in view. */
    private static List<TaskState> visible(List<TaskState> all, Ansi ansi) {
        int room = ansi.capabilities()
                .size()
                .map(size -> Math.max(LEAST_ROWS, size.rows() / 2))
                .orElse(all.size());
        int excess = all.size() > room ? all.size() - room + 1 : 0;
        List<TaskState> visible = new ArrayList<>();
        for (TaskState task : all) {
            if (task.phase() != TaskState.Phase.DONE || excess-- <= 0) {
                visible.add(task);
            }
        }
        return visible;
    }

    private static StyledText mark(TaskState task, Ansi ansi) {
        String spinner = WidgetLines.glyphs(ansi, "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏", "|/-\\");
        int turn = (int) (task.nanos() / 1_000_000 / RefreshTimer.PERIOD_MILLIS % spinner.length());
        return switch (task.phase()) {
            case RUNNING ->
                StyledText.of(spinner.substring(turn, turn + 1), ansi.theme().parse("progress"));
            case DONE ->
                StyledText.of(WidgetLines.glyphs(ansi, "✓", "+"), ansi.theme().parse("success"));
            case FAILED ->
                StyledText.of(WidgetLines.glyphs(ansi, "✗", "x"), ansi.theme().parse("error"));
            case STOPPED ->
                StyledText.of(WidgetLines.glyphs(ansi, "·", "."), ansi.theme().parse("muted"));
        };
    }

    private static StyledText bar(TaskState task, Ansi ansi, int width) {
        if (task.total() == TaskState.UNKNOWN) {
            return StyledText.of(" ".repeat(width));
        }
        String glyphs = WidgetLines.glyphs(ansi, "━─", "#-");
        int filled = (int) (task.share() * width);
        return StyledText.builder()
                .append(
                        glyphs.substring(0, 1).repeat(filled),
                        ansi.theme()
                                .parse(
                                        task.phase() == TaskState.Phase.DONE
                                                ? "success"
                                                : task.phase() == TaskState.Phase.FAILED ? "error" : "progress"))
                .append(glyphs.substring(1).repeat(width - filled), ansi.theme().parse("border"))
                .build();
    }
}
