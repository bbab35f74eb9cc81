package dev.ansigate.cli.internal.questions;

import dev.ansigate.Ansi;
import dev.ansigate.internal.unicode.Graphemes;
import dev.ansigate.style.Style;
import dev.ansigate.text.StyledText;
import dev.ansigate.widgets.internal.input.Menu;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An open menu: the choices that match the filter, the one that is pointed at, and those that are selected. */
final class MenuState {
    private static final int MOST_ROWS = 10;

    private final Menu menu;
    private final Ansi ansi;
    private final Set<Integer> selected;
    private String filter = "";
    private List<Integer> matches;
    private int pointer;
    private int firstShown;
    private int pageSize = MOST_ROWS;
    private boolean toggledSinceTyping;

    MenuState(Menu menu, Ansi ansi) {
        this.menu = menu;
        this.ansi = ansi;
        this.selected = new TreeSet<>(Objects.requireNonNullElse(menu.defaults(), List.of()));
        this.matches = matching("");
        this.pointer = startingPointer();
    }

    private int startingPointer() {
        return menu.mode() == Menu.Mode.ONE && filter.isEmpty()
                ? selected.stream().findFirst().orElse(0)
                : 0;
    }

    /** Keeps the choices that contain the text, in any case. */
    MenuState filteredBy(String typed) {
        if (!typed.strip().equals(filter)) {
            filter = typed.strip();
            matches = matching(filter);
            pointer = startingPointer();
            firstShown = 0;
            toggledSinceTyping = false;
        }
        return this;
    }

    /** The choice with exactly this label or name comes first, so that Enter picks it. */
    private List<Integer> matching(String text) {
        int exact = text.isEmpty() ? -1 : menu.positionOf(text);
        String part = text.toLowerCase(Locale.ROOT);
        IntStream partial = IntStream.range(0, menu.labels().size())
                .filter(i -> i != exact
                        && menu.labels().get(i).text().toLowerCase(Locale.ROOT).contains(part));
        return IntStream.concat(exact < 0 ? IntStream.empty() : IntStream.of(exact), partial)
                .boxed()
                .toList();
    }

    /** Goes round at the ends. */
    void step(int rows) {
        pointer = Math.floorMod(pointer + rows, Math.max(1, matches.size()));
    }

    /** Stops at the ends. */
    void turnPages(int pages) {
        pointer = (int) Math.max(0, Math.min(matches.size() - 1, pointer + (long) pages * pageSize));
    }

    void toggle() {
        if (!matches.isEmpty() && !selected.remove(matches.get(pointer))) {
            selected.add(matches.get(pointer));
        }
        toggledSinceTyping = true;
    }

    boolean hasMatch() {
        return !matches.isEmpty();
    }

    /** What Enter picks. Among several, a choice that has just been typed counts as selected. */
    List<Integer> chosen() {
        if (menu.mode() == Menu.Mode.ONE) {
            return List.of(matches.get(pointer));
        }
        Set<Integer> chosen = new TreeSet<>(selected);
        if (!filter.isEmpty() && !toggledSinceTyping) {
            chosen.add(matches.get(pointer));
        }
        return List.copyOf(chosen);
    }

    /** The choices around the pointer, and a row of counts if some are out of sight. */
    List<StyledText> rows(int width, int height) {
        boolean needsCounts = matches.size() > Math.min(MOST_ROWS, height)
                || matches.isEmpty()
                || (menu.mode() == Menu.Mode.MANY && !filter.isEmpty());
        pageSize = Math.max(1, Math.min(MOST_ROWS, needsCounts ? height - 1 : height));
        firstShown = Math.max(Math.min(firstShown, pointer), pointer - pageSize + 1);
        firstShown = Math.max(0, Math.min(firstShown, matches.size() - pageSize));
        Stream<StyledText> choices = IntStream.range(firstShown, Math.min(matches.size(), firstShown + pageSize))
                .mapToObj(this::row);
        String ellipsis = Graphemes.orAscii(ansi.capabilities().charset(), "…", "...");
        return Stream.concat(choices, needsCounts ? Stream.of(counts()) : Stream.empty())
                .map(row -> row.truncate(width, ellipsis))
                .toList();
    }

    private StyledText row(int index) {
        int position = matches.get(index);
        Style style = index == pointer ? ansi.theme().parse("progress") : Style.NONE;
        StyledText.Builder row = StyledText.builder().append(index == pointer ? "  > " : "    ", style);
        if (menu.mode() == Menu.Mode.MANY) {
            boolean isSelected = selected.contains(position);
            row.append(isSelected ? "[x] " : "[ ] ", ansi.theme().parse(isSelected ? "success" : "muted"));
        }
        return row.append(menu.labels().get(position).styled(style)).build();
    }

    private StyledText counts() {
        String place = matches.isEmpty() ? "nothing matches" : (pointer + 1) + " of " + matches.size();
        return StyledText.of(
                "    (" + place + (menu.mode() == Menu.Mode.MANY ? ", " + selected.size() + " selected)" : ")"),
                ansi.theme().parse(matches.isEmpty() ? "warn" : "muted"));
    }
}
