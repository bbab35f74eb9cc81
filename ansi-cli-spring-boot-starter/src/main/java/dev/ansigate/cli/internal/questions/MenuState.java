package dev.ansigate.cli.internal.questions;

import dev.ansigate.cli.internal.keys.Key;
import dev.ansigate.widgets.internal.input.ChoiceIndex;
import dev.ansigate.widgets.internal.input.Menu;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** An open menu: the choices that match the filter, the one that is pointed at, those that are ticked, and the keys that change them. */
final class MenuState {

    final Menu menu;
    private final ChoiceIndex choices;
    private final Set<Integer> ticked;
    private String filter = "";
    private List<Integer> matches;
    private int pointer;
    private boolean ambiguous;

    /** How many choices the window last showed. */
    int pageSize = 1;

    MenuState(Menu menu) {
        this.menu = menu;
        this.choices = new ChoiceIndex(menu);
        this.ticked = new TreeSet<>(Objects.requireNonNullElse(menu.defaults(), List.of()));
        this.matches = choices.matching("");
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

    /** Whether the filter names several choices of which one is wanted. None is pointed at until the user moves to it. */
    boolean isAmbiguous() {
        return ambiguous;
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
            int next = pointer + (key == Key.Command.UP ? -1 : 1);
            moveTo(ambiguous ? 0 : Math.floorMod(next, Math.max(1, matches.size())));
        } else if (key == Key.Command.PAGE_UP || key == Key.Command.PAGE_DOWN) {
            moveTo(pointer + (key == Key.Command.PAGE_UP ? -pageSize : pageSize));
        } else if (key == Key.Command.HOME || key == Key.Command.END) {
            moveTo(key == Key.Command.HOME ? 0 : matches.size());
        } else {
            return false;
        }
        return true;
    }

    /** Keeps the choices that contain the text, whatever its case and accents. */
    void filterBy(String typed) {
        if (!typed.stripLeading().equals(filter)) {
            filter = typed.stripLeading();
            matches = choices.matching(filter);
            ambiguous = !isMultiple() && choices.named(filter.strip()).size() > 1;
            pointer = startingPointer();
        }
    }

    /** A filter that matches nothing is a mistyped answer, for which the choices that are ticked by default must not stand in. */
    boolean hasAnswer() {
        return !matches.isEmpty() && !ambiguous;
    }

    List<Integer> chosen() {
        return isMultiple() ? List.copyOf(ticked) : List.of(matches.get(pointer));
    }

    private int startingPointer() {
        return isMultiple() || isFiltered() ? 0 : ticked.stream().findFirst().orElse(0);
    }

    private void moveTo(int index) {
        ambiguous = false;
        pointer = Math.max(0, Math.min(matches.size() - 1, index));
    }

    /** Ticks them all, unless all are ticked already. */
    private void toggle(List<Integer> positions) {
        if (!ticked.addAll(positions)) {
            positions.forEach(ticked::remove);
        }
    }
}
