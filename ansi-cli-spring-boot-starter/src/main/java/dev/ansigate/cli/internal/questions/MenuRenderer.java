package dev.ansigate.cli.internal.questions;

import dev.ansigate.Ansi;
import dev.ansigate.internal.unicode.Graphemes;
import dev.ansigate.text.Span;
import dev.ansigate.text.StyledText;
import java.util.ArrayList;
import java.util.List;

/** The rows of an open menu. The choice that is pointed at wraps, and any other that is too long loses its middle. */
final class MenuRenderer {

    private static final int MOST_CHOICES = 10;

    private final MenuState state;
    private final Ansi ansi;
    private int firstShown;

    MenuRenderer(MenuState state, Ansi ansi) {
        this.state = state;
        this.ansi = ansi;
    }

    String hint() {
        return state.isMultiple() ? "(space selects, Ctrl-A all, type to filter)" : "(type to filter)";
    }

    /** The rows that it needs for the whole choice that is pointed at, and for its counts. */
    int leastRows(int width) {
        return pointed(width, Integer.MAX_VALUE).size() + (needsCounts(1) ? 1 : 0);
    }

    /** The choices around the pointer, and a row of counts if some are out of sight. */
    List<StyledText> rows(int width, int height) {
        int total = state.matches().size();
        int pointer = state.pointer();
        long hiddenTicks = state.hiddenTicks();
        // Ticks that are out of sight would be returned unseen, so their count keeps its row.
        List<StyledText> pointed = pointed(width, Math.max(1, hiddenTicks > 0 ? height - 1 : height));
        int room = height - Math.max(0, pointed.size() - 1);
        boolean counts = needsCounts(Math.min(MOST_CHOICES, room)) && (room > 1 || total == 0);
        int page = Math.max(1, Math.min(MOST_CHOICES, counts ? room - 1 : room));
        state.pageSize = page;
        firstShown = Math.max(0, Math.min(Math.max(Math.min(firstShown, pointer), pointer - page + 1), total - page));
        List<StyledText> rows = new ArrayList<>();
        for (int i = firstShown; i < Math.min(total, firstShown + page); i++) {
            rows.addAll(
                    i == pointer ? pointed : List.of(join(marks(i), shortened(labelAt(i), width - marks(i).width()))));
        }
        if (counts) {
            rows.add(counts(width, hiddenTicks));
        }
        return rows.stream().map(row -> row.truncate(width, "")).toList();
    }

    private boolean needsCounts(int shown) {
        return state.matches().size() > shown || !state.hasAnswer() || (state.isMultiple() && state.isFiltered());
    }

    private List<StyledText> pointed(int width, int mostRows) {
        if (state.matches().isEmpty()) {
            return List.of();
        }
        StyledText marks = marks(state.pointer());
        StyledText label =
                labelAt(state.pointer()).styled(ansi.theme().parse(state.isAmbiguous() ? "none" : "progress"));
        int room = Math.max(2, width - marks.width());
        List<StyledText> lines = label.wrap(room);
        for (long cells = (long) mostRows * room; lines.size() > mostRows; cells -= Math.max(1, room / 4)) {
            lines = shortened(label, (int) Math.max(1, cells)).wrap(room);
        }
        List<StyledText> rows = new ArrayList<>();
        lines.forEach(line -> rows.add(join(rows.isEmpty() ? marks : StyledText.of(" ".repeat(marks.width())), line)));
        return rows;
    }

    /** Paths and the like differ at their ends as often as at their starts. */
    private StyledText shortened(StyledText label, int cells) {
        if (label.width() <= cells) {
            return label;
        }
        StyledText start = label.truncate(
                Math.max(0, cells / 2), Graphemes.orAscii(ansi.capabilities().charset(), "…", "..."));
        StyledText.Builder row = StyledText.builder().append(start);
        int surplus = label.width() - (cells - start.width());
        for (Span span : label.spans()) {
            int from = 0;
            while (surplus > 0 && from < span.text().length()) {
                int end = Graphemes.clusterEnd(span.text(), from);
                surplus -= Graphemes.clusterWidth(span.text(), from, end);
                from = end;
            }
            row.append(span.text().substring(from), span.style());
        }
        return row.build();
    }

    private StyledText labelAt(int index) {
        return state.menu.labels().get(state.matches().get(index));
    }

    private StyledText marks(int index) {
        StyledText pointer = index == state.pointer() && !state.isAmbiguous()
                ? StyledText.of("  > ", ansi.theme().parse("progress"))
                : StyledText.of("    ");
        boolean ticked = state.ticked().contains(state.matches().get(index));
        return state.isMultiple()
                ? join(
                        pointer,
                        StyledText.of(ticked ? "[x] " : "[ ] ", ansi.theme().parse(ticked ? "success" : "muted")))
                : pointer;
    }

    /** In a narrow window the place gives way to the ticks. */
    private StyledText counts(int width, long hiddenTicks) {
        boolean none = state.matches().isEmpty();
        String place = none
                ? "nothing matches"
                : state.isAmbiguous()
                        ? "ambiguous; choose with Down"
                        : (state.pointer() + 1) + " of " + state.matches().size();
        String ticks =
                state.ticked().size() + " selected" + (hiddenTicks > 0 ? ", " + hiddenTicks + " of them hidden" : "");
        List<String> forms = !state.isMultiple()
                ? List.of(place)
                : List.of(
                        place + ", " + ticks + (state.isFiltered() && !none ? "; Tab selects" : ""),
                        place + ", " + ticks,
                        ticks);
        String text = forms.stream()
                .filter(form -> form.length() + 6 <= width)
                .findFirst()
                .orElse(forms.get(forms.size() - 1));
        return StyledText.of("    (" + text + ")", ansi.theme().parse(state.hasAnswer() ? "muted" : "warn"));
    }

    private static StyledText join(StyledText first, StyledText second) {
        return StyledText.builder().append(first).append(second).build();
    }
}
