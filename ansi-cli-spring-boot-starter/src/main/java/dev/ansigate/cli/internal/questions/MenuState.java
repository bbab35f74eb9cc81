package dev.ansigate.cli.internal.questions;

import dev.ansigate.cli.internal.keys.Key;
import dev.ansigate.widgets.internal.input.Menu;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** An open menu: the choices that match the filter, the one that is pointed at, those that are ticked, and the keys that change them. */
final class MenuState {

    final Menu menu;
    private final List<String> lowerCase;
    private final Set<Integer> ticked;
    private String filter = "";
    private List<Integer> matches;
    private int pointer;

    /** How many choices the window last showed. */
    int pageSize = 1;

    MenuState(Menu menu) {
        this.menu = menu;
        this.lowerCase = menu.labels().stream()
                .map(label -> label.text().toLowerCase(Locale.ROOT))
                .toList();
        this.ticked = new TreeSet<>(Objects.requireNonNullElse(menu.defaults(), List.of()));
        this.matches = matching("");
        this.pointer = startingPointer();
    }

    boolean isMultiple() {
        return menu.mode() == Menu.Mode.MANY;
    }

    boolean isFiltered() {
        return !filter.isEmpty();
    }

    /** Positions in the menu. */
    List<Integer> matches() {
        return matches;
    }

    /** An index in the {@link #matches}. */
    int pointer() {
        return pointer;
    }

    Set<Integer> ticked() {
        return ticked;
    }

    /** How many of the ticked choices the filter hides. */
    long hiddenTicks() {
        return isMultiple() && isFiltered()
                ? ticked.size() - matches.stream().filter(ticked::contains).count()
                : 0;
    }

    /** Acts on the key, or returns false if it is one for the filter. */
    boolean takes(Key key, String typed) {
        boolean typing = !typed.isEmpty();
        if (isMultiple() && (typing ? key == Key.Command.TAB : key.equals(new Key.Text(" ", /* pasted= */ false)))) {
            toggle(matches.subList(pointer, Math.min(matches.size(), pointer + 1)));
        } else if (isMultiple() && key == Key.Command.CTRL_A) {
            toggle(matches);
        } else if (key == Key.Command.UP || key == Key.Command.DOWN || key == Key.Command.TAB) {
            pointer = Math.floorMod(pointer + (key == Key.Command.UP ? -1 : 1), Math.max(1, matches.size()));
        } else if (key == Key.Command.PAGE_UP || key == Key.Command.PAGE_DOWN) {
            moveTo(pointer + (key == Key.Command.PAGE_UP ? -pageSize : pageSize));
        } else if (key == Key.Command.HOME || key == Key.Command.END) {
            moveTo(key == Key.Command.HOME ? 0 : matches.size());
        } else {
            return false;
        }
        return true;
    }

    /** Keeps the choices that contain the text, in any case. */
    void filterBy(String typed) {
        if (!typed.stripLeading().equals(filter)) {
            filter = typed.stripLeading();
            matches = matching(filter);
            pointer = startingPointer();
        }
    }

    boolean hasAnswer() {
        return isMultiple() || !matches.isEmpty();
    }

    List<Integer> chosen() {
        return isMultiple() ? List.copyOf(ticked) : List.of(matches.get(pointer));
    }

    private int startingPointer() {
        return isMultiple() || isFiltered() ? 0 : ticked.stream().findFirst().orElse(0);
    }

    /** The choice with exactly this label or name comes first, so that Enter picks it. */
    private List<Integer> matching(String text) {
        int exact = text.isEmpty() ? -1 : menu.positionOf(text.strip());
        String part = text.toLowerCase(Locale.ROOT);
        IntStream partial = IntStream.range(0, lowerCase.size())
                .filter(i -> i != exact && lowerCase.get(i).contains(part));
        return IntStream.concat(exact < 0 ? IntStream.empty() : IntStream.of(exact), partial)
                .boxed()
                .toList();
    }

    private void moveTo(int index) {
        pointer = Math.max(0, Math.min(matches.size() - 1, index));
    }

    /** Ticks them all, unless all are ticked already. */
    private void toggle(List<Integer> positions) {
        if (!ticked.addAll(positions)) {
            positions.forEach(ticked::remove);
        }
    }
}
