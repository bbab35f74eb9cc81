package dev.ansigate.widgets.internal.input;

import dev.ansigate.text.StyledText;
import dev.ansigate.widgets.internal.input.Menu.NoSuchChoiceException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a typed line as the choices of a menu. It refuses a line that can be read in more than one way. */
final class ChoiceParser {
    private static final int MOST_CHOICES_LISTED = 20;

    private final Menu menu;
    private final ChoiceIndex index;

    /** The numbers of comma-separated parts that one choice can have, such as 2 for the label {@code Doe, Jo}. */
    private final Set<Integer> partCounts = new TreeSet<>(Set.of(1));

    ChoiceParser(Menu menu) {
        this.menu = menu;
        this.index = new ChoiceIndex(menu);
        menu.labels().forEach(label -> partCounts.add(label.text().split(",", -1).length));
    }

    /**
     * Returns the chosen positions in ascending order.
     *
     * @throws NoSuchChoiceException if the answer names no choice, or is ambiguous
     */
    List<Integer> parse(String answer) {
        if (answer.isEmpty()) {
            if (menu.defaults() == null && menu.mode() == Menu.Mode.ONE) {
                throw new NoSuchChoiceException("An answer is needed.");
            }
            return Objects.requireNonNullElse(menu.defaults(), List.of());
        }
        if (menu.mode() == Menu.Mode.ONE || !index.named(answer).isEmpty()) {
            return List.of(positionOf(answer));
        }
        if (answer.equalsIgnoreCase("none")) {
            return List.of();
        }
        return (answer.contains(",") ? splitAtCommas(answer).stream() : Stream.of(answer.split(" ")))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .map(this::positionOf)
                .distinct()
                .sorted()
                .toList();
    }

    /** Splits the answer at those commas that separate choices, and keeps the commas that belong to a label. */
    private List<String> splitAtCommas(String answer) {
        List<String> parts = List.of(answer.split(",", -1));
        // These arrays have an entry for each part. The first counts, up to 2, the ways in which the answer can be read
        // from that part on. The second tells where the item that starts at that part ends.
        int[] readings = new int[parts.size() + 1];
        int[] itemEnd = new int[parts.size()];
        readings[parts.size()] = 1;
        for (int start = parts.size() - 1; start >= 0; start--) {
            for (int count : partCounts) {
                int end = start + count;
                if (end <= parts.size() && readings[end] > 0 && isItem(String.join(",", parts.subList(start, end)))) {
                    readings[start] = Math.min(2, readings[start] + readings[end]);
                    itemEnd[start] = end;
                }
            }
        }
        if (readings[0] == 0) {
            throw noSuchChoice();
        }
        if (readings[0] > 1) {
            throw new NoSuchChoiceException("The answer is ambiguous, since a comma may be part of a choice. "
                    + "Type the numbers of the choices, such as " + numberOf(0) + ".");
        }
        List<String> items = new ArrayList<>();
        for (int start = 0; start < parts.size(); start = itemEnd[start]) {
            items.add(String.join(",", parts.subList(start, itemEnd[start])));
        }
        return items;
    }

    /** A blank item, as after a comma at the end of the answer, is allowed and chooses nothing. */
    private boolean isItem(String text) {
        return text.isBlank() || !candidates(text.strip()).isEmpty();
    }

    private int positionOf(String item) {
        List<Integer> positions = candidates(item);
        if (positions.isEmpty()) {
            throw noSuchChoice();
        }
        if (positions.size() > 1) {
            throw new NoSuchChoiceException("'" + item + "' is ambiguous. Type one of these numbers: "
                    + listed(positions.stream().map(this::numberOf), positions.size()));
        }
        return positions.get(0);
    }

    /** A label beats a number, so {@code #2} is the way to the second choice where a label is {@code 2}. */
    private List<Integer> candidates(String item) {
        List<Integer> named = index.named(item);
        if (!named.isEmpty() || !item.matches("#?[0-9]{1,9}")) {
            return named;
        }
        int number = Integer.parseInt(item.replace("#", ""));
        return number >= 1 && number <= menu.labels().size() ? List.of(number - 1) : List.of();
    }

    /** Returns what to type to get the choice at the position. */
    private String numberOf(int position) {
        return (menu.isNumbered() ? "" : "#") + (position + 1);
    }

    private NoSuchChoiceException noSuchChoice() {
        int count = menu.labels().size();
        return new NoSuchChoiceException(
                (menu.isNumbered() ? "Type a number from 1 to " + count + ", or one of: " : "Type one of: ")
                        + listed(menu.labels().stream().map(StyledText::text), count));
    }

    private static String listed(Stream<String> items, int count) {
        return items.limit(MOST_CHOICES_LISTED).collect(Collectors.joining(", "))
                + (count > MOST_CHOICES_LISTED ? " and so on." : ".");
    }
}
